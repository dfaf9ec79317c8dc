import { withPostgres } from '../../harness/postgres.js';
import { median } from '../../harness/report.js';
import { download } from '../load.js';
import { FULL_TUBES, Store } from '../store.js';
import { type Figure, ms, times } from './figure.js';

const MACHINES = 10_000;
const BUSY_LANES = 20;
/** Lasts some 200 sales. Tubes that run low make the most work for an estimate. */
const FLOAT = { 5: 120, 10: 80, 20: 130, 50: 70, 100: 70, 200: 110, 500: 25, 1000: 15, 2000: 15 };
const ROUNDS = 4;
const SECONDS = 5;
/** 200 checkouts a second. */
const CLIENTS = 20;
const EVERY_MS = 100;

const BESIDE = {
  'a scrape': '/metrics',
  'a page of 1,000 machines': '/api/v1/Machines?limit=1000',
  'a plan': '/api/v1/FloatPlan?machine=lane-0',
  'a summary': '/api/v1/Ledger/Summary?machine=lane-0',
  'an export': '/api/v1/Ledger/Export?machine=lane-0&locale=hu-HU',
  "the cash office's overview": '/api/v1/Overview',
};

/** Checkouts by the clock, while one client asks for the path again and again. */
class Trial {
  readonly checkoutsMs: number[] = [];
  readonly tookMs: number[] = [];

  constructor(private readonly path?: string) {}

  async run(store: Store): Promise<void> {
    let selling = true;
    const asking = async (): Promise<void> => {
      while (this.path && selling)
        this.tookMs.push((await download(store.service.url, this.path)).ms);
    };
    const [{ latenciesMs }] = await Promise.all([
      store.sell(CLIENTS, SECONDS, { everyMs: EVERY_MS }).finally(() => (selling = false)),
      asking(),
    ]);
    this.checkoutsMs.push(...latenciesMs.get(200)!);
  }

  percentileMs(share: number): number {
    return this.checkoutsMs.sort((a, b) => a - b)[Math.ceil(share * this.checkoutsMs.length) - 1]!;
  }
}

/** Gives the busy lanes their history, and times the overview while none has an estimate. */
async function firstOverviewMs(store: Store): Promise<number> {
  await store.sell(32, 600, { lanes: BUSY_LANES, untilEntries: store.entries + 1100 * BUSY_LANES });
  await store.sell(32, 600, { lanes: 1, untilEntries: store.entries + 10_000 });
  const recount = (lane: number): string => `Stock/Recount?machine=lane-${lane}`;
  await store.book(BUSY_LANES, recount, FLOAT);
  const { ms: tookMs } = await download(store.service.url, '/api/v1/Overview');
  await store.book(BUSY_LANES, recount, FULL_TUBES);
  return tookMs;
}

function measure(engine: string, environment: Record<string, string>): Promise<Figure[]> {
  return Store.with(MACHINES, environment, async (store) => {
    const firstMs = await firstOverviewMs(store);
    const idle = new Trial();
    const beside = Object.entries(BESIDE).map(([what, path]) => ({ what, trial: new Trial(path) }));
    for (let round = 0; round < ROUNDS; round++) {
      await idle.run(store);
      for (const { trial } of beside) await trial.run(store);
    }
    const idleMs = idle.percentileMs(0.99);
    return [
      ...beside.map(({ what, trial }) => ({
        What: `${engine}: 99th percentile beside ${what}, against idle`,
        Result: times(trial.percentileMs(0.99) / idleMs),
        From:
          `${ms(trial.percentileMs(0.99))} / ${ms(idleMs)}; slowest ${ms(trial.percentileMs(1))}; ` +
          `it takes ${ms(median(trial.tookMs))}`,
      })),
      {
        What: `${engine}: the first overview, with ${BUSY_LANES} busy lanes`,
        Result: ms(firstMs),
        From: '',
      },
      { What: `${engine}: peak memory with 10,000 machines`, Result: store.peakMemory(), From: '' },
    ];
  });
}

export async function backOffice(): Promise<Figure[]> {
  return [
    ...(await measure('SQLite', {})),
    ...(await withPostgres(async (newDatabase) => measure('PostgreSQL', await newDatabase()))),
  ];
}
