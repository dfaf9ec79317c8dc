import { randomUUID } from 'node:crypto';
import { whole } from '../../harness/report.js';
import { dayOf, numbersBelow, openDatabaseOf } from '../pad-ledger.js';
import { Subject } from '../subject.js';
import { type Figure, inTurns, onBothEngines, timeOf } from './figure.js';

const [STORES, LANES] = [25, 20];

const [FEW, MANY] = [1800, 180_000];
const OWN_STORES = 20;
const [ROUNDS, REQUESTS] = [7, 20];
const OPERATOR_KEY = 'operator-key-of-the-benchmark';

/** Copies of one real closing, a day for all lanes at a time. One in ten waits for approval. */
async function fill(subject: Subject, closings: number): Promise<void> {
  await subject.ask('POST', 'Closings?machine=lane-0', {});
  const dataSource = await openDatabaseOf(subject);
  await dataSource.query(
    `${numbersBelow(STORES)} INSERT INTO stores (id) SELECT 'store-' || n FROM numbers`,
  );
  await dataSource.query(`${numbersBelow(STORES * LANES)} INSERT INTO machines (id, store_id)
    SELECT 'copy-' || n, 'store-' || (n % ${STORES}) FROM numbers`);
  const days = Math.ceil(closings / (STORES * LANES));
  for (let ago = days - 1; ago >= 0; ago--) {
    const lanes = Math.min(STORES * LANES, closings - ago * STORES * LANES);
    await dataSource.query(`${numbersBelow(lanes)}
      INSERT INTO closings (machine_id, number, store_id, day, at_ms, first_sequence, last_sequence, needs_approval, figures, seal_version, seal)
      SELECT 'copy-' || n, ${days - ago}, 'store-' || (n % ${STORES}), '${dayOf(ago)}', ${Date.parse(dayOf(ago))} + n, 1, 1,
        CASE WHEN n / ${STORES} % 10 = 0 THEN 1 ELSE 0 END, figures, seal_version, seal
      FROM numbers, closings WHERE machine_id = 'lane-0'`);
  }
  if (dataSource.options.type === 'postgres') await dataSource.query('VACUUM ANALYZE');
  await dataSource.destroy();
}

async function signInAuditor(subject: Subject): Promise<string> {
  const stores = Array.from({ length: OWN_STORES }, (_, index) => `store-${index}`);
  await subject.ask('PUT', 'Staff/auditor', { name: 'Auditor', role: 'auditor', stores });
  const { password } = await subject.ask<{ password: string }>('POST', 'Staff/auditor/Password');
  const sent = { id: 'auditor', password, newPassword: randomUUID() };
  return (await subject.ask<{ token: string }>('POST', 'Sessions', sent)).token;
}

async function compare(engine: string, few: Subject, many: Subject): Promise<Figure[]> {
  await fill(few, FEW);
  await fill(many, MANY);
  const tokens = new Map([
    [few, await signInAuditor(few)],
    [many, await signInAuditor(many)],
  ]);
  const period = `from=2000-01-01&to=${dayOf(0)}`;
  // Both pages lie at the oldest full day, so that among many they are far from the period's start.
  const deep = (subject: Subject): string =>
    `${period}&after=${dayOf(subject === few ? 2 : MANY / (STORES * LANES) - 2)}.999999999999999.z.1`;
  const pages: [what: string, query: (subject: Subject) => string, asStaff: boolean][] = [
    ['with a period', () => period, false],
    ['deep in a period', deep, false],
    [`for staff of ${OWN_STORES} stores`, () => '', true],
    ['for them, of one closing', () => 'limit=1', true],
    ['for them, deep in a period', deep, true],
    ['for them, of those that wait', () => 'pending=true', true],
  ];
  const figures: Figure[] = [];
  for (const [what, query, asStaff] of pages) {
    const probe = (subject: Subject) => async () => {
      const key = asStaff ? tokens.get(subject) : undefined;
      const tookMs = await timeOf(async () => {
        for (let request = 0; request < REQUESTS; request++)
          await subject.download(`/api/v1/Closings?${query(subject)}`, key);
      });
      return tookMs / REQUESTS;
    };
    const What = `${engine}, ${whole(MANY)} closings against ${whole(FEW)}: a page ${what}`;
    figures.push(await inTurns(What, ROUNDS, probe(many), probe(few)));
  }
  return figures;
}

export function closingPages(): Promise<Figure[]> {
  // The copies have no entries or seals of their own.
  const options = { isVerified: false };
  return onBothEngines(async (engine, newDatabase) => {
    const environment = async (): Promise<Record<string, string>> => ({
      ...(await newDatabase()),
      OPERATOR_KEY,
    });
    return Subject.with(
      1,
      await environment(),
      async (few) =>
        Subject.with(1, await environment(), (many) => compare(engine, few, many), options),
      options,
    );
  });
}
