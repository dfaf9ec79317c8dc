import type { Balances } from '../ledger/entry.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import { foreignPaymentOf, LedgerTotals } from '../ledger/totals.js';
import type { ClosingTotals, ForeignCashTotal } from './closing.js';
import { Seal } from './seal.js';

const FIRST_SEAL_WITH_REFUNDS = 3;

/** Works out a closing's totals and its seal, one entry at a time. `verify` does the same with it. */
export class ClosingTally {
  private readonly totals: LedgerTotals;
  private reversals = 0;
  private readonly exchanges = new Map<string, ForeignCashTotal>();

  constructor(
    /** The last entry that was added, or at first the entry before the period. */
    public lastSequence: number,
    opening: Balances,
    defaultCurrency: string,
    readonly seal = new Seal(),
  ) {
    this.totals = new LedgerTotals(opening, defaultCurrency);
  }

  get closingTotals(): ClosingTotals {
    const { reversals, exchanges } = this;
    const currencies = this.totals.result();
    if (this.seal.version < FIRST_SEAL_WITH_REFUNDS)
      for (const sums of Object.values(currencies)) delete sums.refunds;
    return {
      sales: this.totals.sales,
      currencies,
      exchanges: [...exchanges.values()],
      reversals,
    };
  }

  add(entry: StoredEntry): void {
    this.lastSequence = entry.sequence;
    this.seal.add(entry.row);
    this.totals.add(entry);
    this.addExchange(entry);
    if (entry.reverses) this.reversals++;
  }

  private addExchange(entry: StoredEntry): void {
    const payment = foreignPaymentOf(entry);
    if (!payment) return;
    const { currency, rate } = payment;
    const paidCurrency = entry.currency!;
    const before = this.exchanges.get(currency + paidCurrency);
    const sumOf = (figure: 'inserted' | 'paid'): string =>
      String(BigInt(before?.[figure] ?? 0) + BigInt(payment[figure]));
    this.exchanges.set(currency + paidCurrency, {
      currency,
      inserted: sumOf('inserted'),
      paidCurrency,
      paid: sumOf('paid'),
      lowestRate: Math.min(before?.lowestRate ?? rate, rate),
      highestRate: Math.max(before?.highestRate ?? rate, rate),
    });
  }
}
