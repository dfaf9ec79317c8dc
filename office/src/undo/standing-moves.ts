import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { fetchLedger, POLL_SLOWLY } from '../api/queries';
import type { Entry, Machine } from '../api/types';
import { isCashMove } from '../i18n/describe-entry';

/** A safe's bags lie among the transfers of all its lanes. */
const ENTRIES_READ = { lane: 20, safe: 300 };

/** The newest loads and withdrawals that were booked at the machine itself, newest first. */
export async function fetchMoves({ id: machine, safe }: Machine): Promise<Entry[]> {
  const limit = ENTRIES_READ[safe ? 'safe' : 'lane'];
  const pages = await Promise.all(
    (['load', 'withdrawal'] as const).map((kind) =>
      fetchLedger({ machine, kind, order: 'newest', limit }),
    ),
  );
  return pages
    .flatMap(({ entries }) => entries)
    .filter((entry) => isCashMove(entry) && !(safe && entry.counterpart))
    .sort((a, b) => b.sequence - a.sequence);
}

/** Leaves out the reversals, and what they have undone. */
export function standing(moves: Entry[]): Entry[] {
  const undone = new Set(moves.map(({ reverses }) => reverses));
  return moves.filter(({ sequence, reverses }) => !reverses && !undone.has(sequence));
}

export function useStandingMoves(machine: Machine): UseQueryResult<Entry[]> {
  return useQuery({
    queryKey: ['standing moves', machine.id, machine.lastSequence],
    queryFn: async () => standing(await fetchMoves(machine)),
    placeholderData: keepPreviousData,
    ...POLL_SLOWLY,
  });
}
