import pg from 'pg';
import { range, refusal } from '../support/api.js';
import { sharedApp, startApp, startAt } from '../support/app.js';
import { afterTest, quickPlace, STORED_PROFILES } from '../support/scratch.js';

const SETTINGS = { name: 'Főbejárat', cashboxOnly: [10000, 20000], maxChangePieces: 9 };
const LIMITS = { capacity: { 5: 0, 1000: 30 }, maxPayout: 5000 };
const EUROS = { EUR: { 0.5: 1 } };
/** A machine without settings, which has been loaded with those euros. */
const PLAIN = {
  name: null,
  cashboxOnly: [],
  maxChangePieces: null,
  stock: EUROS,
  cashbox: EUROS,
  capacity: {},
  maxPayout: null,
  openDifferences: 0,
  lastSequence: 1,
  lastClosing: null,
  store: null,
  safe: false,
  retired: false,
  hasKey: false,
  status: null,
};

describe.each(STORED_PROFILES)('machines on %s', (profile) => {
  const service = sharedApp(profile);

  async function laneWith(settings) {
    const lane = await service.newLane(settings);
    await lane.load(EUROS.EUR, 'EUR');
    // An id is read in any letter case.
    const send = (method, body?) =>
      service.api.send(method, `Machines/${lane.machine.toUpperCase()}`, body);
    return { lane, id: lane.machine, send };
  }

  it('each have their own stock, ledger and idempotency keys', async () => {
    const [one, other] = [await service.newLane(), await service.newLane()];
    await one.post('Stock', { 5: 1 }, 'k');
    expect(await other.post('Stock', { 10: 2 }, 'k')).toMatchObject({
      body: { 10: 2 },
      headers: { 'ledger-sequence': '1' },
    });
    expect(await one.stock()).toEqual({ 5: 1 });
  });

  it('are named in any letter case', async () => {
    await (await service.api.newMachine('Till-A')).load({ 10: 2 });
    expect(await service.api.on('TILL-a').stock()).toEqual({ 10: 2 });
  });

  it('include "default", which a request that names none is for', async () => {
    await service.api.load({ 5: 1 });
    expect(await service.api.on('default').stock()).toEqual({ 5: 1 });
  });

  it.each([
    ...[
      'Stock',
      'BlockedBills',
      'Ledger',
      'Ledger/Export',
      'Ledger/Summary',
      'FloatPlan',
      'Differences',
    ].map((path) => ['GET', path, undefined]),
    ...['Stock', 'Stock/Withdraw', 'Stock/Recount'].map((path) => ['POST', path, {}]),
    ...['Checkout', 'Checkout/Quote'].map((path) => ['POST', path, { inserted: {}, price: 0 }]),
  ])('are not created by a mistyped id at %s %s', async (method, path, body) => {
    const unknown = refusal(404, 'MACHINE_NOT_FOUND');
    expect(await service.api.on('mistyped').send(method, path, body)).toMatchObject(unknown);
    expect(await service.api.get('Machines/mistyped')).toMatchObject(unknown);
  });

  it.each(['', 'a%20b', 'x'.repeat(65)])('cannot have the id "%s"', async (id) => {
    expect(await service.api.get(`Stock?machine=${id}`)).toMatchObject(
      refusal(400, 'INVALID_REQUEST'),
    );
  });

  describe('PUT', () => {
    it('replaces the settings, without touching the books', async () => {
      const { lane, id, send } = await laneWith(SETTINGS);
      expect((await send('PUT', {})).body).toEqual({ id, ...PLAIN });
      expect((await lane.post('Stock', {})).headers['ledger-sequence']).toBe('2');
    });

    it('keeps the capacity and maxPayout that it leaves out', async () => {
      const { send } = await laneWith({});
      expect((await send('PUT', LIMITS)).body).toMatchObject(LIMITS);
      await send('PUT', { name: 'A' });
      expect((await send('GET')).body).toMatchObject({ name: 'A', ...LIMITS });
    });

    it('clears the capacity and maxPayout on null', async () => {
      const { id, send } = await laneWith(LIMITS);
      expect((await send('PUT', { capacity: null, maxPayout: null })).body).toEqual({
        id,
        ...PLAIN,
      });
    });

    it.each([
      { cashboxOnly: [3] },
      { cashboxOnly: 5 },
      { maxChangePieces: 0 },
      { name: 'a\0' },
      { name: 7 },
      { capacity: { 3: 1 } },
      { capacity: { 5: -1 } },
      { capacity: [] },
      { maxPayout: -1 },
      { maxPayout: '5.000' },
    ])('refuses %j', async (body) => {
      const { id, send } = await laneWith({});
      expect((await send('PUT', body)).status).toBe(400);
      expect((await send('GET')).body).toEqual({ id, ...PLAIN });
    });
  });

  describe('PATCH', () => {
    it.each([
      [{}, {}],
      [{ name: 'B' }, { name: 'B' }],
      [
        { cashboxOnly: null, maxChangePieces: null },
        { cashboxOnly: [], maxChangePieces: null },
      ],
    ])('with %j changes nothing else', async (body, changed) => {
      const { send } = await laneWith({ ...SETTINGS, ...LIMITS });
      expect((await send('PATCH', body)).body).toMatchObject({
        ...SETTINGS,
        ...LIMITS,
        ...changed,
      });
    });

    it('creates no machine', async () => {
      expect(await service.api.send('PATCH', 'Machines/mistyped', {})).toMatchObject(
        refusal(404, 'MACHINE_NOT_FOUND'),
      );
    });
  });

  it('are listed in pages, with their settings and cash', async () => {
    const { api } = await startApp(profile);
    await (await api.newMachine('a', SETTINGS)).load(EUROS.EUR, 'EUR');
    expect(await api.ok('GET', 'Machines?limit=1')).toEqual({
      machines: [{ id: 'a', ...PLAIN, ...SETTINGS }],
      next: 'a',
    });
    expect(await api.ok('GET', 'Machines?limit=1&after=a')).toMatchObject({
      machines: [{ id: 'default' }],
      next: null,
    });
  });

  it('are all listed when there are more than are read at a time', async () => {
    const { api } = await startApp(profile);
    const ids = range(60).map((n) => `lane${'_-'[n % 2]}${n}`);
    await Promise.all(ids.map(async (id, n) => (await api.newMachine(id)).load({ 5: n + 1 })));
    const first = await api.ok('GET', 'Machines?limit=50');
    const second = await api.ok('GET', `Machines?limit=11&after=${first.next}`);
    const coins = new Map(
      [...first.machines, ...second.machines].map(({ id, stock }) => [id, stock.HUF?.[5]]),
    );
    expect(ids.map((id) => coins.get(id) - 1)).toEqual(range(60));
    expect(second.next).toBeNull();
  });
});

it('serves other machines while more are locked in PostgreSQL than it has connections', async () => {
  const place = await quickPlace('Postgres');
  const { api } = await startAt(place);
  const stuck = await Promise.all(range(20).map((n) => api.newMachine(`stuck-${n}`)));
  const holder = new pg.Client(place.environment.DATABASE_URL);
  await holder.connect();
  afterTest(() => holder.end());
  await holder.query(`BEGIN; UPDATE machines SET name = name WHERE id <> 'default'`);

  let answered = 0;
  const waiting = [...stuck, ...stuck].map((lane) =>
    lane.post('Stock', { 5: 1 }).finally(() => answered++),
  );
  for (const n of range(5)) {
    expect((await api.get('/health/ready')).status).toBe(200);
    expect(await api.load({ 5: 1 })).toEqual({ 5: n + 1 });
  }
  expect(answered).toBe(0);

  for (const reply of waiting) expect(await reply).toMatchObject(refusal(503, 'UNAVAILABLE'));
  const patient = stuck[0].load({ 5: 1 });
  await holder.query('SELECT pg_sleep(0.3); ROLLBACK');
  expect(await patient).toEqual({ 5: 1 });
});
