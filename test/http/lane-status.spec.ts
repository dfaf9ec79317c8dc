import pg from 'pg';
import { refusal } from '../support/api.js';
import { sharedApp, startApp, startAt } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { afterTest, quickPlace, OPERATOR_KEY, STORED_PROFILES } from '../support/scratch.js';
import { openStore } from '../support/store.js';

const NOON = '2026-12-21T12:00:00.000Z';
const FINE = { at: NOON, silent: false, waiting: 0, without: [], cashbox: 'ok' };
const TROUBLE = { waiting: 12, without: [200, 500], cashbox: 'full' };

/** The status of a new lane, at noon. */
async function statusOf(api, id: string) {
  setClock(NOON);
  const lane = await api.newMachine(id);
  const put = (body, to = id) => api.send('PUT', `Machines/${to}/Status`, body);
  const status = async () => (await api.ok('GET', `Machines/${id}`)).status;
  return { api, id, lane, put, status };
}

/** The same as the only lane beside "default". */
async function startAlone(profile = 'InMemory', environment = {}) {
  return statusOf((await startApp(profile, environment)).api, 'lane');
}

let lanes = 0;

describe.each(STORED_PROFILES)("a lane's status on %s", (profile) => {
  const service = sharedApp(profile);
  const start = () => statusOf(service.api, `lane-${++lanes}`);

  it('is null until the lane sends one', async () => {
    expect(await (await start()).status()).toBeNull();
  });

  it("is returned, and shown in the machine's reply", async () => {
    const { put, status } = await start();
    expect((await put(TROUBLE)).body).toEqual({ ...FINE, ...TROUBLE });
    expect(await status()).toEqual({ ...FINE, ...TROUBLE });
  });

  it.each([{}, { waiting: null, without: null, cashbox: null }])(
    'returns to the defaults with %j',
    async (body) => {
      const { put, status } = await start();
      await put(TROUBLE);
      await put(body);
      expect(await status()).toEqual(FINE);
    },
  );

  it('is cleared by retiring', async () => {
    const { api, id, put } = await start();
    await put(TROUBLE);
    expect((await api.ok('PATCH', `Machines/${id}`, { retired: true })).status).toBeNull();
  });

  it.each([
    ['is silent', {}, 180_000],
    ['has reports waiting', { waiting: 1 }, 0],
    ['has a jammed tube', { without: [5] }, 0],
    ['has a high cashbox', { cashbox: 'high' }, 0],
  ])('ranks a lane that %s before one that owes', async (_, body, laterMs) => {
    const { api, put } = await startAlone(profile);
    await api.ok('POST', 'Payout', { amount: 5, dispensed: {} });
    await put(body);
    setClock(Date.parse(NOON) + laterMs);
    expect((await api.ok('GET', 'Overview?limit=1')).lanes).toMatchObject([
      { id: 'lane', runningLow: false },
    ]);
  });

  it('is in the scrape, for the lanes that have one', async () => {
    const { api, put } = await startAlone(profile);
    await put(TROUBLE);
    setClock('2026-12-21T12:01:30Z');
    expect((await api.ok('GET', '/metrics')).match(/^checkout_status.*/gm)).toEqual([
      'checkout_status_age_seconds{machine="lane"} 90',
      'checkout_status_waiting{machine="lane"} 12',
      'checkout_status_without{machine="lane"} 2',
      'checkout_status_cashbox{machine="lane"} 2',
    ]);
  });
});

describe("a lane's status", () => {
  const service = sharedApp();
  const start = () => statusOf(service.api, `lane-${++lanes}`);

  it.each([
    ['2026-12-21T12:02:59Z', false],
    ['2026-12-21T12:03:00Z', true],
    ['2026-12-21T11:59:58Z', false],
    ['2025-12-21T12:00:00Z', true],
  ])('of noon, at %s, is silent: %s', async (now, silent) => {
    const { put, status } = await start();
    await put({});
    setClock(now);
    expect((await status()).silent).toBe(silent);
  });

  it('does not raise a lane that is fine in the overview', async () => {
    const { api, put } = await startAlone();
    await api.ok('POST', 'Payout', { amount: 5, dispensed: {} });
    await put({});
    expect((await api.ok('GET', 'Overview')).lanes[0].id).toBe('default');
  });

  it('is no entry and no event', async () => {
    const { api, lane, put } = await start();
    const events = await api.ok('GET', 'Events');
    await put(TROUBLE);
    expect(await lane.ledger()).toEqual([]);
    expect(await api.ok('GET', 'Events')).toEqual(events);
  });

  it('does not keep a jammed tube out of the change', async () => {
    const { lane, put } = await start();
    await lane.load({ 200: 1 });
    await put(TROUBLE);
    expect(await lane.ok('POST', 'Payout', { amount: 200 })).toEqual({ 200: 1 });
  });

  it('is read as forgivingly as other input', async () => {
    const { id, put } = await start();
    const { body } = await put(
      { Waiting: '12', WITHOUT: ['500', 200, 500], cashbox: 'Full' },
      id.toUpperCase(),
    );
    expect(body).toEqual({ ...FINE, ...TROUBLE });
  });

  it.each([
    [{ waiting: -1 }, 'INVALID_REQUEST', /waiting must be/],
    [{ waiting: 1.5 }, 'INVALID_REQUEST', /waiting must be/],
    [{ without: '200' }, 'INVALID_REQUEST', /without must be a list/],
    [{ without: [3] }, 'DENOMINATION_NOT_ACCEPTED', /3/],
    [{ cashbox: 'empty' }, 'INVALID_REQUEST', /ok, high, full/],
    [{ jammed: true }, 'INVALID_REQUEST', /unknown/],
  ])('stays as it was after %j', async (body, code, detail) => {
    const { put, status } = await start();
    await put(TROUBLE);
    expect(await put(body)).toMatchObject(refusal(400, code, detail));
    expect(await status()).toMatchObject(TROUBLE);
  });

  it('is refused for a safe', async () => {
    const { api, put } = await start();
    await openStore(api);
    expect(await put({}, 'shop-safe')).toMatchObject(refusal(400, 'INVALID_REQUEST', /safe/));
  });

  it('is refused for an unknown machine', async () => {
    expect(await (await start()).put({}, 'other')).toMatchObject(refusal(404, 'MACHINE_NOT_FOUND'));
  });

  it.each([
    ['Machines/LANE/Status', 200],
    ['Machines/default/Status', 403],
    ['Machines/default/Status?machine=lane', 403],
  ])("answers the lane's key at %s with %d", async (path, status) => {
    const { api } = await startAlone('InMemory', { OPERATOR_KEY });
    const { key } = await api.ok('POST', 'Machines/lane/Key');
    expect((await api.as(key).send('PUT', path, {})).status).toBe(status);
  });

  it("needs no lock on the lane's row on PostgreSQL", async () => {
    const place = await quickPlace('Postgres');
    const { api } = await startAt(place);
    const seller = new pg.Client(place.environment.DATABASE_URL);
    await seller.connect();
    afterTest(() => seller.end());
    await seller.query('BEGIN; SELECT * FROM machines FOR UPDATE');
    expect((await api.send('PUT', 'Machines/default/Status', {})).status).toBe(200);
  });
});
