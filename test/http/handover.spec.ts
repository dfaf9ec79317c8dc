import { DataSource } from 'typeorm';
import { StoresRepository } from '../../src/machines/stores.repository.js';
import { EventsRepository } from '../../src/platform/events/events.repository.js';
import { range, refusal } from '../support/api.js';
import { faultsOf, sharedApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { STORED_PROFILES } from '../support/scratch.js';
import { close, journalBalances, sellExactly, unbrokenClosings } from '../support/store.js';

describe.each(STORED_PROFILES)('a lane that changes stores, on %s', (profile) => {
  const service = sharedApp(profile, { TZ: 'UTC' });
  /** Two new stores for each test. */
  let a, b;

  beforeEach(async () => {
    setClock('2026-12-01T12:00Z');
    a = await service.newStore({ tolerance: 500 });
    b = await service.newStore({ tolerance: 500 });
  });

  async function start(store = a) {
    const { app, api } = service;
    const lane = await service.newLane({ store });
    const change = (settings) => api.ok('PATCH', `Machines/${lane.machine}`, settings);
    return { app, api, lane, change };
  }

  it('is closed in the store that it leaves', async () => {
    const { app, lane, change } = await start();
    await lane.load({ 100: 50 });
    expect(await change({ store: b })).toMatchObject({
      store: b,
      lastSequence: 2,
      lastClosing: { number: 1, lastSequence: 2 },
    });
    expect(await unbrokenClosings(lane)).toMatchObject([
      { store: a, handedOver: true, needsApproval: true, stock: { HUF: { 100: 50 } } },
    ]);
    expect(await faultsOf(app, lane.machine)).toEqual([]);
  });

  it.each(['', '&detail=true'])(
    "takes its cash from one store's journal%s to the other's",
    async (detail) => {
      const { api, lane, change } = await start();
      await lane.load({ 100: 50 });
      await close(lane);
      await change({ store: b });
      await sellExactly(lane, 1000);
      await close(lane);
      const inB = { 'cash HUF': 6000, 'outside HUF': -5000, 'revenue HUF': -1000 };
      expect(await journalBalances(api, `?store=${a}${detail}`)).toEqual({});
      expect(await journalBalances(api, `?store=${b}${detail}`)).toEqual(inB);
      expect(await journalBalances(api, `?machine=${lane.machine}${detail}`)).toEqual(inB);
    },
  );

  it('leaves a shortfall in the store where it was counted', async () => {
    const { lane, change } = await start();
    await lane.load({ 100: 50 });
    await lane.ok('POST', 'Stock/Recount', {});
    await change({ store: b });
    await close(lane);
    expect(await unbrokenClosings(lane)).toMatchObject([
      { store: a, discrepancy: 5000, needsApproval: true },
      { store: b, discrepancy: 0, needsApproval: false, handedOver: false },
    ]);
  });

  it('needs no approval when it leaves empty', async () => {
    const { lane, change } = await start();
    await lane.load({});
    await change({ store: null });
    expect(await unbrokenClosings(lane)).toMatchObject([
      { handedOver: true, needsApproval: false },
    ]);
  });

  it('needs approval for an open difference, which goes with it', async () => {
    const { lane, change } = await start();
    await lane.ok('POST', 'Payout', { amount: 100, dispensed: {} });
    expect((await change({ store: b })).openDifferences).toBe(1);
    expect(await unbrokenClosings(lane)).toMatchObject([{ needsApproval: true }]);
  });

  it('is not closed while it has no entry', async () => {
    const { change } = await start();
    expect((await change({ store: b })).lastClosing).toBeNull();
  });

  it('is not closed when it joins its first store without ever having been closed', async () => {
    const { lane, change } = await start(null);
    await lane.load({ 100: 1 });
    expect((await change({ store: a })).lastClosing).toBeNull();
  });

  it('is handed over from no store once it has been closed', async () => {
    const { api, lane, change } = await start(null);
    await close(lane, { load: { HUF: { 100: 1 } } });
    await change({ store: a });
    await close(lane);
    expect((await unbrokenClosings(lane))[1]).toMatchObject({ store: null, handedOver: true });
    expect((await journalBalances(api, `?store=${a}`))['cash HUF']).toBe(100);
  });

  it('is handed over once when the same change comes several times at once', async () => {
    const { lane, change } = await start();
    await lane.load({ 100: 1 });
    await Promise.all(range(4).map(() => change({ store: b })));
    expect(await unbrokenClosings(lane)).toHaveLength(1);
  });

  it('is not closed by a change that is refused', async () => {
    const { api, lane } = await start();
    await lane.load({ 100: 1 });
    expect(await api.send('PATCH', `Machines/${lane.machine}`, { store: 'c' })).toMatchObject(
      refusal(404, 'STORE_NOT_FOUND'),
    );
    expect(await unbrokenClosings(lane)).toEqual([]);
  });

  it.each([
    ['the closing', StoresRepository, 'get', 2],
    ['the change', EventsRepository, 'append', 0],
  ])('is neither closed nor moved when %s fails', async (_, repository, method, goodCalls) => {
    const { app, api, lane } = await start();
    await lane.load({ 100: 1 });
    const before = await api.ok('GET', `Machines/${lane.machine}`);
    const real = app.get(repository)[method].bind(app.get(repository));
    let calls = 0;
    jest
      .spyOn(app.get(repository), method)
      .mockImplementation((...args) =>
        calls++ < goodCalls ? real(...args) : Promise.reject(new Error('Broken.')),
      );
    expect((await api.send('PATCH', `Machines/${lane.machine}`, { store: b })).status).toBe(500);
    expect(await api.ok('GET', `Machines/${lane.machine}`)).toEqual(before);
  });

  it('stays retired, with no event that says otherwise', async () => {
    const { api, lane, change } = await start();
    await lane.load({});
    await change({ retired: true });
    expect(await change({ store: b })).toMatchObject({
      retired: true,
      lastClosing: { number: 2 },
    });
    expect((await api.ok('GET', 'Events?limit=2')).events).toMatchObject([
      { before: { store: a, retired: true }, after: { store: b, retired: true } },
      { before: { retired: false }, after: { retired: true } },
    ]);
  });

  describe('with a loss that no closing covers', () => {
    /** Joins a store with 400,000, which it was loaded with long before. */
    async function joined() {
      const started = await start(null);
      await started.lane.load({ 10000: 40 });
      setClock('2026-12-10T12:00Z');
      await started.change({ store: a });
      return started;
    }

    it.each([
      ['this release', ''],
      ['release 1.2', 'UPDATE machines SET joined_after_sequence = NULL'],
    ])('has a first closing that goes back to when %s put it in the store', async (_, sql) => {
      const { app, api, lane, change } = await joined();
      if (sql) await app.get(DataSource).query(sql);
      await lane.ok('POST', 'Stock/Recount', { 10000: 10 });
      setClock('2026-12-18T12:00Z');
      await change({ name: 'Renamed' });
      expect(await close(lane)).toMatchObject({
        firstSequence: 2,
        discrepancy: 300_000,
        needsApproval: true,
      });
      expect((await journalBalances(api, `?store=${a}`))['counted HUF']).toBe(300_000);
    });

    it('is closed when it is retired', async () => {
      const { lane, change } = await joined();
      await lane.ok('POST', 'Stock/Recount', {});
      expect((await change({ retired: true })).retired).toBe(true);
      expect((await lane.ok('GET', 'Closings')).closings).toMatchObject([
        { store: a, discrepancy: 400_000, needsApproval: true, handedOver: false },
      ]);
    });
  });

  describe('whose only closings were made by such changes', () => {
    it.each([
      ['another store', () => b, 2],
      ['no store', () => null, 1],
    ])('can still be emptied and retired in %s', async (_, store, closings) => {
      const { lane, change } = await start();
      await lane.load({ 100: 50 });
      await change({ store: store() });
      await lane.ok('POST', 'Stock/Withdraw', { 100: 50 });
      expect(await change({ retired: true })).toMatchObject({
        retired: true,
        lastClosing: { number: closings },
      });
    });

    it('can still be closed as yesterday, for a manager to approve', async () => {
      const { lane, change } = await start();
      await lane.load({});
      await change({ store: b });
      expect(await close(lane, { day: '2026-11-30' })).toMatchObject({
        day: '2026-11-30',
        needsApproval: true,
      });
    });
  });

  it('cannot be closed before the day that was closed ahead of its handover', async () => {
    const { lane, change } = await start();
    await close(lane, { day: '2026-11-30' });
    await change({ store: b });
    expect(await lane.post('Closings', { day: '2026-11-29' })).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /2026-11-30/),
    );
  });

  it("does not pull the store's other machines back to the day of its old sales", async () => {
    const { api, lane, change } = await start();
    await sellExactly(lane);
    setClock('2026-12-21T12:00Z');
    expect((await change({ store: b })).lastClosing.day).toBe('2026-12-01');
    expect((await close(await api.newMachine('idle', { store: a }))).day).toBe('2026-12-21');
  });

  it('meets no closing when it is retired in no store', async () => {
    const { lane, change } = await start(null);
    await lane.load({});
    expect((await change({ retired: true })).lastClosing).toBeNull();
  });
});
