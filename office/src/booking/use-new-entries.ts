import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { FETCH_ONCE, fetchMachine, fetchManualEntries, queryClient } from '../api/queries';
import type { Entry, Machine } from '../api/types';
import { loadDraft, saveDraft } from '../forms/use-draft';

/** Which new entries make a form stale: all of them, or the manual ones that pass the predicate. */
type ConflictRule = 'any entry' | ((entry: Entry) => boolean);

/** By default a sale does not block a refill, nor a lane's transfer a delivery to the safe. */
export function manualEntryRule(machine: Machine): ConflictRule {
  return ({ kind, implied, counterpart }) =>
    kind !== 'settlement' && !implied && !(machine.safe && counterpart);
}

interface Conflicts {
  /** The conflicting manual entries after `lastSeen`. */
  manualEntries: Entry[];
  /** The number of other entries after `lastSeen`. Always 0 unless the rule is 'any entry'. */
  otherCount: number;
}

export function hasConflict({ manualEntries, otherCount }: Conflicts): boolean {
  return manualEntries.length + otherCount > 0;
}

export interface NewEntries extends Conflicts {
  /** The sequence of the newest entry that the user has taken into account. */
  lastSeen: number;
  /** Refetches the machine. Returns the `lastSequence` to book with, or null on a conflict. */
  recheck: () => Promise<number | null>;
  /** Takes only the entries that were shown, since newer ones may still be loading. */
  acknowledge: () => void;
}

/** Tracks the entries that others have booked at a machine since the user began a form. */
export function useNewEntries(machine: Machine, draftKey: string, rule: ConflictRule): NewEntries {
  const { id, lastSequence } = machine;
  const seenKey = `seen ${draftKey}`;
  const [lastSeen, setLastSeen] = useState(
    () => (loadDraft(draftKey) ? loadDraft<number>(seenKey) : undefined) ?? lastSequence,
  );
  useEffect(() => saveDraft(seenKey, lastSeen));
  const sortOut = (entries: Entry[], last: number): Conflicts => {
    const unseen = entries.filter(({ sequence }) => sequence > lastSeen);
    return rule === 'any entry'
      ? { manualEntries: unseen, otherCount: Math.max(0, last - lastSeen - unseen.length) }
      : { manualEntries: unseen.filter(rule), otherCount: 0 };
  };
  const { data: since } = useQuery({
    queryKey: ['new entries', id, lastSeen, lastSequence],
    queryFn: async () => ({
      last: lastSequence,
      entries: await fetchManualEntries(id, lastSeen, lastSequence),
    }),
    enabled: lastSequence > lastSeen,
    placeholderData: keepPreviousData,
    ...FETCH_ONCE,
  });
  const { last = lastSeen, entries = [] } = since ?? {};
  return {
    lastSeen,
    ...sortOut(entries, last),
    recheck: async () => {
      const latest = await fetchMachine(id);
      queryClient.setQueryData(['machine', id], latest);
      if (latest.lastSequence === lastSeen) return lastSeen;
      const newest = await fetchManualEntries(id, lastSeen, latest.lastSequence);
      return hasConflict(sortOut(newest, latest.lastSequence)) ? null : latest.lastSequence;
    },
    acknowledge: () => setLastSeen(Math.max(lastSeen, last)),
  };
}
