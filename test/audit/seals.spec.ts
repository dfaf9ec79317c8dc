import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DataSource } from 'typeorm';
import { runCommand } from '../../harness/service-process.js';
import { Closing } from '../../src/ledger/entities/closing.entity.js';
import { SEAL_VERSIONS } from '../../src/closings/seal.js';
import { LedgerEntry } from '../../src/ledger/entities/ledger-entry.entity.js';
import { ENTRY_PARTS } from '../../src/ledger/stored-entry.js';
import { faultsOf, startApp, startAt } from '../support/app.js';
import { expectToVerify, runInProcess } from '../support/commands.js';
import {
  afterTest,
  OPERATOR_KEY,
  quickPlace,
  shared,
  STORED_PROFILES,
  withSettings,
} from '../support/scratch.js';
import { close, eventfulDay } from '../support/store.js';

/** What a closing does not seal, and why. */
const NOT_SEALED = {
  'closings.approved_by': 'The approval is given after the sheet is printed.',
  'closings.approved_at_ms': 'The same.',
  'closings.approval_note': 'The same.',
  'open_differences.*':
    'What is owed today, which verify holds against the ledger. It outlives the day.',
  'lane_statuses.*': 'A status only informs, and is no part of the books.',
  'receipt_lines.*': 'An index of the sealed receipts, which verify holds against the ledger.',
  'offset_sums.*': 'Sums of sealed offsets, which verify holds against the ledger.',
  'feed_spans.*': 'They only number the entries, and are made after the day is closed too.',
  'stock.*': 'What is held today, which verify holds against the ledger.',
};

function literal(value) {
  if (value === null) return 'NULL';
  return typeof value === 'number' ? value : `'${value.replaceAll("'", "''")}'`;
}

function whereIs(row, { primaryColumns }) {
  return primaryColumns
    .map(({ databaseName: key }) => `${key} = ${literal(row[key])}`)
    .join(' AND ');
}

describe.each(STORED_PROFILES)('the seal of a closed day on %s', (profile) => {
  const day = shared(async () => {
    const { app, api } = await startApp(profile, { OPERATOR_KEY });
    await close((await eventfulDay(api)).lane);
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
    return { app, source, tables };
  });

  const rowsOf = ({ tableName }) =>
    day.source.query(`SELECT * FROM ${tableName} WHERE machine_id = 'shop-1' ORDER BY 2`);

  /** Makes each edit and undoes it. Gives those after which no closing had a fault. */
  async function unnoticed(edits) {
    const missed = [];
    for (const { edit, undo } of edits) {
      await day.source.query(edit);
      const faults = await faultsOf(day.app, 'shop-1');
      if (!faults.some((fault) => /^closing [12] /.test(fault))) missed.push(edit);
      await day.source.query(undo);
    }
    expect(await faultsOf(day.app, 'shop-1')).toEqual([]);
    return missed;
  }

  it('breaks when any row is deleted', async () => {
    for (const table of day.tables) {
      const deletions = (await rowsOf(table)).map((row) => ({
        edit: `DELETE FROM ${table.tableName} WHERE ${whereIs(row, table)}`,
        undo: `INSERT INTO ${table.tableName} VALUES (${Object.values(row).map(literal)})`,
      }));
      expect(await unnoticed(deletions)).toEqual([]);
    }
  });

  it('breaks when any column is changed', async () => {
    for (const table of day.tables) {
      const rows = await rowsOf(table);
      const columns = Object.keys(rows[0]).filter(
        (name) => !NOT_SEALED[`${table.tableName}.${name}`],
      );
      const changes = columns.map((column) => {
        const row = rows.find((candidate) => candidate[column] !== null) ?? rows[0];
        // Text that still reads the same as JSON, so that only the seal can tell.
        const value = typeof row[column] === 'string' ? `${row[column]} ` : row[column] + 1000;
        const changed = { ...row, [column]: value };
        const update = (from, to) =>
          `UPDATE ${table.tableName} SET ${column} = ${literal(to[column])} WHERE ${whereIs(from, table)}`;
        return { edit: update(row, changed), undo: update(changed, row) };
      });
      expect(await unnoticed(changes)).toEqual([]);
    }
  });
});

describe('a backup that is opened under other settings', () => {
  async function restore() {
    const place = await quickPlace('SQLite', { TZ: 'Europe/Budapest' });
    const { api } = await startAt(place);
    await close((await eventfulDay(api)).lane);
    await runInProcess(place, 'backup', join(place.folder, 'copy.db'));
    const elsewhere = withSettings(place, {
      DATABASE_FILE: 'copy.db',
      TZ: 'Pacific/Auckland',
      DEFAULT_CURRENCY: 'EUR',
      ROUNDING_STEP: '0.05',
      ROUNDING_TARGET: 'price',
    });
    return { original: api, elsewhere, ...(await startAt(elsewhere)) };
  }

  it('has the same closings', async () => {
    const { original, api } = await restore();
    expect(await api.ok('GET', 'Closings')).toEqual(await original.ok('GET', 'Closings'));
  });

  it('carries its chain of seals on', async () => {
    const { elsewhere, api } = await restore();
    await close(api.on('shop-1'));
    await expectToVerify(elsewhere);
  });

  it('has only the first of its broken seals named by verify', async () => {
    const { elsewhere, app, api } = await restore();
    await close(api.on('shop-1'));
    await app.get(DataSource).query(`UPDATE closings SET day = '2020-01-01' WHERE number > 1`);
    expect(await runCommand(elsewhere, 'verify')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /^Machine shop-1: closing 2 does not match its seal.\nDifferences found: 1 /,
      ),
    });
  });
});

describe('the newest version in src/closings/seal.ts', () => {
  const service = shared(() => startApp());
  const propertiesOf = (entity, isWanted = Boolean) =>
    service.app
      .get(DataSource)
      .getMetadata(entity)
      .columns.filter(isWanted)
      .map(({ propertyName }) => propertyName);

  it("lists every column of an entry, each under a name that no other of the entry's tables has", () => {
    const columns = [
      ...propertiesOf(LedgerEntry),
      ...Object.values(ENTRY_PARTS).flatMap((part) =>
        propertiesOf(part, ({ isPrimary }) => !isPrimary),
      ),
    ];
    expect([...new Set(SEAL_VERSIONS.at(-1).entry)].sort()).toEqual(columns.sort());
  });

  it('lists every column of a closing, except for the seal and the approval', () => {
    const columns = propertiesOf(Closing).filter((name) => !/^(seal$|approv)/.test(name));
    expect(SEAL_VERSIONS.at(-1).closing.toSorted()).toEqual(columns.sort());
  });
});

it('verify checks each closing under its own version of the seal', async () => {
  const { app, api } = await startApp();
  await close(api);
  const newest = SEAL_VERSIONS.at(-1);
  const next = SEAL_VERSIONS.push({ ...newest, entry: newest.entry.toReversed() });
  afterTest(() => SEAL_VERSIONS.pop());
  await close(api);
  const stored = await app
    .get(DataSource)
    .query('SELECT seal_version FROM closings ORDER BY number');
  expect(stored).toEqual([{ seal_version: next - 1 }, { seal_version: next }]);
  expect(await faultsOf(app)).toEqual([]);
});

it('verify names a closing whose seal is of an unknown version', async () => {
  const { app, api } = await startApp();
  await close(api);
  await app.get(DataSource).query('UPDATE closings SET seal_version = 99');
  expect(await faultsOf(app)).toEqual(['closing 1 has a seal of an unknown version']);
});

it("the auditor's script has every version of the seal", () => {
  const versions = readFileSync('docs/check-seal.py', 'utf8').match(/^ {4}\d+: \(/gm);
  expect(versions).toHaveLength(SEAL_VERSIONS.length);
});
