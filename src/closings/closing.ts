import type { SummarySums } from '../ledger/totals.js';
import type { CashLine } from '../money/holdings.js';
import type { Amount, Rate } from '../platform/common/units.js';
import type { Closing } from '../ledger/entities/closing.entity.js';
import type { Count } from '../stock/adjustment.js';

/** The foreign cash of one currency that a closing's customers brought. Sums are thousandths, as text. */
export interface ForeignCashTotal {
  currency: string;
  inserted: string;
  paidCurrency: string;
  paid: string;
  lowestRate: Rate;
  highestRate: Rate;
}

/** The sales of one date, in the currency of their prices. */
export interface SalesOfDate {
  date: string;
  currency: string;
  sales: number;
  revenue: string;
}

/** The figures that follow from a closing's entries alone. `verify` works them out again. */
export interface ClosingTotals {
  sales: number;
  currencies: SummarySums;
  exchanges: ForeignCashTotal[];
  reversals: number;
}

/** Stored as JSON and sealed. A later release may add fields, but must read old figures as they are. */
export interface ClosingFigures extends ClosingTotals {
  by: string | null;
  note: string | null;
  timeZone: string;
  names: Record<'machine' | 'store' | 'by', string | null>;
  counts: Count[];
  takings: CashLine[];
  load: CashLine[];
  stock: CashLine[];
  openDifferences: number;
  /** The default currency at the time of the closing. */
  currency: string;
  discrepancy: string;
  /** The sum with the machine's earlier closings of that day. Null if a currency in it had no rate. */
  discrepancyOfDay: string | null;
  tolerance: Amount | null;
  // Version 1.2 has none of the following.
  days?: SalesOfDate[];
  discrepancyRates?: Record<string, Rate>;
  /** True if the lane left its store with this closing. */
  handedOver?: boolean;
  /** True if the closing before was a handover. */
  followsHandover?: boolean;
  /**
   * Set if a change of the machine's settings made this closing. Such a closing must turn no later
   * request into a refusal, so it keeps the day of the last one that somebody asked for, or else ''.
   */
  automatic?: { lastRequestedDay: string };
}

export type SealedClosing = Omit<Closing, 'seal' | keyof Approval>;

/** The only columns that are set after a closing is sealed. */
export type Approval = Pick<Closing, 'approvedBy' | 'approvedAtMs' | 'approvalNote'>;

export function figuresOf({ figures }: SealedClosing): ClosingFigures {
  return JSON.parse(figures) as ClosingFigures;
}

export function numberAfter(previous: Closing | null | undefined): number {
  return (previous?.number ?? 0) + 1;
}
