import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useAppData, useSafeId } from '../api/app-context';
import { fetchLedger, fetchMachine, POLL_SLOWLY } from '../api/queries';
import type { Entry, Machine, Pieces } from '../api/types';
import { keyPrefixOf } from '../booking/use-booking';
import { isCashMove, isCount, movedBy, movesCash } from '../i18n/describe-entry';
import {
  addPieces,
  cashboxOf,
  isEmpty,
  recyclerOf,
  subtractPieces,
  sum,
  valueDifference,
} from '../numbers/pieces';

// Groups what people have booked by the press of a button that booked it, and works out what can be undone.

/** Why a load or a withdrawal cannot be undone, by the rules of the service. */
type Obstacle = 'counted' | 'piecesGone' | 'otherSafe';

export interface Press {
  /** Its loads and withdrawals that are not undone yet, oldest first. */
  entries: Entry[];
  obstacle?: Obstacle;
}

export interface RecentBookings {
  /** Newest first. */
  presses: Press[];
  /** The surplus of the last count in the default currency, which is negative for a shortfall. */
  lastDifference: number;
  /** The first takings after the last count, if that count differed from the books and they are not undone. */
  afterMiscount?: Press;
  /** The last count differed, and all takings since have been undone, so a new count is due. */
  isRepairing: boolean;
}

/** A safe's own bookings lie among the transfers of all its lanes. */
const ENTRIES_READ = { lane: 20, safe: 300 };

async function fetchNewest({ id, safe }: Machine, kind: Entry['kind']): Promise<Entry[]> {
  const limit = ENTRIES_READ[safe && kind !== 'recount' ? 'safe' : 'lane'];
  return (await fetchLedger({ machine: id, kind, order: 'newest', limit })).entries;
}

/** One request's entries share their time, and only the last has a key. One form's requests share a key prefix. */
function isSamePress(a: Entry, b: Entry): boolean {
  if (a.idempotencyKey && b.idempotencyKey)
    return a === b || (!!keyPrefixOf(a) && keyPrefixOf(a) === keyPrefixOf(b));
  return a.at === b.at && a.occurredAt === b.occurredAt && a.by === b.by;
}

/** A count that matched the books does not say its currency, so it is taken to be of any. */
function isCountedSince(sequence: number, entry: Entry, counts: Entry[]): boolean {
  return counts.some(
    (count) =>
      count.sequence > sequence &&
      (!movesCash(count) || Object.keys(movedBy(entry)).some((code) => code in movedBy(count))),
  );
}

/** Entries are undone newest first, so a load's pieces are back in the safe before a withdrawal's leave it. */
function arePiecesGone(entries: Entry[], machine: Machine, safe: Machine | undefined): boolean {
  return entries.some((entry) =>
    Object.entries(movedBy(entry)).some(([code, pieces]) => {
      const lacks = (wanted: Pieces, held: Pieces): boolean =>
        !isEmpty(subtractPieces(wanted, held));
      if (entry.kind === 'withdrawal') {
        const loads = entries.map((other) => other.in[code] ?? {});
        const inSafe = loads.reduce((all, load) => addPieces(all, load), safe?.stock[code] ?? {});
        return !!entry.counterpart && lacks(pieces, inSafe);
      }
      const stacked = entry.cashbox.in[code] ?? {};
      return (
        lacks(stacked, cashboxOf(machine, code)) ||
        lacks(subtractPieces(pieces, stacked), recyclerOf(machine, code))
      );
    }),
  );
}

async function fetchRecentBookings(
  machine: Machine,
  safeId: string | null | undefined,
  code: string,
): Promise<RecentBookings> {
  const safe = safeId ? await fetchMachine(safeId) : undefined;
  const [loads, withdrawals, recounts, safeRecounts] = await Promise.all([
    fetchNewest(machine, 'load'),
    fetchNewest(machine, 'withdrawal'),
    fetchNewest(machine, 'recount'),
    safe ? fetchNewest(safe, 'recount') : [],
  ]);
  const [counts, safeCounts] = [recounts.filter(isCount), safeRecounts.filter(isCount)];
  const all = [...loads, ...withdrawals].sort((a, b) => b.sequence - a.sequence);
  const undone = new Set(all.map(({ reverses }) => reverses));
  const moves = all.filter(
    (entry) =>
      isCashMove(entry) &&
      !entry.reverses &&
      !undone.has(entry.sequence) &&
      !(machine.safe && entry.counterpart),
  );
  const toPress = (entries: Entry[]): Press => {
    const isCounted = (entry: Entry): boolean =>
      isCountedSince(entry.sequence, entry, counts) ||
      (!!entry.counterpart && isCountedSince(entry.counterpart.sequence, entry, safeCounts));
    if (entries.some(({ counterpart }) => counterpart && counterpart.machine !== safeId))
      return { entries, obstacle: 'otherSafe' };
    if (entries.some(isCounted)) return { entries, obstacle: 'counted' };
    return { entries, obstacle: arePiecesGone(entries, machine, safe) ? 'piecesGone' : undefined };
  };
  const presses = moves
    .filter((entry) => moves.find((other) => isSamePress(entry, other)) === entry)
    .map((newest) => toPress(moves.filter((other) => isSamePress(newest, other)).reverse()));

  const lastCounts = counts.filter((count) => isSamePress(counts[0]!, count));
  const differing = lastCounts.filter(movesCash);
  const lastDifference = sum(
    differing.map((count) => valueDifference(count.in[code] ?? {}, count.out[code] ?? {})),
  );
  const sinceCount = withdrawals.filter(
    (entry) => movesCash(entry) && !entry.reverses && entry.sequence > (counts[0]?.sequence ?? 0),
  );
  const takings = sinceCount.filter(
    (entry) => isSamePress(sinceCount.at(-1)!, entry) && !undone.has(entry.sequence),
  );
  const isSuspect = !machine.safe && differing.length > 0 && sinceCount.length > 0;
  return {
    presses,
    lastDifference,
    afterMiscount: isSuspect && takings.length > 0 ? toPress(takings.reverse()) : undefined,
    isRepairing: isSuspect && sinceCount.every(({ sequence }) => undone.has(sequence)),
  };
}

export function useRecentBookings(machine: Machine): UseQueryResult<RecentBookings> {
  const { defaultCurrency } = useAppData();
  const safeId = useSafeId(machine);
  return useQuery({
    queryKey: ['recent bookings', machine.id, machine.lastSequence],
    queryFn: () => fetchRecentBookings(machine, safeId, defaultCurrency.code),
    placeholderData: keepPreviousData,
    ...POLL_SLOWLY,
  });
}
