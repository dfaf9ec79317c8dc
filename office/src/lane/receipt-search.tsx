import { type ReactNode, useState } from 'react';
import { api, nullOn, unwrap } from '../api/client';
import { fetchEntryByKey } from '../api/queries';
import type { Entry, Schemas } from '../api/types';
import { messages } from './messages';

/** Null if the text cannot be a receipt's number. */
export function fetchReceipt(receipt: string): Promise<Schemas['ReceiptDto'] | null> {
  return unwrap(api.GET('/api/v1/Receipts', { params: { query: { receipt } } })).catch(nullOn(400));
}

/** The service compares keys exactly, so the usual spellings are tried in turn. */
export async function findByKey(machine: string, text: string): Promise<Entry[]> {
  // The service refuses a search for anything but printable ASCII.
  if (!/^[ -~]+$/.test(text)) return [];
  for (const key of new Set([text, text.toLowerCase(), text.toUpperCase()])) {
    const entry = await fetchEntryByKey(machine, key);
    if (entry) return [entry];
  }
  return [];
}

export async function findInLane(id: string, text: string): Promise<Entry[]> {
  const payments = (await fetchReceipt(text))?.entries.filter(({ machine }) => machine === id);
  return payments?.length ? payments.map(({ entry }) => entry) : findByKey(id, text);
}

interface Props {
  initial?: string;
  onSearch: (text: string) => void;
}

export function ReceiptSearch({ initial = '', onSearch }: Props): ReactNode {
  const [typed, setTyped] = useState(initial);
  return (
    <form
      className="actions"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        onSearch(typed.trim());
      }}
    >
      <input
        type="search"
        aria-label={messages.receiptOrKey}
        placeholder={messages.receiptOrKey}
        maxLength={255}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <button>{messages.find}</button>
    </form>
  );
}
