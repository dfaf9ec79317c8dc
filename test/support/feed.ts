import { range } from './api.js';

/** The items must be numbered from 1, and hold each machine's whole ledger in its order. */
export async function expectWholeFeed(api, items) {
  expect(items.map(({ position }) => position)).toEqual(range(items.length).map((n) => n + 1));
  const fed = {};
  for (const { machine, entry } of items) (fed[machine] ??= []).push(entry);

  const { machines } = await api.ok('GET', 'Machines?limit=1000');
  const { stores } = await api.ok('GET', 'Stores?limit=1000');
  const ids = [...machines.map(({ id }) => id), ...stores.flatMap(({ safe }) => safe ?? [])];
  for (const id of new Set([...ids, ...Object.keys(fed)]))
    expect([id, fed[id] ?? []]).toEqual([id, await api.on(id).ledger()]);
}
