import type { Place } from '../machines/machine.js';
import type { Amount } from '../platform/common/units.js';
import type { EntryRow } from './entry-row.js';
import { type Entry, ENTRY_KINDS, type EntryKind } from './entry.js';

// Older releases had no column for some facts about an entry. This is the only file that infers them
// from notes, fingerprints and missing rows. Stored entries never change, so these spellings stay.

/** What is needed of a StoredEntry, which itself uses this file. */
type EntryWithRow = Entry & { row: EntryRow };

/** `cashboxIn` is a required column of `entry_details`, so it is null only if that row is missing. */
function hasDetails(row: EntryRow): boolean {
  return row.cashboxIn !== null;
}

/** A person's count has a basis, or no details at all if version 1.0 booked it. */
export function isImplied(row: EntryRow): boolean {
  return row.kind === 'recount' && hasDetails(row) && row.basis === null;
}

/** Such a count has no details, so the index of counts lacks it. */
export function isCountOfFirstRelease({ row }: EntryWithRow): boolean {
  return row.kind === 'recount' && !hasDetails(row);
}

export function endsClosing({ row }: EntryWithRow): boolean {
  return row.endsClosing !== null || !!row.fingerprint?.startsWith('closing ');
}

/** Whether the device reported which pieces it put in the cashbox. */
export function hasStackedReport({ row }: EntryWithRow): boolean {
  return !!(row.stackedByDevice ?? row.fingerprint?.includes(' stacked '));
}

/** Only a request's last entry has its fingerprint, so a count without one is part of a larger request. */
export function isCountWithinRequest({ row }: EntryWithRow): boolean {
  return row.basis === 'count' && row.fingerprint === null;
}

/** Whether this is the last of several entries that a person's request may have booked. */
export function mayEndLongerRequest({ row: { fingerprint } }: EntryWithRow): boolean {
  return /^(closing |adjustment |load .* after |reversal .* whole$)/.test(fingerprint ?? '');
}

/** Whether the entry is a person's count of the currency. An old count of no known currency covers all. */
export function countsCurrency(entry: EntryWithRow, currency: string): boolean {
  if (entry.kind !== 'recount' || entry.implied) return false;
  const { countedCurrency, entryCurrency, fingerprint } = entry.row;
  const [moved = currency] = [...entry.in.keys(), ...entry.out.keys()];
  const requested = fingerprint === null ? undefined : parseFingerprint(fingerprint).currency;
  return (countedCurrency ?? entryCurrency ?? requested ?? moved) === currency;
}

/** Whether the entry is a person's count of the currency that includes the place. */
export function countsPlace(entry: EntryWithRow, currency: string, place: Place): boolean {
  const { countedPlace, entryCurrency } = entry.row;
  if (!countsCurrency(entry, currency)) return false;
  if (countedPlace !== null) return countedPlace === 'both' || countedPlace === place;
  // A count by version 1.0 has no details, so only its pieces show its currency.
  if (!hasDetails(entry.row)) return entry.in.has(currency) || entry.out.has(currency);
  // Up to version 1.2, a count of the recycler looks like one of both places.
  return place === 'cashbox' || entryCurrency !== null;
}

/** Reads back what fingerprintRequest wrote. `kind` is undefined for a closing's or a reversal's. */
export function parseFingerprint(fingerprint: string): {
  kind: EntryKind | undefined;
  currency: string;
  pieces: string | undefined;
  /** A sale's price, or a payout's amount. */
  amount: Amount;
  /** Both are encoded, as fingerprintReceipts gives them. */
  receipt: string | undefined;
  refundOf: string | undefined;
} {
  const [first, currency = '', pieces] = fingerprint.split(' ');
  return {
    kind: ENTRY_KINDS.find((kind) => kind === first),
    currency,
    pieces,
    amount: Number(/ for (\d+)/.exec(fingerprint)?.[1]),
    receipt: / receipt (\S+)/.exec(fingerprint)?.[1],
    refundOf: / refundOf (\S+)/.exec(fingerprint)?.[1],
  };
}

/** The entry that a request named: null if it named none, and undefined if no request is stored. */
export function requestedLinkOf({ row }: EntryWithRow): number | null | undefined {
  if (row.fingerprint === null) return undefined;
  const [, sequence] = / of (\d+)/.exec(row.fingerprint) ?? [];
  return sequence === undefined ? null : Number(sequence);
}

export function withCurrency(fingerprint: string, currency: string): string {
  return fingerprint.replace(/ [A-Z]{3} /, () => ` ${currency} `);
}
