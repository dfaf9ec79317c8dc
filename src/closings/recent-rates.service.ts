import { Injectable } from '@nestjs/common';
import type { Machine } from '../machines/machine.entity.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { DAY_MS } from '../platform/common/calendar.js';
import { readExact } from '../platform/common/decimal.js';
import { type Rate, RATE_PLACES } from '../platform/common/units.js';
import type { Transaction } from '../platform/database/transaction.js';
import { EventsRepository } from '../platform/events/events.repository.js';
import { BusinessDayService } from './business-day.service.js';
import { figuresOf } from './closing.js';
import { ClosingsRepository } from './closings.repository.js';
import type { RateTally } from './rate-tally.js';

/** As long as a report can be late. */
export const RATE_HISTORY_MS = 30 * DAY_MS;
/** Enough for those days in a store of 30 lanes. */
const MAX_CLOSINGS_SEARCHED = 1000;

/** As a rate's event has it. Up to version 1.3, it did not name the currency in which the rate is a price. */
interface RateState {
  rate: unknown;
  defaultCurrency?: string;
}

/** Each is 0 if no rate is known. */
interface HighestRates {
  /** Of the rates that the service itself has had. */
  own: Rate;
  /** Also of those that kiosks have reported. */
  any: Rate;
}

@Injectable()
export class RecentRatesService {
  constructor(
    private readonly closings: ClosingsRepository,
    private readonly days: BusinessDayService,
    private readonly events: EventsRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  /** A change of the rate's setting leaves no event, so the payments in the machine's store count too. */
  async highest(
    tx: Transaction,
    code: string,
    { id, storeId }: Machine,
    unclosed: RateTally,
  ): Promise<HighestRates> {
    const { code: defaultCurrency } = this.currencies.default;
    const sinceMs = Date.now() - RATE_HISTORY_MS;
    const replaced = await this.events.formerStates<RateState>(tx, 'rate', code, sinceMs);
    const closings = await this.closings.page(tx, {
      ...(storeId === null ? { machine: id, stores: null } : { stores: [storeId] }),
      from: this.days.calendar.dateOf(sinceMs + DAY_MS),
      order: 'DESC',
      cursor: undefined,
      limit: MAX_CLOSINGS_SEARCHED,
    });
    const closed = closings.map(figuresOf);
    const own = highestOf([
      this.currencies.findRate(code),
      ...replaced
        .filter((state) => (state.defaultCurrency ?? defaultCurrency) === defaultCurrency)
        .map(({ rate }) => readExact(rate, RATE_PLACES)),
      ...closed
        .filter(({ currency }) => currency === defaultCurrency)
        .map(({ serviceRates }) => serviceRates?.[code]),
      unclosed.highest('serviceRate', defaultCurrency)[code],
    ]);
    const paid = closed
      .flatMap(({ exchanges }) => exchanges)
      .filter(({ currency, paidCurrency }) => currency === code && paidCurrency === defaultCurrency)
      .map(({ highestRate }) => highestRate);
    return { own, any: highestOf([own, ...paid, unclosed.highest('rate', defaultCurrency)[code]]) };
  }
}

function highestOf(rates: (Rate | null | undefined)[]): Rate {
  return rates.reduce<Rate>((highest, rate) => Math.max(highest, rate ?? 0), 0);
}
