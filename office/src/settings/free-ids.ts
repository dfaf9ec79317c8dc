import { api, ApiError, unwrap } from '../api/client';
import { fetchMachine } from '../api/queries';
import { common } from '../i18n/common';

const MAX_TRIES = 200;

export function isSameName(a: string, b: string): boolean {
  return a.trim().localeCompare(b.trim(), undefined, { sensitivity: 'accent' }) === 0;
}

/** A 403 is about something in another store, whose id is taken as well. */
async function isFree(lookup: Promise<unknown>): Promise<boolean> {
  try {
    await lookup;
    return false;
  } catch (error) {
    if (!(error instanceof ApiError && [403, 404].includes(error.problem.status))) throw error;
    return error.problem.status === 404;
  }
}

export function isFreeMachineId(id: string): Promise<boolean> {
  return isFree(fetchMachine(id));
}

export function isFreeStoreId(id: string): Promise<boolean> {
  return isFree(unwrap(api.GET('/api/v1/Stores/{id}', { params: { path: { id } } })));
}

/** The first number from `first` on that passes the test. */
export async function firstFree(
  first: number,
  test: (number: number) => Promise<boolean>,
): Promise<number> {
  for (let number = first; number < first + MAX_TRIES; number++)
    if (await test(number)) return number;
  throw new Error(common.unavailable);
}

/** Returns `base`, or else the first of `base-2`, `base-3` and so on that passes the test. */
export async function freeId(
  base: string,
  test: (id: string) => Promise<boolean>,
): Promise<string> {
  const idOf = (number: number): string => (number === 1 ? base : `${base}-${number}`);
  return idOf(await firstFree(1, (number) => test(idOf(number))));
}

/** Turns "Fő utca" into "fo-utca", and a name without Latin letters or digits into "store". */
export function slugify(name: string): string {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return (
    plain
      .match(/[a-z0-9]+/g)
      ?.join('-')
      .slice(0, 48) ?? 'store'
  );
}

export function freeSafeId(store: string): Promise<string> {
  return freeId(`${store.slice(0, 55)}-safe`, isFreeMachineId);
}
