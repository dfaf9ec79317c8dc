import Sqlite from 'better-sqlite3';
import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { postgresProgram, withPostgres } from '../../harness/postgres.js';
import { median, percent } from '../../harness/report.js';
import { get, medianMs, runLoad } from '../load.js';
import { Subject } from '../subject.js';
import { type Figure, inTurns, ratesInTurns } from './figure.js';

const MACHINES = 100;
const CLIENTS = 32;
const ROUNDS = 5;
const SECONDS = 5;

function compare(subject: Subject, what: string, baseline: () => Promise<number>): Promise<Figure> {
  const checkouts = async (): Promise<number> => (await subject.sell(CLIENTS, SECONDS)).perSecond;
  return ratesInTurns(what, ROUNDS, checkouts, baseline, percent);
}

/** What any durable write costs on this disk. A wait on a timer would add a millisecond or more. */
function bareCommitMs(folder: string): number {
  const database = new Sqlite(join(folder, `${randomUUID()}.db`));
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

function againstLiveness(subject: Subject, what: string): Promise<Figure> {
  const health = { url: subject.service.url, seconds: SECONDS, request: get('/health/live') };
  return compare(
    subject,
    what,
    async () => (await runLoad({ ...health, clients: CLIENTS })).perSecond,
  );
}

export async function sqlite(): Promise<Figure[]> {
  const plain = await Subject.with(MACHINES, {}, async (subject) => {
    const throughput = await againstLiveness(subject, 'SQLite checkouts, against /health/live');
    const alone = await inTurns(
      'One client alone: a checkout, against a bare durable commit',
      ROUNDS,
      async () => medianMs(await subject.sell(1, SECONDS)),
      () => Promise.resolve(bareCommitMs(subject.place.folder)),
    );
    return [
      throughput,
      alone,
      { What: 'Peak memory under load, SQLite', Result: subject.peakMemory(), From: '' },
    ];
  });
  const equipped = await Subject.with(MACHINES, { OPERATOR_KEY: randomUUID() }, async (subject) => {
    await subject.equip();
    return againstLiveness(
      subject,
      'SQLite checkouts in a store, with a capacity and machine keys, against /health/live',
    );
  });
  return [...plain, equipped];
}

async function pgbench(...args: string[]): Promise<string> {
  return (await promisify(execFile)(postgresProgram('pgbench'), args)).stdout;
}

export function postgres(): Promise<Figure[]> {
  const what = 'PostgreSQL checkouts, against pgbench';
  return withPostgres(async (newDatabase, serverUrl) => {
    await pgbench('--initialize', '--quiet', '--scale=10', serverUrl);
    const baseline = async (): Promise<number> =>
      Number(
        /tps = ([\d.]+)/.exec(
          await pgbench('-c', '16', '-M', 'prepared', '-T', `${SECONDS}`, serverUrl),
        )![1],
      );

    return Subject.with(MACHINES, await newDatabase(), async (subject) => [
      await compare(subject, what, baseline),
      { What: 'Peak memory under load, PostgreSQL', Result: subject.peakMemory(), From: '' },
    ]);
  });
}
