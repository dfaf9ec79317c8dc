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

  @ApiProperty({ description: 'Surplus less shortfall.', example: 0 })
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
