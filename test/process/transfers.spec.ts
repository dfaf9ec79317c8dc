import { DataSource } from 'typeorm';
import { freePort } from '../../harness/postgres.js';
import { runCommand } from '../../harness/service-process.js';
import { eventually, range } from '../support/api.js';
import { startApp, startAt } from '../support/app.js';
import { plus } from '../support/brute-force.js';
import { afterTest, newPlace, startProcess, STORED_PROFILES } from '../support/scratch.js';
import { close, openStore, unbrokenClosings } from '../support/store.js';

const SALE = { inserted: { 5: 1 }, price: 5 };

const persist = (send) =>
  eventually(async () => {
    const reply = await send();
    return reply.status !== 503 && reply;
  });

async function expectWholeBooks(place, api, hundreds) {
  const { machines } = await api.ok('GET', 'Machines?store=shop');
  expect(machines.reduce((sum, { stock }) => plus(sum, stock.HUF ?? {}), {})[100]).toBe(hundreds);
  expect(await runCommand(place, 'verify')).toMatchObject({ status: 0 });
}

it('never overdraws a safe that many lanes draw on, at two instances that close them as they sell', async () => {
  const place = await newPlace('Postgres');
  const apis = [(await startAt(place)).api, (await startAt(place)).api];
  const { safe } = await openStore(apis[0], 'shop', { lanes: 12, float: { 100: 50 } });
  const statuses = await Promise.all(
    range(12).flatMap((n) =>
      apis.map(async (api) => {
        const [lane, seen] = [api.on(`shop-${n + 1}`), []];
        for (const turn of range(4)) {
          const draw =
            turn % 2
              ? lane.post('Closings', { load: { HUF: { 100: 1 } } })
              : lane.post('Stock', { 100: 1 });
          const [{ status, body }] = await Promise.all([draw, lane.ok('POST', 'Checkout', SALE)]);
          seen.push(body.code ?? status);
        }
        return seen;
      }),
    ),
  );
  expect(statuses.flat().sort()).toEqual([
    ...Array(50).fill(200),
    ...Array(46).fill('INSUFFICIENT_STOCK'),
  ]);
  expect([await safe.stock(), (await safe.ledger()).length]).toEqual([{}, 51]);

  const lane = (n) => apis[n % 2].on('shop-1');
  const before = (await unbrokenClosings(lane(0))).length;
  await Promise.all(
    range(8).flatMap((n) => [close(lane(n)), lane(n + 1).ok('POST', 'Checkout', SALE)]),
  );
  expect(await unbrokenClosings(lane(0))).toHaveLength(before + 8);
  await expectWholeBooks(place, apis[1], 50);
});

it('sells at a lane whose load waits for the safe', async () => {
  const { app, api } = await startApp('Postgres');
  const { lane } = await openStore(api, 'shop', { float: { 100: 1 } });
  const holder = app.get(DataSource).createQueryRunner();
  afterTest(() => holder.release());
  await holder.startTransaction();
  await holder.query(`SELECT 1 FROM machines WHERE id = 'shop-safe' FOR UPDATE`);
  const load = lane.post('Stock', { 100: 1 });
  await eventually(
    async () =>
      (
        await app
          .get(DataSource)
          .query(
            'SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = $1',
            ['Lock'],
          )
      ).length > 0,
  );
  for (let sale = 0; sale < 3; sale++) await lane.ok('POST', 'Checkout', SALE);
  await holder.commitTransaction();
  expect(await load).toMatchObject({ status: 200, headers: { 'ledger-sequence': '4' } });
});

it.each(STORED_PROFILES)(
  'leaves no half closing and no lone side of a transfer, through SIGKILLs on %s',
  async (profile) => {
    const place = await newPlace(profile, { PORT: `${await freePort()}` });
    let running = await startProcess(place);
    const { api } = running;
    const { lanes } = await openStore(api, 'shop', { lanes: 4, float: { 100: 100_000 } });
    const body = { takings: { HUF: { 5: 1 } }, load: { HUF: { 100: 2 } } };
    let [closing, closed] = [true, 0];
    const clerks = lanes.map(async (lane) => {
      let number = 0;
      while (closing && number++ < 900) {
        await persist(() => lane.post('Checkout', SALE, `sale-${number}`));
        expect(
          (await persist(() => lane.post('Closings', body, `closing-${number}`))).body,
        ).toMatchObject({ number, sales: 1 });
        closed++;
      }
      return number;
    });
    for (let kills = 0; kills < 3; kills++) {
      const before = closed;
      await eventually(() => closed > before + 10);
      await running.service.stop('SIGKILL');
      running = await startProcess(place);
    }
    closing = false;
    for (const [at, number] of (await Promise.all(clerks)).entries()) {
      expect(await unbrokenClosings(lanes[at])).toHaveLength(number);
      expect(await lanes[at].stock()).toEqual({ 100: 2 * number });
    }
    await expectWholeBooks(place, api, 100_000);
  },
);
