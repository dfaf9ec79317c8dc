import { useSyncExternalStore } from 'react';
import type { Person } from './types';

/** The credential is in session storage, so that it lasts for this tab only. */
const STORAGE_KEY = 'credential';

/** The operator key, or a person's token. */
export interface Credential {
  key: string;
  person?: Person;
}

interface Connection {
  isOffline: boolean;
  isLocked: boolean;
  /** Set if the user was signed out without asking for it. */
  lockCause?: 'idle' | 'ended';
  credential: Credential | null;
}

let connection: Connection = {
  isOffline: false,
  isLocked: false,
  credential: JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? 'null') as Credential | null,
};
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useConnection(): Connection {
  return useSyncExternalStore(subscribe, () => connection);
}

export function updateConnection(change: Partial<Connection>): void {
  const next = { ...connection, ...change };
  if (JSON.stringify(next) === JSON.stringify(connection)) return;
  connection = next;
  for (const listener of listeners) listener();
}

export function getCredential(): Credential | null {
  return connection.credential;
}

export function saveCredential(credential: Credential): void {
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify(credential));
  updateConnection({ isLocked: false, lockCause: undefined, credential });
}

export function clearCredential(cause?: Connection['lockCause']): void {
  // Requests that were on their way are refused too, and must not change the cause.
  const lockCause = connection.credential ? cause : connection.lockCause;
  sessionStorage.removeItem(STORAGE_KEY);
  updateConnection({ isLocked: true, lockCause, credential: null });
}
