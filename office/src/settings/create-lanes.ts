import { fetchStores } from '../api/app-context';
import { api, ApiError, unwrap } from '../api/client';
import { fetchMachine, fetchMachines } from '../api/queries';
import { displayName } from '../i18n/format';
import {
  firstFree,
  freeId,
  freeSafeId,
  isFreeMachineId,
  isFreeStoreId,
  isSameName,
  slugify,
} from './free-ids';
import type { Hardware } from './hardware-fields';
import { patchMachine } from './lane-actions';
import { messages } from './messages';

interface Order {
  /** A new store, the id of one that is there, or null for none. */
  store: { name: string; tolerance: number } | string | null;
  count: number;
  hardware: Hardware;
}

/** The API has no request for all of it, so this is stored on the way, and a second press goes on from it. */
export interface Progress {
  store: string | null;
  numbers: number[];
  /** The names of what is known to be there. */
  done: string[];
}

const laneId = (store: string | null, number: number): string =>
  `${store?.slice(0, 59) ?? 'lane'}-${number}`;

async function chooseStoreId(name: string): Promise<string> {
  if ((await fetchStores()).some((store) => isSameName(displayName(store), name)))
    throw new ApiError({ status: 409, detail: '', values: { field: 'name' } }, messages.storeTaken);
  return freeId(slugify(name), isFreeStoreId);
}

/** Goes on after the store's highest number, and skips the ids and the names that are in use. */
async function chooseNumbers(
  store: string | null,
  isNew: boolean,
  chosen: number[],
  count: number,
): Promise<number[]> {
  const lanes = isNew ? [] : (await fetchMachines(store ?? undefined, 1000)).machines;
  const numberOf = (id: string): number => {
    const number = Number(id.split('-').at(-1));
    return Number.isInteger(number) && id === laneId(store, number) ? number : 0;
  };
  const highest = Math.max(0, ...lanes.map(({ id }) => numberOf(id)));
  const isFree = async (number: number): Promise<boolean> =>
    !lanes.some(
      (lane) => lane.store === store && isSameName(displayName(lane), messages.laneName(number)),
    ) && isFreeMachineId(laneId(store, number));
  const numbers = chosen.slice(0, count);
  while (numbers.length < count)
    numbers.push(await firstFree(Math.max(highest, ...numbers) + 1, isFree));
  return numbers;
}

/** Creates what is not there yet, and overwrites nothing. Returns the store's id. */
export async function createLanes(
  { store: wanted, count, hardware }: Order,
  earlier: Progress | undefined,
  save: (progress: Progress | undefined) => void,
): Promise<string | null> {
  const newStore = typeof wanted === 'object' ? wanted : null;
  const store =
    earlier?.store ?? (newStore ? await chooseStoreId(newStore.name) : (wanted as string | null));
  const numbers = await chooseNumbers(store, !!newStore, earlier?.numbers ?? [], count);
  const done = new Set(earlier?.done);
  const record = (name?: string): void => {
    if (name) done.add(name);
    save({ store, numbers, done: [...done] });
  };
  const addLane = async (number: number, inStore: string | null): Promise<void> => {
    const [id, name] = [laneId(store, number), messages.laneName(number)];
    const body = { name, store: inStore, ...hardware };
    if (await isFreeMachineId(id))
      await unwrap(api.PUT('/api/v1/Machines/{id}', { params: { path: { id } }, body }));
    record(name);
  };

  record();
  // The first lane comes before its store, so that the service refuses a bad setting while nothing is made.
  await addLane(numbers[0]!, newStore ? null : store).catch((error: unknown) => {
    if (error instanceof ApiError && !earlier) save(undefined);
    throw error;
  });
  if (newStore) {
    if (await isFreeStoreId(store!)) {
      const body = { ...newStore, safe: await freeSafeId(store!) };
      await unwrap(api.PUT('/api/v1/Stores/{id}', { params: { path: { id: store! } }, body }));
    }
    record(newStore.name);
    await patchMachine(laneId(store, numbers[0]!), { store });
  }
  for (const number of numbers) await addLane(number, store);
  return store;
}

/** The unused built-in machine would show as a lane. Any booking brings it back. */
export async function retireUnusedDefault(): Promise<void> {
  const { lastSequence, name, retired } = await fetchMachine('default');
  if (lastSequence === 0 && !name && !retired) await patchMachine('default', { retired: true });
}
