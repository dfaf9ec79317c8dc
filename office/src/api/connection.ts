import { useSyncExternalStore } from 'react';
import type { Person } from './client';

/** Session storage lasts for this tab alone. */
const ITEM = 'credential';

/** The operator key, or a person's token. */
export interface Credential {
  key: string;
  person?: Person;
}

interface Connection {
  lost: boolean;
  locked: boolean;
  credential: Credential | null;
}

let connection: Connection = {
  lost: false,
  locked: false,
  credential: JSON.parse(sessionStorage.getItem(ITEM) ?? 'null') as Credential | null,
};
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useConnection(): Connection {
  return useSyncExternalStore(subscribe, () => connection);
}

export function noteConnection(change: Partial<Connection>): void {
  const next = { ...connection, ...change };
  if (JSON.stringify(next) === JSON.stringify(connection)) return;
  connection = next;
  for (const listener of listeners) listener();
}

export function credential(): Credential | null {
  return connection.credential;
}

export function keepCredential(kept: Credential): void {
  sessionStorage.setItem(ITEM, JSON.stringify(kept));
  noteConnection({ locked: false, credential: kept });
}

export function forgetCredential(): void {
  sessionStorage.removeItem(ITEM);
  noteConnection({ locked: true, credential: null });
}
