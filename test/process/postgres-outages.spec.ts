import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { createDatabase, queryPostgres, ScratchPostgres } from '../../harness/postgres.js';
import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { eventually, range, refusal } from '../support/api.js';
import { startAt } from '../support/app.js';
import { expectToVerify } from '../support/commands.js';
import { pretendLane } from '../support/lane.js';
import { byLength } from '../support/long-runs.js';
import {
  afterTest,
  newPlace,
  quickPlace,
  shared,
  startProcess,
  withSettings,
} from '../support/scratch.js';

const SALE = { inserted: { 100: 1 }, price: 95 };
const EXACT_SALE = { inserted: { 5: 1 }, price: 5 };
const UNAVAILABLE = { ...refusal(503, 'UNAVAILABLE'), headers: { 'retry-after': '1' } };

/** Posts until there is an answer other than 503. */
const persist = (api, ...request) =>
  eventually(async () => {
    const reply = await api.post(...request);
    return reply.status !== 503 && reply;
  });

describe('on a PostgreSQL server of its own', () => {
  const own = shared(async () => {
    const server = new ScratchPostgres();
    afterTest(() => server.remove());
    return { server: await server.start() };
  });
  const placeOnOwnServer = async () =>
    withSettings(await newPlace(), {
      DATABASE: 'Postgres',
      DATABASE_URL: await createDatabase(own.server.url),
    });

  describe('two instances that get the same 400 sales for 300 coins, through a crash and a stop', () => {
    const run = shared(async () => {
      const place = await placeOnOwnServer();
      const apis = (await Promise.all([startProcess(place), startProcess(place)])).map(
        ({ api }) => api,
      );
      await apis[0].load({ 5: 300 });

      const replies = new Map();
      const clients = range(8).map(async (client) => {
        for (const key of range(50).map((sale) => `${client}-${sale}`)) {
          replies.set(
            key,
            await Promise.all(apis.map((api) => persist(api, 'Checkout', SALE, key))),
          );
        }
      });

      let turn = 0;
      const lanes = await Promise.all(
        ['service', 'device', 'example'].map((id) =>
          pretendLane(apis[0], id, id, 1, (...request) =>
            persist(apis[turn++ % 2].on(id), ...request),
          ),
        ),
      );
      const kiosks = lanes.map(async (lane) => {
        for (let served = 0; served < 150; served++) await lane.next();
      });

      const duringOutages = [];
      for (const [after, halt] of [
        [40, 'crash'],
        [150, 'stop'],
      ] as const) {
        await eventually(() => replies.size >= after);
        await own.server[halt]();
        for (const api of apis) {
          duringOutages.push({
            ready: await api.get('/health/ready'),
            sale: await api.post('Checkout', SALE),
            metrics: await api.get('/metrics'),
            live: await api.get('/health/live'),
          });
        }
        expect(replies.size).toBeLessThan(400);
        await own.server.start();
      }
      await Promise.all([...clients, ...kiosks]);
      return { place, api: apis[1], replies, lanes, duringOutages };
    });

    it.each([
      ['refuse a sale with 503', { sale: UNAVAILABLE }],
      ['are not ready', { ready: UNAVAILABLE }],
      ['are still live', { live: { status: 200 } }],
      [
        'show the outage in their metrics',
        { metrics: { status: 200, body: expect.stringContaining('checkout_database_up 0') } },
      ],
    ])('%s while the server is away', (_, expected) => {
      expect(run.duringOutages).toMatchObject(Array(4).fill(expected));
    });

    it('give the same reply to the same key', () => {
      for (const [first, second] of run.replies.values()) {
        expect(second.body).toEqual(first.body);
        expect(second.headers['ledger-sequence']).toBe(first.headers['ledger-sequence']);
      }
    });

    it('pay each coin once', async () => {
      const refused = [...run.replies.values()]
        .map(([first]) => first)
        .filter(({ status }) => status !== 200);
      expect(refused).toMatchObject(Array(100).fill(refusal(400, 'CHANGE_UNAVAILABLE')));
      expect(await run.api.stock()).toEqual({ 100: 300 });
    });

    it('book just the sales that they acknowledged', async () => {
      const acknowledged = [...run.replies]
        .filter(([, [{ status }]]) => status === 200)
        .map(([key, [{ headers }]]) => [key, Number(headers['ledger-sequence'])]);
      const sales = await run.api.ledger('&kind=sale');
      expect(new Map(sales.map((sale) => [sale.idempotencyKey, sale.sequence]))).toEqual(
        new Map(acknowledged),
      );
    });

    it('have books that match each pretend device', async () => {
      for (const lane of run.lanes) await lane.expectBooksToMatch();
    });

    it('leave books that verify', () => expectToVerify(run.place));
  });

  it('a crash loses no acknowledged sale, though synchronous_commit was turned off under the service', async () => {
    const { server } = own;
    const { api } = await startAt(await placeOnOwnServer());
    await api.ok('POST', 'Checkout', EXACT_SALE);
    async function reconfigure(...changes: string[]) {
      for (const change of changes) await queryPostgres(server.url, `ALTER SYSTEM ${change}`);
      await queryPostgres(server.url, 'SELECT pg_reload_conf()');
    }
    await reconfigure('SET synchronous_commit = off', 'SET wal_writer_delay = 10000');
    afterTest(() => reconfigure('RESET ALL'));
    // The WAL writer takes up its new delay only after its present one, of 200 ms.
    await setTimeout(300);
    for (let sale = 0; sale < 5; sale++) await api.ok('POST', 'Checkout', EXACT_SALE);
    await server.crash();
    await server.start();
    expect(await eventually(() => api.stock())).toEqual({ 5: 6 });
  });
});

it.each([
  ['off', 'on'],
  ['remote_apply', 'remote_apply'],
])('a database with synchronous_commit %s is written to with %s', async (set, used) => {
  const place = await quickPlace('Postgres');
  const url = place.environment.DATABASE_URL;
  await queryPostgres(
    url,
    `ALTER DATABASE ${url.split('/').at(-1)} SET synchronous_commit = ${set}`,
  );
  const { app } = await startAt(place);
  const shown = await app
    .get(UnitOfWork)
    .write('default', (tx) => tx.query('SHOW synchronous_commit', []));
  expect(shown).toEqual([{ synchronous_commit: used }]);
});

describe('a service whose connections PostgreSQL keeps ending under load', () => {
  const run = shared(async () => {
    const place = await quickPlace('Postgres');
    const { api } = await startProcess(place);
    const lanes = await Promise.all(range(24).map((n) => api.newMachine(`lane-${n}`)));
    let ending = true;
    const statuses = new Set();
    const clients = lanes.map(async (lane) => {
      let sold = 0;
      while (ending && sold < 10_000) {
        const { status } = await lane.post('Checkout', EXACT_SALE, `${sold}`);
        statuses.add(status);
        if (status === 200) sold++;
      }
      await eventually(
        async () => (await lane.post('Checkout', EXACT_SALE, `${sold}`)).status === 200,
      );
      return { 5: sold + 1 };
    });
    await queryPostgres(
      place.environment.DATABASE_URL,
      `DO $$ BEGIN FOR turn IN 1..${byLength({ usual: 100, long: 400 })} LOOP
       PERFORM pg_stat_clear_snapshot(), pg_sleep(0.01);
       PERFORM pg_terminate_backend(pid) FROM pg_stat_activity
       WHERE datname = current_database() AND application_name = 'self-service-checkout';
     END LOOP; END $$`,
    );
    ending = false;
    return { place, lanes, statuses, sold: await Promise.all(clients) };
  });

  it('fails with 503 and nothing else', () => {
    expect([...run.statuses].filter((status) => status !== 200)).toEqual([503]);
  });

  it('books each sale once', async () => {
    expect(await Promise.all(run.lanes.map((lane) => lane.stock()))).toEqual(run.sold);
  });

  it('leaves books that verify', () => expectToVerify(run.place));
});

/** Passes traffic to the test's PostgreSQL, and can fall silent like a pulled cable. */
async function cableTo(url: string) {
  const cable = { url: '', silent: false, failAfter: undefined as string | undefined };
  const server = createServer((near) => {
    const far = connect(Number(new URL(url).port), '127.0.0.1');
    near.on('data', (bytes) => {
      if (!cable.silent) far.write(bytes);
      if (cable.failAfter && bytes.includes(cable.failAfter)) cable.silent = true;
    });
    far.on('data', (bytes) => cable.silent || near.write(bytes));
    for (const [one, other] of [
      [near, far],
      [far, near],
    ])
      one.on('error', () => {}).on('close', () => other.destroy());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterTest(() => server.close());
  return Object.assign(cable, { url: url.replace(/:\d+\//, `:${server.address().port}/`) });
}

describe('a service whose line to PostgreSQL falls silent before the answer to a commit', () => {
  const run = shared(async () => {
    const place = await quickPlace('Postgres');
    const cable = await cableTo(place.environment.DATABASE_URL);
    const { api } = await startAt(withSettings(place, { DATABASE_URL: cable.url }));
    await api.load({ 5: 2 });

    // The entry and the commit leave in one packet.
    cable.failAfter = 'sale HUF';
    const [sale, ready] = await Promise.all([
      api.post('Checkout', SALE, 'k'),
      eventually(() => cable.silent).then(() => api.get('/health/ready')),
    ]);
    Object.assign(cable, { silent: false, failAfter: undefined });
    return { api, sale, ready };
  });

  it('answers the sale with 503', () => {
    expect(run.sale).toMatchObject(UNAVAILABLE);
  });

  it('is not ready meanwhile', () => {
    expect(run.ready).toMatchObject(UNAVAILABLE);
  });

  it('replays the sale on a retry, once the line is back', async () => {
    expect(await run.api.post('Checkout', SALE, 'k')).toMatchObject({
      body: { 5: 1 },
      headers: { 'idempotent-replayed': 'true' },
    });
    expect(await run.api.stock()).toEqual({ 5: 1, 100: 1 });
  });
});
