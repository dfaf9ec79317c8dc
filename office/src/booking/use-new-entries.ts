import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Entry, Machine } from '../api/client';
import { FETCH_ONCE, fetchMachine, fetchManualEntries, queryClient } from '../api/queries';
import { loadDraft, saveDraft } from '../forms/use-draft';

/** What makes a form's figures stale: any entry at all, or those booked by hand that pass this test. */
export type ConflictRule = 'any entry' | ((entry: Entry) => boolean);

/** A sale alone does not stop a refill, nor a lane's transfer a delivery to its safe. */
export function manualEntryRule(machine: Machine): ConflictRule {
  return ({ kind, implied, counterpart }) =>
    kind !== 'settlement' && !implied && !(machine.safe && counterpart);
}

export interface NewEntries {
  isSafe: boolean;
  /** The newest entry that the reader has taken into account. */
  lastSeen: number;
  /** Those since, by people. */
  manualEntries: Entry[];
  /** How many others there are, where those matter. */
  otherCount: number;
  /** Looks again, and gives the `lastSequence` to book with. Null if the reader has to look first. */
  recheck: () => Promise<number | null>;
  acknowledge: () => void;
}

/** Follows what is booked at a machine from when a form was begun, in another tab or by anyone else. */
export function useNewEntries(machine: Machine, draftKey: string, rule: ConflictRule): NewEntries {
  const { id, lastSequence } = machine;
  const seenKey = `seen ${draftKey}`;
  const [lastSeen, setLastSeen] = useState(
    () => (loadDraft(draftKey) ? loadDraft<number>(seenKey) : undefined) ?? lastSequence,
  );
  useEffect(() => saveDraft(seenKey, lastSeen));
  const conflicts = rule === 'any entry' ? (): boolean => true : rule;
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
  const manualEntries = entries.filter((entry) => entry.sequence > lastSeen && conflicts(entry));
  return {
    isSafe: machine.safe,
    lastSeen,
    manualEntries,
    otherCount: rule === 'any entry' ? Math.max(0, last - lastSeen - manualEntries.length) : 0,
    recheck: async () => {
      const latest = await fetchMachine(id);
      queryClient.setQueryData(['machine', id], latest);
      if (latest.lastSequence === lastSeen) return lastSeen;
      if (rule === 'any entry') return null;
      return (await fetchManualEntries(id, lastSeen, latest.lastSequence)).some(conflicts)
        ? null
        : latest.lastSequence;
    },
    // Only as far as the reader has been shown.
    acknowledge: () => setLastSeen(last),
  };
}
