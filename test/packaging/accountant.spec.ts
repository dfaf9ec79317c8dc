import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startApp, startAt } from '../support/app.js';
import { worth } from '../support/brute-force.js';
import {
  databaseFile,
  newPlace,
  OPERATOR_KEY,
  scratchFolder,
  STORED_PROFILES,
} from '../support/scratch.js';
import { close, eventfulDay } from '../support/store.js';

const run = (program, ...args) =>
  execFileSync(program, args, {
    encoding: 'utf8',
    env: { ...process.env, LANG: 'C.UTF-8' },
  }).trim();

it("has a journal that hledger reads by the manual's rules, and whose cash is the stock", async () => {
  const { api } = await startApp();
  await eventfulDay(api);
  const file = join(scratchFolder(), 'journal.csv');
  writeFileSync(file, await api.ok('GET', 'Closings/Export'));
  const balanceOf = (account, currency) =>
    parseFloat(
      run(
        'hledger',
        '-f',
        file,
        '--rules-file',
        'docs/journal.rules',
        'balance',
        `^${account}`,
        `cur:${currency}`,
      )
        .split('\n')
        .at(-1),
    );
  for (const { id, stock } of (await api.ok('GET', 'Machines?store=shop')).machines) {
    for (const currency of ['HUF', 'EUR'])
      expect(balanceOf(`cash:${id}$`, currency)).toBe(worth(stock[currency]));
  }
  expect([balanceOf('transfer', 'HUF'), balanceOf('revenue', 'HUF')]).toEqual([0, -1497]);
});

it.each(STORED_PROFILES)(
  "has seals that the manual's script works out again, on %s",
  async (profile) => {
    const place = await newPlace(profile, { OPERATOR_KEY });
    const { api } = await startAt(place);
    const { lane } = await eventfulDay(api);
    await close(lane, {}, `?note=${encodeURIComponent("\\ \u2028 😀 '")}`);
    const { closings } = await api.ok('GET', 'Closings');
    const database = place.environment.DATABASE_URL ?? databaseFile(place);
    expect(closings).toHaveLength(3);
    for (const { machine, number, seal } of closings) {
      expect(run('python3', 'docs/check-seal.py', database, machine, `${number}`)).toBe(seal);
    }
  },
);
