import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { queryPostgres } from '../../harness/postgres.js';
import { startApp, startAt } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { worth } from '../support/brute-force.js';
import { dayWithLateSales } from '../support/late-sales.js';
import {
  databaseFile,
  newPlace,
  OPERATOR_KEY,
  scratchFolder,
  shared,
  STORED_PROFILES,
} from '../support/scratch.js';
import { close, eventfulDay, sellExactly } from '../support/store.js';

const run = (program, ...args) =>
  execFileSync(program, args, {
    encoding: 'utf8',
    env: { ...process.env, LANG: 'C.UTF-8' },
  }).trim();

async function hledger(api, query, ...args) {
  const file = join(scratchFolder(), 'journal.csv');
  writeFileSync(file, await api.ok('GET', `Closings/Export${query}`));
  return run('hledger', '-f', file, '--rules-file', 'docs/journal.rules', ...args);
}

describe("the journal of an eventful day, read by hledger with the manual's rules,", () => {
  const day = shared(async () => {
    const { api } = await startApp();
    await eventfulDay(api);
    return { api };
  });
  async function balanceOf(account, currency) {
    const report = await hledger(day.api, '', 'balance', `^${account}`, `cur:${currency}`);
    return parseFloat(report.split('\n').at(-1));
  }

  it("has each machine's stock as its cash", async () => {
    for (const { id, stock } of (await day.api.ok('GET', 'Machines?store=shop')).machines) {
      for (const currency of ['HUF', 'EUR'])
        expect(await balanceOf(`cash:${id}$`, currency)).toBe(worth(stock[currency]));
    }
  });

  it('has both sides of each transfer', async () => {
    expect(await balanceOf('transfer', 'HUF')).toBe(0);
  });

  it('has the prices as its revenue', async () => {
    expect(await balanceOf('revenue', 'HUF')).toBe(-1497);
  });
});

it('gives the same balances in hledger from the detailed journal', async () => {
  const { api } = await startApp();
  const { safe } = await eventfulDay(api);
  await close(
    safe,
    { takings: { HUF: { 100: 1 } } },
    `?note=${encodeURIComponent('Zsák "7", date:x; 5%')}`,
  );
  await api.ok('PATCH', 'Machines/shop-1', { store: null });
  const short = await hledger(api, '', 'balance');
  expect(short).toContain('revenue:shop-1');
  expect(await hledger(api, '?detail=true', 'balance')).toBe(short);
});

describe('in the detailed journal of a night between two months, hledger', () => {
  const night = shared(async () => {
    const { api } = await startApp('InMemory', { TZ: 'UTC' });
    setClock('2026-11-30T23:59Z');
    await sellExactly(api, 200);
    setClock('2026-12-01T00:01Z');
    await sellExactly(api, 500);
    await close(api, { takings: { HUF: { 500: 1 } } }, '?note=Bag 4711');
    return { api };
  });

  it('cuts the month at midnight', async () => {
    expect(await hledger(night.api, '?detail=true', 'balance', 'revenue', '-p', '2026-11')).toMatch(
      /-200 HUF$/,
    );
  });

  it('finds a bag by its note', async () => {
    expect(await hledger(night.api, '?detail=true', 'balance', 'outside', 'desc:4711')).toMatch(
      / 500 HUF$/,
    );
  });
});

it.each(
  ['1.2.0', '1.3.0'].flatMap((version) => STORED_PROFILES.map((profile) => [version, profile])),
)(
  "the manual's script works out the seals of release %s, before and after the migration, on %s",
  async (version, profile) => {
    const place = await newPlace(profile, { OPERATOR_KEY });
    if (profile === 'SQLite') cpSync(`test/releases/${version}/sqlite.db`, databaseFile(place));
    else
      await queryPostgres(
        place.environment.DATABASE_URL,
        readFileSync(`test/releases/${version}/postgres.sql`, 'utf8'),
      );
    const database = place.environment.DATABASE_URL ?? databaseFile(place);
    const sealOf = (machine, number) =>
      run('python3', 'docs/check-seal.py', database, machine, `${number}`);
    const before = sealOf('lane-2', 1);
    const { api } = await startAt(place);
    const { closings } = await api.ok('GET', 'Closings');
    expect(closings.map(({ machine, number }) => sealOf(machine, number))).toEqual(
      closings.map(({ seal }) => seal),
    );
    expect(closings.map(({ seal }) => seal)).toContain(before);
  },
);

it.each(STORED_PROFILES)(
  "the manual's script works out the seals of this release, on %s",
  async (profile) => {
    const place = await newPlace(profile, { OPERATOR_KEY });
    const { api } = await startAt(place);
    const { lane } = await eventfulDay(api);
    await close(lane, {}, `?note=${encodeURIComponent("\\ \u2028 😀 '")}`);
    await dayWithLateSales(api);
    const { closings } = await api.ok('GET', 'Closings');
    const database = place.environment.DATABASE_URL ?? databaseFile(place);
    expect(closings).toHaveLength(5);
    for (const { machine, number, seal } of closings) {
      expect(run('python3', 'docs/check-seal.py', database, machine, `${number}`)).toBe(seal);
    }
  },
);
