import { DAY_MS } from '../platform/common/calendar.js';
import type { ClosingFigures, DaySums } from './closing.js';

/** What bears on a closing's approval, beside its figures. */
export interface Circumstances {
  isSafe: boolean;
  day: string;
  /** The day of the closing before, also if it lies in the future. */
  previousDay: string | undefined;
  earliestEntry: string;
  /** The lane's status is silent, or has reports waiting. */
  isBehind: boolean;
  /** One of its refunds is of a receipt that has been refunded more than it paid. */
  refundsTooMuch: boolean;
}

/**
 * Why a closing needs approval. The names are stored and public, so none ever changes. A machine in no
 * store has no tolerance and nobody to approve.
 */
export function approvalReasons(
  figures: ClosingFigures & DaySums,
  { isSafe, day, previousDay = day, earliestEntry, isBehind, refundsTooMuch }: Circumstances,
): string[] {
  const { tolerance, reversals, currencies, handedOver, stock, openDifferences } = figures;
  if (tolerance === null) return [];
  const isTooMuch = (sum: string | null): boolean => sum === null || BigInt(sum) > tolerance;
  const wentOutside = Object.values(currencies).some(
    ({ withdrawn, sent }) => BigInt(withdrawn) > BigInt(sent),
  );
  const holds = {
    DISCREPANCY: isTooMuch(figures.discrepancyOfDay),
    REVERSAL: reversals > 0,
    CASH_TO_OUTSIDE: isSafe && wentOutside,
    BACKDATED: day < previousDay || Date.parse(earliestEntry) - Date.parse(day) > DAY_MS,
    OVERPAID: isTooMuch(figures.overpaidOfDay),
    HANDOVER: !!handedOver && (stock.length > 0 || openDifferences > 0 || isBehind),
    EXPLAINED_SHORTFALL: isTooMuch(figures.explainedOfDay),
    RATE: isTooMuch(figures.rateGainOfDay),
    REFUND: refundsTooMuch,
  };
  return Object.entries(holds).flatMap(([reason, isSo]) => (isSo ? reason : []));
}
