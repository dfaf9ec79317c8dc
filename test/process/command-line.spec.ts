import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '../../harness/service-process.js';
import { eventually, range } from '../support/api.js';
import { startAt } from '../support/app.js';
import { expectToVerify, runInProcess } from '../support/commands.js';
import { newPlace, shared, withSettings } from '../support/scratch.js';

const SALE = { inserted: { 20: 1 }, price: 15 };

describe('the bin', () => {
  it('lists its commands with --help', async () => {
    const { stdout } = await runCommand(await newPlace(), '--help');
    expect(stdout).toMatch(/migrate[^]*verify[^]*backup[^]*copy/);
  });

  it("prints the package's version with --version", async () => {
    const { stdout } = await runCommand(await newPlace(), '--version');
    expect(stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
  });

  it('refuses an unknown command', async () => {
    expect(await runCommand(await newPlace(), 'verfy')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("unknown command 'verfy'"),
    });
  });

  it.each([
    ['run', /^Ran/],
    ['revert', /^No migration has been run/],
    ['show', /^\[ \]/],
  ])('has `migrate %s`', async (action, output) => {
    expect(await runCommand(await newPlace(), 'migrate', action)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(output),
    });
  });
});

it.each([
  ['verify', 1],
  ['backup copy.db', 1],
  ['copy copy.db', 1],
  ['migrate show', 0],
  ['migrate revert', 0],
])('`%s` makes no database where there is none', async (command, status) => {
  const place = await newPlace();
  expect(await runInProcess(place, ...command.split(' '))).toMatchObject({
    status,
    stderr: expect.stringContaining('There is no database at'),
  });
  expect(readdirSync(place.folder)).toEqual([]);
});

describe('while the service sells', () => {
  const run = shared(async () => {
    const place = await newPlace();
    const { api } = await startAt(place);
    await api.load({ 5: 1_000_000 });
    let [selling, sold] = [true, 0];
    const clients = range(4).map(async () => {
      for (; selling && sold < 100_000; sold++) await api.ok('POST', 'Checkout', SALE);
    });
    await eventually(() => sold > 50);
    const soldBefore = sold;
    const [backup, verify] = await Promise.all([
      runCommand(place, 'backup', 'backups/monday.db'),
      runCommand(place, 'verify'),
    ]);
    selling = false;
    await Promise.all(clients);
    return { place, backup, verify, soldBefore, soldAfter: sold };
  });

  it('verify finds no fault', () => {
    expect(run.verify).toMatchObject({ status: 0 });
  });

  it('backup copies the books whole, as they stood at one moment', async () => {
    expect(run.backup).toMatchObject({ status: 0 });
    const restored = withSettings(run.place, { DATABASE_FILE: 'backups/monday.db' });
    await expectToVerify(restored);
    const stock = await (await startAt(restored)).api.stock();
    expect(stock[20]).toBeGreaterThanOrEqual(run.soldBefore);
    expect(stock[20]).toBeLessThan(run.soldAfter);
  });
});

it('backup overwrites no file', async () => {
  const place = await newPlace();
  const { api } = await startAt(place);
  const copy = join(place.folder, 'backups/monday.db');
  await runInProcess(place, 'backup', copy);
  const bytes = readFileSync(copy);
  await api.load({ 5: 1 });

  expect(await runInProcess(place, 'backup', copy)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('exists already'),
  });
  expect(readFileSync(copy).equals(bytes)).toBe(true);
  expect(readdirSync(join(place.folder, 'backups'))).toEqual(['monday.db']);
});
