import { readdirSync } from 'node:fs';
import { range } from '../support/api.js';
import { faultsOf, startApp, startAt } from '../support/app.js';
import { newPlace } from '../support/scratch.js';
import { eventfulDay } from '../support/store.js';

// InMemory is SQLite without a file, so the other tests on SQLite cover its queries.
describe('the InMemory profile', () => {
  it('keeps the books of a whole day', async () => {
    const { app, api } = await startApp('InMemory');
    await eventfulDay(api);
    for (const id of ['shop-1', 'shop-safe']) expect(await faultsOf(app, id)).toEqual([]);
  });

  it('books each of many requests that arrive at once', async () => {
    const { api } = await startApp('InMemory');
    await Promise.all(range(50).map(() => api.load({ 5: 1 })));
    expect(await api.stock()).toEqual({ 5: 50 });
  });

  it('pays the fewest pieces by default', async () => {
    const { api } = await startApp('InMemory');
    await api.load({ 100: 500, 200: 1 });
    expect(await api.ok('POST', 'Payout', { amount: 200 })).toEqual({ 200: 1 });
  });

  it('writes no file', async () => {
    const place = await newPlace('InMemory');
    await (await startAt(place)).api.load({ 5: 1 });
    expect(readdirSync(place.folder)).toEqual([]);
  });

  it('is empty again after a restart', async () => {
    const place = await newPlace('InMemory');
    const before = await startAt(place);
    await before.api.load({ 5: 1 });
    await before.close();
    expect(await (await startAt(place)).api.stock()).toEqual({});
  });
});
