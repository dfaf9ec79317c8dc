import { DataSource } from 'typeorm';
import { queryPostgres } from '../../harness/postgres.js';
import { LedgerReadRepository } from '../../src/ledger/ledger-read.repository.js';
import { SqliteTransaction } from '../../src/platform/database/sqlite.transaction.js';
import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { eventually, range } from '../support/api.js';
import { startApp, startAt } from '../support/app.js';
import { dayWithLateSales } from '../support/late-sales.js';
import { afterTest, quickPlace } from '../support/scratch.js';
import { eventfulDay } from '../support/store.js';

const ENTRIES = 10_000;
const PAGE = 32;
const SALE = { inserted: { 100: 1 }, price: 95 };

const copySales = (machine: string, from: number, to: number) => `
  INSERT INTO ledger_entries (machine_id, sequence, at_ms, kind, pieces_in, pieces_out, balances)
  SELECT ${machine}, n, n, CASE WHEN n % 4 = 0 THEN 'load' ELSE 'sale' END, '[]', '[]', '{}'
  FROM generate_series(${from}, ${to}) n;
  INSERT INTO sales SELECT ${machine}, n, 'HUF', 1, 0, 0, 'HUF', 0 FROM generate_series(${from}, ${to}) n;
  INSERT INTO entry_details (machine_id, sequence, cashbox_in, cashbox_out, owed)
  SELECT ${machine}, n, '[]', '[]', 0 FROM generate_series(${from}, ${to}) n`;

const ROWS_READ = `
  SELECT sum(seq_tup_read + idx_tup_fetch)::integer AS count FROM pg_stat_xact_user_tables`;

it.each([
  ['no statistics', undefined],
  ['statistics from when the lane was new', 5],
  ['statistics from its first day', 300],
  ['fresh statistics', ENTRIES],
])('a page of the ledger reads only its own rows on PostgreSQL, with %s', async (_, analysedAt) => {
  const { app, api } = await startApp('Postgres');
  await api.newMachine('lane');
  const query = (sql) => app.get(DataSource).query(sql);
  for (const table of ['ledger_entries', 'sales', 'entry_details'])
    await query(`ALTER TABLE ${table} SET (autovacuum_enabled = false)`);
  await query(`INSERT INTO machines (id) SELECT 'other-' || n FROM generate_series(0, 49) n`);
  await query(copySales(`'other-' || n % 50`, 1, ENTRIES));
  await query(copySales(`'lane'`, 1, analysedAt ?? 0));
  if (analysedAt !== undefined) await query('ANALYZE');
  await query(copySales(`'lane'`, (analysedAt ?? 0) + 1, ENTRIES));

  const whole = { machineId: 'lane', after: 0, last: ENTRIES };
  const reads = [
    ...[undefined, 'sale', 'load'].flatMap((kind) =>
      [false, true].map(
        (newestFirst) => (tx) =>
          app.get(LedgerReadRepository).page(tx, { ...whole, kind, newestFirst }, PAGE),
      ),
    ),
    async (tx) => {
      const stretch = { ...whole, after: 4000, last: 4000 + PAGE };
      const [{ count }] = await app.get(LedgerReadRepository).plainSales(tx, stretch);
      return range(count);
    },
  ];
  await app.get(UnitOfWork).read(async (tx) => {
    const rowsRead = async () => (await tx.query(ROWS_READ, []))[0].count;
    // PostgreSQL may change to a generic plan at the sixth run.
    for (const read of range(7).flatMap(() => reads)) {
      const before = await rowsRead();
      expect(await read(tx)).toHaveLength(PAGE);
      expect((await rowsRead()) - before).toBeLessThan(10 * PAGE);
    }
  });
});

it.each([
  ['no statistics', 'SELECT 1'],
  ['statistics of its first entry', 'VACUUM ANALYZE'],
])(
  'a sale reads only a few ledger rows on PostgreSQL, in a new database with %s',
  async (_, sql) => {
    const place = await quickPlace('Postgres');
    const url = place.environment.DATABASE_URL;
    const { api, close } = await startAt(place);
    await api.load({ 5: 200 });
    await queryPostgres(url, sql);
    for (const sale of range(200)) await api.post('Checkout', SALE, `${sale}`);
    await close();

    const statistics = `SELECT seq_tup_read + idx_tup_fetch AS read FROM pg_stat_user_tables
    WHERE relname = 'ledger_entries' AND n_tup_ins = 201`;
    const { read } = await eventually(async () => (await queryPostgres(url, statistics))[0]);
    expect(Number(read)).toBeLessThan(5 * 200);
  },
);

it("no request about one entry reads all of its machine's entries, on SQLite", async () => {
  const { app, api } = await startApp();
  const spies = ['query', 'queryForTypeOrm'].map((name) =>
    jest.spyOn(SqliteTransaction.prototype, name),
  );
  afterTest(() => jest.restoreAllMocks());
  const lane = await dayWithLateSales(api);
  await eventfulDay(api);
  await lane.ok('GET', 'Ledger?refersTo=2');
  await lane.ok('GET', 'Receipts/Export');
  await api.ok('GET', 'Receipts?receipt=R-1');

  const statements = new Map(spies.flatMap(({ mock }) => mock.calls));
  const ofLedger = [...statements].filter(([sql]) => /"(ledger_entries|entry_|receipt_)/.test(sql));
  expect(ofLedger.length).toBeGreaterThan(15);
  const scans = [];
  for (const [sql, values] of ofLedger) {
    const plan = await app.get(DataSource).query(`EXPLAIN QUERY PLAN ${sql}`, values);
    const steps = plan.map(({ detail }) => detail).filter((step) => !step.includes('closings'));
    if (steps.some((step) => step.endsWith('(machine_id=?)'))) scans.push(sql);
  }
  expect(scans).toEqual([]);
});
