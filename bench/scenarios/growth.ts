import { setTimeout } from 'node:timers/promises';
import { whole } from '../../harness/report.js';
import { get, medianMs, runLoad } from '../load.js';
import { padLedger } from '../pad-ledger.js';
import { Subject } from '../subject.js';
import { type Figure, inTurns, onBothEngines } from './figure.js';

const DAY_ENTRIES = 2000;
const MAX_FILL_SECONDS = 120;
const OPENED_PER_ROUND = 100;
const ROUNDS = 5;
const SECONDS = 0.6;

type Probes = Record<string, () => Promise<number>>;

/** An instant that no entry shares. */
async function mark(): Promise<string> {
  await setTimeout(2);
  return new Date().toISOString();
}

/** All on one machine, with a "day" of real checkouts in the middle and another at the end. */
async function fill(subject: Subject, entries: number): Promise<Probes> {
  await padLedger(subject, entries / 2);
  const from = await mark();
  await subject.sell(32, MAX_FILL_SECONDS, { untilEntries: entries / 2 + DAY_ENTRIES });
  const to = await mark();
  await padLedger(subject, entries - DAY_ENTRIES);
  await subject.sell(32, MAX_FILL_SECONDS, { untilEntries: entries });

  const reading = (path: string) => async (): Promise<number> =>
    medianMs(
      await runLoad({
        url: subject.service.url,
        clients: 1,
        seconds: SECONDS,
        request: get(`/api/v1/${path}&machine=lane-0`),
      }),
    );
  const middle = await fetch(
    `${subject.service.url}/api/v1/Ledger?machine=lane-0&after=${entries / 2}&limit=1`,
  );
  const [{ idempotencyKey }] = ((await middle.json()) as { entries: [{ idempotencyKey: string }] })
    .entries;
  return {
    'the newest page': reading('Ledger?order=newest'),
    'a search by key': reading(`Ledger?idempotencyKey=${idempotencyKey}`),
    'a ledger page': reading(`Ledger?after=${entries / 2}`),
    "a day's summary": reading(`Ledger/Summary?from=${from}&to=${to}`),
    'the float plan': reading('FloatPlan?sales=300'),
    'a checkout': async () => medianMs(await subject.sell(1, SECONDS)),
    // Last, since these payouts would become the plan's history.
    'open differences': async () => {
      await subject.book(OPENED_PER_ROUND, () => 'Payout?machine=lane-0', {
        amount: 5,
        dispensed: {},
      });
      return reading('Differences?limit=100')();
    },
  };
}

async function compare(engine: string, small: Subject, large: Subject): Promise<Figure[]> {
  const [atSmall, atLarge] = [await fill(small, 100_000), await fill(large, 1_000_000)];
  const figures: Figure[] = [];
  for (const what of Object.keys(atSmall)) {
    figures.push(
      await inTurns(
        `${engine}, 1,000,000 entries against 100,000: ${what}`,
        ROUNDS,
        atLarge[what]!,
        atSmall[what]!,
      ),
    );
  }
  const { bytes } = await large.download('/api/v1/Ledger/Export?machine=lane-0');
  return [
    ...figures,
    {
      What: `${engine}, peak memory after exporting them all`,
      Result: large.peakMemory(),
      From: `${whole(bytes / 1e6)} MB of CSV`,
    },
  ];
}

export function growth(): Promise<Figure[]> {
  return onBothEngines(async (engine, newDatabase) =>
    Subject.with(1, await newDatabase(), async (small) =>
      Subject.with(1, await newDatabase(), (large) => compare(engine, small, large)),
    ),
  );
}
