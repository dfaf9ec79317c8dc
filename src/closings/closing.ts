import type { SummarySums } from '../ledger/totals.js';
import type { CashLine } from '../money/holdings.js';
import type { Amount, Rate } from '../platform/common/units.js';
import type { Place } from '../stock/machine-state.js';
import type { Closing } from './closing.entity.js';

/** What the books expected at one place, and what a person counted there. */
export interface Count {
  place: Place;
  currency: string;
  expected: [denomination: Amount, count: number][];
  counted: [denomination: Amount, count: number][];
}

/** The foreign cash of one currency that a closing's customers brought. Sums are thousandths, as text. */
export interface ForeignCashTotal {
  currency: string;
  inserted: string;
  paidCurrency: string;
  paid: string;
  lowestRate: Rate;
  highestRate: Rate;
}

/** What follows from a closing's entries alone, and so is what `verify` works out again. */
export interface ClosingTotals {
  sales: number;
  currencies: SummarySums;
  exchanges: ForeignCashTotal[];
  reversals: number;
}

/** It is stored as JSON and sealed, so a later release may add to it but must read it as it is. */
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
  /** The default currency then. */
  currency: string;
  discrepancy: string;
  /** With the machine's earlier closings of that day. Null where some of it had no rate. */
  discrepancyOfDay: string | null;
  tolerance: Amount | null;
}

/** The columns that the seal covers. */
export type SealedClosing = Omit<Closing, 'seal' | keyof Approval>;

/** The only columns that are set after a closing is sealed. */
export type Approval = Pick<Closing, 'approvedBy' | 'approvedAtMs' | 'approvalNote'>;

export function figuresOf({ figures }: SealedClosing): ClosingFigures {
  return JSON.parse(figures) as ClosingFigures;
}
