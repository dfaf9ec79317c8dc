import type { Amount } from '../platform/common/units.js';
import { ENTRY_KINDS, type EntryKind } from './entry.js';
import type { EntryRow, StoredEntry } from './stored-entry.js';

// Some facts about an entry have no column, or had none in an older release. This is the only file
// that infers them from notes, fingerprints and missing rows. Stored entries never change, so the
// spellings here stay even if new entries are written differently.

/** The start of an offset's note. Nothing else tells an offset after a count from a surplus. */
export const OFFSET_NOTE_PREFIX = 'Offsets the correction of entry';
export const CLOSING_FINGERPRINT_PREFIX = 'closing ';

/** `cashboxIn` is a required column of `entry_details`, so it is null only if that row is missing. */
function hasDetails(row: EntryRow): boolean {
  return row.cashboxIn !== null;
}

/** A person's count has a basis, or no details at all if version 1.0 booked it. */
export function isImplied(row: EntryRow): boolean {
  return row.kind === 'recount' && hasDetails(row) && row.basis === null;
}

export function isOffset({ implied, note }: StoredEntry): boolean {
  return implied && !!note?.startsWith(OFFSET_NOTE_PREFIX);
}

export function endsClosing({ row }: StoredEntry): boolean {
  return !!row.fingerprint?.startsWith(CLOSING_FINGERPRINT_PREFIX);
}

/** Whether the device reported which pieces it put in the cashbox. */
export function hasStackedReport({ row }: StoredEntry): boolean {
  return !!row.fingerprint?.includes(' stacked ');
}

/** Whether the entry is a person's count of the currency. An old count of no known currency covers all. */
export function countsCurrency(entry: StoredEntry, currency: string): boolean {
  if (entry.kind !== 'recount' || entry.implied) return false;
  const { countedCurrency, entryCurrency, fingerprint } = entry.row;
  const [moved = currency] = [...entry.in.keys(), ...entry.out.keys()];
  const requested = fingerprint === null ? undefined : parseFingerprint(fingerprint).currency;
  return (countedCurrency ?? entryCurrency ?? requested ?? moved) === currency;
}

/** Whether the entry is a person's count of the currency that includes the recycler. */
export function countsRecycler(entry: StoredEntry, currency: string): boolean {
  const { kind, basis, entryCurrency } = entry.row;
  if (kind !== 'recount') return false;
  // A count by version 1.0 has no details, so only its pieces show its currency.
  if (!hasDetails(entry.row)) return entry.in.has(currency) || entry.out.has(currency);
  return basis === 'count' && entryCurrency === currency;
}

/** Reads back what fingerprintRequest wrote. `kind` is undefined for a closing's or a reversal's. */
export function parseFingerprint(fingerprint: string): {
  kind: EntryKind | undefined;
  currency: string;
  pieces: string | undefined;
  /** A sale's price, or a payout's amount. */
  amount: Amount;
} {
  const [first, currency = '', pieces] = fingerprint.split(' ');
  const amount = Number(/ for (\d+)/.exec(fingerprint)?.[1]);
  return { kind: ENTRY_KINDS.find((kind) => kind === first), currency, pieces, amount };
}

export function withCurrency(fingerprint: string, currency: string): string {
  return fingerprint.replace(/ [A-Z]{3} /, () => ` ${currency} `);
}
