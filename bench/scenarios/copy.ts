import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { queryPostgres, withPostgres } from '../../harness/postgres.js';
import { whole } from '../../harness/report.js';
import { type Place, runCommand } from '../../harness/service-process.js';
import { padLedger } from '../pad-ledger.js';
import { Subject } from '../subject.js';
import { type Figure, timeOf } from './figure.js';

const ENTRIES = 1_000_000;

/** Has the bin print its own peak memory as it exits. */
const WITH_PEAK = [
  process.execPath,
  '--import',
  `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`,
  resolve('dist/src/main.js'),
];

async function measure(
  engine: string,
  source: Place,
  target: string,
  sizeOfTarget: () => Promise<number>,
): Promise<Figure> {
  let kibibytes = 0;
  const tookMs = await timeOf(async () => {
    const { status, stderr } = await runCommand({ ...source, command: WITH_PEAK }, 'copy', target);
    if (status !== 0) throw new Error(stderr);
    kibibytes = Number(stderr);
  });
  return {
    What: `Peak memory of copying ${whole(ENTRIES)} sales with receipts to ${engine}`,
    Result: `${whole((kibibytes * 1024) / 1e6)} MB`,
    From: `${whole(tookMs / 1000)} s; the copy has ${whole((await sizeOfTarget()) / ENTRIES)} bytes a sale`,
  };
}

export function copy(): Promise<Figure[]> {
  return withPostgres(async (newDatabase) => {
    const environment = await newDatabase();
    const url = environment.DATABASE_URL!;
    const sizeOnPostgres = async (): Promise<number> => {
      const sql = 'SELECT pg_database_size(current_database()) AS bytes';
      return Number((await queryPostgres<{ bytes: string }>(url, sql))[0]!.bytes);
    };
    const thereAndBack = async (subject: Subject): Promise<Figure[]> => {
      await padLedger(subject, ENTRIES, { hasReceipts: true });
      await subject.service.stop();
      const { folder } = subject.place;
      const file = join(folder, 'back.db');
      return [
        await measure('PostgreSQL', subject.place, url, sizeOnPostgres),
        await measure('SQLite', { folder, environment }, file, () =>
          Promise.resolve(statSync(file).size),
        ),
      ];
    };
    // Each copy runs verify itself.
    return Subject.with(1, {}, thereAndBack, { isVerified: false });
  });
}
