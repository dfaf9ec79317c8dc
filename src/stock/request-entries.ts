import { mayEndLongerRequest } from '../ledger/inferred-facts.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import type { Machine } from '../machines/machine.entity.js';

/** Above the entries of any person's request, which are at most four for each currency. */
export const MAX_ENTRIES_OF_REQUEST = 99;

/**
 * Picks from a stretch of the ledger the entries that one person's request has booked together with
 * `entry`. They follow each other and share their time, and only the last has a fingerprint.
 */
export function entriesOfRequest(
  entry: StoredEntry,
  stretch: StoredEntry[],
  { isSafe }: Machine,
): StoredEntry[] {
  // A report's implied entries and a safe's side of a transfer have no fingerprint either.
  const leadsOn = ({ row, atMs, implied, counterpart }: StoredEntry): boolean =>
    row.fingerprint === null && atMs === entry.atMs && !implied && !(isSafe && counterpart);
  const at = stretch.findIndex(({ sequence }) => sequence === entry.sequence);
  const last = stretch.findIndex((other, index) => index >= at && !leadsOn(other));
  const end = stretch[last];
  if (end?.atMs !== entry.atMs || !mayEndLongerRequest(end)) return [entry];
  const before = stretch.findLastIndex((other, index) => index < at && !leadsOn(other));
  return stretch.slice(before + 1, last + 1);
}
