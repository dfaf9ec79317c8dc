import Sqlite from 'better-sqlite3';
import { cpSync } from 'node:fs';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { faultsOf, startApp, startAt } from '../support/app.js';
import { runInProcess } from '../support/commands.js';
import {
  afterTest,
  databaseFile,
  newPlace,
  OPERATOR_KEY,
  quickPlace,
  shared,
  STORED_PROFILES,
  withSettings,
} from '../support/scratch.js';
import { staffed } from '../support/staff.js';
import { close, eventfulDay, openStore, sellExactly } from '../support/store.js';

/** Entry 1 is a load, 2 a sale with change, and 3 a payout that is still owed. */
async function loadSellAndOwe(lane) {
  await lane.load({ 5: 2 });
  await lane.ok('POST', 'Checkout', { inserted: { 20: 1 }, price: 15 });
  await lane.ok('POST', 'Payout', { amount: 500, dispensed: {} });
}

/** Entry 1 is a load, 2 a recount, and 3 a sale without change. */
async function loadCountAndSell(lane) {
  await lane.load({ 5: 2 });
  await lane.ok('POST', 'Stock/Recount', { 5: 1 });
  await lane.post('Checkout', { inserted: { 5000: 1 }, price: 5000 }, 'receipt');
}

/** Entry 4 reverses entry 3, and entry 7 offsets the count in entry 5. */
async function reverseAndOffset(lane) {
  await lane.ok('POST', 'Checkout', { inserted: { 100: 2 }, price: 100 });
  for (const count of [1, 2]) await lane.load({ 5: count });
  await lane.ok('POST', 'Ledger/3/Reverse?note=slip');
  await lane.ok('POST', 'Stock/Recount', { 5: 1, 100: 2 });
  await lane.ok('POST', 'Ledger/1/Dispensed', {});
}

describe.each(STORED_PROFILES)('verify on %s', (profile) => {
  const service = shared(async () => {
    const { app, api } = await startApp(profile, { OPERATOR_KEY });
    const query = (sql) => app.get(DataSource).query(sql);
    // As someone would who edits the database by hand.
    await query(
      profile === 'SQLite'
        ? 'PRAGMA foreign_keys = OFF'
        : 'ALTER TABLE sales DROP CONSTRAINT sales_entry',
    );
    return { app, api, query };
  });
  let made = 0;

  /** The faults of a new lane with sound books, once those statements have edited its rows. */
  async function faultsAfter(book, ...statements: string[]) {
    const id = `lane-${++made}`;
    await book(await service.api.newMachine(id));
    expect(await faultsOf(service.app, id)).toEqual([]);
    for (const sql of statements) {
      const column = sql.startsWith('UPDATE machines') ? 'id' : 'machine_id';
      await service.query(`${sql} AND ${column} = '${id}'`);
    }
    return faultsOf(service.app, id);
  }

  it.each([
    [
      'a changed stock',
      'UPDATE stock SET count = 9 WHERE denomination = 5000',
      'HUF 5: the ledger adds up to 1, the stock holds 9',
    ],
    [
      'a changed cashbox',
      'UPDATE stock SET cashbox = 1 WHERE denomination = 20000',
      'HUF 20: the ledger puts 0 in the cashbox, the stock 1',
    ],
    [
      'changed pieces',
      `UPDATE ledger_entries SET pieces_in = '[]' WHERE sequence = 1`,
      'entry 1 has a balance',
    ],
    [
      'pieces that cannot be read',
      `UPDATE ledger_entries SET pieces_out = '?' WHERE sequence = 1`,
      'the entries after 0 cannot be read',
    ],
    [
      'a changed change total',
      'UPDATE sales SET change_total = 0 WHERE sequence = 2',
      'entry 2 has a change total',
    ],
    ['a changed price', 'UPDATE sales SET price = 0 WHERE sequence = 2', 'entry 2 has a price'],
    [
      'a changed reply',
      `UPDATE ledger_entries SET reply = '{"20000":1}' WHERE sequence = 2`,
      'entry 2 has a reply for retries',
    ],
    [
      'a changed amount owed',
      'UPDATE entry_details SET owed = 0 WHERE sequence = 3',
      'entry 3 has an amount owed',
    ],
    [
      'an amount owed that is passed off as rounding',
      `UPDATE entry_details SET owed = 0, figures = '{"payout":{"amount":500000,"rounding":500000}}' WHERE sequence = 3`,
      'entry 3 has a price or an amount owed that leaves 500 to rounding',
    ],
    [
      'a deleted difference',
      'DELETE FROM open_differences WHERE sequence = 3',
      'entry 3: the ledger leaves 500 owed, the open differences 0',
    ],
    ['a deleted entry', 'DELETE FROM ledger_entries WHERE sequence = 1', 'entry 2 follows entry 0'],
    [
      'a counter that was set back',
      'UPDATE machines SET last_sequence = 1 WHERE last_sequence = 3',
      'the ledger ends at entry 3, but 1 were booked',
    ],
  ])('names %s', async (_, sql, fault) => {
    expect(await faultsAfter(loadSellAndOwe, sql)).toContainEqual(expect.stringContaining(fault));
  });

  describe('with the stock left as it was', () => {
    it.each([
      [
        'a recount turned into a withdrawal',
        [`UPDATE ledger_entries SET kind = 'withdrawal' WHERE sequence = 2`],
        'entry 2 is a withdrawal, though',
      ],
      [
        'a recount turned into a load',
        [`UPDATE ledger_entries SET kind = 'load' WHERE sequence = 2`],
        'entry 2 is a load, though',
      ],
      [
        'a price put in another currency',
        [`UPDATE sales SET price_currency = 'EUR' WHERE sequence = 3`],
        'entry 3 has a price in EUR',
      ],
      [
        'a later time on the last entry',
        ['UPDATE ledger_entries SET at_ms = at_ms + 31536000000 WHERE sequence = 3'],
        'entry 3 has another time',
      ],
      [
        'a later time on an earlier entry',
        ['UPDATE ledger_entries SET at_ms = at_ms + 31536000000 WHERE sequence = 2'],
        'entry 3 is older',
      ],
      [
        'a price lowered in the request too',
        [
          'UPDATE sales SET price = 2000000 WHERE sequence = 3',
          `UPDATE ledger_entries SET request = replace(request, 'for 5000000', 'for 2000000') WHERE sequence = 3`,
        ],
        'entry 3 has a price or an amount owed that leaves 3000 to rounding',
      ],
      [
        'a sale without an entry',
        [
          'INSERT INTO sales SELECT machine_id, 9, currency, rate, paid, price, price_currency, change_total FROM sales WHERE sequence = 3',
        ],
        'entry 9 is not in the ledger, but has a row in sales',
      ],
    ])('names %s', async (_, statements, fault) => {
      expect(await faultsAfter(loadCountAndSell, ...statements)).toContainEqual(
        expect.stringContaining(fault),
      );
    });
  });

  describe('with links that no closing covers', () => {
    it.each([
      [
        'a reversal pointed at another entry',
        'reverses = 1 WHERE sequence = 4',
        'entry 4 is tied to entry 1, though its request named entry 3',
      ],
      [
        'a reversal pointed at a missing entry',
        'reverses = 99 WHERE sequence = 4',
        'entry 4 is tied to entry 99, though its request named entry 3',
      ],
      [
        'a reversal pointed at nothing',
        'reverses = NULL WHERE sequence = 4',
        'entry 4 is tied to no entry, though its request named entry 3',
      ],
      [
        'a link moved to another entry',
        'sequence = 2 WHERE sequence = 4',
        'entry 2 is tied to entry 3, though its request named no entry',
      ],
      [
        'an offset pointed at a load',
        'offsets = 3 WHERE sequence = 7',
        'entry 7 offsets entry 3, which is no earlier count or payment',
      ],
      [
        'an offset pointed at a later entry',
        'offsets = 8 WHERE sequence = 7',
        'entry 7 offsets entry 8, which is no earlier count or payment',
      ],
    ])('names %s', async (_, change, fault) => {
      expect(await faultsAfter(reverseAndOffset, `UPDATE entry_links SET ${change}`)).toContain(
        fault,
      );
    });

    it("names the safe's side of a reversal that was pointed at another entry", async () => {
      const { lane } = await openStore(service.api, 'shop', { float: { 100: 5 } });
      await lane.load({ 100: 1 });
      await lane.ok('POST', 'Ledger/1/Reverse?note=slip');
      await service.query(
        `UPDATE entry_links SET reverses = 1 WHERE reverses = 2 AND machine_id = 'shop-safe'`,
      );
      expect(await faultsOf(service.app, 'shop-safe')).toEqual([
        'entry 3 does not reverse entry 1, which it names',
      ]);
    });
  });

  describe('with an approved closing', () => {
    const people = shared(async () => {
      const { app, api } = service;
      return {
        counter: await staffed(app, api, 'counter', 'manager', null),
        closer: await staffed(app, api, 'closer', 'manager', null),
        checker: await staffed(app, api, 'checker', 'manager', null),
        clerk: await staffed(app, api, 'clerk', 'clerk', null),
      };
    });

    /** The id of a new lane, whose one closing has a discrepancy. */
    async function approvedLane(approver = people.checker, closer = people.closer) {
      const store = `store-${++made}`;
      await openStore(service.api, store);
      const id = `${store}-1`;
      await people.counter.on(id).ok('POST', 'Stock/Recount', { 100: 1 });
      await close(closer.on(id));
      await approver.on(id).ok('POST', 'Closings/1/Approve?note=seen');
      return id;
    }

    it.each([
      ["approved_by = 'closer'", 'by "closer", who took part in it'],
      ["approved_by = 'counter'", 'by "counter", who took part in it'],
      ["approved_by = 'clerk'", 'by "clerk", who never was a manager'],
      ["approved_by = 'nobody'", 'by "nobody", who never was a manager'],
      ['approved_by = NULL', 'by nobody'],
      ['approved_at_ms = 0', 'from before it was made'],
      ['approval_note = NULL', 'without its time or its note'],
    ])('names a forged %s', async (change, fault) => {
      const id = await approvedLane();
      await service.query(`UPDATE closings SET ${change} WHERE machine_id = '${id}'`);
      expect(await faultsOf(service.app, id)).toEqual([`closing 1 has an approval ${fault}`]);
    });

    it('names an approval of a closing that needed none', async () => {
      const approval = `approved_by = 'operator', approved_at_ms = at_ms, approval_note = 'seen'`;
      const sellAndClose = (lane) => sellExactly(lane).then(() => close(lane));
      expect(
        await faultsAfter(sellAndClose, `UPDATE closings SET ${approval} WHERE number = 1`),
      ).toEqual(['closing 1 has an approval that it never needed']);
    });

    it("accepts the operator's approval of its own closing", async () => {
      const id = await approvedLane(service.api, service.api);
      expect(await faultsOf(service.app, id)).toEqual([]);
    });

    it('accepts an approval by a manager who is a clerk now', async () => {
      const { app, api } = service;
      const id = await approvedLane(await staffed(app, api, 'demoted', 'manager', null));
      await api.ok('PUT', 'Staff/demoted', { name: 'Demoted', role: 'clerk', stores: null });
      expect(await faultsOf(app, id)).toEqual([]);
    });
  });

  it('accepts an approval that was given after the API had been opened', async () => {
    const place = await quickPlace(profile);
    await eventfulDay((await startAt(withSettings(place, { OPERATOR_KEY }))).api);
    const { app, api } = await startAt(place);
    await api.ok('POST', 'Closings/1/Approve?machine=shop-1&note=seen');
    expect(await faultsOf(app, 'shop-1')).toEqual([]);
  });

  describe('as a command', () => {
    async function threeLanes() {
      const place = await quickPlace(profile);
      const { app, api } = await startAt(place);
      for (const id of ['a', 'b', 'c']) await loadSellAndOwe(await api.newMachine(id));
      return { place, source: app.get(DataSource) };
    }

    it('says how much it has checked when the books are sound', async () => {
      const { place } = await threeLanes();
      expect(await runInProcess(place, 'verify')).toMatchObject({
        status: 0,
        stdout: 'The ledger matches the stock (machines: 4, entries: 9).\n',
      });
    });

    it('names each machine that has a fault, also after one that it cannot read', async () => {
      const { place, source } = await threeLanes();
      await source.query(`UPDATE ledger_entries SET pieces_out = '?' WHERE machine_id = 'a'`);
      await source.query(`UPDATE sales SET price = 0 WHERE machine_id = 'c'`);
      const { status, stdout } = await runInProcess(place, 'verify');
      expect(status).toBe(1);
      expect(stdout).toContain('Machine a: the entries after 0 cannot be read');
      expect(stdout).toContain('Machine c: entry 2 has a price');
      expect(stdout).not.toMatch(/Machine (b|default)/);
    });
  });
});

describe('verify, on a database that version 1.0 wrote,', () => {
  it.each([
    [
      'a machine whose row is gone',
      `DELETE FROM machines WHERE id = 'lane-1'`,
      /lane-1: its row is missing/,
    ],
    [
      'a changed price in a sale that has no fingerprint',
      `UPDATE sales SET price = 0 WHERE (machine_id, sequence) IN
        (SELECT machine_id, sequence FROM ledger_entries WHERE request IS NULL)`,
      /default: entry \d+ has a price/,
    ],
  ])('names %s', async (_, sql, fault) => {
    const place = await newPlace();
    cpSync('test/releases/1.0.0/sqlite.db', databaseFile(place));
    await runInProcess(place, 'migrate', 'run');
    new Sqlite(databaseFile(place)).exec(`PRAGMA foreign_keys = OFF; ${sql}`).close();
    expect(await runInProcess(place, 'verify')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(fault),
    });
  });
});

it('verify accepts a nameless approval of a closing that an open API made', async () => {
  const { app, api } = await startApp();
  const { lane } = await eventfulDay(api);
  await lane.ok('POST', 'Closings/1/Approve?note=seen');
  expect(await faultsOf(app, lane.machine)).toEqual([]);
});

it('verify names a sale between two entries on SQLite', async () => {
  const { app, api } = await startApp('SQLite');
  for (const price of [100, 200]) await sellExactly(api, price);
  await app.get(DataSource).query('PRAGMA foreign_keys = OFF');
  await app
    .get(DataSource)
    .query(`INSERT INTO sales VALUES ('default', 1.5, 'HUF', 1, 5, 5, 'HUF', 0)`);
  expect(await faultsOf(app)).toEqual(['entry 1.5 is not in the ledger, but has a row in sales']);
});

it('verify accuses nothing when a table stays locked on PostgreSQL', async () => {
  const place = await quickPlace('Postgres');
  const { api } = await startAt(place);
  await sellExactly(api);
  await close(api);
  const locker = new pg.Client(place.environment.DATABASE_URL);
  await locker.connect();
  afterTest(() => locker.end());
  await locker.query('BEGIN; LOCK TABLE sales');
  expect(await runInProcess(place, 'verify')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('could not finish'),
  });
});

it('verify shows its progress on a long ledger', async () => {
  const place = await newPlace();
  const { api } = await startAt(place);
  await api.load({});
  const database = new Sqlite(databaseFile(place));
  database.exec(`
    WITH RECURSIVE later(n) AS (SELECT 2 UNION ALL SELECT n + 1 FROM later WHERE n < 60000)
    INSERT INTO ledger_entries (machine_id, sequence, at_ms, kind, pieces_in, pieces_out, balances)
    SELECT machine_id, n, at_ms, kind, pieces_in, pieces_out, balances FROM later, ledger_entries;
    UPDATE machines SET last_sequence = 60000`);
  database.close();
  expect(await runInProcess(place, 'verify')).toMatchObject({
    status: 0,
    stderr: '50000 entries checked...\n',
  });
});
