import type { StoredEntry } from '../ledger/stored-entry.js';
import type { ClosingTally } from './closing-tally.js';
import type { Closing } from '../ledger/entities/closing.entity.js';
import type { DateTally } from './date-tally.js';
import type { DiscrepancyTally } from './discrepancy-tally.js';
import type { RateTally } from './rate-tally.js';

/** Both leave out the days that lie in the future, and are '' if there is no such closing. */
export interface ClosedDays {
  lastClosedDay: string;
  /** The same for the closings that somebody asked for. */
  lastRequestedDay: string;
}

/** A machine's entries since its last closing, as far as they have been added up. */
export class OpenPeriod {
  /** The receipts that it refunds. */
  readonly refunded = new Set<string>();

  constructor(
    readonly start: PeriodStart,
    readonly tally: ClosingTally,
    readonly dates: DateTally,
    readonly discrepancies: DiscrepancyTally,
    readonly rates: RateTally,
  ) {}

  add(entry: StoredEntry): void {
    this.tally.add(entry);
    this.dates.add(entry);
    this.discrepancies.add(entry);
    this.rates.add(entry);
    if (entry.refundOf) this.refunded.add(entry.refundOf);
  }
}

export interface PeriodStart extends ClosedDays {
  previous: Closing | null;
  firstSequence: number;
}
