import { Inject, Injectable } from '@nestjs/common';
import type { ConfigType } from '@nestjs/config';
import { AppError } from '../platform/common/app-error.js';
import { type Amount, type Rate, toMajor } from '../platform/common/units.js';
import { type Currency, moneyConfig } from '../platform/config/money.config.js';
import { NO_PIECES, type Pieces } from './pieces.js';
import { Rounding } from './rounding.js';

export function denominationNotAccepted(denomination: number | string): AppError {
  return new AppError(
    'DENOMINATION_NOT_ACCEPTED',
    `The given denomination ${denomination} is not acceptable.`,
    { values: { denomination } },
  );
}

export interface StoredRate {
  rate: Rate;
  /** Null if version 1.1 stored the rate. */
  setAtMs: number | null;
}

/** The configured currencies and the rounding rule. */
@Injectable()
export class CurrenciesService {
  readonly default: Currency;
  readonly rounding: Rounding;
  private readonly configured: readonly Currency[];
  private current: readonly (Currency & Partial<Pick<StoredRate, 'setAtMs'>>)[];

  constructor(@Inject(moneyConfig.KEY) money: ConfigType<typeof moneyConfig>) {
    this.current = this.configured = money.currencies;
    this.default = this.get(money.defaultCurrency);
    this.rounding = new Rounding(money.rounding);
  }

  get all(): typeof this.current {
    return this.current;
  }

  /** Sets the stored rates, which override the configured ones until the next call. */
  useRates(rates: ReadonlyMap<string, StoredRate>): void {
    this.current = this.configured.map((currency) => ({
      ...currency,
      ...rates.get(currency.code),
    }));
  }

  get(code: string): Currency {
    const currency = this.all.find((candidate) => candidate.code === code);
    if (currency) return currency;
    const known = this.all.map((candidate) => candidate.code).join(', ');
    throw new AppError('CURRENCY_NOT_ACCEPTED', `The currency "${code}" is not one of ${known}.`);
  }

  configuredRateOf(code: string): Rate | null {
    return this.configured.find((currency) => currency.code === code)?.rate ?? null;
  }

  /** Null if the currency has no rate, or is no longer configured. */
  findRate(code: string): Rate | null {
    return this.all.find((currency) => currency.code === code)?.rate ?? null;
  }

  rateOf(code: string): Rate {
    const { rate } = this.get(code);
    if (rate !== null) return rate;
    throw new AppError(
      'CURRENCY_NOT_ACCEPTED',
      `The currency ${code} has no rate, so it cannot pay.`,
    );
  }

  /** Refuses a denomination that is not configured, unless it is still `known`, as when a machine holds some. */
  checkAccepted(
    code: string,
    denominations: Iterable<Amount>,
    known: Pieces | Set<Amount> = NO_PIECES,
  ): void {
    const configured = known.size > 0 ? this.denominationsOf(code) : this.get(code).denominations;
    for (const denomination of denominations) {
      if (!configured.includes(denomination) && !known.has(denomination)) {
        throw denominationNotAccepted(toMajor(denomination));
      }
    }
  }

  /** Returns an empty list for a currency that is not configured. */
  denominationsOf(code: string): readonly Amount[] {
    return this.all.find((currency) => currency.code === code)?.denominations ?? [];
  }
}
