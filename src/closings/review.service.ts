import { Injectable } from '@nestjs/common';
import { ReceiptsService } from '../checkout/receipts/receipts.service.js';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import { isBehind } from '../machines/lane-status.js';
import { LaneStatusesRepository } from '../machines/lane-statuses.repository.js';
import type { Machine } from '../machines/machine.entity.js';
import { convertSum } from '../money/arithmetic.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { PAR, type Rate } from '../platform/common/units.js';
import type { Transaction } from '../platform/database/transaction.js';
import { MAX_ENTRIES_OF_REQUEST } from '../stock/request-entries.js';
import type { Circumstances } from './approval.js';
import { figuresOf, type ReviewFigures } from './closing.js';
import { addUpDay, overpaidIn } from './day-sums.js';
import { DiscrepancyTally } from './discrepancy-tally.js';
import type { OpenPeriod } from './open-period.js';
import { RecentRatesService } from './recent-rates.service.js';

/** Bounds the lookups under the machine's lock. A manager looks at a closing that refunds more receipts. */
const MAX_RECEIPTS_CHECKED = 2000;

interface Valuation {
  sum: bigint;
  /** The same, or null if a currency in it has no rate. */
  known: bigint | null;
  rates: Record<string, Rate>;
}

/** Gathers what decides whether a closing needs approval. The caller holds the machine's lock. */
@Injectable()
export class ReviewService {
  constructor(
    private readonly entries: LedgerReadRepository,
    private readonly statuses: LaneStatusesRepository,
    private readonly receipts: ReceiptsService,
    private readonly recentRates: RecentRatesService,
    private readonly currencies: CurrenciesService,
  ) {}

  async measure(
    tx: Transaction,
    machine: Machine,
    period: OpenPeriod,
    day: string,
  ): Promise<ReviewFigures> {
    const { code: currency } = this.currencies.default;
    const { discrepancies, rates, tally, start } = period;
    const earlier = await this.earlierRecounts(tx, machine.id, period);
    const discrepancy = await this.value(tx, machine, period, discrepancies.unexplained(earlier));
    const explained = await this.value(
      tx,
      machine,
      period,
      discrepancies.explainedShortfalls(earlier),
    );
    const fair: Record<string, Rate> = {};
    for (const code of rates.raisedCurrencies)
      fair[code] = (await this.recentRates.highest(tx, code, machine, rates)).own;
    return {
      currency,
      discrepancy: String(discrepancy.sum),
      discrepancyRates: discrepancy.rates,
      serviceRates: rates.highest('serviceRate', currency),
      ...addUpDay(start.previous, day, currency, {
        discrepancyOfDay: discrepancy.known,
        overpaidOfDay: overpaidIn(currency, tally.closingTotals.currencies),
        explainedOfDay: explained.known,
        rateGainOfDay: rates.gainAbove(fair, currency),
      }),
    };
  }

  async circumstances(
    tx: Transaction,
    { id, isSafe }: Machine,
    { start, dates, refunded }: OpenPeriod,
    { day, today }: Record<'day' | 'today', string>,
  ): Promise<Circumstances> {
    const status = (await this.statuses.findByMachines(tx, [id])).get(id);
    const wasBehind = !!start.previous && !!figuresOf(start.previous).wasBehind;
    return {
      isSafe,
      day,
      previousDay: start.previous?.day,
      earliestEntry: dates.earliestDate(today),
      // Retiring clears the status, and the last closing's word then holds until there is a new one.
      isBehind: status ? isBehind(status) : wasBehind,
      refundsTooMuch: await this.refundsTooMuch(tx, refunded),
    };
  }

  private async refundsTooMuch(tx: Transaction, receipts: Set<string>): Promise<boolean> {
    if (receipts.size > MAX_RECEIPTS_CHECKED) return true;
    const checks = [...receipts].map((receipt) => this.receipts.isRefundedTooMuch(tx, receipt));
    return (await Promise.all(checks)).includes(true);
  }

  /** Foreign cash takes the highest recent rate, so that a rate set low cannot hide a loss. */
  private async value(
    tx: Transaction,
    machine: Machine,
    period: OpenPeriod,
    amounts: Map<string, bigint>,
  ): Promise<Valuation> {
    const rates: Record<string, Rate> = {};
    let [sum, lacksRate] = [0n, false];
    for (const [code, amount] of amounts) {
      const isDefault = code === this.currencies.default.code;
      const rate = isDefault
        ? PAR
        : (await this.recentRates.highest(tx, code, machine, period.rates)).any;
      if (rate === 0) lacksRate = true;
      else if (!isDefault) rates[code] = rate;
      sum += convertSum(amount, rate);
    }
    return { sum, known: lacksRate ? null : sum, rates };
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
    const after = earliestCount - MAX_ENTRIES_OF_REQUEST;
    const range = { machineId, after, last: start.firstSequence - 1, kind: 'recount' } as const;
    for await (const recount of this.entries.iterate(tx, range)) earlier.add(recount);
    return earlier;
  }
}
