import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { queryPostgres } from '../../harness/postgres.js';
import { eventually, range } from '../support/api.js';
import { startApp, startAt } from '../support/app.js';
import { expectWholeFeed } from '../support/feed.js';
import { keepBusy, startKillable } from '../support/killable.js';
import { byLength } from '../support/long-runs.js';
import { codeIn } from '../support/manual.js';
import {
  OPERATOR_KEY,
  quickPlace,
  scratchFolder,
  shared,
  startProgram,
} from '../support/scratch.js';
import { AUDITOR } from '../support/staff.js';
import { eventfulDay, sellExactly } from '../support/store.js';

const SALE = { inserted: { 100: 1 }, price: 100 };
const KILLS = byLength({ usual: 2, long: 6 });

describe(`four readers of two instances on PostgreSQL that are killed ${KILLS} times under load`, () => {
  const run = shared(async () => {
    const place = await quickPlace('Postgres');
    const instances = await Promise.all([startKillable(place), startKillable(place)]);
    const { api } = instances[0];
    const lanes = range(8).map((n) => `lane-${n}`);
    for (const lane of lanes) await api.newMachine(lane);

    const sellers = keepBusy(lanes, (lane, turn) => {
      const instance = instances[turn % 2];
      return instance.persist(instance.api.on(lane), 'Checkout', SALE, `sale-${turn}`);
    });
    const readers = [3, 30, 100, 1000].map((limit) => ({ limit, items: [], statuses: new Set() }));
    const reading = keepBusy(readers, async ({ limit, items, statuses }, turn) => {
      const path = `Feed?after=${items.at(-1)?.position ?? 0}&limit=${limit}`;
      const { status, body } = await eventually(() => instances[turn % 2].api.get(path));
      statuses.add(status);
      items.push(...(body.items ?? []));
    });

    const work = () => Promise.all([sellers.progress(200), reading.progress(40)]);
    for (const kill of range(KILLS)) {
      await work();
      await instances[kill % 2].killAndRestart();
    }
    await work();
    await Promise.all([sellers.stop(), reading.stop()]);
    for (const { items } of readers) items.push(...(await api.feed(items.length)));
    return { api, readers };
  });

  it('get each entry once', () => expectWholeFeed(run.api, run.readers[0].items));

  it('get the same order', async () => {
    const whole = await run.api.feed();
    for (const { items } of run.readers) expect(items).toEqual(whole);
  });

  it('get no error but 503', () => {
    const statuses = run.readers.flatMap(({ statuses }) => [...statuses]);
    expect(statuses.filter((status) => status !== 200 && status !== 503)).toEqual([]);
  });
});

it('a sale whose commit is held up follows the later sales in the feed, and holds up no reader', async () => {
  const place = await quickPlace('Postgres');
  const query = (sql) => queryPostgres(place.environment.DATABASE_URL, sql);
  const [{ api }, { api: other }] = [await startAt(place), await startAt(place)];
  const [slow, quick] = [await api.newMachine('a-slow'), await other.newMachine('quick')];
  await sellExactly(slow);
  await query(`
    CREATE TABLE released ();
    CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      WHILE NOT EXISTS (SELECT FROM released) LOOP PERFORM pg_sleep(0.01); END LOOP;
      RETURN NULL;
    END $$;
    CREATE CONSTRAINT TRIGGER hold AFTER INSERT ON ledger_entries INITIALLY DEFERRED
      FOR EACH ROW WHEN (NEW.machine_id = 'a-slow') EXECUTE FUNCTION hold()`);
  const held = slow.post('Checkout', SALE);
  const sleeping = `SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep' AND datname = current_database()`;
  await eventually(async () => (await query(sleeping)).length);

  await sellExactly(quick);
  const items = await other.feed();
  await sellExactly(quick);
  items.push(...(await api.feed(items.length)));
  await query('INSERT INTO released DEFAULT VALUES');
  await held;
  items.push(...(await other.feed(items.length)));

  expect(items.map(({ position, machine, entry }) => [position, machine, entry.sequence])).toEqual([
    [1, 'a-slow', 1],
    [2, 'quick', 1],
    [3, 'quick', 2],
    [4, 'a-slow', 2],
  ]);
});

describe("the manual's reader", () => {
  async function setUp(settings = {}) {
    const { api } = await startApp('SQLite', { OPERATOR_KEY, ...settings });
    await api.ok('PUT', 'Staff/warehouse', AUDITOR);
    const { key } = await api.ok('POST', 'Staff/warehouse/Key');
    await eventfulDay(api);
    const folder = scratchFolder();
    writeFileSync(join(folder, 'reader.mjs'), codeIn('feed.md', 'BEYOND_END'));
    const read = (name) => readFileSync(join(folder, name), 'utf8');
    return {
      api,
      folder,
      start: (FEED_KEY = key) =>
        startProgram(folder, [process.execPath, 'reader.mjs'], { SERVICE: api.url, FEED_KEY }),
      async itemsOnceCaughtUp() {
        const { length } = await api.feed();
        await eventually(() => read('position') === String(length));
        return read('feed.jsonl')
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line));
      },
    };
  }

  it('stores each entry once, across a restart', async () => {
    const { api, start, itemsOnceCaughtUp } = await setUp();
    const first = start();
    await itemsOnceCaughtUp();
    await first.kill();
    await sellExactly(api);
    start();
    await expectWholeFeed(api, await itemsOnceCaughtUp());
  });

  it.each(['problem', 'message'])(
    'stops when its position is beyond the end, with ERROR_FORMAT=%s',
    async (ERROR_FORMAT) => {
      const { folder, start } = await setUp({ ERROR_FORMAT });
      writeFileSync(join(folder, 'position'), '5000');
      const reader = start();
      expect(await reader.closed).toEqual([1, null]);
      expect(reader.output).toContain('If the books were restored');
    },
  );

  it('says that its key is wrong', async () => {
    const reader = (await setUp()).start('wrong');
    expect(await eventually(() => reader.output)).toContain('Send a valid key');
  });
});
