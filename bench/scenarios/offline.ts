import { randomUUID } from 'node:crypto';
import { whole } from '../../harness/report.js';
import { countOf, medianMs, percentile } from '../load.js';
import { padLedger } from '../pad-ledger.js';
import { FULL_TUBES, Subject } from '../subject.js';
import { type Figure, inTurns, ms, onBothEngines, times } from './figure.js';

const [FEW, MANY] = [100_000, 1_000_000];
const [ROUNDS, REPORT_SECONDS] = [7, 0.6];
const SALE = { inserted: { 1000: 1 }, price: 700, dispensed: { 100: 1, 200: 1 } };
/** The offsets that each report books once both places have been counted. */
const REPORTS = [
  { what: 'with no count since', offsets: 0, body: { ...SALE, stacked: {} } },
  { what: 'after a count, with one offset', offsets: 1, body: { ...SALE, stacked: {} } },
  { what: 'after a count, with two offsets', offsets: 2, body: { ...SALE, stacked: { 1000: 1 } } },
];

const LANES = 10_000;
/** A minute in all, so that each lane sends its status once. */
const [STATUS_ROUNDS, STATUS_SECONDS] = [6, 10];
const STATUS_CLIENTS = 20;

/** The ledger's copied sales lie before the count, and the reports say that they happened in between. */
async function countedAfter(subject: Subject, entries: number): Promise<number> {
  await padLedger(subject, entries);
  const soldAtMs = Date.now();
  await subject.sell(1, REPORT_SECONDS);
  await subject.book(1, () => 'Stock/Recount?machine=lane-0', FULL_TUBES);
  return soldAtMs;
}

async function reportMs(
  subject: Subject,
  soldAtMs: number,
  { offsets, body }: (typeof REPORTS)[number],
): Promise<number> {
  const request = (): string => {
    const secondsAgo = offsets === 0 ? 0 : (Date.now() - soldAtMs) / 1000;
    return subject.fromLane(
      0,
      'POST',
      'Checkout?machine=lane-0',
      JSON.stringify({ ...body, secondsAgo }),
    );
  };
  const result = await subject.run({ clients: 1, seconds: REPORT_SECONDS, request });
  subject.entries += (1 + offsets) * countOf(result, 200);
  return medianMs(result);
}

async function lateReports(engine: string, small: Subject, large: Subject): Promise<Figure[]> {
  const [atSmall, atLarge] = [await countedAfter(small, FEW), await countedAfter(large, MANY)];
  const figures: Figure[] = [];
  for (const report of REPORTS) {
    const amongMany = (): Promise<number> => reportMs(large, atLarge, report);
    const plainSale = async (): Promise<number> => medianMs(await large.sell(1, REPORT_SECONDS));
    const what = `${engine}: a late report ${report.what}`;
    figures.push(
      await inTurns(`${what}, against a plain sale`, ROUNDS, amongMany, plainSale),
      await inTurns(
        `${what}, at ${whole(MANY)} entries against ${whole(FEW)}`,
        ROUNDS,
        amongMany,
        () => reportMs(small, atSmall, report),
      ),
    );
  }
  return figures;
}

async function statuses(engine: string, subject: Subject): Promise<Figure[]> {
  await subject.equip();
  let lane = 0;
  const request = (): string => {
    lane = (lane + 1) % LANES;
    return subject.fromLane(lane, 'PUT', `Machines/lane-${lane}/Status`, '{"waiting":0}');
  };
  const load = {
    clients: STATUS_CLIENTS,
    seconds: STATUS_SECONDS,
    everyMs: (60_000 * STATUS_CLIENTS) / LANES,
    request,
  };
  const sell = async (): Promise<number[]> =>
    (await subject.sell(20, STATUS_SECONDS, { everyMs: 100 })).latenciesMs.get(200)!;
  const [idle, beside]: [number[], number[]] = [[], []];
  let sent = 0;
  for (let round = 0; round < STATUS_ROUNDS; round++) {
    idle.push(...(await sell()));
    const [checkoutsMs, result] = await Promise.all([sell(), subject.run(load)]);
    beside.push(...checkoutsMs);
    sent += countOf(result, 200);
  }
  const { ms: scrapeMs } = await subject.download('/metrics');
  const [besideMs, idleMs] = [percentile(beside, 0.99), percentile(idle, 0.99)];
  return [
    {
      What: `${engine}: 99th percentile beside the statuses of ${whole(LANES)} lanes, against idle`,
      Result: times(besideMs / idleMs),
      From: `${ms(besideMs)} / ${ms(idleMs)}; ${whole(sent)} statuses`,
    },
    {
      What: `${engine}: peak memory, with a scrape of them`,
      Result: subject.peakMemory(),
      From: `the scrape takes ${ms(scrapeMs)}`,
    },
  ];
}

export function offline(): Promise<Figure[]> {
  return onBothEngines(async (engine, newDatabase) => [
    ...(await Subject.with(1, await newDatabase(), async (small) =>
      Subject.with(1, await newDatabase(), (large) => lateReports(engine, small, large)),
    )),
    ...(await Subject.with(
      LANES,
      { ...(await newDatabase()), OPERATOR_KEY: randomUUID() },
      (subject) => statuses(engine, subject),
    )),
  ]);
}
