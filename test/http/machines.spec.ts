import pg from 'pg';
import { range, refusal } from '../support/api.js';
import { startApp, startAt } from '../support/app.js';
import { afterTest, newPlace, PROFILES } from '../support/scratch.js';

describe.each(PROFILES)('machines on %s', (profile) => {
  it('gives each its own stock, ledger and idempotency keys', async () => {
    const { api } = await startApp(profile);
    const lane = await api.newMachine('Lane-1');
    await api.post('Stock', { 5: 1 }, 'k');
    expect(await lane.post('Stock', { 10: 2 }, 'k')).toMatchObject({
      body: { 10: 2 },
      headers: { 'ledger-sequence': '1' },
    });
    expect(await api.on('LANE-1').stock()).toEqual({ 10: 2 });
    expect(await api.on('default').stock()).toEqual({ 5: 1 });
  });

  it('never creates one by a typing slip', async () => {
    const { api } = await startApp(profile);
    const slip = api.on('lane-9');
    const replies = [
      ...[
        'Stock',
        'BlockedBills',
        'Ledger',
        'Ledger/Export',
        'Ledger/Summary',
        'FloatPlan',
        'Differences',
      ].map((path) => slip.get(path)),
      ...['Stock', 'Stock/Withdraw', 'Stock/Recount'].map((path) => slip.post(path, {})),
      ...['Checkout', 'Checkout/Quote'].map((path) => slip.post(path, { inserted: {}, price: 0 })),
    ];
    for (const reply of replies)
      expect(await reply).toMatchObject(refusal(404, 'MACHINE_NOT_FOUND'));
    for (const id of ['', 'a%20b', 'x'.repeat(65)]) {
      expect(await api.get(`Stock?machine=${id}`)).toMatchObject(refusal(400, 'INVALID_REQUEST'));
    }
    expect((await api.ok('GET', 'Machines')).machines).toHaveLength(1);
  });

  it('replaces the settings, keeps the cash, and lists in pages', async () => {
    const { api } = await startApp(profile);
    const settings = { name: 'Főbejárat', cashboxOnly: [10000, 20000], maxChangePieces: 9 };
    await (await api.newMachine('a', settings)).load({ 0.5: 1 }, 'EUR');
    const stock = { EUR: { 0.5: 1 } };
    const rest = {
      stock,
      cashbox: stock,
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
    expect(await api.ok('GET', 'Machines?limit=1')).toEqual({
      machines: [{ id: 'a', ...settings, ...rest }],
      next: 'a',
    });
    expect(await api.ok('GET', 'Machines?limit=1&after=a')).toMatchObject({
      machines: [{ id: 'default' }],
      next: null,
    });

    const blank = { id: 'a', name: null, cashboxOnly: [], maxChangePieces: null, ...rest };
    expect(await api.ok('PUT', 'Machines/A', {})).toEqual(blank);
    for (const body of [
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
    ]) {
      expect((await api.send('PUT', 'Machines/a', body)).status).toBe(400);
    }
    expect((await api.ok('GET', 'Machines')).machines[0]).toEqual(blank);
    expect((await api.on('a').post('Stock', {})).headers['ledger-sequence']).toBe('2');
  });

  it('keeps the capacity and maxPayout that a PUT leaves out, and clears them on null', async () => {
    const { api } = await startApp(profile);
    const limits = { capacity: { 5: 0, 1000: 30 }, maxPayout: 5000 };
    expect(await api.ok('PUT', 'Machines/a', limits)).toMatchObject(limits);
    await api.ok('PUT', 'Machines/a', { name: 'A' });
    expect(await api.ok('GET', 'Machines/A')).toMatchObject({ name: 'A', ...limits });
    const cleared = await api.ok('PUT', 'Machines/a', { capacity: null, maxPayout: null });
    expect([cleared.capacity, cleared.maxPayout]).toEqual([{}, null]);
    expect(await api.get('Machines/b')).toMatchObject(refusal(404, 'MACHINE_NOT_FOUND'));
  });

  it('lists more machines than it reads at a time', async () => {
    const { api } = await startApp(profile);
    const ids = range(60).map((n) => `lane${'_-'[n % 2]}${n}`);
    await Promise.all(ids.map(async (id, n) => (await api.newMachine(id)).load({ 5: n + 1 })));
    const first = await api.ok('GET', 'Machines?limit=50');
    const second = await api.ok('GET', `Machines?limit=11&after=${first.next}`);
    const coins = new Map(
      [...first.machines, ...second.machines].map(({ id, stock }) => [id, stock.HUF?.[5]]),
    );
    expect([ids.map((id) => coins.get(id) - 1), second.next]).toEqual([range(60), null]);
  });

  it('pays within cashboxOnly and maxChangePieces', async () => {
    const lane = await (
      await startApp(profile)
    ).api.newMachine('a', { cashboxOnly: [1000], maxChangePieces: 2 });
    await lane.load({ 1000: 5, 500: 3 });
    const threePieces = { inserted: { 2000: 1 }, price: 500 };
    expect(await lane.post('Checkout', threePieces)).toMatchObject(
      refusal(400, 'CHANGE_UNAVAILABLE'),
    );
    expect(await lane.post('Checkout/Quote', threePieces)).toMatchObject(
      refusal(400, 'CHANGE_UNAVAILABLE'),
    );
    expect(await lane.ok('POST', 'Checkout', { inserted: { 1000: 2 }, price: 1000 })).toEqual({
      500: 2,
    });
  });
});

it('serves other machines while more are locked in PostgreSQL than it has connections', async () => {
  const place = await newPlace('Postgres');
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
