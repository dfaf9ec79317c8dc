import { useEffect } from 'react';
import { api, unwrap } from '../api/client';
import { clearCredential, type Credential, getCredential, saveCredential } from '../api/connection';
import { queryClient } from '../api/queries';

const IDLE_MS = 15 * 60_000;
const RENEW_EVERY_MS = 60_000;
const CHECK_MS = 5000;
const INPUTS = ['pointerdown', 'keydown', 'input', 'wheel'];
/** The time of the last input is stored, so that a reload does not reset the idle timer. */
const STORAGE_KEY = 'last-input';

export function signOut(cause?: 'idle'): void {
  const { key, person } = getCredential() ?? {};
  clearCredential(cause);
  queryClient.clear();
  sessionStorage.removeItem(STORAGE_KEY);
  // A failure to end the session is ignored, since the token expires by itself.
  if (person)
    api
      .POST('/api/v1/Sessions/End', { headers: { authorization: `Bearer ${key}` } })
      .catch(() => undefined);
}

export function signIn(credential: Credential): void {
  queryClient.clear();
  sessionStorage.setItem(STORAGE_KEY, String(Date.now()));
  saveCredential(credential);
}

async function renew(): Promise<void> {
  const { token, staff } = await unwrap(api.POST('/api/v1/Sessions/Renew'));
  if (getCredential()?.key === token) saveCredential({ key: token, person: staff });
}

/** Signs an idle user out. Only input renews the session, since polling goes on without a user. */
export function useIdleLock(key: string | undefined): void {
  useEffect(() => {
    if (!key) return;
    const lastInputMs = (): number => Number(sessionStorage.getItem(STORAGE_KEY));
    let renewedMs = 0;
    const isIdle = (): boolean => Date.now() - lastInputMs() >= IDLE_MS;
    const check = (): void => {
      if (isIdle()) return signOut('idle');
      const isDue = lastInputMs() > renewedMs && Date.now() - renewedMs >= RENEW_EVERY_MS;
      if (!isDue || !getCredential()?.person) return;
      renewedMs = Date.now();
      renew().catch(() => (renewedMs = 0));
    };
    // After a computer has slept, the first input may come before the timer.
    const onInput = (): void => {
      if (isIdle()) signOut('idle');
      else sessionStorage.setItem(STORAGE_KEY, String(Date.now()));
    };
    const timer = setInterval(check, CHECK_MS);
    for (const name of INPUTS) addEventListener(name, onInput, { capture: true, passive: true });
    return () => {
      clearInterval(timer);
      for (const name of INPUTS) removeEventListener(name, onInput, { capture: true });
    };
  }, [key]);
}
