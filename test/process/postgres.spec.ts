import { setTimeout } from 'node:timers/promises';
import { queryPostgres, ScratchPostgres } from '../../harness/postgres.js';
import { runCommand } from '../../harness/service-process.js';
import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { eventually, range } from '../support/api.js';
import { startAt } from '../support/app.js';
import { afterTest, newPlace, startProcess, withSettings } from '../support/scratch.js';

const SALE = { inserted: { 5: 1 }, price: 5 };

it('outlives connections that PostgreSQL ends under load, and books each sale once', async () => {
  const place = await newPlace('Postgres');
  const { api } = await startProcess(place);
  const lanes = await Promise.all(range(24).map((n) => api.newMachine(`lane-${n}`)));
  let ending = true;
  const statuses = new Set();
  const clients = lanes.map(async (lane) => {
    let sold = 0;
    while (ending && sold < 10_000) {
      const { status } = await lane.post('Checkout', SALE, `${sold}`);
      statuses.add(status);
      if (status === 200) sold++;
    }
    await eventually(async () => (await lane.post('Checkout', SALE, `${sold}`)).status === 200);
    return { 5: sold + 1 };
  });
  await queryPostgres(
    place.environment.DATABASE_URL,
    `DO $$ BEGIN FOR turn IN 1..400 LOOP
       PERFORM pg_stat_clear_snapshot(), pg_sleep(0.01);
       PERFORM pg_terminate_backend(pid) FROM pg_stat_activity
       WHERE datname = current_database() AND application_name = 'self-service-checkout';
     END LOOP; END $$`,
  );
  ending = false;
  const sold = await Promise.all(clients);
  expect(await Promise.all(lanes.map((lane) => lane.stock()))).toEqual(sold);
  expect([...statuses].filter((status) => status !== 200)).toEqual([503]);
  expect((await runCommand(place, 'verify')).status).toBe(0);
});

it.each([
  ['off', 'on'],
  ['remote_apply', 'remote_apply'],
])('commits with synchronous_commit %s as %s', async (set, used) => {
  const place = await newPlace('Postgres');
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

it('loses no acknowledged sale when synchronous_commit is turned off under it', async () => {
  const server = new ScratchPostgres();
  afterTest(() => server.remove());
  const { url } = await server.start();
  const { api } = await startAt(
    withSettings(await newPlace(), { DATABASE: 'Postgres', DATABASE_URL: url }),
  );
  await api.ok('POST', 'Checkout', SALE);
  for (const setting of ['synchronous_commit = off', 'wal_writer_delay = 10000']) {
    await queryPostgres(url, `ALTER SYSTEM SET ${setting}`);
  }
  await queryPostgres(url, 'SELECT pg_reload_conf()');
  await setTimeout(300);
  for (let sale = 0; sale < 5; sale++) await api.ok('POST', 'Checkout', SALE);
  await server.crash();
  await server.start();
  expect(await eventually(() => api.stock())).toEqual({ 5: 6 });
});
