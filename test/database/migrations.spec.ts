import { readdirSync, readFileSync } from 'node:fs';
import { DataSource, TableColumn } from 'typeorm';
import { KeepCashOffice1797811200000 } from '../../migrations/1797811200000-KeepCashOffice.js';
import { MIGRATIONS } from '../../migrations/index.js';
import { createDataSource } from '../../src/app.database.js';
import { range } from '../support/api.js';
import { faultsOf, settingsOf, startApp, startAt } from '../support/app.js';
import { expectToVerify, runInProcess } from '../support/commands.js';
import {
  afterTest,
  databaseFile,
  newPlace,
  quickPlace,
  shared,
  STORED_PROFILES,
} from '../support/scratch.js';
import { close, eventfulDay } from '../support/store.js';

async function connectTo(place) {
  const dataSource = await createDataSource(settingsOf(place)).initialize();
  afterTest(() => dataSource.destroy());
  return dataSource;
}

async function migratedPlace(profile) {
  const place = await quickPlace(profile);
  await runInProcess(place, 'migrate', 'run');
  return place;
}

it('migrations/index.ts lists every migration file', () => {
  expect(MIGRATIONS).toHaveLength(
    readdirSync('migrations').filter((name) => /^\d/.test(name)).length,
  );
});

describe.each(STORED_PROFILES)('migrations on %s', (profile) => {
  it('match the entities, also after going down and up again', async () => {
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

  it('wait for the operator with MIGRATIONS_RUN=false', async () => {
    const place = await newPlace(profile, { MIGRATIONS_RUN: 'false' });
    expect(await runInProcess(place, 'start')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('migrate run'),
    });
    await runInProcess(place, 'migrate', 'run');
    expect(await (await startAt(place)).api.stock()).toEqual({});
  });

  it('are each reported by the `migrate` command', async () => {
    const place = await newPlace(profile);
    for (const [action, output] of [
      ['show', /^\[ \]/],
      ['run', /^Ran/],
      ...MIGRATIONS.toReversed().map(({ name }) => ['revert', `Reverted ${name}`] as const),
      ['run', /^Ran/],
      ['show', /^\[X\]/],
    ] as const) {
      expect(await runInProcess(place, 'migrate', action)).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(output),
      });
    }
  });

  it('never delete a ledger', async () => {
    const place = await newPlace(profile);
    const { api, close: stop } = await startAt(place);
    await api.load({ 5: 1 });
    await stop();
    for (let left = MIGRATIONS.length; left > 1; left--)
      expect((await runInProcess(place, 'migrate', 'revert')).status).toBe(0);
    expect(await runInProcess(place, 'migrate', 'revert')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('would delete a ledger'),
    });
    await runInProcess(place, 'migrate', 'run');
    expect(await (await startAt(place)).api.stock()).toEqual({ 5: 1 });
  });

  describe('back to version 1.0', () => {
    /** Books that 1.0 could have written. `revert` migrates up again, and says how it went. */
    async function start() {
      const place = await quickPlace(profile);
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
      return { place, api, revert };
    }

    async function addNewerSettings(api) {
      await api.ok('PUT', 'Currencies/EUR/Rate', { rate: 400 });
      await api.ok('PUT', 'Machines/b', { capacity: { 5: 0 } });
      await api.on('b').load({ 5: 1 });
    }

    it('name all that it could not read', async () => {
      const { api, revert } = await start();
      await addNewerSettings(api);
      expect(await revert()).toMatch(
        /could not read: pieces in a cashbox; a capacity.*; a stored rate/,
      );
    });

    it('keep the ledger, once all that is cleared', async () => {
      const { place, api, revert } = await start();
      const ledger = await api.ledger();
      await addNewerSettings(api);
      await api.ok('PUT', 'Currencies/EUR/Rate', { rate: null });
      await api.ok('PUT', 'Machines/b', { capacity: null });
      await api.on('b').ok('POST', 'Stock/Withdraw', { 5: 1 });
      expect(await revert()).toBe('reverted');
      expect(await api.ledger()).toEqual(ledger);
      await expectToVerify(place);
    });

    it('are refused after a cancel, without harm to the books', async () => {
      const { place, api, revert } = await start();
      await api.ok('POST', 'Checkout/Cancel', { inserted: { 5: 1 } });
      expect(await revert()).toMatch(/could not read: cancels/);
      await expectToVerify(place);
    });
  });

  describe('back to version 1.3', () => {
    async function revertAfter(path, body) {
      const place = await quickPlace(profile);
      const { api, close: stop } = await startAt(place);
      await api.ok('POST', 'Stock/Recount?place=cashbox', { 5: 9 });
      await api.ok('POST', path, body);
      await stop();
      const outcome = await runInProcess(place, 'migrate', 'revert');
      await runInProcess(place, 'migrate', 'run');
      await expectToVerify(place);
      return outcome;
    }

    it('keep a late report', async () => {
      const late = { inserted: { 5: 1 }, stacked: { 5: 1 }, dispensed: {}, secondsAgo: 60 };
      expect(await revertAfter('Checkout/Cancel', late)).toMatchObject({ status: 0 });
    });

    it.each([
      ['Payout', { amount: 0, receipt: 'R-1' }, 'entries with a receipt'],
      ['Payout', { amount: 0, refundOf: 'R-1' }, 'entries with a receipt'],
      ['Closings', {}, 'closings with a newer seal'],
    ])('are refused after %s %j', async (path, body, cause) => {
      expect(await revertAfter(path, body)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(cause),
      });
    });
  });

  describe('of a newer release', () => {
    const newer = shared(async () => {
      const place = await migratedPlace(profile);
      const dataSource = await connectTo(place);
      await dataSource.query(
        `INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'Future9999999999999')`,
      );
      const contents = async () =>
        profile === 'SQLite'
          ? readFileSync(databaseFile(place), 'base64')
          : dataSource.query('SELECT * FROM migrations');
      return { place, contents };
    });

    it.each(['start', 'migrate run', 'migrate revert', 'verify'])(
      'make `%s` refuse the database untouched',
      async (command) => {
        const before = await newer.contents();
        expect(await runInProcess(newer.place, ...command.split(' '))).toMatchObject({
          status: 1,
          stderr: expect.stringMatching(/^The database is from a newer release.*Future.*\n$/),
        });
        expect(await newer.contents()).toEqual(before);
      },
    );
  });
});

describe('migrations', () => {
  it('make no database on a start with MIGRATIONS_RUN=false', async () => {
    const place = await newPlace('SQLite', { MIGRATIONS_RUN: 'false' });
    expect((await runInProcess(place, 'start')).stderr).toContain('There is no database at');
    expect(readdirSync(place.folder)).toEqual([]);
  });

  it('can revert the rebuilding of a table to which rows refer, on SQLite', async () => {
    class Later9999999999999 {
      up = (runner) =>
        runner.addColumn(
          'machines',
          new TableColumn({ name: 'added_by_test', type: 'text', isNullable: true }),
        );
      down = (runner) => runner.dropColumn('machines', 'added_by_test');
    }
    const place = await newPlace('SQLite');
    const { api, close: stop } = await startAt(place);
    await api.ok('POST', 'Checkout', { inserted: { 5: 1 }, price: 5 });
    await stop();
    const dataSource = await createDataSource(settingsOf(place))
      .setOptions({ migrations: [...MIGRATIONS, Later9999999999999] })
      .initialize();
    await dataSource.runMigrations();
    await dataSource.undoLastMigration();
    expect(await dataSource.query('PRAGMA foreign_keys')).toEqual([{ foreign_keys: 1 }]);
    await dataSource.destroy();
    expect((await runInProcess(place, 'verify')).stdout).toMatch(/matches.*entries: 1/);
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

  it('are not reverted while they hold part of a closed day', async () => {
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

  it('are not reverted to version 1.1 once it would misread the books', async () => {
    const { app, api } = await startApp();
    await eventfulDay(api);
    await expect(
      new KeepCashOffice1797811200000().down(app.get(DataSource).createQueryRunner()),
    ).rejects.toThrow(/closings; reversals or transfers; stores/);
  });
});

describe('a running service whose schema is changed under it', () => {
  /** Runs the statements of a sale, a jam, a reversal and the reads. */
  async function trade(api) {
    const load = (await api.post('Stock', { 100: 1 })).headers['ledger-sequence'];
    await api.ok('POST', `Ledger/${load}/Reverse?note=slip`);
    await api.load({ 100: 1 });
    const sale = (await api.post('Checkout', { inserted: { 500: 1 }, price: 400 }, load)).headers[
      'ledger-sequence'
    ];
    await api.ok('POST', `Ledger/${sale}/Dispensed`, {});
    for (const path of [
      'Differences',
      `Ledger?refersTo=${sale}`,
      'Ledger/Summary?from=2020-01-01',
      'Closings',
    ]) {
      await api.ok('GET', path);
    }
    for (const path of ['Machines', 'Overview', '/metrics']) await api.on('').ok('GET', path);
    expect((await api.get('FloatPlan')).status).toBe(409);
    await api.ok('POST', `Differences/${sale}/Settle`, {});
    await close(api);
  }

  it('goes on selling after columns are widened on PostgreSQL', async () => {
    const { app, api } = await startApp('Postgres');
    const lanes = await Promise.all(range(4).map((n) => api.newMachine(`lane-${n}`)));
    await Promise.all(lanes.map(trade));
    await app.get(DataSource).query(`
    ALTER TABLE machines ALTER max_change_pieces TYPE bigint;
    ALTER TABLE ledger_entries ALTER reply TYPE varchar`);
    await Promise.all(lanes.map(trade));
    expect(await lanes[0].ledger('&kind=sale')).toHaveLength(2);
  });

  it.each(STORED_PROFILES)(
    'has no statement that a new column makes ambiguous, on %s',
    async (profile) => {
      const { app, api } = await startApp(profile);
      const source = app.get(DataSource);
      const columnsOf = ({ columns }) => columns.map(({ databaseName }) => databaseName);
      const names = new Set(source.entityMetadatas.flatMap(columnsOf));
      for (const table of source.entityMetadatas) {
        const added = [...names]
          .filter((name) => !columnsOf(table).includes(name))
          .map((name) => `ADD COLUMN "${name}" text`);
        for (const change of profile === 'Postgres' ? [added.join(', ')] : added) {
          await source.query(`ALTER TABLE ${table.tableName} ${change}`);
        }
      }
      await trade(api);
      expect(await faultsOf(app)).toEqual([]);
    },
  );
});
