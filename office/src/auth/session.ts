import { useEffect } from 'react';
import { answer, api } from '../api/client';
import { credential, type Credential, forgetCredential, keepCredential } from '../api/connection';
import { queries } from '../api/queries';

const IDLE_MS = 15 * 60_000;
const RENEW_EVERY_MS = 60_000;
const CHECK_MS = 5000;
const INPUTS = ['pointerdown', 'keydown', 'input', 'wheel'];
/** Kept, so that a reload is no input. */
const ITEM = 'last-input';

export function signOut(): void {
  const { key, person } = credential() ?? {};
  forgetCredential();
  queries.clear();
  sessionStorage.removeItem(ITEM);
  // Where this does not arrive, the token runs out by itself.
  if (person)
    api
      .POST('/api/v1/Sessions/End', { headers: { authorization: `Bearer ${key}` } })
      .catch(() => undefined);
}

export function signIn(kept: Credential): void {
  queries.clear();
  sessionStorage.setItem(ITEM, String(Date.now()));
  keepCredential(kept);
}

async function renew(): Promise<void> {
  const { token, staff } = await answer(api.POST('/api/v1/Sessions/Renew'));
  if (credential()?.key === token) keepCredential({ key: token, person: staff });
}

/** Renews a session on real input only, since the page also asks by itself, and locks without any. */
export function useIdleLock(key: string | undefined): void {
  useEffect(() => {
    if (!key) return;
    const lastInputMs = (): number => Number(sessionStorage.getItem(ITEM));
    let renewedMs = 0;
    const isAwake = (): boolean => {
      if (Date.now() - lastInputMs() < IDLE_MS) return true;
      signOut();
      return false;
    };
    const check = (): void => {
      const isDue = lastInputMs() > renewedMs && Date.now() - renewedMs >= RENEW_EVERY_MS;
      if (!isAwake() || !isDue || !credential()?.person) return;
      renewedMs = Date.now();
      renew().catch(() => (renewedMs = 0));
    };
    // After a computer has slept, the first input may come before the timer.
    const onInput = (): void => {
      if (isAwake()) sessionStorage.setItem(ITEM, String(Date.now()));
    };
    const timer = setInterval(check, CHECK_MS);
    for (const name of INPUTS) addEventListener(name, onInput, { capture: true, passive: true });
    return () => {
      clearInterval(timer);
      for (const name of INPUTS) removeEventListener(name, onInput, { capture: true });
    };
  }, [key]);
}
