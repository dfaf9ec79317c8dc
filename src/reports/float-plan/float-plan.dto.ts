import { ApiProperty } from '@nestjs/swagger';
import type { PiecesJson } from '../../money/pieces.js';
import { piecesSchema } from '../../money/pieces.schema.js';

export class FloatPlanDto {
  @ApiProperty({
    type: 'integer',
    description: 'How many sales the target should last.',
    example: 300,
  })
  sales!: number;

  @ApiProperty({
    type: 'integer',
    description: 'How many past sales the plan rests on.',
    example: 1000,
  })
  basedOnSales!: number;

  @ApiProperty({
    type: 'integer',
    description:
      "The median number of sales that today's stock will serve before it lacks change; at most 10,000.",
    example: 106,
  })
  salesLeft!: number;

  @ApiProperty(piecesSchema('The float that lasts on 19 days of 20.', { 5: 170, 10: 140 }))
  target!: PiecesJson;

  @ApiProperty(piecesSchema('What to post to /Stock.', { 5: 120, 10: 90 }))
  load!: PiecesJson;

  @ApiProperty(piecesSchema('What to post to /Stock/Withdraw.', { 10000: 4 }))
  withdraw!: PiecesJson;
}
