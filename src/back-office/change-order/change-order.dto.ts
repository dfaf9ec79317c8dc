import { ApiProperty } from '@nestjs/swagger';
import type { PiecesJson } from '../../money/pieces.js';
import { piecesSchema } from '../../money/pieces.schema.js';
import { WholeNumberField } from '../../platform/http/fields.js';

export class ChangeOrderQuery {
  @WholeNumberField('For how many days no refill should lack a piece.', {
    minimum: 1,
    maximum: 31,
    default: 7,
  })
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
