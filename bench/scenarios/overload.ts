import { withPostgres } from '../../harness/postgres.js';
import { whole } from '../../harness/report.js';
import { MAX_WAITING } from '../../src/platform/database/unit-of-work.js';
import { countOf, medianMs } from '../load.js';
import { Store } from '../store.js';
import { type Figure, ms, times } from './figure.js';

const CLIENTS = 4 * MAX_WAITING;
const SECONDS = 8;

function flood(engine: string, environment: Record<string, string>): Promise<Figure[]> {
  return Store.with(100, environment, async (store) => {
    await store.sell(CLIENTS, SECONDS);
    const memoryBefore = store.peakMemory();
    const result = await store.sell(CLIENTS, SECONDS);
    const [refusedMs, servedMs] = [medianMs(result, 503), medianMs(result)];
    const what = `${engine}, overload by ${whole(CLIENTS)} clients`;
    return [
      {
        What: `${what}: a 503, against a sale`,
        Result: times(refusedMs / servedMs),
        From: `${ms(refusedMs)} / ${ms(servedMs)}; ${whole(countOf(result, 503))} refused, ${whole(countOf(result, 200))} sold`,
      },
      {
        What: `${what}: peak memory`,
        Result: store.peakMemory(),
        From: `${memoryBefore} at half time`,
      },
    ];
  });
}

export async function overload(): Promise<Figure[]> {
  return [
    ...(await flood('SQLite', {})),
    ...(await withPostgres(async (newDatabase) => flood('PostgreSQL', await newDatabase()))),
  ];
}
