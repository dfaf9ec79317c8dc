import { Injectable } from '@nestjs/common';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import type { Machine } from '../machines/machine.entity.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { DAY_MS } from '../platform/common/calendar.js';
import { readExact } from '../platform/common/decimal.js';
import { PAR, type Rate, RATE_PLACES } from '../platform/common/units.js';
import type { Transaction } from '../platform/database/transaction.js';
import { EventsRepository } from '../platform/events/events.repository.js';
import { BusinessDayService } from './business-day.service.js';
import type { Closing } from '../ledger/entities/closing.entity.js';
import { type ClosingFigures, figuresOf } from './closing.js';
import { ClosingsRepository } from './closings.repository.js';
import { DiscrepancyTally } from './discrepancy-tally.js';
import type { OpenPeriod } from './open-period.js';

/** A foreign discrepancy takes the highest rate of this time, so that a rate set low cannot hide it. */
export const RATE_HISTORY_MS = 30 * DAY_MS;
/** Above the counts in any one request, which are two for each currency. */
const MAX_COUNTS_IN_REQUEST = 100;
/** Enough for those days in a store of 30 lanes. */
const MAX_CLOSINGS_SEARCHED = 1000;

type Discrepancy = Pick<
  ClosingFigures,
  'currency' | 'discrepancy' | 'discrepancyOfDay' | 'discrepancyRates'
>;

/** Values what a closing's counts and write-offs leave unexplained. */
@Injectable()
export class DiscrepancyService {
  constructor(
    private readonly entries: LedgerReadRepository,
    private readonly closings: ClosingsRepository,
    private readonly days: BusinessDayService,
    private readonly events: EventsRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  async measure(
    tx: Transaction,
    machine: Machine,
    period: OpenPeriod,
    day: string,
  ): Promise<Discrepancy> {
    const { code: currency } = this.currencies.default;
    const earlier = await this.earlierRecounts(tx, machine.id, period);
    const discrepancyRates: Record<string, Rate> = {};
    let sum = 0n;
    let lacksRate = false;
    for (const [code, value] of period.discrepancies.unexplained(earlier)) {
      const rate = code === currency ? PAR : await this.highestRate(tx, code, machine, period);
      if (rate === 0) lacksRate = true;
      else if (code !== currency) discrepancyRates[code] = rate;
      sum += (value * BigInt(rate)) / BigInt(PAR);
    }
    const before = earlierThatDay(period.start.previous, day, currency);
    return {
      currency,
      discrepancy: String(sum),
      discrepancyOfDay: before === null || lacksRate ? null : String(sum + BigInt(before)),
      discrepancyRates,
    };
  }

  /** Reads nothing unless the period offsets a count of an earlier one. */
  private async earlierRecounts(
    tx: Transaction,
    machineId: string,
    { start, discrepancies }: OpenPeriod,
  ): Promise<DiscrepancyTally> {
    const earlier = new DiscrepancyTally();
    const { earliestCount } = discrepancies;
    if (earliestCount >= start.firstSequence) return earlier;
    const after = earliestCount - MAX_COUNTS_IN_REQUEST;
    const range = { machineId, after, last: start.firstSequence - 1, kind: 'recount' } as const;
    for await (const recount of this.entries.iterate(tx, range)) earlier.add(recount);
    return earlier;
  }

  /** A change of the rate's setting leaves no event, so the rates of payments count too. 0 if none is known. */
  private async highestRate(
    tx: Transaction,
    code: string,
    { id, storeId }: Machine,
    period: OpenPeriod,
  ): Promise<Rate> {
    const { code: defaultCurrency } = this.currencies.default;
    const sinceMs = Date.now() - RATE_HISTORY_MS;
    const replaced = await this.events.formerStates<{ rate: unknown }>(tx, 'rate', code, sinceMs);
    const closings = await this.closings.page(tx, {
      ...(storeId === null ? { machine: id, stores: null } : { stores: [storeId] }),
      from: this.days.calendar.dateOf(sinceMs + DAY_MS),
      order: 'DESC',
      cursor: undefined,
      limit: MAX_CLOSINGS_SEARCHED,
    });
    const exchanges = closings
      .flatMap((closing) => figuresOf(closing).exchanges)
      .filter(
        ({ currency, paidCurrency }) => currency === code && paidCurrency === defaultCurrency,
      );
    const rates = [
      this.currencies.all.find((currency) => currency.code === code)?.rate ?? 0,
      ...replaced.map(({ rate }) => readExact(rate, RATE_PLACES) ?? 0),
      ...exchanges.map(({ highestRate }) => highestRate),
      period.discrepancies.highestRate(code, defaultCurrency),
    ];
    return rates.reduce((highest, rate) => Math.max(highest, rate));
  }
}

/** The sum of the machine's earlier closings of that day in its store. Null if it cannot be compared. */
function earlierThatDay(previous: Closing | null, day: string, currency: string): string | null {
  if (previous?.day !== day) return '0';
  const { discrepancyOfDay, handedOver, currency: currencyThen } = figuresOf(previous);
  if (handedOver || discrepancyOfDay === '0') return '0';
  return currencyThen === currency ? discrepancyOfDay : null;
}
