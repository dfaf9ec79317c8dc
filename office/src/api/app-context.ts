import { useQuery } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { useDraft } from '../forms/use-draft';
import { byName } from '../i18n/format';
import { allOf, answer, api, type Machine, type Schemas, type Store } from './client';
import { credential } from './connection';
import { SELDOM, useMachine } from './queries';

/** What is the same for every lane. */
export interface Shop {
  /** The default currency. */
  home: Schemas['CurrencyDto'];
  currencies: Schemas['CurrencyDto'][];
  timeZone: string;
  /** Those that the reader may see. */
  stores: Store[];
  /** The one that the screens are about. Without one, they are about all lanes. */
  store: Store | undefined;
  chooseStore: (id: string) => void;
}

export const ShopContext = createContext<Shop | null>(null);

export function useShop(): Shop {
  return use(ShopContext)!;
}

/** The safe that a lane's loads come from, once it is read. */
export function useSafeBehind(machine: Machine): Machine | undefined {
  const { stores } = useShop();
  return useMachine(machine.safe ? null : stores.find(({ id }) => id === machine.store)?.safe).data;
}

async function fetchShop(): Promise<Omit<Shop, 'store' | 'chooseStore'>> {
  const [{ defaultCurrency, currencies }, stores, { summaries }] = await Promise.all([
    answer(api.GET('/api/v1/Currencies')),
    allOf<Store, string>(async (after) => {
      const page = await answer(
        api.GET('/api/v1/Stores', { params: { query: { after, limit: 1000 } } }),
      );
      return [page.stores, page.next];
    }),
    // A period before any entry, since only the zone is wanted.
    answer(api.GET('/api/v1/Summaries', { params: { query: { to: '1970-01-02', limit: 1 } } })),
  ]);
  return {
    home: currencies.find(({ code }) => code === defaultCurrency)!,
    currencies,
    stores: byName(stores),
    timeZone: summaries[0]?.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
  };
}

export function useShopQuery(): { data: Shop | undefined; error: Error | null } {
  const { data, error } = useQuery({ queryKey: ['shop'], queryFn: fetchShop, ...SELDOM });
  const [{ chosen }, change] = useDraft<{ chosen?: string }>('store', {});
  if (!data) return { data, error };
  const { stores } = data;
  const usual = stores.length === 1 || credential()?.person?.stores ? stores[0] : undefined;
  const store = chosen === '' ? undefined : (stores.find(({ id }) => id === chosen) ?? usual);
  return { data: { ...data, store, chooseStore: (id) => change({ chosen: id }) }, error };
}
