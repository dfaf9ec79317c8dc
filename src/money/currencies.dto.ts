import { ApiProperty } from '@nestjs/swagger';
import { rateToNumber, toMajor } from '../common/units.js';
import { ROUNDING_TARGETS, type RoundingTarget } from '../config/money-settings.js';
import type { CurrenciesService } from './currencies.service.js';

export class CurrencyDto {
  @ApiProperty({ example: 'EUR' })
  code!: string;

  @ApiProperty({ type: [Number], description: 'Ascending.', example: [0.5, 1, 2] })
  denominations!: number[];

  @ApiProperty({
    type: Number,
    nullable: true,
    description: 'Its value in the default currency. Without one, it can be stored but cannot pay.',
    example: 414,
  })
  rate!: number | null;
}

export class CurrenciesDto {
  @ApiProperty({ description: 'The currency of prices and change.', example: 'HUF' })
  defaultCurrency!: string;

  @ApiProperty({ description: 'Change is a multiple of this.', example: 5 })
  roundingStep!: number;

  @ApiProperty({ enum: ROUNDING_TARGETS, description: 'What is rounded first.' })
  roundingTarget!: RoundingTarget;

  @ApiProperty({ type: [CurrencyDto] })
  currencies!: CurrencyDto[];
}

export function toCurrenciesDto(currencies: CurrenciesService): CurrenciesDto {
  return {
    defaultCurrency: currencies.default.code,
    roundingStep: toMajor(currencies.roundingStep),
    roundingTarget: currencies.roundingTarget,
    currencies: currencies.all.map(({ code, denominations, rate }) => ({
      code,
      denominations: denominations.map(toMajor),
      rate: rate === null ? null : rateToNumber(rate),
    })),
  };
}
