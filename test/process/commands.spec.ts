import Sqlite from 'better-sqlite3';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DataSource } from 'typeorm';
import { runCommand } from '../../harness/service-process.js';
import { eventually, range } from '../support/api.js';
import { startAt } from '../support/app.js';
import { databaseFile, newPlace, STORED_PROFILES, withSettings } from '../support/scratch.js';

const SALE = { inserted: { 20: 1 }, price: 15 };

it('has --help and --version, and refuses an unknown command', async () => {
  const place = await newPlace();
  expect((await runCommand(place, '--help')).stdout).toMatch(/migrate[^]*verify[^]*backup/);
  expect((await runCommand(place, '--version')).stdout.trim()).toBe(
    JSON.parse(readFileSync('package.json', 'utf8')).version,
  );
  expect(await runCommand(place, 'verfy')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("unknown command 'verfy'"),
  });
});

it('makes no database just to verify or back it up', async () => {
  const place = await newPlace();
  for (const command of [['verify'], ['backup', 'copy.db']]) {
    expect(await runCommand(place, ...command)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('There is no database'),
    });
  }
  expect(readdirSync(place.folder)).toEqual([]);
});

it.each(STORED_PROFILES)('verify names each tampered row on %s', async (profile) => {
  const tamperings = {
    stock: [
      'UPDATE stock SET count = 9 WHERE denomination = 5000',
      'HUF 5: the ledger adds up to 1, the stock holds 9',
    ],
    pieces: [
      `UPDATE ledger_entries SET pieces_in = '[]' WHERE sequence = 1`,
      'entry 1 has a balance',
    ],
    sale: ['UPDATE sales SET change_total = 0 WHERE sequence = 2', 'entry 2 has a change total'],
    price: ['UPDATE sales SET price = 0 WHERE sequence = 2', 'entry 2 has a price'],
    cashbox: [
      'UPDATE stock SET cashbox = 1 WHERE denomination = 20000',
      'HUF 20: the ledger puts 0 in the cashbox, the stock 1',
    ],
    owed: ['UPDATE entry_details SET owed = 0 WHERE sequence = 3', 'entry 3 has an amount owed'],
    settled: [
      'DELETE FROM open_differences WHERE sequence = 3',
      'entry 3: the ledger leaves 500 owed, the open differences 0',
    ],
    reply: [
      `UPDATE ledger_entries SET reply = '{"20000":1}' WHERE sequence = 2`,
      'entry 2 has a reply for retries',
    ],
    erased: [
      `UPDATE entry_details SET owed = 0, figures = '{"payout":{"amount":500000,"rounding":500000}}' WHERE sequence = 3`,
      'entry 3 has a price or an amount owed that leaves 500 to rounding',
    ],
    gap: ['DELETE FROM ledger_entries WHERE sequence = 1', 'entry 2 follows entry 0'],
    counter: [
      'UPDATE machines SET last_sequence = 1 WHERE 1 = 1',
      'the ledger ends at entry 3, but 1 were booked',
    ],
    garbage: [
      `UPDATE ledger_entries SET pieces_out = '?' WHERE sequence = 1`,
      'the entries after 0 cannot be read',
    ],
  };
  const place = await newPlace(profile);
  const { app, api } = await startAt(place);
  for (const id of Object.keys(tamperings)) {
    await (await api.newMachine(id)).load({ 5: 2 });
    await api.on(id).ok('POST', 'Checkout', SALE);
    await api.on(id).ok('POST', 'Payout', { amount: 500, dispensed: {} });
  }
  expect(await runCommand(place, 'verify')).toMatchObject({
    status: 0,
    stdout: 'The ledger matches the stock (machines: 13, entries: 36).\n',
  });

  for (const [id, [sql]] of Object.entries(tamperings)) {
    await app
      .get(DataSource)
      .query(`${sql} AND ${id === 'counter' ? 'id' : 'machine_id'} = '${id}'`);
  }
  const { status, stdout } = await runCommand(place, 'verify');
  expect(status).toBe(1);
  for (const [id, [, finding]] of Object.entries(tamperings))
    expect(stdout).toContain(`Machine ${id}: ${finding}`);
  expect(stdout).not.toContain('Machine default');
});

it.each(STORED_PROFILES)(
  'verify names an edit that leaves the stock as it was, on %s',
  async (profile) => {
    const edits = [
      [
        [`UPDATE ledger_entries SET kind = 'withdrawal' WHERE sequence = 2`],
        'entry 2 is a withdrawal, though',
      ],
      [[`UPDATE ledger_entries SET kind = 'load' WHERE sequence = 2`], 'entry 2 is a load, though'],
      [
        [`UPDATE sales SET price_currency = 'EUR' WHERE sequence = 3`],
        'entry 3 has a price in EUR',
      ],
      [
        ['UPDATE ledger_entries SET at_ms = at_ms + 31536000000 WHERE sequence = 3'],
        'entry 3 has another time',
      ],
      [
        ['UPDATE ledger_entries SET at_ms = at_ms + 31536000000 WHERE sequence = 2'],
        'entry 3 is older',
      ],
      [
        [
          'UPDATE sales SET price = 2000000 WHERE sequence = 3',
          `UPDATE ledger_entries SET request = replace(request, 'for 5000000', 'for 2000000') WHERE sequence = 3`,
        ],
        'entry 3 has a price or an amount owed that leaves 3000 to rounding',
      ],
      [
        [
          'INSERT INTO sales SELECT machine_id, 9, currency, rate, paid, price, price_currency, change_total FROM sales WHERE sequence = 3',
        ],
        'entry 9 is not in the ledger, but has a row in sales',
      ],
    ];
    const place = await newPlace(profile);
    const { app, api } = await startAt(place);
    const query = (sql) => app.get(DataSource).query(sql);
    await query(
      profile === 'SQLite'
        ? 'PRAGMA foreign_keys = OFF'
        : 'ALTER TABLE sales DROP CONSTRAINT sales_entry',
    );
    for (const [at, [statements]] of edits.entries()) {
      const lane = await api.newMachine(`lane-${at}`);
      await lane.load({ 5: 2 });
      await lane.ok('POST', 'Stock/Recount', { 5: 1 });
      await lane.post('Checkout', { inserted: { 5000: 1 }, price: 5000 }, 'receipt');
      for (const sql of statements) await query(`${sql} AND machine_id = 'lane-${at}'`);
    }
    const { stdout } = await runCommand(place, 'verify');
    for (const [at, [, finding]] of edits.entries())
      expect(stdout).toContain(`Machine lane-${at}: ${finding}`);
  },
);

it('verify names a machine whose row is gone, and a price changed in a sale of version 1.0', async () => {
  const place = await newPlace();
  cpSync('test/releases/1.0.0/sqlite.db', databaseFile(place));
  await runCommand(place, 'migrate', 'run');
  const database = new Sqlite(databaseFile(place));
  database.exec(`
    PRAGMA foreign_keys = OFF;
    DELETE FROM machines WHERE id = 'lane-1';
    UPDATE sales SET price = 0 WHERE (machine_id, sequence) IN
      (SELECT machine_id, sequence FROM ledger_entries WHERE request IS NULL)`);
  database.close();
  expect(await runCommand(place, 'verify')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/default: entry \d+ has a price[^]*lane-1: its row is missing/),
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
  expect(await runCommand(place, 'verify')).toMatchObject({
    status: 0,
    stderr: '50000 entries checked...\n',
  });
});

it('backs up and verifies under load, and overwrites nothing', async () => {
  const place = await newPlace();
  const { api } = await startAt(place);
  await api.load({ 5: 1_000_000 });
  let [selling, sold] = [true, 0];
  const clients = range(4).map(async () => {
    for (; selling && sold < 100_000; sold++) await api.ok('POST', 'Checkout', SALE);
  });
  await eventually(() => sold > 50);
  const soldBefore = sold;
  const results = [
    await runCommand(place, 'backup', 'backups/monday.db'),
    await runCommand(place, 'verify'),
  ];
  selling = false;
  await Promise.all(clients);
  expect(results).toMatchObject([{ status: 0 }, { status: 0 }]);

  const copy = join(place.folder, 'backups/monday.db');
  const bytes = readFileSync(copy);
  expect(await runCommand(place, 'backup', copy)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('exists already'),
  });
  expect(readFileSync(copy).equals(bytes)).toBe(true);
  expect(readdirSync(join(place.folder, 'backups'))).toEqual(['monday.db']);

  const restored = withSettings(place, { DATABASE_FILE: copy });
  expect((await runCommand(restored, 'verify')).status).toBe(0);
  const stock = await (await startAt(restored)).api.stock();
  expect(stock[20]).toBeGreaterThanOrEqual(soldBefore);
  expect(stock[20]).toBeLessThan(sold);
});
