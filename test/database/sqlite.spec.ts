import Sqlite from 'better-sqlite3';
import { createHook } from 'node:async_hooks';
import { DataSource } from 'typeorm';
import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { LedgerService } from '../../src/ledger/ledger.service.js';
import { StockService } from '../../src/stock/stock.service.js';
import { range, refusal } from '../support/api.js';
import { startAt } from '../support/app.js';
import { afterTest, databaseFile, newPlace } from '../support/scratch.js';

const COIN = { currency: 'HUF', pieces: new Map([[5000, 1]]) };

async function start() {
  const place = await newPlace('SQLite');
  const { app, api } = await startAt(place);
  const outside = new Sqlite(databaseFile(place));
  afterTest(() => outside.close());
  const sql = (text) => app.get(DataSource).query(text);
  // Called in one tick, these share a commit.
  const load = (key) =>
    app.get(StockService).load({ machineId: 'default', idempotencyKey: key, by: null }, COIN);
  return { app, api, outside, sql, load };
}

it('keeps a write-ahead log', async () => {
  const { sql } = await start();
  expect(await sql('PRAGMA journal_mode')).toEqual([{ journal_mode: 'wal' }]);
});

it('syncs each commit in full', async () => {
  const { sql } = await start();
  expect(await sql('PRAGMA synchronous')).toEqual([{ synchronous: 2 }]);
});

it('answers none of the writes that share a commit until it is there for others to read', async () => {
  const { outside, load } = await start();
  const committed = () => outside.prepare('SELECT count(*) FROM ledger_entries').pluck().get();
  expect(await Promise.all(range(20).map(() => load(null).then(committed)))).toEqual(
    range(20).map(() => 20),
  );
});

it('commits a lone write without waiting on any timer', async () => {
  const { load } = await start();

  const kinds = [];
  const hook = createHook({ init: (_id, kind) => kinds.push(kind) }).enable();
  await load(null);
  hook.disable();
  expect(kinds).toContain('Immediate');
  expect(kinds).not.toContain('Timeout');
});

it.each(['ABORT', 'ROLLBACK'])(
  'keeps a write that ends in %s from the others in its commit',
  async (action) => {
    const { api, sql, load } = await start();
    await sql(`CREATE TRIGGER fault AFTER INSERT ON ledger_entries WHEN NEW.idempotency_key = 'bad'
             BEGIN SELECT RAISE(${action}, 'fault'); END`);
    const results = await Promise.allSettled(['a', 'bad', 'b'].map(load));
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    expect(await api.ledger()).toMatchObject([
      { sequence: 1, idempotencyKey: 'a' },
      { sequence: 2, idempotencyKey: 'b' },
    ]);
    expect(await api.stock()).toEqual({ 5: 2 });
  },
);

it('runs no later statement of a write whose transaction was lost', async () => {
  const { api, sql } = await start();
  await sql(
    `CREATE TRIGGER fault AFTER INSERT ON stock BEGIN SELECT RAISE(ROLLBACK, 'fault'); END`,
  );
  expect((await api.post('Stock', { 5: 1 })).status).toBe(500);
  expect(await sql('SELECT * FROM ledger_entries')).toEqual([]);
});

it('fails every write of a commit that fails', async () => {
  const { app, api, load } = await start();
  const breaksTheCommit = app.get(UnitOfWork).write('default', async (tx) => {
    await tx.query('PRAGMA defer_foreign_keys = ON', []);
    await tx.query(`INSERT INTO stock VALUES ('nowhere', 'HUF', 5000, 1, 0)`, []);
  });
  const results = await Promise.allSettled([breaksTheCommit, load('a')]);
  expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(await api.load({ 5: 1 })).toEqual({ 5: 1 });
});

it('gives 503 to writes alone for as long as the file is locked', async () => {
  const { api, outside } = await start();
  outside.exec('BEGIN IMMEDIATE');
  const blocked = api.post('Stock', { 5: 1 }, 'k');
  expect(await api.stock()).toEqual({});
  expect(await blocked).toMatchObject({
    ...refusal(503, 'UNAVAILABLE'),
    headers: { 'retry-after': '1' },
  });
  outside.exec('ROLLBACK');
  expect((await api.post('Stock', { 5: 1 }, 'k')).body).toEqual({ 5: 1 });
});

it('gives 503 for as long as the disk is full', async () => {
  const { api, sql } = await start();
  await sql('PRAGMA max_page_count = 1');
  const statuses = [];
  for (const n of range(30))
    statuses.push((await api.post('Stock', { 5: 1 }, `${n}`.repeat(100))).status);
  expect(new Set(statuses)).toEqual(new Set([200, 503]));

  await sql('PRAGMA max_page_count = 100000');
  const booked = statuses.filter((status) => status === 200).length + 1;
  expect(await api.load({ 5: 1 })).toEqual({ 5: booked });
  expect(await api.ledger()).toHaveLength(booked);
});

it('goes on selling while an export waits for its reader', async () => {
  const { app, api, load } = await start();
  await Promise.all(range(1000).map(() => load(null)));
  const longRead = app.get(UnitOfWork).longRead();
  const csv = await app.get(LedgerService).export({ machine: 'default' }, longRead);
  const chunks = csv[Symbol.asyncIterator]();
  let text = String((await chunks.next()).value);

  expect(await api.ok('POST', 'Checkout', { inserted: { 10: 1 }, price: 5 })).toEqual({ 5: 1 });
  expect(csv.readableLength).toBeLessThan(40_000);
  for await (const chunk of chunks) text += chunk;
  expect(text.trim().split('\n')).toHaveLength(1001);
});
