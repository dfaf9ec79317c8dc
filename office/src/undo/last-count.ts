import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useAppData } from '../api/app-context';
import { fetchLedger, isBehind, POLL_SLOWLY } from '../api/queries';
import type { Entry, Holdings, Machine, Schemas } from '../api/types';
import { entriesOfRequest } from '../booking/attempt';
import { correctedBy, unbookedBy } from '../booking/keys';
import { isLargeDifference } from '../booking/warnings';
import { loadDraft, saveDraft } from '../forms/use-draft';
import { isCount, isOffset } from '../i18n/describe-entry';
import { denominationsOf, netValues, sum } from '../numbers/pieces';
import { correctionOf, fetchReversal, type Reversal } from './reversal';
import { fetchMoves, standing } from './standing-moves';

/** Late reports put an offset each after a count. */
const RECOUNTS_READ = 200;

/** What a machine's last count has found, and what came of it. */
export interface LastCount {
  /** Its last entry. */
  sequence: number;
  /** Its entries, and the offsets that late reports have booked since. */
  entries: Entry[];
  /** The unexplained surplus in each currency, which is negative for a shortfall. */
  differences: [currency: string, amount: number][];
  /** It differs from the books, and neither waiting sales nor the count before can be the cause. */
  isSuspect: boolean;
  isLarge: boolean;
  /** The first takings after it, with the load that was booked with them. */
  takings?: Reversal;
  /** The books have the true takings. */
  isCorrected: boolean;
  /** Set between the two steps of a repair, while the books have the miscounted pieces in the lane. */
  repair?: UnfinishedRepair;
}

export interface UnfinishedRepair {
  /** The currencies that have to be counted again. */
  currencies: string[];
  /** What was really taken out, and cannot be booked before a count has put it into the books. */
  unbooked: Holdings;
}

/** For a repair whose first step books nothing. Another tab then asks again. */
export function saveUnbooked(machine: string, count: LastCount, unbooked: Holdings): void {
  saveDraft(`unbooked ${machine} ${count.sequence}`, unbooked);
}

/** Each count's entries with the offsets that follow it. `recounts` and the result are newest first. */
function newestCounts(recounts: Entry[], limit: number): Entry[][] {
  const start = recounts.findIndex(isCount);
  if (start < 0 || limit === 0) return [];
  const own = entriesOfRequest(recounts.slice(start));
  return [
    [...own, ...recounts.slice(0, start).filter(isOffset)],
    ...newestCounts(recounts.slice(start + own.length), limit - 1),
  ];
}

export async function fetchLastCount(
  machine: Machine,
  currencies: Schemas['CurrencyDto'][],
): Promise<LastCount | null> {
  const query = { machine: machine.id, kind: 'recount', order: 'newest' } as const;
  const { entries: recounts } = await fetchLedger({ ...query, limit: RECOUNTS_READ });
  const [entries, earlier = []] = newestCounts(recounts, 2);
  if (!entries) return null;
  const { sequence } = entries.filter(isCount).at(-1)!;
  const differences = netValues(entries);
  const isLarge = (code: string, amount: number): boolean =>
    isLargeDifference(amount, denominationsOf(currencies, code));
  // The count that repairs a wrong one finds the opposite, perhaps with a small difference of its own.
  const before = new Map(netValues(earlier));
  const isRepair = differences.some(([code, amount]) => {
    const rest = sum([amount, before.get(code) ?? 0]);
    return rest === 0 || (isLarge(code, before.get(code) ?? 0) && !isLarge(code, rest));
  });
  const count = {
    sequence,
    entries,
    differences,
    isSuspect: differences.length > 0 && !isRepair && !isBehind(machine),
    isLarge: differences.some(([code, amount]) => isLarge(code, amount)),
    isCorrected: false,
  };
  if (differences.length === 0 || isRepair || machine.safe) return count;

  const moves = (await fetchMoves(machine)).filter((move) => move.sequence > sequence);
  const first = moves.filter((move) => !move.reverses && !correctedBy(move)).at(-1);
  const takings = first && (await fetchReversal(machine.id, first.sequence, moves));
  const correction =
    correctionOf(sequence, moves) ?? (first && correctionOf(first.sequence, moves));
  const unbooked = correction
    ? unbookedBy(correction)
    : loadDraft<Holdings>(`unbooked ${machine.id} ${sequence}`);
  const isBookedAnew = takings?.remedy === 'undone' && standing(moves).length > 0;
  return {
    ...count,
    takings,
    isCorrected: !!correction || isBookedAnew,
    repair: unbooked && {
      currencies: [...differences.map(([code]) => code), ...Object.keys(unbooked)],
      // A count of the safe has found those takings already.
      unbooked: takings?.isCounted ? {} : unbooked,
    },
  };
}

export function useLastCount(machine: Machine): UseQueryResult<LastCount | null> {
  const { currencies } = useAppData();
  return useQuery({
    queryKey: ['last count', machine.id, machine.lastSequence, isBehind(machine)],
    queryFn: () => fetchLastCount(machine, currencies),
    placeholderData: keepPreviousData,
    ...POLL_SLOWLY,
  });
}
