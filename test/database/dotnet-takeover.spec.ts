import Sqlite from 'better-sqlite3';
import { join } from 'node:path';
import { startAt } from '../support/app.js';
import { expectToVerify, runInProcess } from '../support/commands.js';
import { afterTest, newPlace } from '../support/scratch.js';

/** Currency 0 is HUF and 1 is EUR. Then come the denomination and the count. */
const STOCK = '(0, 100, 3), (0, 5, 0), (0, 2, 7), (1, 10, 2)';

async function dotnetFile(rows: string) {
  const place = await newPlace('SQLite', { DATABASE_FILE: 'old.db' });
  const database = new Sqlite(join(place.folder, 'old.db'));
  afterTest(() => database.close());
  database.exec(`
    CREATE TABLE __EFMigrationsHistory (MigrationId TEXT PRIMARY KEY, ProductVersion TEXT);
    INSERT INTO __EFMigrationsHistory VALUES ('Initial', '6.0');
    CREATE TABLE MoneyDenominations (Currency INTEGER, Denomination INTEGER, Count INTEGER, PRIMARY KEY (Currency, Denomination));
    INSERT INTO MoneyDenominations VALUES ${rows}`);
  const ownTables = () =>
    ['MoneyDenominations', '__EFMigrationsHistory'].map((table) =>
      database.prepare(`SELECT * FROM ${table}`).all(),
    );
  return { place, ownTables };
}

describe("a start on the .NET service's database", () => {
  it('books its stock as one load', async () => {
    const { place } = await dotnetFile(STOCK);
    const { api } = await startAt(place);
    expect(await api.ledger()).toMatchObject([{ sequence: 1, kind: 'load' }]);
    expect((await api.ledger())[0].in).toEqual({ HUF: { 2: 7, 100: 3 }, EUR: { 10: 2 } });
  });

  it('takes the stock over only once', async () => {
    const { place } = await dotnetFile(STOCK);
    const first = await startAt(place);
    await first.api.ok('POST', 'Stock/Recount', {});
    await first.close();

    const { api } = await startAt(place);
    expect(await api.stock()).toEqual({});
    expect(await api.stock('EUR')).toEqual({ 10: 2 });
    await expectToVerify(place);
  });

  it('leaves its tables alone', async () => {
    const { place, ownTables } = await dotnetFile(STOCK);
    const before = ownTables();
    await (await startAt(place)).api.ok('POST', 'Stock/Recount', {});
    expect(ownTables()).toEqual(before);
  });

  it.each([
    ['an unknown currency', '(2, 100, 1)'],
    ['a negative count', '(0, 100, -1)'],
  ])('stops at a row with %s', async (_, row) => {
    const { place } = await dotnetFile(`(0, 5, 1), ${row}`);
    expect(await runInProcess(place, 'start')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^The table MoneyDenominations has a row.*\n$/),
    });
  });
});
