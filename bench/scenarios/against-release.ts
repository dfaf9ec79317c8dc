import { randomUUID } from 'node:crypto';
import { release11 } from '../../harness/release.js';
import { whole } from '../../harness/report.js';
import { padLedger } from '../pad-ledger.js';
import { Subject } from '../subject.js';
import { type Figure, inTurns, onBothEngines, ratesInTurns, timeOf, times } from './figure.js';

const [MACHINES, CLIENTS, ROUNDS, SECONDS] = [100, 32, 9, 3];
const ENTRIES = 100_000;
const SUM_ROUNDS = 3;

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
      command: release11(),
    }),
  );
}

async function checkouts(ours: Subject, theirs: Subject): Promise<Figure> {
  await Promise.all([ours.equip(), theirs.equip()]);
  const rate = (subject: Subject) => async () => (await subject.sell(CLIENTS, SECONDS)).perSecond;
  const what = 'SQLite checkouts with a machine key and in a store, against 1.1';
  return ratesInTurns(what, ROUNDS, rate(ours), rate(theirs), times);
}

async function sums(engine: string, ours: Subject, theirs: Subject): Promise<Figure[]> {
  for (const subject of [ours, theirs]) await padLedger(subject, ENTRIES);
  const summary = (subject: Subject) => async () =>
    (await subject.download('/api/v1/Ledger/Summary?machine=lane-0')).ms;
  const closing = async (): Promise<number> => {
    const tookMs = await timeOf(() => ours.ask('POST', 'Closings?machine=lane-0', {}));
    await padLedger(ours, ++ours.entries + ENTRIES);
    return tookMs;
  };
  const against = `of ${whole(ENTRIES)} entries, against the time of 1.1's summary`;
  return [
    await inTurns(`${engine}: a summary ${against}`, SUM_ROUNDS, summary(ours), summary(theirs)),
    await inTurns(`${engine}: a closing ${against}`, SUM_ROUNDS, closing, summary(theirs)),
  ];
}

export async function againstRelease(): Promise<Figure[]> {
  return [
    await withBoth(MACHINES, () => Promise.resolve({}), checkouts),
    ...(await onBothEngines((engine, newDatabase) =>
      withBoth(1, newDatabase, (ours, theirs) => sums(engine, ours, theirs)),
    )),
  ];
}
