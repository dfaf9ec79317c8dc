import { dayOf, numbersBelow, openDatabaseOf } from '../pad-ledger.js';
import { Subject } from '../subject.js';
import { type Figure, inTurns, onBothEngines, timeOf } from './figure.js';

const [STORES, LANES, DAYS, MONTH] = [500, 20, 365, 30];
const HISTORY_SALES = 60;
const [ROUNDS, REQUESTS] = [7, 10];
const OURS = 'store-0';

/**
 * Every lane gets a year of copies of one real closing, a day at a time, so that a store's rows lie as
 * far apart as they would. Those before the last month have no figures, which saves gigabytes.
 */
async function fill(subject: Subject, stores: number): Promise<void> {
  await subject.sell(32, 60, { untilEntries: subject.entries + HISTORY_SALES * LANES });
  await subject.ask('POST', 'Closings?machine=lane-0', {});
  const dataSource = await openDatabaseOf(subject);

  await dataSource.query(
    `${numbersBelow(stores)} INSERT INTO stores (id) SELECT 'store-' || n FROM numbers`,
  );
  await dataSource.query(`UPDATE machines SET store_id = '${OURS}' WHERE id <> 'default'`);
  await dataSource.query(`${numbersBelow(stores * LANES)} INSERT INTO machines (id, store_id)
    SELECT 'lane-' || n, 'store-' || (n / ${LANES}) FROM numbers WHERE n >= ${LANES}`);
  const [{ figures, seal }] = await dataSource.query<[Record<'figures' | 'seal', string>]>(
    'SELECT figures, seal FROM closings',
  );
  await dataSource.query('DELETE FROM closings');
  for (let ago = DAYS - 1; ago >= 0; ago--) {
    const isKept = ago < MONTH;
    await dataSource.query(`
      INSERT INTO closings (machine_id, number, store_id, day, at_ms, first_sequence, last_sequence, needs_approval, figures, seal_version, seal)
      SELECT id, ${DAYS - ago}, store_id, '${dayOf(ago)}', ${Date.parse(dayOf(ago))}, 1, 1, 0, '${isKept ? figures : ''}', 1, '${isKept ? seal : ''}'
      FROM machines WHERE store_id IS NOT NULL`);
  }
  if (dataSource.options.type === 'postgres') await dataSource.query('VACUUM ANALYZE');
  await dataSource.destroy();
}

async function compare(engine: string, alone: Subject, inChain: Subject): Promise<Figure[]> {
  await fill(alone, 1);
  await fill(inChain, STORES);
  const reads = {
    overview: [`Overview?store=${OURS}`],
    day: [
      `Machines?store=${OURS}`,
      `Closings?store=${OURS}&from=${dayOf(1)}&to=${dayOf(1)}`,
      `Closings?store=${OURS}&pending=true`,
    ],
    "month's journal": [`Closings/Export?store=${OURS}&from=${dayOf(MONTH - 1)}`],
  };
  const figures: Figure[] = [];
  for (const [what, paths] of Object.entries(reads)) {
    const probe = (subject: Subject) => async () => {
      const tookMs = await timeOf(async () => {
        for (let request = 0; request < REQUESTS; request++)
          for (const path of paths) await subject.download(`/api/v1/${path}`);
      });
      return tookMs / REQUESTS;
    };
    figures.push(
      await inTurns(
        `${engine}: a store's ${what} among ${STORES}, against alone`,
        ROUNDS,
        probe(inChain),
        probe(alone),
      ),
    );
  }
  return figures;
}

export function chain(): Promise<Figure[]> {
  // The copies have no entries or seals of their own.
  const options = { isVerified: false };
  return onBothEngines(async (engine, newDatabase) =>
    Subject.with(
      LANES,
      await newDatabase(),
      async (alone) =>
        Subject.with(
          LANES,
          await newDatabase(),
          (inChain) => compare(engine, alone, inChain),
          options,
        ),
      options,
    ),
  );
}
