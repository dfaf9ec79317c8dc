import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Entry, Machine } from '../api/client';
import { fetchByHand, fetchMachine, ONCE, queries } from '../api/queries';
import { keep, recall } from '../forms/use-draft';

/** What makes a form's figures stale: any entry at all, or those booked by hand that pass this test. */
export type StoppedBy = 'any entry' | ((entry: Entry) => boolean);

/** A sale alone does not stop a refill, nor a lane's transfer a delivery to its safe. */
export function byPeople(machine: Machine): StoppedBy {
  return ({ kind, implied, counterpart }) =>
    kind !== 'settlement' && !implied && !(machine.safe && counterpart);
}

export interface Moves {
  atSafe: boolean;
  /** The newest entry that the reader has taken into account. */
  seen: number;
  /** Those since, by people. */
  byHand: Entry[];
  /** How many others there are, where those matter. */
  others: number;
  /** Looks again, and gives the `lastSequence` to book with. Null if the reader has to look first. */
  lastLook: () => Promise<number | null>;
  acknowledge: () => void;
}

/** Follows what is booked at a machine from when a form was begun, in another tab or by anyone else. */
export function useMoves(machine: Machine, name: string, stoppedBy: StoppedBy): Moves {
  const { id, lastSequence } = machine;
  const item = `seen ${name}`;
  const [seen, setSeen] = useState(
    () => (recall(name) ? recall<number>(item) : undefined) ?? lastSequence,
  );
  useEffect(() => keep(item, seen));
  const stops = stoppedBy === 'any entry' ? (): boolean => true : stoppedBy;
  const { data: since } = useQuery({
    queryKey: ['moves', id, seen, lastSequence],
    queryFn: async () => ({
      last: lastSequence,
      entries: await fetchByHand(id, seen, lastSequence),
    }),
    enabled: lastSequence > seen,
    placeholderData: keepPreviousData,
    ...ONCE,
  });
  const { last = seen, entries = [] } = since ?? {};
  const byHand = entries.filter((entry) => entry.sequence > seen && stops(entry));
  return {
    atSafe: machine.safe,
    seen,
    byHand,
    others: stoppedBy === 'any entry' ? Math.max(0, last - seen - byHand.length) : 0,
    lastLook: async () => {
      const fresh = await fetchMachine(id);
      queries.setQueryData(['machine', id], fresh);
      if (fresh.lastSequence === seen) return seen;
      if (stoppedBy === 'any entry') return null;
      return (await fetchByHand(id, seen, fresh.lastSequence)).some(stops)
        ? null
        : fresh.lastSequence;
    },
    // Only as far as the reader has been shown.
    acknowledge: () => setSeen(last),
  };
}
