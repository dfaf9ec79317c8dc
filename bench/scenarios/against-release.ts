import { randomUUID } from 'node:crypto';
import { buildRelease, LAST_RELEASE } from '../../harness/release.js';
import { Subject } from '../subject.js';
import { type Figure, onBothEngines, ratesInTurns, times } from './figure.js';

const MACHINES = 100;
const CLIENTS = 32;
/** Many short rounds, since the ratio is near 1 and the machine's speed drifts. */
const ROUNDS = 21;
const SECONDS = 2;

/** This build and the last release side by side, each with its own database. */
export function againstRelease(): Promise<Figure[]> {
  const command = buildRelease(LAST_RELEASE);
  return onBothEngines(async (engine, newDatabase) => {
    const environment = async (): Promise<Record<string, string>> => ({
      ...(await newDatabase()),
      OPERATOR_KEY: randomUUID(),
    });
    return Subject.with(MACHINES, await environment(), async (ours) =>
      Subject.with(MACHINES, await environment(), (theirs) => compare(engine, ours, theirs), {
        command,
      }),
    );
  });
}

async function compare(engine: string, ours: Subject, theirs: Subject): Promise<Figure[]> {
  await Promise.all([ours.equip(), theirs.equip()]);
  const rateOf = (subject: Subject) => async () => (await subject.sell(CLIENTS, SECONDS)).perSecond;
  const what = `${engine}: checkouts in a store, with machine keys, against release ${LAST_RELEASE}`;
  return [await ratesInTurns(what, ROUNDS, rateOf(ours), rateOf(theirs), times)];
}
