import { resolve } from 'node:path';
import { withPostgres } from '../../harness/postgres.js';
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

async function measure(engine: string, source: Place, target: string): Promise<Figure> {
  let kibibytes = 0;
  const tookMs = await timeOf(async () => {
    const { status, stderr } = await runCommand({ ...source, command: WITH_PEAK }, 'copy', target);
    if (status !== 0) throw new Error(stderr);
    kibibytes = Number(stderr);
  });
  return {
    What: `Peak memory of copying ${whole(ENTRIES)} sales with receipts to ${engine}`,
    Result: `${whole((kibibytes * 1024) / 1e6)} MB`,
    From: `${whole(tookMs / 1000)} s`,
  };
}

export function copy(): Promise<Figure[]> {
  return withPostgres(async (newDatabase) => {
    const environment = await newDatabase();
    const thereAndBack = async (subject: Subject): Promise<Figure[]> => {
      await padLedger(subject, ENTRIES, 'receipts');
      await subject.service.stop();
      const { folder } = subject.place;
      return [
        await measure('PostgreSQL', subject.place, environment.DATABASE_URL!),
        await measure('SQLite', { folder, environment }, 'back.db'),
      ];
    };
    // Each copy runs verify itself.
    return Subject.with(1, {}, thereAndBack, { isVerified: false });
  });
}
