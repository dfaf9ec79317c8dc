import { QueryClient, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, fetchAllPages, nullOn, unwrap } from './client';
import type { paths } from './schema';
import type { Closing, Entry, Machine, Schemas } from './types';

export const POLL_MS = 5000;

export const queryClient = new QueryClient({
  defaultOptions: {
    // The service may run on this computer, so send requests even if the browser is offline.
    queries: { networkMode: 'always', retry: false, refetchInterval: POLL_MS, gcTime: 0 },
    mutations: { networkMode: 'always' },
  },
});

export function fetchMachine(id: string): Promise<Machine> {
  return unwrap(api.GET('/api/v1/Machines/{id}', { params: { path: { id } } }));
}

export function useMachine(id: string | null | undefined): UseQueryResult<Machine> {
  return useQuery({ queryKey: ['machine', id], queryFn: () => fetchMachine(id!), enabled: !!id });
}

/** A store's machines include its safe. */
export function fetchMachines(
  store: string | undefined,
  limit: number,
): Promise<Schemas['MachinePageDto']> {
  return unwrap(api.GET('/api/v1/Machines', { params: { query: { store, limit } } }));
}

export function useMachines(store: string | undefined): UseQueryResult<Schemas['MachinePageDto']> {
  return useQuery({
    queryKey: ['machines', store],
    queryFn: () => fetchMachines(store, MAX_MACHINES),
  });
}

/** For a screen that only names or copies a store's machines, and so need not poll them. */
export function useMachinesOnce(
  store: string | undefined,
  isNeeded = true,
): UseQueryResult<Machine[]> {
  return useQuery({
    queryKey: ['machines once', store, isNeeded],
    queryFn: async () => (isNeeded ? (await fetchMachines(store, 1000)).machines : []),
    ...FETCH_ONCE,
  });
}

type LedgerQuery = NonNullable<paths['/api/v1/Ledger']['get']['parameters']['query']>;

export function fetchLedger(query: LedgerQuery): Promise<Schemas['LedgerPageDto']> {
  return unwrap(api.GET('/api/v1/Ledger', { params: { query } }));
}

export async function fetchEntryByKey(
  machine: string,
  idempotencyKey: string,
): Promise<Entry | null> {
  return (await fetchLedger({ machine, idempotencyKey })).entries[0] ?? null;
}

const MANUAL_KINDS: Entry['kind'][] = ['load', 'withdrawal', 'recount', 'settlement'];

/** The entries of those kinds with `after` < sequence <= `last`, in order. */
async function fetchEntries(
  machine: string,
  kinds: Entry['kind'][],
  after: number,
  last: number,
): Promise<Entry[]> {
  const ofKind = (kind: Entry['kind']): Promise<Entry[]> =>
    fetchAllPages<Entry, number>(async (from = after) => {
      const { entries, next } = await fetchLedger({ machine, kind, after: from });
      return [entries, next !== null && next < last ? next : null];
    });
  const found = await Promise.all(kinds.map(ofKind));
  return found
    .flat()
    .filter(({ sequence }) => sequence <= last)
    .sort((a, b) => a.sequence - b.sequence);
}

export function fetchManualEntries(machine: string, after: number, last: number): Promise<Entry[]> {
  return fetchEntries(machine, MANUAL_KINDS, after, last);
}

type ClosedRange = Pick<Closing, 'machine' | 'firstSequence' | 'lastSequence'>;

/** Null if the lane has moved to a store that the user cannot see. */
export function fetchClosedEntries(
  { machine, firstSequence, lastSequence }: ClosedRange,
  kinds = MANUAL_KINDS,
): Promise<Entry[] | null> {
  return fetchEntries(machine, kinds, firstSequence - 1, lastSequence).catch(nullOn(403));
}

/** A closing's entries never change. */
export function useManualEntries(closing: ClosedRange): UseQueryResult<Entry[] | null> {
  return useQuery({
    queryKey: ['manual entries', closing.machine, closing.firstSequence, closing.lastSequence],
    queryFn: () => fetchClosedEntries(closing),
    ...FETCH_ONCE,
  });
}

export type FloatPlan = Schemas['FloatPlanDto'];

/** Returns null while the lane has too few sales for a plan. */
export function fetchFloatPlan(
  machine: string,
  sales: number,
  signal: AbortSignal,
): Promise<FloatPlan | null> {
  return unwrap(
    api.GET('/api/v1/FloatPlan', { params: { query: { machine, sales } }, signal }),
  ).catch(nullOn(409));
}

/** Query options: fetch once per mount, and poll only until the first success. */
export const FETCH_ONCE = {
  staleTime: 'static',
  refetchInterval: ({ state }: { state: { data: unknown } }) =>
    state.data === undefined ? POLL_MS : false,
} as const;

/** Query options for data that seldom changes, or is expensive for the service. */
export const POLL_SLOWLY = {
  refetchInterval: ({ state }: { state: { error: Error | null } }) =>
    state.error ? POLL_MS : 6 * POLL_MS,
} as const;

const DOWNLOAD_START_MS = 60_000;

/** Downloads go through a blob, since a plain link cannot send the Authorization header. */
export function saveFile(file: Blob, download: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START_MS);
}

/** The most machines that one screen shows. */
export const MAX_MACHINES = 100;

export function hasUnclosedEntries({ lastSequence, lastClosing }: Machine): boolean {
  return lastSequence > (lastClosing?.lastSequence ?? 0);
}

/** The built-in machine is no lane until somebody names or uses it. */
export function isInUse({ id, name, retired, lastSequence }: Machine): boolean {
  return !retired && (id !== 'default' || !!name || lastSequence > 0);
}

/** Whether the lane may have sales that the books lack. */
export function isBehind({ status }: Machine): boolean {
  return !!status && (status.silent || status.waiting > 0);
}
