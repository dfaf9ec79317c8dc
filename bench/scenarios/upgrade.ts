import { buildRelease, LAST_RELEASE } from '../../harness/release.js';
import { whole } from '../../harness/report.js';
import { runCommand } from '../../harness/service-process.js';
import { countOf, get, type LoadResult, percentile } from '../load.js';
import { padLedger } from '../pad-ledger.js';
import { Subject } from '../subject.js';
import { type Figure, ms, onBothEngines, timeOf, times } from './figure.js';

const ENTRIES = 1_000_000;
/** Longer than the migration's command takes. */
const SELLING_SECONDS = 15;

/** Runs this build's command on the old release's database. */
function migrateMs({ place }: Subject, action: 'show' | 'run' | 'revert'): Promise<number> {
  return timeOf(async () => {
    const { status, stderr } = await runCommand(
      { ...place, command: undefined },
      'migrate',
      action,
    );
    if (status !== 0) throw new Error(stderr);
  });
}

/** 200 checkouts and 10 pages of the ledger a second. */
function sellAndRead(old: Subject): Promise<[LoadResult, LoadResult]> {
  const request = get('/api/v1/Ledger?machine=lane-0&order=newest&limit=10');
  return Promise.all([
    old.sell(20, SELLING_SECONDS, { everyMs: 100 }),
    old.run({ clients: 1, seconds: SELLING_SECONDS, everyMs: 100, request }),
  ]);
}

function slowestMs({ latenciesMs }: LoadResult): number {
  return percentile(latenciesMs.get(200)!, 1);
}

async function besideOldRelease(old: Subject): Promise<{ runMs: number; figure: Figure }> {
  const [before] = await sellAndRead(old);
  const [[sales, reads], runMs] = await Promise.all([sellAndRead(old), migrateMs(old, 'run')]);
  if (runMs > 1000 * SELLING_SECONDS) throw new Error('The migration has outlasted the sales.');
  const figure = {
    What: `PostgreSQL: the slowest sale of ${LAST_RELEASE} during the migration, against before it`,
    Result: times(slowestMs(sales) / slowestMs(before)),
    From:
      `${ms(slowestMs(sales))} / ${ms(slowestMs(before))}; slowest read ${ms(slowestMs(reads))}; ` +
      `${countOf(sales, 503) + countOf(reads, 503)} refused`,
  };
  return { runMs, figure };
}

async function measure(engine: string, old: Subject): Promise<Figure[]> {
  await padLedger(old, ENTRIES, 'details');
  // The first start reads the program from the disk, and would flatter the ratios.
  await migrateMs(old, 'show');
  const showMs = await migrateMs(old, 'show');
  const live = engine === 'PostgreSQL' ? await besideOldRelease(old) : undefined;
  await old.service.stop();
  const runMs = live?.runMs ?? (await migrateMs(old, 'run'));
  const figureOf = (action: string, tookMs: number): Figure => ({
    What: `${engine}: migrate ${action} on ${whole(ENTRIES)} entries of ${LAST_RELEASE}, against migrate show`,
    Result: times(tookMs / showMs),
    From: `${ms(tookMs)} / ${ms(showMs)}`,
  });
  return [
    figureOf('run', runMs),
    figureOf('revert', await migrateMs(old, 'revert')),
    ...(live ? [live.figure] : []),
  ];
}

/** Upgrades the last release's books and goes back, after which that release verifies them. */
export function upgrade(): Promise<Figure[]> {
  const command = buildRelease(LAST_RELEASE);
  return onBothEngines(async (engine, newDatabase) =>
    Subject.with(1, await newDatabase(), (old) => measure(engine, old), { command }),
  );
}
