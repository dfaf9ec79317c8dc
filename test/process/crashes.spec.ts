import { range } from '../support/api.js';
import { plus } from '../support/brute-force.js';
import { expectToVerify } from '../support/commands.js';
import { keepBusy, startKillable } from '../support/killable.js';
import { KIOSKS, pretendLane } from '../support/lane.js';
import { byLength } from '../support/long-runs.js';
import { newPlace, shared } from '../support/scratch.js';
import { openStore, unbrokenClosings } from '../support/store.js';

const COINS = 1_000_000;
const SAFE_FLOAT = 100_000;

/** Sixteen clients that sell at one machine, and retry each sale under its key. */
async function startSellers({ api, persist }) {
  await api.load({ 5: COINS });
  const replies = new Map();
  const work = keepBusy(range(16), async (client, turn) => {
    const key = `${client}-${turn}`;
    replies.set(key, await persist(api, 'Checkout', { inserted: { 20: 1 }, price: 15 }, key));
  });
  return { replies, ...work };
}

/** A pretend lane for each kind of kiosk. */
async function startKiosks({ api, persist }) {
  const lanes = await Promise.all(
    range(4).map((n) =>
      pretendLane(api, `lane-${n}`, Object.keys(KIOSKS)[n], n, (...request) =>
        persist(api.on(`lane-${n}`), ...request),
      ),
    ),
  );
  return { lanes, ...keepBusy(lanes, (lane) => lane.next()) };
}

/** Four clerks, who each close a lane after every sale, with transfers to and from the safe. */
async function startClerks({ api, persist }) {
  const { lanes } = await openStore(api, 'shop', { lanes: 4, float: { 100: SAFE_FLOAT } });
  const transfers = { takings: { HUF: { 5: 1 } }, load: { HUF: { 100: 2 } } };
  const work = keepBusy(lanes, async (lane, number) => {
    await persist(lane, 'Checkout', { inserted: { 5: 1 }, price: 5 }, `sale-${number}`);
    const { body } = await persist(lane, 'Closings', transfers, `closing-${number}`);
    expect(body).toMatchObject({ number, sales: 1 });
  });
  return { lanes, ...work };
}

function itKeepsClosingsWhole(run) {
  it('leaves no half closing', async () => {
    for (const [at, closings] of (await run.clerks.stop()).entries()) {
      const lane = run.clerks.lanes[at];
      expect(await unbrokenClosings(lane)).toHaveLength(closings);
      expect(await lane.stock()).toEqual({ 100: 2 * closings });
    }
  });

  it('leaves no lone side of a transfer', async () => {
    const { machines } = await run.api.ok('GET', 'Machines?store=shop');
    const held = machines.reduce((sum, { stock }) => plus(sum, stock.HUF ?? {}), {});
    expect(held[100]).toBe(SAFE_FLOAT);
  });

  it('leaves books that verify', () => expectToVerify(run.place));
}

const SQLITE_KILLS = byLength({ usual: 4, long: 7 });

describe(`a service on SQLite that is killed ${SQLITE_KILLS} times under load`, () => {
  const run = shared(async () => {
    const service = await startKillable(await newPlace('SQLite'));
    const [sellers, kiosks, clerks] = await Promise.all([
      startSellers(service),
      startKiosks(service),
      startClerks(service),
    ]);
    const work = () =>
      Promise.all([sellers.progress(100), kiosks.progress(40), clerks.progress(10)]);
    for (let kills = 0; kills < SQLITE_KILLS; kills++) {
      await work();
      await service.killAndRestart();
    }
    await work();
    await kiosks.progress(byLength({ usual: 0, long: 300 }));
    await Promise.all([sellers.stop(), kiosks.stop(), clerks.stop()]);
    return { ...service, sellers, kiosks, clerks };
  });

  it('answers each retried sale with its change', () => {
    expect(run.retries).toBeGreaterThan(0);
    for (const reply of run.sellers.replies.values())
      expect(reply).toMatchObject({ status: 200, body: { 5: 1 } });
  });

  it('books each acknowledged sale exactly once', async () => {
    const { replies } = run.sellers;
    const sales = await run.api.ledger('&kind=sale');
    expect(sales).toHaveLength(replies.size);
    expect(
      new Map(sales.map(({ idempotencyKey, sequence }) => [idempotencyKey, sequence])),
    ).toEqual(
      new Map([...replies].map(([key, { headers }]) => [key, Number(headers['ledger-sequence'])])),
    );
    expect(await run.api.stock()).toEqual({ 5: COINS - sales.length, 20: sales.length });
  });

  it('has books that match each pretend device', async () => {
    for (const lane of run.kiosks.lanes) await lane.expectBooksToMatch();
  });

  itKeepsClosingsWhole(run);
});

describe('a service on PostgreSQL that is killed three times while lanes are closed', () => {
  const run = shared(async () => {
    const service = await startKillable(await newPlace('Postgres'));
    const clerks = await startClerks(service);
    for (let kills = 0; kills < 3; kills++) {
      await clerks.progress(10);
      await service.killAndRestart();
    }
    await clerks.stop();
    return { ...service, clerks };
  });

  itKeepsClosingsWhole(run);
});
