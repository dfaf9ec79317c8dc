import { ApiExtraModels, ApiProperty, getSchemaPath } from '@nestjs/swagger';

export class CurrencySummaryDto {
  @ApiProperty({ description: 'The value held at the start.', example: 300 })
  opening!: number;

  @ApiProperty({ example: 0 })
  loaded!: number;

  @ApiProperty({ description: 'Put in by customers.', example: 3500 })
  inserted!: number;

  @ApiProperty({ description: 'Paid out to customers.', example: 300 })
  change!: number;

  @ApiProperty({ example: 0 })
  withdrawn!: number;

  @ApiProperty({ description: 'surplus - shortfall + implied.', example: 0 })
  recounted!: number;

  @ApiProperty({
    description: 'opening + loaded + inserted - change - withdrawn + recounted.',
    example: 3500,
  })
  closing!: number;

  @ApiProperty({ description: 'The sum of the prices that were in this currency.', example: 3200 })
  revenue!: number;

  @ApiProperty({ description: 'What rounding gained on prices, cancels and payouts.', example: 0 })
  rounding!: number;

  @ApiProperty({ description: 'The amounts that payouts asked for.', example: 0 })
  payouts!: number;

  @ApiProperty({
    description: 'What customers were due and did not get from this machine, written off or not.',
    example: 0,
  })
  owed!: number;

  @ApiProperty({
    description:
      'Foreign cash: what it was taken for in the currency of the change, and minus itself in its own.',
    example: 0,
  })
  exchanged!: number;

  @ApiProperty({ description: 'What counts by people found beyond the books.', example: 0 })
  surplus!: number;

  @ApiProperty({ description: 'What they found missing.', example: 0 })
  shortfall!: number;

  @ApiProperty({
    description: 'The net value of the recounts that the service booked itself.',
    example: 0,
  })
  implied!: number;

  @ApiProperty({ description: 'What customers got too little.', example: 0 })
  underpaid!: number;

  @ApiProperty({ description: 'What they got too much, or paid too little.', example: 0 })
  overpaid!: number;

  @ApiProperty({ description: 'What settlements paid.', example: 0 })
  repaid!: number;

  @ApiProperty({
    description: 'What was still owed for the differences that were closed without pieces.',
    example: 0,
  })
  writtenOff!: number;

  @ApiProperty({ description: 'The part of `loaded` that has a counterpart.', example: 0 })
  received!: number;

  @ApiProperty({ description: 'The part of `withdrawn` that has a counterpart.', example: 0 })
  sent!: number;

  @ApiProperty({
    type: Number,
    nullable: true,
    description:
      'The part of `payouts` that had `refundOf`. Null in a closing of release 1.2 or 1.3.',
    example: 0,
  })
  refunds!: number | null;
}

@ApiExtraModels(CurrencySummaryDto)
export class SummaryDto {
  @ApiProperty({ type: 'integer', example: 1 })
  sales!: number;

  @ApiProperty({
    type: 'object',
    description: 'By code: the default currency, and any other that was held or moved.',
    additionalProperties: { $ref: getSchemaPath(CurrencySummaryDto) },
  })
  currencies!: Record<string, CurrencySummaryDto>;

  @ApiProperty({ description: 'In which plain dates are read.', example: 'Europe/Budapest' })
  timeZone!: string;
}
