import { readFileSync } from 'node:fs';
import { DataSource } from 'typeorm';
import { runCommand } from '../../harness/service-process.js';
import { KeepCashOffice1797811200000 } from '../../migrations/1797811200000-KeepCashOffice.js';
import { MIGRATIONS } from '../../migrations/index.js';
import { SEAL_VERSIONS } from '../../src/closings/seal.js';
import { faultsOf, startApp, startAt } from '../support/app.js';
import { newPlace, OPERATOR_KEY, STORED_PROFILES, withSettings } from '../support/scratch.js';
import { close, eventfulDay } from '../support/store.js';

/** What a closing does not seal, and why. */
const NOT_SEALED = {
  'closings.approved_by': 'The approval is given after the sheet is printed.',
  'closings.approved_at_ms': 'The same.',
  'closings.approval_note': 'The same.',
  'open_differences.*':
    'What is owed today, which verify holds against the ledger. It outlives the day.',
  'lane_statuses.*': 'A status only informs, and is no part of the books.',
  'stock.*': 'What is held today, which verify holds against the ledger.',
};

it.each(STORED_PROFILES)(
  'finds a change to any column of a closed day, and any deleted row, on %s',
  async (profile) => {
    const { app, api } = await startApp(profile, { OPERATOR_KEY });
    const { lane } = await eventfulDay(api);
    await close(lane);
    const source = app.get(DataSource);
    const tables = source.entityMetadatas.filter(
      ({ columns, tableName }) =>
        columns.some(({ databaseName }) => databaseName === 'machine_id') &&
        !NOT_SEALED[`${tableName}.*`],
    );
    expect(tables.length).toBeGreaterThanOrEqual(5);
    // As someone would who edits the database by hand.
    if (profile === 'SQLite') await source.query('PRAGMA foreign_keys = OFF');
    else
      for (const { tableName } of tables)
        await source.query(`ALTER TABLE ${tableName} DISABLE TRIGGER ALL`);
    const literal = (value) =>
      value === null
        ? 'NULL'
        : typeof value === 'number'
          ? value
          : `'${value.replaceAll("'", "''")}'`;
    const unnoticed = [];
    const attempt = async (what, change, undo) => {
      await source.query(change);
      if (!(await faultsOf(app, 'shop-1')).some((fault) => /^closing [12] /.test(fault)))
        unnoticed.push(what);
      await source.query(undo);
    };

    for (const { tableName: table, primaryColumns } of tables) {
      const rows = await source.query(
        `SELECT * FROM ${table} WHERE machine_id = 'shop-1' ORDER BY 2`,
      );
      const where = (row) =>
        primaryColumns
          .map(({ databaseName: key }) => `${key} = ${literal(row[key])}`)
          .join(' AND ');
      for (const row of rows) {
        await attempt(
          `${table} ${where(row)}`,
          `DELETE FROM ${table} WHERE ${where(row)}`,
          `INSERT INTO ${table} VALUES (${Object.values(row).map(literal)})`,
        );
      }
      for (const column of Object.keys(rows[0]).filter((name) => !NOT_SEALED[`${table}.${name}`])) {
        const row = rows.find((candidate) => candidate[column] !== null) ?? rows[0];
        // Text that still reads the same as JSON, so that only the seal can tell.
        const changed = {
          ...row,
          [column]: typeof row[column] === 'string' ? `${row[column]} ` : row[column] + 1000,
        };
        const set = (to, from) =>
          `UPDATE ${table} SET ${column} = ${literal(to[column])} WHERE ${where(from)}`;
        await attempt(`${table}.${column}`, set(changed, row), set(row, changed));
      }
    }
    expect(unnoticed).toEqual([]);
    expect(await faultsOf(app, 'shop-1')).toEqual([]);
  },
);

it('keeps its seals in a backup, under other settings, and names the first that is broken', async () => {
  const place = await newPlace('SQLite', { TZ: 'Europe/Budapest' });
  const { api } = await startAt(place);
  const { lane } = await eventfulDay(api);
  await close(lane);
  await runCommand(place, 'backup', 'copy.db');
  const elsewhere = withSettings(place, {
    DATABASE_FILE: 'copy.db',
    TZ: 'Pacific/Auckland',
    DEFAULT_CURRENCY: 'EUR',
    ROUNDING_STEP: '0.05',
    ROUNDING_TARGET: 'price',
  });
  const restored = await startAt(elsewhere);
  expect(await restored.api.ok('GET', 'Closings')).toEqual(await api.ok('GET', 'Closings'));
  await close(restored.api.on('shop-1'));
  expect((await runCommand(elsewhere, 'verify')).status).toBe(0);

  await restored.app
    .get(DataSource)
    .query(`UPDATE closings SET day = '2020-01-01' WHERE number > 1`);
  expect(await runCommand(elsewhere, 'verify')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^Machine shop-1: closing 2 does not match its seal.\nDifferences found: 1 /,
    ),
  });
});

it('refuses to revert a migration that holds part of a closed day', async () => {
  const { app, api } = await startApp();
  await eventfulDay(api);
  const source = app.get(DataSource);
  const revertAll = async () => {
    for (let left = MIGRATIONS.length; left > 0; left--) await source.undoLastMigration();
  };
  await expect(revertAll()).rejects.toThrow(/is not reverted/);
  await source.runMigrations();
  expect(await faultsOf(app, 'shop-1')).toEqual([]);
});

it('refuses to revert to version 1.1 once it would misread the books', async () => {
  const { app, api } = await startApp();
  await eventfulDay(api);
  await expect(
    new KeepCashOffice1797811200000().down(app.get(DataSource).createQueryRunner()),
  ).rejects.toThrow(/closings; reversals or transfers; stores/);
});

it("has every version of the seal in the auditor's script", () => {
  const versions = readFileSync('docs/check-seal.py', 'utf8').match(/^ {4}\d+: \(/gm);
  expect(versions).toHaveLength(SEAL_VERSIONS.length);
});
