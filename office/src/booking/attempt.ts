import { fetchEntryByKey, fetchLedger } from '../api/queries';
import type { Entry } from '../api/types';
import { loadDraft } from '../forms/use-draft';

/** A request that may have booked. It is stored before it is sent, to survive a reload. */
export interface Attempt {
  key: string;
  sentAtMs: number;
  /** How the key ends. */
  mark?: string;
  /** The page of release 1.3 sent further requests for one form, each after the one before was booked. */
  laterKeys?: string[];
}

export function loadAttempt(storageKey: string): Attempt | undefined {
  const stored = loadDraft<Attempt & { keyPrefix?: string; stepNames?: string[] }>(storageKey);
  if (!stored?.stepNames) return stored;
  const [key, ...laterKeys] = stored.stepNames.map((name) => stored.keyPrefix + name);
  return { key: key!, laterKeys, sentAtMs: stored.sentAtMs };
}

/** `newestFirst` begins with a request's last entry. The others share its time, and have no key. */
export function entriesOfRequest(newestFirst: Entry[]): Entry[] {
  const end = newestFirst.findIndex(
    ({ at, idempotencyKey, implied }, index) =>
      index > 0 && (at !== newestFirst[0]!.at || idempotencyKey !== null || implied),
  );
  return newestFirst.slice(0, end < 0 ? undefined : end).reverse();
}

/** Returns all that an attempt has booked, or null. */
export async function lookUp(
  machine: string,
  { key, laterKeys = [] }: Attempt,
): Promise<{ entries: Entry[]; isPartial: boolean } | null> {
  const entries: Entry[] = [];
  for (const sentKey of [key, ...laterKeys]) {
    const last = await fetchEntryByKey(machine, sentKey);
    if (!last) return entries.length > 0 ? { entries, isPartial: true } : null;
    const page = await fetchLedger({ machine, order: 'newest', after: last.sequence + 1 });
    entries.push(...entriesOfRequest(page.entries));
  }
  return { entries, isPartial: false };
}
