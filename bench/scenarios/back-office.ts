import { randomUUID } from 'node:crypto';
import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { median } from '../../harness/report.js';
import { countOf, percentile } from '../load.js';
import { FULL_TUBES, Subject } from '../subject.js';
import { type Figure, ms, onBothEngines, times } from './figure.js';

const MACHINES = 10_000;
const BUSY_LANES = 20;
/** Lasts some 200 sales. Tubes that run low make the most work for an estimate. */
const FLOAT = { 5: 120, 10: 80, 20: 130, 50: 70, 100: 70, 200: 110, 500: 25, 1000: 15, 2000: 15 };
const ROUNDS = 4;
const SECONDS = 5;
/** 200 checkouts a second. */
const CLIENTS = 20;
const EVERY_MS = 100;

const RETRY_AFTER_MS = 1000;

/** Does its work once, and says whether the service took it on. */
type Client = (subject: Subject) => Promise<boolean>;

const reader =
  (path: string): Client =>
  async (subject) =>
    !(await subject.download(path)).isRefused;
const many = (count: number, client: Client): Client[] => Array<Client>(count).fill(client);

let closings = 0;
/** Every lane in turn but the first, whose 11,000 entries are left for the open period that is read beside it. */
const closer: Client = async (subject) => {
  const lane = `lane-${1 + (closings++ % (MACHINES - 1))}`;
  const isRefused = await subject.ask('POST', `Closings?machine=${lane}`, {}).then(
    () => false,
    (error: Error) => {
      if (!error.message.includes('UNAVAILABLE')) throw error;
      return true;
    },
  );
  if (!isRefused) subject.entries++;
  return !isRefused;
};

/** Not by fetch, whose own work would delay the checkouts that this process is timing. */
const guesser: Client = ({ service }) =>
  new Promise((resolve, reject) => {
    const options = { method: 'POST', headers: { 'content-type': 'application/json' } };
    request(`${service.url}/api/v1/Sessions`, options, (reply) =>
      resolve(reply.resume().statusCode !== 503),
    )
      .on('error', reject)
      .end(JSON.stringify({ id: randomUUID(), password: 'a wrong guess' }));
  });

const CLOSINGS = [closer, reader('/api/v1/Closings/Current?machine=lane-0')];
const SCRAPES = many(64, reader('/metrics'));
const SIGN_INS = many(64, guesser);

const BESIDE: Record<string, Client[]> = {
  'a scrape': [reader('/metrics')],
  'a page of 1,000 machines': [reader('/api/v1/Machines?limit=1000')],
  'a plan': [reader('/api/v1/FloatPlan?machine=lane-0')],
  'a summary': [reader('/api/v1/Ledger/Summary?machine=lane-0')],
  'an export': [reader('/api/v1/Ledger/Export?machine=lane-0&locale=hu-HU')],
  "the cash office's overview": [reader('/api/v1/Overview')],
  closings: CLOSINGS,
  'a flood of sign-ins': SIGN_INS,
};

/** Checkouts by the clock, while some clients do their work again and again. */
class Trial {
  readonly checkoutsMs: number[] = [];
  readonly tookMs: number[] = [];
  refusedCheckouts = 0;

  constructor(private readonly clients: Client[] = []) {}

  async run(subject: Subject, seconds = SECONDS): Promise<void> {
    let selling = true;
    const working = async (client: Client, index: number): Promise<void> => {
      // Spread over a second, or those that are refused would all come back in the same instant.
      await setTimeout((index * RETRY_AFTER_MS) / this.clients.length);
      while (selling) {
        const startMs = performance.now();
        if (await client(subject)) this.tookMs.push(performance.now() - startMs);
        else await setTimeout(RETRY_AFTER_MS);
      }
    };
    const [result] = await Promise.all([
      subject.sell(CLIENTS, seconds, { everyMs: EVERY_MS }).finally(() => (selling = false)),
      ...this.clients.map(working),
    ]);
    this.checkoutsMs.push(...result.latenciesMs.get(200)!);
    this.refusedCheckouts += countOf(result, 503);
  }

  percentileMs(share: number): number {
    return percentile(this.checkoutsMs, share);
  }
}

/** Gives the busy lanes their history, and times the overview while none has an estimate. */
async function firstOverviewMs(subject: Subject): Promise<number> {
  await subject.sell(32, 600, {
    lanes: BUSY_LANES,
    untilEntries: subject.entries + 1100 * BUSY_LANES,
  });
  await subject.sell(32, 600, { lanes: 1, untilEntries: subject.entries + 10_000 });
  const recount = (lane: number): string => `Stock/Recount?machine=lane-${lane}`;
  await subject.book(BUSY_LANES, recount, FLOAT);
  const { ms: tookMs } = await subject.download('/api/v1/Overview');
  await subject.book(BUSY_LANES, recount, FULL_TUBES);
  return tookMs;
}

function measure(engine: string, environment: Record<string, string>): Promise<Figure[]> {
  return Subject.with(MACHINES, { ...environment, OPERATOR_KEY: randomUUID() }, async (subject) => {
    const firstMs = await firstOverviewMs(subject);
    const idle = new Trial();
    const beside = Object.entries(BESIDE).map(([what, clients]) => ({
      what,
      trial: new Trial(clients),
    }));
    for (let round = 0; round < ROUNDS; round++) {
      await idle.run(subject);
      for (const { trial } of beside) await trial.run(subject);
    }
    // In one go, since the scrapes that are under way at its end take long to finish.
    const storm = new Trial([...CLOSINGS, ...SCRAPES, ...SIGN_INS]);
    await storm.run(subject, ROUNDS * SECONDS);
    beside.push({ what: 'closings, 64 scrapes and those sign-ins', trial: storm });
    const idleMs = idle.percentileMs(0.99);
    return [
      ...beside.map(({ what, trial }) => ({
        What: `${engine}: 99th percentile beside ${what}, against idle`,
        Result: times(trial.percentileMs(0.99) / idleMs),
        From:
          `${ms(trial.percentileMs(0.99))} / ${ms(idleMs)}; slowest ${ms(trial.percentileMs(1))}; ` +
          `${trial.refusedCheckouts} refused; it takes ${ms(median(trial.tookMs))}`,
      })),
      {
        What: `${engine}: the first overview, with ${BUSY_LANES} busy lanes`,
        Result: ms(firstMs),
        From: '',
      },
      {
        What: `${engine}: peak memory with 10,000 machines`,
        Result: subject.peakMemory(),
        From: '',
      },
    ];
  });
}

export function backOffice(): Promise<Figure[]> {
  return onBothEngines(async (engine, newDatabase) => measure(engine, await newDatabase()));
}
