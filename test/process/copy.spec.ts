import Sqlite from 'better-sqlite3';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { queryPostgres } from '../../harness/postgres.js';
import { runCommand } from '../../harness/service-process.js';
import { createDataSource } from '../../src/app.database.js';
import { AuditService } from '../../src/back-office/audit/audit.service.js';
import { Side } from '../../src/cli/copy/tables.js';
import { eventually, range } from '../support/api.js';
import { settingsOf, startAt } from '../support/app.js';
import { expectToVerify, runInProcess } from '../support/commands.js';
import { asTarget, copyBooks, otherEngine } from '../support/copy.js';
import { dayWithLateSales } from '../support/late-sales.js';
import {
  databaseFile,
  newPlace,
  OPERATOR_KEY,
  quickPlace,
  shared,
  startProgram,
  STORED_PROFILES,
} from '../support/scratch.js';
import { hire, keyedAuditor, signIn } from '../support/staff.js';
import { eventfulDay, sellExactly } from '../support/store.js';

const BIN = [process.execPath, resolve('dist/src/main.js')];
const SALE = { inserted: { 1000: 1 }, price: 1000, receipt: 'R-Ő' };

afterEach(() => jest.restoreAllMocks());

async function query(place, sql) {
  const dataSource = await createDataSource(settingsOf(place)).initialize();
  return dataSource.query(sql).finally(() => dataSource.destroy());
}

/** A stopped service's books, with that many empty loads after one sale. */
async function booksOn(profile, loads = 0) {
  const place = await quickPlace(profile);
  const { api, close } = await startAt(place);
  await sellExactly(api);
  await api.load({});
  await close();
  await query(
    place,
    `WITH RECURSIVE copies(n) AS (SELECT 3 UNION ALL SELECT n + 1 FROM copies WHERE n < ${loads + 3})
     INSERT INTO ledger_entries (machine_id, sequence, at_ms, kind, pieces_in, pieces_out, balances, request)
     SELECT machine_id, n, at_ms, kind, pieces_in, pieces_out, balances, request
     FROM copies, ledger_entries WHERE sequence = 2`,
  );
  await query(place, `UPDATE machines SET last_sequence = ${loads + 3}`);
  return place;
}

const failure = (cause) => ({ status: 1, stderr: expect.stringMatching(cause) });

async function expectToBeRefusedAsUnfinished(place) {
  for (const command of [['start'], ['verify'], ['migrate', 'run']])
    expect(await runInProcess(place, ...command)).toMatchObject(failure(/an unfinished copy/));
}

async function expectToSucceedNow(source, target) {
  expect(await copyBooks(source, target)).toMatchObject({ status: 0 });
  const count = 'SELECT count(*) AS entries FROM ledger_entries';
  expect(await query(target, count)).toEqual(await query(source, count));
  await expectToVerify(target);
}

describe.each(STORED_PROFILES)('a copy to %s', (profile) => {
  const sourceProfile = otherEngine(profile);

  describe('of books that use every table', () => {
    const run = shared(async () => {
      const source = await quickPlace(sourceProfile, { OPERATOR_KEY });
      const { api, close } = await startAt(source);
      const lane = await dayWithLateSales(api);
      await api.feed();
      await api.ok('POST', 'Stock/Recount?place=cashbox', { 1000: 2 });
      // The second of these offsets stores the sum of the first.
      for (const secondsAgo of [70, 60])
        await api.ok('POST', 'Checkout', {
          ...SALE,
          stacked: SALE.inserted,
          dispensed: {},
          secondsAgo,
        });
      await eventfulDay(api);
      // The engines sort these ids differently.
      for (const id of ['a-b', 'a_a', 'ab', 'a0']) await sellExactly(await api.newMachine(id));
      await api.ok('PUT', 'Currencies/EUR/Rate', { rate: 401 });
      await api.ok('PUT', `Machines/${lane.machine}/Status`, { waiting: 1 });
      const kiosk = api.as((await api.ok('POST', 'Machines/default/Key')).key);
      await kiosk.post('Checkout', SALE, 'before the copy');
      await kiosk.ok('POST', 'Checkout', { ...SALE, price: 900, dispensed: {} });
      const [clerk, reader] = [await hire(api, 'c', 'clerk', null), await keyedAuditor(api, 'r')];
      await signIn(api, 'nobody');
      const feed = await reader.feed();
      await close();

      const target = await newPlace(profile, { OPERATOR_KEY });
      const result = await copyBooks(source, target);
      const copied = await startAt(target);
      const at = (caller) => copied.api.as(caller.options.key);
      const callers = { kiosk: at(kiosk), clerk: at(clerk), reader: at(reader) };
      return { source, target, result, feed, api: copied.api, ...callers };
    });

    it('says that it has verified and compared them', () => {
      expect(run.result).toEqual({
        status: 0,
        stdout: expect.stringMatching(/^The ledger matches the stock.*\nCopied .* are equal.\n$/),
        stderr: '',
      });
    });

    it('has the rows of every table that the migrations make', async () => {
      const sqlite = profile === 'SQLite' ? run.target : run.source;
      const tables = await query(
        sqlite,
        `SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'`,
      );
      expect(tables.length).toBeGreaterThan(18);
      for (const { name } of tables) {
        const rowsOf = async (place) => new Set(await query(place, `SELECT * FROM ${name}`));
        const rows = await rowsOf(run.source);
        expect([name, rows.size]).not.toEqual([name, 0]);
        expect(await rowsOf(run.target)).toEqual(rows);
      }
    });

    it("keeps the feed's positions and its reader's key", async () => {
      expect(await run.reader.feed()).toEqual(run.feed);
    });

    it("replays a kiosk's retry", async () => {
      const { headers } = await run.kiosk.post('Checkout', SALE, 'before the copy');
      expect(headers['idempotent-replayed']).toBe('true');
    });

    it('keeps passwords and sessions', async () => {
      expect(await run.clerk.get('Stock')).toMatchObject({ status: 200 });
      expect(await signIn(run.api, 'c')).toMatchObject({ status: 200 });
    });

    it('takes a new rate, whose event has a generated id', async () => {
      const reply = await run.api.send('PUT', 'Currencies/EUR/Rate', { rate: 402 });
      expect(reply).toMatchObject({ status: 200 });
    });
  });

  it('works from the same engine too', async () => {
    await expectToSucceedNow(await booksOn(profile), await newPlace(profile));
  });

  it('accepts a target on which a service has run without booking', async () => {
    const target = await newPlace(profile);
    await (await startAt(target)).close();
    await expectToSucceedNow(await booksOn(sourceProfile), target);
  });

  it('refuses a target that has books, and leaves them', async () => {
    const target = await booksOn(profile, 5);
    const result = await copyBooks(await booksOn(sourceProfile), target);
    expect(result).toMatchObject(failure(/has books already/));
    expect((await runInProcess(target, 'verify')).stdout).toContain('entries: 8)');
  });

  it('refuses a target on which a service is running', async () => {
    const target = await newPlace(profile);
    await startAt(target);
    const result = await copyBooks(await booksOn(sourceProfile), target);
    expect(result).toMatchObject(failure(/in use by a running service/));
    await expectToVerify(target);
  });

  it('fails if the source books while the target is being verified', async () => {
    const [source, target] = [await booksOn(sourceProfile), await newPlace(profile)];
    const { api } = await startAt(source);
    jest.spyOn(AuditService.prototype, 'auditIdSequences').mockImplementationOnce(async () => {
      await sellExactly(api);
      return [];
    });
    expect(await copyBooks(source, target)).toMatchObject(failure(/source has booked .* meantime/));
    await expectToBeRefusedAsUnfinished(target);
    await expectToSucceedNow(source, target);
  });

  it('fails if a value arrives changed', async () => {
    const [source, target] = [await booksOn(sourceProfile), await newPlace(profile)];
    const { insert } = Side.prototype;
    jest.spyOn(Side.prototype, 'insert').mockImplementation(function (table, rows) {
      const garble = (value) => (value === '{}' && table.name === 'machines' ? '{ }' : value);
      return insert.call(
        this,
        table,
        rows.map((row) => row.map(garble)),
      );
    });
    expect(await copyBooks(source, target)).toMatchObject(failure(/table machines differs/));
    await expectToBeRefusedAsUnfinished(target);
  });

  it('fails with the faults of books that do not verify', async () => {
    const [source, target] = [await booksOn(sourceProfile), await newPlace(profile)];
    await query(source, 'UPDATE stock SET count = 7');
    expect(await copyBooks(source, target)).toMatchObject({
      ...failure(/did not pass verify/),
      stdout: expect.stringContaining('Machine default:'),
    });
    await expectToBeRefusedAsUnfinished(target);
  });

  it('can be run again after a kill halfway', async () => {
    const [source, target] = [await booksOn(sourceProfile, 30_000), await newPlace(profile)];
    // SQLite's rows reach the file only when its cache is full, but its journal is there at once.
    const isWritingEntries = async () =>
      profile === 'SQLite'
        ? statSync(`${databaseFile(target)}-journal`).size > 0 &&
          statSync(databaseFile(target)).size > 20_000
        : (
            await queryPostgres(
              asTarget(target),
              `SELECT FROM pg_stat_activity
               WHERE datname = current_database() AND query LIKE 'INSERT INTO "ledger_entries"%'`,
            )
          ).length;
    const copying = startProgram(
      source.folder,
      [...BIN, 'copy', asTarget(target)],
      source.environment,
    );
    await eventually(isWritingEntries);
    await copying.kill();

    await expectToBeRefusedAsUnfinished(target);
    await expectToSucceedNow(source, target);
  });
});

describe('a full disk', () => {
  it('fails a copy to SQLite, gives the space back, and lets it run again', async () => {
    const [source, target] = [await booksOn('Postgres', 30_000), await newPlace('SQLite')];
    const command = ['sh', '-c', `trap '' XFSZ; ulimit -f 2000; exec "$@"`, 'sh', ...BIN];
    const result = await runCommand({ ...source, command }, 'copy', asTarget(target));
    expect(result).toMatchObject(failure(/^Cannot use the database .*\.db: .*disk.*\n$/));
    expect(statSync(databaseFile(target)).size).toBeLessThan(200_000);
    await expectToBeRefusedAsUnfinished(target);
    await expectToSucceedNow(source, target);
  });

  it('fails a copy to PostgreSQL, and lets it run again', async () => {
    const [source, target] = [await booksOn('SQLite', 2000), await quickPlace('Postgres')];
    await queryPostgres(
      asTarget(target),
      `CREATE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql
         AS $$ BEGIN RAISE disk_full USING MESSAGE = 'No space left on device'; END $$;
       CREATE TRIGGER full_disk BEFORE INSERT ON ledger_entries
         FOR EACH ROW WHEN (NEW.sequence = 1500) EXECUTE FUNCTION full_disk()`,
    );
    expect(await copyBooks(source, target)).toMatchObject(failure(/target URL: No space left/));
    await expectToBeRefusedAsUnfinished(target);
    await query(target, 'DROP FUNCTION full_disk CASCADE');
    await expectToSucceedNow(source, target);
  });
});

describe('copy', () => {
  it('leaves every byte of a SQLite source as it is', async () => {
    const source = await booksOn('SQLite');
    const folder = dirname(databaseFile(source));
    const files = () => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'hex'));
    const before = files();
    await expectToSucceedNow(source, await newPlace('Postgres'));
    expect(files()).toEqual(before);
  });

  it('refuses a source with pending migrations, before it makes the target', async () => {
    const [source, target] = [await booksOn('Postgres'), await newPlace('SQLite')];
    await runInProcess(source, 'migrate', 'revert');
    expect(await copyBooks(source, target)).toMatchObject(failure(/migrate run/));
    expect(readdirSync(target.folder)).toEqual([]);
  });

  it.each(STORED_PROFILES)('refuses the source as the target, on %s', async (profile) => {
    const source = await booksOn(profile);
    expect(await copyBooks(source, source)).toMatchObject(failure(/which is the source/));
  });

  it("refuses the source's own log as the target", async () => {
    const log = 'Data/Database/SelfServiceCheckout.db-wal';
    const source = await booksOn('SQLite');
    const result = await runInProcess(source, 'copy', join(source.folder, log));
    expect(result).toMatchObject(failure(/working files/));
  });

  it.each([
    ['a text', (file) => writeFileSync(file, range(500).join()), /not a database/],
    [
      "another program's database",
      (file) => new Sqlite(file).exec('CREATE TABLE orders (id)').close(),
      /another program's database/,
    ],
  ])('leaves a file that is %s as it is', async (_, make, cause) => {
    const source = await booksOn('SQLite');
    const file = join(source.folder, 'other');
    make(file);
    const bytes = readFileSync(file, 'hex');
    expect(await runInProcess(source, 'copy', file)).toMatchObject(failure(cause));
    expect(readFileSync(file, 'hex')).toBe(bytes);
  });

  it('names a target that is a folder', async () => {
    const source = await booksOn('SQLite');
    const folder = join(source.folder, 'backups');
    mkdirSync(folder);
    expect(await runInProcess(source, 'copy', folder)).toMatchObject(
      failure(/backups: unable to open/),
    );
  });

  it('refuses an empty target, as from a variable that is not set', async () => {
    const result = await runInProcess(await booksOn('SQLite'), 'copy', '');
    expect(result).toMatchObject(failure(/must be a path, or a URL/));
  });
});
