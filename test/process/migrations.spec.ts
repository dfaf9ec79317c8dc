import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { TableColumn } from 'typeorm';
import { runCommand } from '../../harness/service-process.js';
import { MIGRATIONS } from '../../migrations/index.js';
import { createDataSource } from '../../src/app.database.js';
import { range } from '../support/api.js';
import { settingsOf, startAt } from '../support/app.js';
import {
  afterTest,
  databaseFile,
  newPlace,
  STORED_PROFILES,
  withSettings,
} from '../support/scratch.js';

async function connectTo(place) {
  const dataSource = await createDataSource(settingsOf(place)).initialize();
  afterTest(() => dataSource.destroy());
  return dataSource;
}

/** What `npm run migration:*` runs. */
function typeorm(place, ...args: string[]) {
  const command = [process.execPath, resolve('node_modules/typeorm/cli.js')];
  return runCommand({ ...place, command }, ...args, '-d', resolve('dist/src/data-source.js'));
}

it('lists every migration file', () => {
  expect(MIGRATIONS).toHaveLength(
    readdirSync('migrations').filter((name) => name !== 'index.ts').length,
  );
});

describe.each(STORED_PROFILES)('migrations on %s', (profile) => {
  it('go up, down and up, and leave no difference from the entities', async () => {
    const dataSource = await connectTo(await newPlace(profile));
    const difference = async () =>
      (await dataSource.driver.createSchemaBuilder().log()).upQueries.map(({ query }) => query);
    const fromNothing = await difference();
    expect(fromNothing).not.toEqual([]);

    await dataSource.runMigrations();
    expect(await difference()).toEqual([]);
    for (let left = MIGRATIONS.length; left > 0; left--) await dataSource.undoLastMigration();
    expect(await difference()).toEqual(fromNothing);
    await dataSource.runMigrations();
    expect(await difference()).toEqual([]);
  });

  it('wait for the operator with MIGRATIONS_RUN=false, and never delete a ledger', async () => {
    const place = await newPlace(profile, { MIGRATIONS_RUN: 'false' });
    expect(await runCommand(place)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('migrate run'),
    });
    for (const [action, output] of [
      ['show', /^\[ \]/],
      ['run', /^Ran/],
      ...MIGRATIONS.toReversed().map(({ name }) => ['revert', `Reverted ${name}`] as const),
      ['run', /^Ran/],
      ['show', /^\[X\]/],
    ] as const) {
      expect(await runCommand(place, 'migrate', action)).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(output),
      });
    }
    const { api, close } = await startAt(place);
    await api.load({ 5: 1 });
    await close();
    for (let left = MIGRATIONS.length; left > 1; left--)
      expect((await runCommand(place, 'migrate', 'revert')).status).toBe(0);
    expect(await runCommand(place, 'migrate', 'revert')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('would delete a ledger'),
    });
    await runCommand(place, 'migrate', 'run');
    expect(await (await startAt(place)).api.stock()).toEqual({ 5: 1 });
  });

  it("run on TypeORM's CLI, with the service's settings", async () => {
    const place = await newPlace(profile);
    expect((await typeorm(place, 'migration:run')).status).toBe(0);
    await (await startAt(withSettings(place, { MIGRATIONS_RUN: 'false' }))).close();
    expect((await typeorm(place, 'migration:generate', 'Next', '--check')).stdout).toContain(
      'No changes',
    );
    expect((await typeorm(place, 'migration:revert')).status).toBe(0);
    expect((await typeorm(place, 'migration:show')).stdout).toContain(
      `[ ] ${MIGRATIONS.at(-1).name}`,
    );
  });

  it('revert to version 1.0 with its kind of data, and refuse to with any other', async () => {
    const place = await newPlace(profile);
    const { api } = await startAt(place);
    const dataSource = await connectTo(place);
    const revert = async () => {
      for (let left = MIGRATIONS.length; left > 2; left--) await dataSource.undoLastMigration();
      const outcome = await dataSource.undoLastMigration().then(
        () => 'reverted',
        ({ message }) => message,
      );
      await dataSource.runMigrations();
      return outcome;
    };
    await api.newMachine('default', { cashboxOnly: [1000] });
    await api.ok('POST', 'Stock/Recount', { 1000: 1, 5: 1 });
    await api.ok('POST', 'Checkout', { inserted: { 1: 1 }, price: 409, currency: 'EUR' });
    const ledger = await api.ledger();

    await api.ok('PUT', 'Currencies/EUR/Rate', { rate: 400 });
    await api.ok('PUT', 'Machines/b', { capacity: { 5: 0 } });
    await api.on('b').load({ 5: 1 });
    expect(await revert()).toMatch(
      /could not read: pieces in a cashbox; a capacity.*; a stored rate/,
    );
    await api.ok('PUT', 'Currencies/EUR/Rate', { rate: null });
    await api.ok('PUT', 'Machines/b', { capacity: null });
    await api.on('b').ok('POST', 'Stock/Withdraw', { 5: 1 });
    expect(await revert()).toBe('reverted');
    expect(await api.ledger()).toEqual(ledger);

    await api.ok('POST', 'Checkout/Cancel', { inserted: { 5: 1 } });
    expect(await revert()).toMatch(/could not read: cancels/);
    expect((await runCommand(place, 'verify')).status).toBe(0);
  });

  it('refuse a database from a newer release, and leave it untouched', async () => {
    const place = await newPlace(profile);
    const dataSource = await connectTo(place);
    await dataSource.runMigrations();
    await dataSource.query(
      `INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'Future9999999999999')`,
    );
    const contents = async () =>
      profile === 'SQLite'
        ? readFileSync(databaseFile(place), 'base64')
        : dataSource.query('SELECT * FROM migrations');
    const before = await contents();
    for (const command of [[], ['migrate', 'run'], ['migrate', 'revert'], ['verify']]) {
      expect(await runCommand(place, ...command)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^The database is from a newer release.*Future.*\n$/),
      });
    }
    expect(await contents()).toEqual(before);
  });
});

it('make no database unless they are run', async () => {
  const place = await newPlace('SQLite', { MIGRATIONS_RUN: 'false' });
  for (const { stderr } of [
    await runCommand(place, 'migrate', 'show'),
    await runCommand(place, 'migrate', 'revert'),
    await typeorm(place, 'migration:show'),
    await runCommand(place),
  ]) {
    expect(stderr).toContain('There is no database at');
  }
  expect(readdirSync(place.folder)).toEqual([]);
});

it('revert one that rebuilds a table to which rows refer, on SQLite', async () => {
  class Later9999999999999 {
    up = (runner) =>
      runner.addColumn(
        'machines',
        new TableColumn({ name: 'added_by_test', type: 'text', isNullable: true }),
      );
    down = (runner) => runner.dropColumn('machines', 'added_by_test');
  }
  const place = await newPlace('SQLite');
  const { api, close } = await startAt(place);
  await api.ok('POST', 'Checkout', { inserted: { 5: 1 }, price: 5 });
  await close();
  const dataSource = await createDataSource(settingsOf(place))
    .setOptions({ migrations: [...MIGRATIONS, Later9999999999999] })
    .initialize();
  await dataSource.runMigrations();
  await dataSource.undoLastMigration();
  expect(await dataSource.query('PRAGMA foreign_keys')).toEqual([{ foreign_keys: 1 }]);
  await dataSource.destroy();
  expect((await runCommand(place, 'verify')).stdout).toMatch(/matches.*entries: 1/);
});

it('run once when instances start together on PostgreSQL', async () => {
  const place = await newPlace('Postgres');
  const sources = await Promise.all(range(5).map(() => connectTo(place)));
  // With their connections open beforehand, none gets a head start.
  await Promise.all(
    sources.flatMap((source) => range(2).map(() => source.query('SELECT pg_sleep(0.1)'))),
  );
  const ran = await Promise.all(sources.map((dataSource) => dataSource.runMigrations()));
  expect(ran.flat()).toHaveLength(MIGRATIONS.length);
});
