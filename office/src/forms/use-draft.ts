import { useState } from 'react';
import { credential } from '../api/connection';

/** A draft from another shift would only mislead. */
const DRAFT_LIFE_MS = 4 * 3_600_000;

interface Stored<Value> {
  value: Value;
  savedAt: number;
}

/** Whoever signs in next at this tab has drafts of their own. */
function itemOf(name: string): string {
  return `draft ${credential()?.person?.id ?? 'operator'} ${name}`;
}

export function recall<Value>(name: string): Value | undefined {
  const stored = JSON.parse(sessionStorage.getItem(itemOf(name)) ?? 'null') as Stored<Value> | null;
  return stored && Date.now() - stored.savedAt < DRAFT_LIFE_MS ? stored.value : undefined;
}

export function keep(name: string, value: unknown): void {
  sessionStorage.setItem(itemOf(name), JSON.stringify({ value, savedAt: Date.now() }));
}

export function dropDraft(name: string): void {
  sessionStorage.removeItem(itemOf(name));
}

/** A form's values. Once they have been changed, they outlive a reload. */
export function useDraft<Value extends object>(
  name: string,
  initial: Value,
): [Value, (change: Partial<Value>) => void, reset: () => void] {
  const [draft, setDraft] = useState(() => recall<Value>(name) ?? initial);
  const change = (changed: Partial<Value>): void => {
    const value = { ...draft, ...changed };
    keep(name, value);
    setDraft(value);
  };
  const reset = (): void => {
    dropDraft(name);
    setDraft(initial);
  };
  return [draft, change, reset];
}
