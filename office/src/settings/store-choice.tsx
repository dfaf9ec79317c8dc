import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import { Select } from '../forms/field';
import { displayName } from '../i18n/format';
import { messages } from './messages';

/** No store has this id. */
export const NO_STORE = '*';

interface Props {
  label: string;
  value: string;
  except?: string | null;
  onChange: (value: string) => void;
}

/** Nothing is chosen at first, and the form cannot be sent like that. */
export function StoreChoice({ except, ...select }: Props): ReactNode {
  const stores = useAppData().stores.map((store): [string, string] => [
    store.id,
    displayName(store),
  ]);
  const options: [string, string][] = [
    ['', messages.choose],
    ...stores,
    [NO_STORE, messages.noStore],
  ];
  const left = except === null ? NO_STORE : except;
  return <Select {...select} required options={options.filter(([id]) => id !== left)} />;
}
