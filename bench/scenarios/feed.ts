import { whole } from '../../harness/report.js';
import { openDatabaseOf, padLedger } from '../pad-ledger.js';
import { Subject } from '../subject.js';
import { type Figure, inTurns, onBothEngines, ratesInTurns, timeOf, times } from './figure.js';

const [MACHINES, CLIENTS, SECONDS, ROUNDS] = [100, 32, 2, 9];
const FLEET = 10_000;
const [FEW, MANY] = [100_000, 1_000_000];
const POLLS = 10;

interface FeedPage {
  items: { position: number }[];
  next: number | null;
}

/** Reads and parses pages of 1,000 until it has caught up, and returns the last position. */
async function catchUp(subject: Subject, from: number): Promise<number> {
  let position = from;
  for (let after: number | null = from; after !== null;) {
    const page: FeedPage = await subject.ask('GET', `Feed?after=${after}&limit=1000`);
    [after, position] = [page.next, page.items.at(-1)?.position ?? position];
  }
  if (position !== subject.entries)
    throw new Error(`The feed ends at ${position}, after ${subject.entries} entries.`);
  return position;
}

/** Rewrites the feed as a reader leaves it that polls after every sale: with a span for each entry. */
async function numberOneByOne(subject: Subject): Promise<void> {
  const dataSource = await openDatabaseOf(subject);
  await dataSource.query('DELETE FROM feed_spans');
  await dataSource.query(`INSERT INTO feed_spans
    SELECT row_number() OVER (ORDER BY at_ms, machine_id, sequence), machine_id, sequence, sequence
    FROM ledger_entries`);
  if (dataSource.options.type === 'postgres') await dataSource.query('VACUUM ANALYZE');
  await dataSource.destroy();
}

function catchingUp(What: string, subject: Subject, isOneByOne: boolean): Promise<Figure> {
  let position = 0;
  const entriesPerSecond = async (): Promise<number> => {
    if (isOneByOne) await numberOneByOne(subject);
    const from = position;
    const tookMs = await timeOf(async () => (position = await catchUp(subject, from)));
    return (1000 * (position - from)) / tookMs;
  };
  const salesPerSecond = async (): Promise<number> =>
    (await subject.sell(CLIENTS, SECONDS)).perSecond;
  return ratesInTurns(What, ROUNDS, entriesPerSecond, salesPerSecond, times);
}

async function idlePollMs(subject: Subject): Promise<number> {
  const tookMs = await timeOf(async () => {
    for (let poll = 0; poll < POLLS; poll++) await catchUp(subject, subject.entries);
  });
  return tookMs / POLLS;
}

async function pollInFleet(engine: string, subject: Subject): Promise<Figure> {
  await catchUp(subject, 0);
  return inTurns(
    `${engine}: a poll that finds nothing, against a scrape, among ${whole(FLEET)} machines`,
    ROUNDS,
    () => idlePollMs(subject),
    async () => (await subject.download('/metrics')).ms,
  );
}

async function pollGrowth(engine: string, small: Subject, large: Subject): Promise<Figure> {
  await padLedger(small, FEW);
  await padLedger(large, MANY);
  for (const subject of [small, large]) await numberOneByOne(subject);
  return inTurns(
    `${engine}: that poll among ${whole(MANY)} entries and spans, against ${whole(FEW)}`,
    10 * ROUNDS,
    () => idlePollMs(large),
    () => idlePollMs(small),
  );
}

export function feed(): Promise<Figure[]> {
  // verify would take most of the time, and each read of the feed already ends at the last entry.
  const options = { isVerified: false };
  return onBothEngines(async (engine, newDatabase) => {
    const measure = async <T>(
      machines: number,
      scenario: (subject: Subject) => Promise<T>,
    ): Promise<T> => Subject.with(machines, await newDatabase(), scenario, options);
    const catching = `${engine}: a reader catches up, against selling`;
    return [
      await measure(MACHINES, (subject) => catchingUp(catching, subject, false)),
      await measure(MACHINES, (subject) =>
        catchingUp(`${catching}, with a span for each entry`, subject, true),
      ),
      await measure(FLEET, (subject) => pollInFleet(engine, subject)),
      await measure(1, (small) => measure(1, (large) => pollGrowth(engine, small, large))),
    ];
  });
}
