import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, unwrap } from '../api/client';
import { POLL_SLOWLY } from '../api/queries';
import type { Entry, Machine, Schemas } from '../api/types';
import { correctedBy } from '../booking/keys';
import { isCashMove } from '../i18n/describe-entry';
import { fetchMoves, standing } from './standing-moves';

/** How a wrong booking is put right, or else why it cannot be. */
type Remedy = 'undo' | 'difference' | 'counted' | 'otherSafe' | 'corrected' | 'undone';

/** The loads and withdrawals of one request, and what the service says to undoing them. */
export interface Reversal {
  /** Oldest first. */
  booked: Entry[];
  /** Those that are not undone. */
  standing: Entry[];
  remedy: Remedy;
  /** The lane or its safe has been counted since, whatever the remedy. */
  isCounted: boolean;
}

export function correctionOf(sequence: number, moves: Entry[]): Entry | undefined {
  return standing(moves).find((move) => correctedBy(move) === sequence);
}

function remedyFor(refusal: Schemas['RefusalDto'] | null): Remedy {
  if (!refusal) return 'undo';
  if (refusal.reason === 'COUNTED_SINCE') return 'counted';
  return refusal.reason === 'LEFT_STORE' ? 'otherSafe' : 'difference';
}

/** `sequence` is any entry of the request, and `moves` are the machine's. */
export async function fetchReversal(
  machine: string,
  sequence: number,
  moves: Entry[],
): Promise<Reversal> {
  const { entries, refusal } = await unwrap(
    api.GET('/api/v1/Ledger/{sequence}/Reversal', {
      params: { path: { sequence }, query: { machine, whole: true } },
    }),
  );
  const booked = entries.filter(isCashMove);
  const left = standing(moves)
    .filter((move) => booked.some((entry) => entry.sequence === move.sequence))
    .reverse();
  const remedy =
    booked[0] && correctionOf(booked[0].sequence, moves)
      ? 'corrected'
      : left.length === 0
        ? 'undone'
        : remedyFor(refusal);
  return { booked, standing: left, remedy, isCounted: remedyFor(refusal) === 'counted' };
}

export function useReversal(machine: Machine, sequence: number): UseQueryResult<Reversal> {
  return useQuery({
    queryKey: ['reversal', machine.id, sequence, machine.lastSequence],
    queryFn: async () => fetchReversal(machine.id, sequence, await fetchMoves(machine)),
    placeholderData: keepPreviousData,
    ...POLL_SLOWLY,
  });
}

/** The newest `limit` requests that have moved cash, and whether there are more. */
export function useRecentReversals(
  machine: Machine,
  limit: number,
): UseQueryResult<{ reversals: Reversal[]; hasMore: boolean }> {
  return useQuery({
    queryKey: ['recent reversals', machine.id, machine.lastSequence, limit],
    queryFn: async () => {
      const moves = await fetchMoves(machine);
      const reversals: Reversal[] = [];
      for (const { sequence } of standing(moves)) {
        if (reversals.at(-1)?.booked.some((entry) => entry.sequence === sequence)) continue;
        if (reversals.length === limit) return { reversals, hasMore: true };
        reversals.push(await fetchReversal(machine.id, sequence, moves));
      }
      return { reversals, hasMore: false };
    },
    placeholderData: keepPreviousData,
    ...POLL_SLOWLY,
  });
}
