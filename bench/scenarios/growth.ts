import { setTimeout } from 'node:timers/promises';
import { withPostgres } from '../../harness/postgres.js';
import { median, whole } from '../../harness/report.js';
import { download, get, medianMs, runLoad } from '../load.js';
import { openDatabaseOf, padLedger } from '../pad-ledger.js';
import { Store } from '../store.js';
import { type Figure, ms, times } from './figure.js';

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

async function migrateBackAndForth(store: Store): Promise<number> {
  const dataSource = await openDatabaseOf(store);
  const startMs = performance.now();
  await dataSource.undoLastMigration();
  await dataSource.runMigrations();
  const tookMs = performance.now() - startMs;
  await dataSource.destroy();
  return tookMs;
}

/** All on one machine, with a "day" of real checkouts in the middle and another at the end. */
async function fill(store: Store, entries: number): Promise<Probes> {
  await padLedger(store, entries / 2);
  const from = await mark();
  await store.sell(32, MAX_FILL_SECONDS, { untilEntries: entries / 2 + DAY_ENTRIES });
  const to = await mark();
  await padLedger(store, entries - DAY_ENTRIES);
  await store.sell(32, MAX_FILL_SECONDS, { untilEntries: entries });

  const timeOf = (path: string) => async (): Promise<number> =>
    medianMs(
      await runLoad({
        url: store.service.url,
        clients: 1,
        seconds: SECONDS,
        request: get(`/api/v1/${path}&machine=lane-0`),
      }),
    );
  const middle = await fetch(
    `${store.service.url}/api/v1/Ledger?machine=lane-0&after=${entries / 2}&limit=1`,
  );
  const [{ idempotencyKey }] = ((await middle.json()) as { entries: [{ idempotencyKey: string }] })
    .entries;
  return {
    'the second migration, back and forth': () => migrateBackAndForth(store),
    'the newest page': timeOf('Ledger?order=newest'),
    'a search by key': timeOf(`Ledger?idempotencyKey=${idempotencyKey}`),
    'a ledger page': timeOf(`Ledger?after=${entries / 2}`),
    "a day's summary": timeOf(`Ledger/Summary?from=${from}&to=${to}`),
    'the float plan': timeOf('FloatPlan?sales=300'),
    'a checkout': async () => medianMs(await store.sell(1, SECONDS)),
    // Last, since these payouts could not be reverted, and would become the plan's history.
    'open differences': async () => {
      await store.book(OPENED_PER_ROUND, () => 'Payout?machine=lane-0', {
        amount: 5,
        dispensed: {},
      });
      return timeOf('Differences?limit=100')();
    },
  };
}

async function compare(engine: string, small: Store, large: Store): Promise<Figure[]> {
  const [atSmall, atLarge] = [await fill(small, 100_000), await fill(large, 1_000_000)];
  const figures: Figure[] = [];
  for (const what of Object.keys(atSmall)) {
    const [smallMs, largeMs]: [number[], number[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      smallMs.push(await atSmall[what]!());
      largeMs.push(await atLarge[what]!());
    }
    const [before, after] = [median(smallMs), median(largeMs)];
    figures.push({
      What: `${engine}, 1,000,000 entries against 100,000: ${what}`,
      Result: times(after / before),
      From: `${ms(after)} / ${ms(before)}`,
    });
  }
  const { bytes } = await download(large.service.url, '/api/v1/Ledger/Export?machine=lane-0');
  return [
    ...figures,
    {
      What: `${engine}, peak memory after exporting them all`,
      Result: large.peakMemory(),
      From: `${whole(bytes / 1e6)} MB of CSV`,
    },
  ];
}

export async function growth(): Promise<Figure[]> {
  const sqlite = await Store.with(1, {}, (small) =>
    Store.with(1, {}, (large) => compare('SQLite', small, large)),
  );
  const postgres = await withPostgres(async (newDatabase) => {
    const [first, second] = [await newDatabase(), await newDatabase()];
    return Store.with(1, first, (small) =>
      Store.with(1, second, (large) => compare('PostgreSQL', small, large)),
    );
  });
  return [...sqlite, ...postgres];
}
