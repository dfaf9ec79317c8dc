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

/**
 * The amounts that are held against the tolerance, each with that of the machine's earlier closings of
 * the day. Null if a currency in it could not be valued.
 */
export interface DaySums {
  discrepancyOfDay: string | null;
  overpaidOfDay: string | null;
  /** The part of people's shortfalls that offsets have explained. */
  explainedOfDay: string | null;
  /** What customers gained from reported rates that the service never had. */
  rateGainOfDay: string | null;
}

/** Stored as JSON and sealed. A later release may add fields, but must read old figures as they are. */
export interface ClosingFigures extends ClosingTotals, Partial<DaySums> {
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
  /** The only one of the day's sums up to version 1.3. */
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
  // Version 1.3 has none of the following.
  /** By foreign currency: the highest rate that the service itself had when it booked a payment. */
  serviceRates?: Record<string, Rate>;
  approvalReasons?: string[];
  /** The lane was silent, or had reports waiting. */
  wasBehind?: boolean;
}

export type ReviewFigures = DaySums &
  Pick<ClosingFigures, 'currency' | 'discrepancy' | 'discrepancyRates' | 'serviceRates'>;

export type SealedClosing = Omit<Closing, 'seal' | keyof Approval>;

/** The only columns that are set after a closing is sealed. */
export type Approval = Pick<Closing, 'approvedBy' | 'approvedAtMs' | 'approvalNote'>;

export function figuresOf({ figures }: SealedClosing): ClosingFigures {
  return JSON.parse(figures) as ClosingFigures;
}

export function numberAfter(previous: Closing | null | undefined): number {
  return (previous?.number ?? 0) + 1;
}
