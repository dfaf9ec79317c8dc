import { randomUUID } from 'node:crypto';
import { buildRelease } from '../../harness/release.js';
import { whole } from '../../harness/report.js';
import { padLedger } from '../pad-ledger.js';
import { Subject } from '../subject.js';
import { type Figure, inTurns, onBothEngines, ratesInTurns, timeOf, times } from './figure.js';

const [MACHINES, CLIENTS, ROUNDS, SECONDS] = [100, 32, 9, 3];
const ENTRIES = 100_000;
const FLEET = 10_000;
const READ_ROUNDS = 5;

/** The two builds side by side, each with its own database. */
async function withBoth<T>(
  machines: number,
  newDatabase: () => Promise<Record<string, string>>,
  scenario: (ours: Subject, theirs: Subject) => Promise<T>,
): Promise<T> {
  const environment = async (): Promise<Record<string, string>> => ({
    ...(await newDatabase()),
    OPERATOR_KEY: randomUUID(),
  });
  return Subject.with(machines, await environment(), async (ours) =>
    Subject.with(machines, await environment(), (theirs) => scenario(ours, theirs), {
      command: buildRelease('1.2'),
    }),
  );
}

async function checkouts(engine: string, ours: Subject, theirs: Subject): Promise<Figure> {
  await Promise.all([ours.equip(), theirs.equip()]);
  const rate = (subject: Subject) => async () => (await subject.sell(CLIENTS, SECONDS)).perSecond;
  const what = `${engine}: checkouts a second with a machine key and in a store, against 1.2`;
  return ratesInTurns(what, ROUNDS, rate(ours), rate(theirs), times);
}

const timeToRead = (subject: Subject, path: string) => async () =>
  (await subject.download(path)).ms;

async function sums(engine: string, ours: Subject, theirs: Subject): Promise<Figure[]> {
  for (const subject of [ours, theirs]) await padLedger(subject, ENTRIES);
  const summary = '/api/v1/Ledger/Summary?machine=lane-0';
  const closing = (subject: Subject) => async (): Promise<number> => {
    const tookMs = await timeOf(() => subject.ask('POST', 'Closings?machine=lane-0', {}));
    await padLedger(subject, ++subject.entries + ENTRIES);
    return tookMs;
  };
  const against = `of ${whole(ENTRIES)} entries, against 1.2`;
  return [
    await inTurns(
      `${engine}: the time of a summary ${against}`,
      READ_ROUNDS,
      timeToRead(ours, summary),
      timeToRead(theirs, summary),
    ),
    await inTurns(
      `${engine}: the time of a closing ${against}`,
      READ_ROUNDS,
      closing(ours),
      closing(theirs),
    ),
  ];
}

function scrapes(engine: string, ours: Subject, theirs: Subject): Promise<Figure> {
  const what = `${engine}: the time of a scrape of ${whole(FLEET)} machines, against 1.2`;
  return inTurns(what, READ_ROUNDS, timeToRead(ours, '/metrics'), timeToRead(theirs, '/metrics'));
}

export function againstRelease(): Promise<Figure[]> {
  return onBothEngines(async (engine, newDatabase) => [
    await withBoth(MACHINES, newDatabase, (ours, theirs) => checkouts(engine, ours, theirs)),
    ...(await withBoth(1, newDatabase, (ours, theirs) => sums(engine, ours, theirs))),
    await withBoth(FLEET, newDatabase, (ours, theirs) => scrapes(engine, ours, theirs)),
  ]);
}
