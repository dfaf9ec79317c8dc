import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { type Rate, rateToNumber, toMajor } from '../platform/common/units.js';
import {
  ROUNDING_MODES,
  ROUNDING_TARGETS,
  type RoundingRule,
} from '../platform/config/money.config.js';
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

  @ApiProperty({
    type: String,
    format: 'date-time',
    nullable: true,
    description:
      'When the rate was stored. Null for a setting, and for one that version 1.1 stored.',
    example: null,
  })
  rateSetAt!: string | null;

  @ApiProperty({
    type: Number,
    nullable: true,
    description: 'The setting, which holds while no rate is stored.',
    example: 414,
  })
  configuredRate!: number | null;
}

export class CurrenciesDto {
  @ApiProperty({ description: 'The currency of prices and change.', example: 'HUF' })
  defaultCurrency!: string;

  @ApiProperty({ description: 'Change is a multiple of this.', example: 5 })
  roundingStep!: number;

  @ApiProperty({ enum: ROUNDING_TARGETS, description: 'What is rounded first.' })
  roundingTarget!: RoundingRule['target'];

  @ApiPropertyOptional({ enum: ROUNDING_MODES, description: 'Present when the price is rounded.' })
  roundingMode?: RoundingRule['mode'];

  @ApiPropertyOptional({
    description: 'Present when the price is rounded: whether one above 0 costs at least a step.',
  })
  roundingNeverFree?: boolean;

  @ApiProperty({ type: [CurrencyDto] })
  currencies!: CurrencyDto[];
}

export function toCurrenciesDto(currencies: CurrenciesService): CurrenciesDto {
  const { step, target, mode, neverFree } = currencies.rounding.rule;
  return {
    defaultCurrency: currencies.default.code,
    roundingStep: toMajor(step),
    roundingTarget: target,
    ...(target === 'price' && { roundingMode: mode, roundingNeverFree: neverFree }),
    currencies: currencies.all.map(({ code, denominations, rate, setAtMs }) => ({
      code,
      denominations: denominations.map(toMajor),
      rate: asNumber(rate),
      rateSetAt: setAtMs ? new Date(setAtMs).toISOString() : null,
      configuredRate: asNumber(currencies.configuredRateOf(code)),
    })),
  };
}

function asNumber(rate: Rate | null): number | null {
  return rate === null ? null : rateToNumber(rate);
}
