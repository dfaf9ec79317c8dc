import Sqlite from 'better-sqlite3';
import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { withPostgres } from '../../harness/postgres.js';
import { median, percent, whole } from '../../harness/report.js';
import { get, medianMs, runLoad } from '../load.js';
import { Store } from '../store.js';
import { type Figure, ms, times } from './figure.js';

const MACHINES = 100;
const CLIENTS = 32;
const ROUNDS = 5;
const SECONDS = 5;

/** Checkouts and their baseline take turns, after a round to warm up; the figure is the median round's. */
async function compare(
  store: Store,
  what: string,
  baseline: () => Promise<number>,
): Promise<Figure> {
  const rounds: { ours: number; theirs: number }[] = [];
  for (let round = 0; round <= ROUNDS; round++) {
    rounds.push({ theirs: await baseline(), ours: (await store.sell(CLIENTS, SECONDS)).perSecond });
  }
  const ranked = rounds.slice(1).sort((a, b) => a.ours / a.theirs - b.ours / b.theirs);
  const shares = ranked.map(({ ours, theirs }) => percent(ours / theirs));
  const { ours, theirs } = ranked[ROUNDS >> 1]!;
  return {
    What: what,
    Result: percent(ours / theirs),
    From: `${whole(ours)} / ${whole(theirs)} a second; rounds from ${shares[0]} to ${shares.at(-1)}`,
  };
}

/** What any durable write costs on this disk. A wait on a timer would add a millisecond or more. */
function bareCommitMs(folder: string): number {
  const database = new Sqlite(join(folder, 'bare.db'));
  database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE rows (value)');
  const insert = database.prepare('INSERT INTO rows VALUES (1)');
  const durationsMs = Array.from({ length: 1000 }, () => {
    const startMs = performance.now();
    insert.run();
    return performance.now() - startMs;
  });
  database.close();
  return median(durationsMs);
}

function againstLiveness(store: Store, what: string): Promise<Figure> {
  const health = { url: store.service.url, seconds: SECONDS, request: get('/health/live') };
  return compare(
    store,
    what,
    async () => (await runLoad({ ...health, clients: CLIENTS })).perSecond,
  );
}

export async function sqlite(): Promise<Figure[]> {
  const plain = await Store.with(MACHINES, {}, async (store) => {
    const throughput = await againstLiveness(store, 'SQLite checkouts, against /health/live');
    const alone = medianMs(await store.sell(1, SECONDS));
    const commit = bareCommitMs(store.place.folder);
    return [
      throughput,
      {
        What: 'One client alone: a checkout, against a bare durable commit',
        Result: times(alone / commit),
        From: `${ms(alone)} / ${ms(commit)}`,
      },
      { What: 'Peak memory under load, SQLite', Result: store.peakMemory(), From: '' },
    ];
  });
  const equipped = await Store.with(MACHINES, { OPERATOR_KEY: randomUUID() }, async (store) => {
    await store.equip();
    return againstLiveness(
      store,
      'SQLite checkouts with a capacity and machine keys, against /health/live',
    );
  });
  return [...plain, equipped];
}

async function pgbench(...args: string[]): Promise<string> {
  return (await promisify(execFile)('pgbench', args)).stdout;
}

export function postgres(): Promise<Figure[]> {
  const what = 'PostgreSQL checkouts, against pgbench';
  return withPostgres(async (newDatabase, serverUrl) => {
    const hasPgbench = await pgbench('--version').catch(() => false);
    if (hasPgbench) await pgbench('--initialize', '--quiet', '--scale=10', serverUrl);
    const baseline = async (): Promise<number> =>
      Number(
        /tps = ([\d.]+)/.exec(
          await pgbench('-c', '16', '-M', 'prepared', '-T', `${SECONDS}`, serverUrl),
        )![1],
      );

    return Store.with(MACHINES, await newDatabase(), async (store) => [
      hasPgbench
        ? await compare(store, what, baseline)
        : {
            What: what,
            Result: "pgbench is missing: it is in Debian's postgresql package",
            From: `${whole((await store.sell(CLIENTS, SECONDS)).perSecond)} a second`,
          },
      { What: 'Peak memory under load, PostgreSQL', Result: store.peakMemory(), From: '' },
    ]);
  });
}
