import type { Machine } from '../machines/machine.entity.js';
import { DAY_MS } from '../platform/common/calendar.js';
import type { ClosingFigures } from './closing.js';

interface Dates {
  day: string;
  /** The day of the closing before, also if it lies in the future. */
  previousDay: string | undefined;
  earliestEntry: string;
}

/** A machine in no store has no tolerance and nobody to approve, so it never needs approval. */
export function needsApproval({ isSafe }: Machine, figures: ClosingFigures, dates: Dates): boolean {
  const { tolerance, discrepancyOfDay, reversals, handedOver, stock, openDifferences } = figures;
  if (tolerance === null) return false;
  const sums = Object.entries(figures.currencies);
  const wentOutside = sums.some(([, { withdrawn, sent }]) => BigInt(withdrawn) > BigInt(sent));
  // The tolerance is in today's default currency, and says nothing about a former one.
  const paidTooMuch = sums.some(
    ([code, { overpaid }]) => BigInt(overpaid) > (code === figures.currency ? tolerance : 0),
  );
  return (
    discrepancyOfDay === null ||
    BigInt(discrepancyOfDay) > tolerance ||
    paidTooMuch ||
    reversals > 0 ||
    (isSafe && wentOutside) ||
    (!!handedOver && (stock.length > 0 || openDifferences > 0)) ||
    isBackdated(dates)
  );
}

function isBackdated({ day, previousDay = day, earliestEntry }: Dates): boolean {
  return day < previousDay || Date.parse(earliestEntry) - Date.parse(day) > DAY_MS;
}
