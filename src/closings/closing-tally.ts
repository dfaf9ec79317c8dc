import type { Balances } from '../ledger/entry.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import { foreignPaymentOf, LedgerTotals, netValues } from '../ledger/totals.js';
import type { Calendar } from '../platform/common/calendar.js';
import type { Amount } from '../platform/common/units.js';
import type { ClosingTotals, ForeignCashTotal } from './closing.js';
import { Seal } from './seal.js';

/** Collects what a closing needs from its entries, one entry at a time: totals, counters and the seal. */
export class ClosingTally {
  private totals: LedgerTotals;
  private counters = {
    reversals: 0,
    salesByDate: new Map<string, number>(),
    /** By currency: the recounts and write-offs, each taken as positive. */
    discrepancies: new Map<string, bigint>(),
    exchanges: new Map<string, ForeignCashTotal>(),
  };

  constructor(
    /** The last entry that was added, or at first the entry before the period. */
    public lastSequence: number,
    opening: Balances,
    private readonly defaultCurrency: string,
    private readonly calendar: Calendar,
    readonly seal = new Seal(),
  ) {
    this.totals = new LedgerTotals(opening, defaultCurrency);
  }

  get closingTotals(): ClosingTotals {
    const { reversals, exchanges } = this.counters;
    return {
      sales: this.totals.sales,
      currencies: this.totals.result(),
      exchanges: [...exchanges.values()],
      reversals,
    };
  }

  get discrepancies(): ReadonlyMap<string, bigint> {
    return this.counters.discrepancies;
  }

  /** The date with the most sales, the later on a tie. */
  get busiestDate(): string | undefined {
    const dates = [...this.counters.salesByDate];
    return dates.sort(([a, ofA], [b, ofB]) => ofB - ofA || (a < b ? 1 : -1))[0]?.[0];
  }

  copy(): ClosingTally {
    const copy = new ClosingTally(
      this.lastSequence,
      {},
      this.defaultCurrency,
      this.calendar,
      this.seal.copy(),
    );
    copy.totals = this.totals.copy();
    copy.counters = structuredClone(this.counters);
    return copy;
  }

  add(entry: StoredEntry): void {
    const { salesByDate } = this.counters;
    this.lastSequence = entry.sequence;
    this.seal.add(entry.row);
    this.totals.add(entry);
    this.addExchange(entry);
    if (entry.reverses) this.counters.reversals++;
    if (entry.sale) {
      const date = this.calendar.dateOf(entry.atMs);
      salesByDate.set(date, (salesByDate.get(date) ?? 0) + 1);
    } else if (entry.kind === 'recount') {
      for (const [currency, net] of netValues(entry)) this.addDiscrepancy(currency, net);
    } else if (entry.kind === 'settlement') {
      this.addDiscrepancy(entry.currency!, entry.writtenOff);
    }
  }

  private addDiscrepancy(currency: string, value: Amount): void {
    const { discrepancies } = this.counters;
    if (value !== 0)
      discrepancies.set(currency, (discrepancies.get(currency) ?? 0n) + BigInt(Math.abs(value)));
  }

  private addExchange(entry: StoredEntry): void {
    const payment = foreignPaymentOf(entry);
    if (!payment) return;
    const { currency, rate } = payment;
    const paidCurrency = entry.currency!;
    const before = this.counters.exchanges.get(currency + paidCurrency);
    const sumOf = (figure: 'inserted' | 'paid'): string =>
      String(BigInt(before?.[figure] ?? 0) + BigInt(payment[figure]));
    this.counters.exchanges.set(currency + paidCurrency, {
      currency,
      inserted: sumOf('inserted'),
      paidCurrency,
      paid: sumOf('paid'),
      lowestRate: Math.min(before?.lowestRate ?? rate, rate),
      highestRate: Math.max(before?.highestRate ?? rate, rate),
    });
  }
}
