import { useRef, useState } from 'react';
import { getCredential } from '../api/connection';

/** Drafts expire, since one from an earlier shift would mislead. */
const DRAFT_TTL_MS = 4 * 3_600_000;

interface Stored<Value> {
  value: Value;
  savedAt: number;
}

/** The key includes the user, so that people who share a tab do not share drafts. */
function storageKey(key: string): string {
  return `draft ${getCredential()?.person?.id ?? 'operator'} ${key}`;
}

export function loadDraft<Value>(key: string): Value | undefined {
  const stored = JSON.parse(
    sessionStorage.getItem(storageKey(key)) ?? 'null',
  ) as Stored<Value> | null;
  return stored && Date.now() - stored.savedAt < DRAFT_TTL_MS ? stored.value : undefined;
}

export function saveDraft(key: string, value: unknown): void {
  sessionStorage.setItem(storageKey(key), JSON.stringify({ value, savedAt: Date.now() }));
}

export function removeDraft(key: string): void {
  sessionStorage.removeItem(storageKey(key));
}

/** Form state that is saved in session storage on each update, and so survives a reload. */
export function useDraft<Value extends object>(
  key: string,
  initial: Value,
): [Value, (update: Partial<Value>) => void, reset: () => void] {
  // A draft that an earlier release has stored may lack some fields.
  const [draft, setDraft] = useState(() => ({ ...initial, ...loadDraft<Value>(key) }));
  // A request may update the draft several times before the next render.
  const latest = useRef(draft);
  const update = (changes: Partial<Value>): void => {
    latest.current = { ...latest.current, ...changes };
    saveDraft(key, latest.current);
    setDraft(latest.current);
  };
  const reset = (): void => {
    removeDraft(key);
    latest.current = initial;
    setDraft(initial);
  };
  return [draft, update, reset];
}
