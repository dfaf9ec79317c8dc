import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { PiecesJson } from '../../money/pieces.js';
import { piecesSchema } from '../../money/pieces.schema.js';
import { IsWholeNumber } from '../../platform/http/fields.js';

const MAX_DAYS = 31;

export class ChangeOrderQuery {
  @ApiPropertyOptional({
    type: 'integer',
    description: 'For how many days no refill should lack a piece.',
    minimum: 1,
    maximum: MAX_DAYS,
    default: 7,
  })
  @IsWholeNumber(1, MAX_DAYS)
  days: number = 7;
}

export class ChangeOrderDto {
  @ApiProperty(piecesSchema('What the safe should hold now.', { 100: 420, 200: 610 }))
  keep!: PiecesJson;

  @ApiProperty(piecesSchema('What it lacks of those, rounded up to whole packs.', { 100: 250 }))
  order!: PiecesJson;

  @ApiProperty(
    piecesSchema('What it holds beyond them, rounded down to whole packs.', { 10000: 64 }),
  )
  deposit!: PiecesJson;

  @ApiProperty({
    type: 'integer',
    description: 'The whole days that its pieces would last, up to `days`.',
    example: 3,
  })
  daysLeft!: number;

  @ApiProperty({ type: 'integer', description: 'The days of history: 7 to 56.', example: 56 })
  basedOnDays!: number;
}
