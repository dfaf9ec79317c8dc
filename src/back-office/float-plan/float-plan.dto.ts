import { ApiProperty } from '@nestjs/swagger';
import type { PiecesJson } from '../../money/pieces.js';
import { piecesSchema } from '../../money/pieces.schema.js';
import { WholeNumberField } from '../../platform/http/fields.js';
import { MachineQuery } from '../../platform/http/queries.js';

export class FloatPlanQuery extends MachineQuery {
  @WholeNumberField('How many sales the float should last.', {
    minimum: 1,
    maximum: 10_000,
    default: 300,
  })
  sales: number = 300;
}

export class FloatPlanDto {
  @ApiProperty({
    type: 'integer',
    description: 'How many sales the target should last.',
    example: 300,
  })
  sales!: number;

  @ApiProperty({
    type: 'integer',
    description:
      'How many it gets through on 19 days of 20: `sales`, or fewer where the recycler is too small.',
    example: 300,
  })
  lasts!: number;

  @ApiProperty({
    type: 'integer',
    description: 'How many past sales the plan rests on.',
    example: 1000,
  })
  basedOnSales!: number;

  @ApiProperty({
    type: 'integer',
    description:
      "The median number of sales that today's recycler will serve before it lacks change; at most 10,000.",
    example: 106,
  })
  salesLeft!: number;

  @ApiProperty(piecesSchema('What the recycler should hold.', { 5: 170, 10: 140 }))
  target!: PiecesJson;

  @ApiProperty(piecesSchema('What to post to /Stock.', { 5: 120, 10: 90 }))
  load!: PiecesJson;

  @ApiProperty(piecesSchema('What to post to /Stock/Withdraw.', { 10000: 4 }))
  withdraw!: PiecesJson;
}
