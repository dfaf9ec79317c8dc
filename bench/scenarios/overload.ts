import { whole } from '../../harness/report.js';
import { MAX_WAITING } from '../../src/platform/database/unit-of-work.js';
import { countOf, medianMs } from '../load.js';
import { Subject } from '../subject.js';
import { type Figure, ms, onBothEngines, times } from './figure.js';

const CLIENTS = 4 * MAX_WAITING;
const SECONDS = 8;

function flood(engine: string, environment: Record<string, string>): Promise<Figure[]> {
  return Subject.with(100, environment, async (subject) => {
    await subject.sell(CLIENTS, SECONDS);
    const memoryBefore = subject.peakMemory();
    const result = await subject.sell(CLIENTS, SECONDS);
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
        Result: subject.peakMemory(),
        From: `${memoryBefore} at half time`,
      },
    ];
  });
}

export function overload(): Promise<Figure[]> {
  return onBothEngines(async (engine, newDatabase) => flood(engine, await newDatabase()));
}
