import { randomUUID } from 'node:crypto';
import { whole } from '../../harness/report.js';
import { openDatabaseOf } from '../pad-ledger.js';
import { Subject } from '../subject.js';
import { type Figure, onBothEngines } from './figure.js';
import { MACHINES, reportsPerSecond } from './receipts.js';

const ROUNDS = 10;

async function bytesOf(subject: Subject): Promise<number> {
  const dataSource = await openDatabaseOf(subject);
  const [{ bytes }] = await dataSource.query<[{ bytes: number }]>(
    dataSource.options.type === 'postgres'
      ? 'SELECT pg_database_size(current_database()) AS bytes'
      : 'SELECT page_count * page_size AS bytes FROM pragma_page_count, pragma_page_size',
  );
  await dataSource.destroy();
  return bytes;
}

async function growth(
  What: string,
  subject: Subject,
  sell: () => Promise<unknown>,
): Promise<Figure> {
  const before = { bytes: await bytesOf(subject), entries: subject.entries };
  for (let round = 0; round < ROUNDS; round++) await sell();
  const sales = subject.entries - before.entries;
  const bytes = ((await bytesOf(subject)) - before.bytes) / sales;
  return { What, Result: `${whole(bytes)} bytes`, From: `${whole(sales)} sales` };
}

export function disk(): Promise<Figure[]> {
  return onBothEngines(async (engine, newDatabase) =>
    Subject.with(
      MACHINES,
      { ...(await newDatabase()), OPERATOR_KEY: randomUUID() },
      async (subject) => {
        await subject.equip();
        let receipts = 0;
        return [
          await growth(`${engine}: a sale on disk`, subject, () => subject.sell(32, 2)),
          await growth(`${engine}: a report with a receipt on disk`, subject, () =>
            reportsPerSecond(subject, () => ++receipts),
          ),
        ];
      },
    ),
  );
}
