import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { answer, api, type Schemas } from './client';

/** What is the same for every lane. */
export interface Shop {
  /** The default currency. */
  home: Schemas['CurrencyDto'];
  currencies: Schemas['CurrencyDto'][];
  timeZone: string;
}

export const ShopContext = createContext<Shop | null>(null);

export function useShop(): Shop {
  return use(ShopContext)!;
}

export function useShopQuery(): UseQueryResult<Shop> {
  return useQuery({
    queryKey: ['shop'],
    queryFn: async () => {
      const [{ defaultCurrency, currencies }, { timeZone }] = await Promise.all([
        answer(api.GET('/api/v1/Currencies')),
        // A period before any entry, since only the zone is wanted.
        answer(api.GET('/api/v1/Ledger/Summary', { params: { query: { to: '1970-01-02' } } })),
      ]);
      return {
        home: currencies.find(({ code }) => code === defaultCurrency)!,
        currencies,
        timeZone,
      };
    },
  });
}
