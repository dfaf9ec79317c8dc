import { useQuery } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { useDraft } from '../forms/use-draft';
import { machineName } from '../i18n/common';
import { displayName, sortByName } from '../i18n/format';
import { api, fetchAllPages, unwrap } from './client';
import { getCredential } from './connection';
import { fetchMachines, isInUse, MAX_MACHINES, POLL_SLOWLY, useMachine } from './queries';
import type { Machine, Schemas, Store } from './types';

interface ServiceData {
  defaultCurrency: Schemas['CurrencyDto'];
  currencies: Schemas['CurrencyDto'][];
  timeZone: string;
  /** The stores that the user may see. */
  stores: Store[];
  /** False if every lane that the user may see is known to be in a store. */
  hasLanesInNoStore: boolean;
}

/** The data that every screen needs. */
export interface AppData extends ServiceData {
  /** The selected store. If there is none, the screens show all lanes. */
  store: Store | undefined;
  selectStore: (id: string) => void;
}

export const AppContext = createContext<AppData | null>(null);

export function useAppData(): AppData {
  return use(AppContext)!;
}

/** The safe of a lane's store. Undefined while it loads, or if there is none. */
export function useStoreSafe(machine: Machine): Machine | undefined {
  const store = useAppData().stores.find(({ id }) => id === machine.store);
  return useMachine(machine.safe ? null : store?.safe).data;
}

/** Returns a function that names a machine, and its store unless that is the selected one. */
export function useLaneName(): (
  machine: Pick<Machine, 'id' | 'name' | 'safe' | 'store'>,
) => string {
  const { stores, store: selected } = useAppData();
  return (machine) => {
    const store = stores.find(({ id }) => id === machine.store && id !== selected?.id);
    return store ? `${machineName(machine)} (${displayName(store)})` : machineName(machine);
  };
}

export function isSafeOf(stores: Store[], machine: string): boolean {
  return stores.some(({ safe }) => safe === machine);
}

export function hasStoreChoice({ stores, hasLanesInNoStore }: ServiceData): boolean {
  return stores.length > (hasLanesInNoStore ? 0 : 1);
}

export function fetchStores(): Promise<Store[]> {
  return fetchAllPages<Store, string>(async (after) => {
    const page = await unwrap(
      api.GET('/api/v1/Stores', { params: { query: { after, limit: 1000 } } }),
    );
    return [page.stores, page.next];
  });
}

async function fetchAppData(): Promise<ServiceData> {
  const [{ defaultCurrency, currencies }, stores, { summaries }] = await Promise.all([
    unwrap(api.GET('/api/v1/Currencies')),
    fetchStores(),
    // Only the time zone is needed, so ask for a period without entries.
    unwrap(api.GET('/api/v1/Summaries', { params: { query: { to: '1970-01-02', limit: 1 } } })),
  ]);
  const page =
    stores.length > 0 &&
    !getCredential()?.person?.stores &&
    (await fetchMachines(undefined, MAX_MACHINES));
  return {
    hasLanesInNoStore: page
      ? page.next !== null || page.machines.some((lane) => lane.store === null && isInUse(lane))
      : stores.length === 0,
    defaultCurrency: currencies.find(({ code }) => code === defaultCurrency)!,
    currencies,
    stores: sortByName(stores),
    timeZone: summaries[0]?.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
  };
}

export function useAppDataQuery(): { data: AppData | undefined; error: Error | null } {
  const { data, error } = useQuery({
    queryKey: ['app data'],
    queryFn: fetchAppData,
    ...POLL_SLOWLY,
  });
  const [{ chosen }, update] = useDraft<{ chosen?: string }>('store', {});
  if (!data) return { data, error };
  const { stores } = data;
  const usual = stores.length === 1 || getCredential()?.person?.stores ? stores[0] : undefined;
  const store =
    chosen === '' && hasStoreChoice(data)
      ? undefined
      : (stores.find(({ id }) => id === chosen) ?? usual);
  return { data: { ...data, store, selectStore: (id) => update({ chosen: id }) }, error };
}
