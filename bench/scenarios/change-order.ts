import { DAY_MS } from '../../src/platform/common/calendar.js';
import { openDatabaseOf } from '../pad-ledger.js';
import { FULL_TUBES, Subject } from '../subject.js';
import { type Figure, inTurns, onBothEngines, timeOf } from './figure.js';

const LANES = 20;
const [FEW_DAYS, MANY_DAYS] = [56, 730];
const HISTORY_SALES = 1000;
const [ROUNDS, REQUESTS] = [7, 5];
const REFILL = {
  withdraw: { 1000: 40, 2000: 20, 5000: 20, 10_000: 10, 20_000: 2 },
  load: { 5: 70, 10: 50, 20: 90, 50: 60, 100: 20, 200: 40, 500: 20 },
};

/** Refills each lane once for each day, and then spreads the safe's entries over those days. */
async function fill(subject: Subject, days: number): Promise<void> {
  await subject.sell(16, 60, { untilEntries: subject.entries + HISTORY_SALES, lanes: 1 });
  await subject.ask('PUT', 'Stores/shop', { safe: 'safe' });
  for (let lane = 0; lane < LANES; lane++)
    await subject.ask('PATCH', `Machines/lane-${lane}`, { store: 'shop' });
  for (let delivery = 0; delivery < 2; delivery++)
    await subject.ask('POST', 'Stock?machine=safe', FULL_TUBES);
  await subject.book(days * LANES, (n) => `Stock/Refill?machine=lane-${n % LANES}`, REFILL);
  const dataSource = await openDatabaseOf(subject);
  await dataSource.query(`UPDATE ledger_entries
    SET at_ms = ${Date.now() - days * DAY_MS} + (sequence - 3) * ${DAY_MS / (2 * LANES)} WHERE machine_id = 'safe'`);
  await dataSource.destroy();
}

async function compare(engine: string, young: Subject, old: Subject): Promise<Figure[]> {
  await fill(young, FEW_DAYS);
  await fill(old, MANY_DAYS);
  const reading = (subject: Subject, path: string) => async () => {
    const tookMs = await timeOf(async () => {
      for (let request = 0; request < REQUESTS; request++) await subject.ask('GET', path);
    });
    return tookMs / REQUESTS;
  };
  const order = (subject: Subject): (() => Promise<number>) =>
    reading(subject, 'Stores/shop/ChangeOrder');
  return [
    await inTurns(
      `${engine}: a change order for ${LANES} lanes against one lane's float plan`,
      ROUNDS,
      order(young),
      reading(young, 'FloatPlan?machine=lane-0'),
    ),
    await inTurns(
      `${engine}: the same after ${MANY_DAYS} days of refills against ${FEW_DAYS}`,
      ROUNDS,
      order(old),
      order(young),
    ),
  ];
}

export function changeOrder(): Promise<Figure[]> {
  // The safe's entries no longer have the times of their other sides.
  const options = { isVerified: false };
  return onBothEngines(async (engine, newDatabase) =>
    Subject.with(
      LANES,
      await newDatabase(),
      async (young) =>
        Subject.with(LANES, await newDatabase(), (old) => compare(engine, young, old), options),
      options,
    ),
  );
}
