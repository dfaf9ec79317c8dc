import { DataSource } from 'typeorm';
import { MACHINES_PER_GROUP } from '../../src/feed/feed.repository.js';
import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { range, refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { expectWholeFeed } from '../support/feed.js';
import { shared, STORED_PROFILES } from '../support/scratch.js';
import { eventfulDay, sellExactly } from '../support/store.js';

const keysOf = (items) => items.map(({ machine, entry }) => `${machine} ${entry.sequence}`);

describe.each(STORED_PROFILES)('the feed on %s', (profile) => {
  describe('of an eventful day, read now and then,', () => {
    const day = shared(async () => {
      const { api } = await startApp(profile);
      const followed = [];
      const follow = async () => followed.push(...(await api.feed(followed.length)));
      for (const store of ['north', 'east']) {
        await eventfulDay(api, store);
        for (const lane of range(30).map((n) => api.on(n % 3 ? 'default' : 'north-1'))) {
          await sellExactly(lane);
          if (store === 'east') await follow();
        }
        await follow();
      }
      return { api, followed };
    });

    it('has each entry once, as the ledger gives it', () => expectWholeFeed(day.api, day.followed));

    it.each([1, 7, 25, 26, 1000])('is the same in pages of %i', async (limit) => {
      expect(await day.api.feed(0, limit)).toEqual(day.followed);
    });

    it('gives each closing with its last entry', async () => {
      const { closings } = await day.api.ok('GET', 'Closings');
      const closed = day.followed.filter(({ closing }) => closing);
      expect(closed.map(({ closing }) => closing)).toEqual(expect.arrayContaining(closings));
      expect(keysOf(closed).sort()).toEqual(
        closings.map(({ machine, lastSequence }) => `${machine} ${lastSequence}`).sort(),
      );
    });

    it('has pages of 100 unless told otherwise', async () => {
      expect(await day.api.ok('GET', 'Feed')).toEqual({
        items: day.followed.slice(0, 100),
        next: 100,
      });
    });

    it('is empty at its end', async () => {
      const page = await day.api.ok('GET', `Feed?after=${day.followed.length}`);
      expect(page).toEqual({ items: [], next: null });
    });

    it.each([1, 2 ** 52])('refuses a reader that is %i beyond its end', async (ahead) => {
      const end = day.followed.length;
      const reply = await day.api.get(`Feed?after=${end + ahead}`);
      expect(reply).toMatchObject(refusal(400, 'INVALID_REQUEST', /start again from 0/));
      expect(reply.body).toMatchObject({
        reason: 'BEYOND_END',
        values: { after: end + ahead, end },
      });
    });

    it('writes nothing for a poll that finds nothing', async () => {
      const write = jest.spyOn(UnitOfWork.prototype, 'writeUnshared');
      await day.api.feed(day.followed.length);
      expect(write).not.toHaveBeenCalled();
      write.mockRestore();
    });
  });

  it('is empty before the first booking', async () => {
    const { api } = await startApp(profile);
    expect(await api.ok('GET', 'Feed')).toEqual({ items: [], next: null });
  });

  it.each([
    [2, 200],
    [3, 400],
  ])('answers a first read after position %i of 2 with %i', async (after, status) => {
    const { api } = await startApp(profile);
    await sellExactly(api);
    await sellExactly(api);
    expect(await api.get(`Feed?after=${after}`)).toMatchObject({ status });
  });

  it('has a next page when a full page ends where the last reader stopped', async () => {
    const { api } = await startApp(profile);
    await sellExactly(api);
    await api.feed();
    await sellExactly(api);
    expect(await api.ok('GET', 'Feed?limit=1')).toMatchObject({ next: 1 });
  });

  it('refuses a position that a restore has lost, even once more entries are booked', async () => {
    const { api } = await startApp(profile);
    await sellExactly(api);
    await api.feed();
    for (const price of [100, 200, 500]) await sellExactly(api, price);
    expect((await api.get('Feed?after=3')).body).toMatchObject({ reason: 'BEYOND_END' });
  });

  it('reaches the machines of every group', async () => {
    const { app, api } = await startApp(profile);
    const ids = range(2 * MACHINES_PER_GROUP - 1).map((n) => `m${String(n).padStart(4, '0')}`);
    const rows = ids.map((id) => `('${id}')`).join();
    await app.get(DataSource).query(`INSERT INTO machines (id) VALUES ${rows}`);
    // `default` comes first, so these are the ends of two full groups.
    const selling = [0, MACHINES_PER_GROUP - 2, MACHINES_PER_GROUP - 1, -1].map((n) => ids.at(n));
    for (const id of selling) await sellExactly(api.on(id));
    expect(keysOf(await api.feed())).toEqual(selling.map((id) => `${id} 1`));
  });
});
