import { connect, openDatabase, requireStoredDatabase } from '../../app.database.js';
import { OperatorError } from '../../platform/common/operator-error.js';
import type { Settings } from '../../platform/config/settings.js';
import { describeDatabase } from '../../platform/database/data-source-options.js';
import { advanceIdSequences } from '../../platform/database/id-sequences.js';
import { requireMigrated } from '../../platform/database/startup-checks.js';
import { holdUnfinishedCopy, markFinishedCopy } from '../../platform/database/unfinished-copy.js';
import type { Output } from '../command.js';
import { verifyAndClose } from '../verify.js';
import { checksumOf, Side, type Table, tablesOf } from './tables.js';
import { claimTarget, parseTarget } from './target.js';

type Checksums = Map<Table, bigint>;
type OnRows = (count: number) => void;

export async function copy(settings: Settings, output: Output, typed: string): Promise<number> {
  requireStoredDatabase(settings);
  const database = parseTarget(typed, settings.database);
  const name = database.engine === 'sqlite' ? database.file : 'at the target URL';

  const source = new Side(
    await openDatabase(settings, requireMigrated),
    describeDatabase(settings.database),
  );
  let target: Side | undefined;
  try {
    target = new Side(await connect(database, name, claimTarget), name);
    await copyAndCheck(source, target, output, async () => {
      // The audit takes over a connection of its own, and closes it.
      const audited = await connect(database, name, requireMigrated);
      return verifyAndClose({ ...settings, database }, audited, output, (entries) =>
        output.progress(`Verifying the target: ${entries} entries`),
      );
    });
  } finally {
    // After a failure, this also rolls back.
    await Promise.all([source.dataSource.destroy(), target?.dataSource.destroy()]);
  }
  const kind = database.engine === 'sqlite' ? 'SQLite file' : 'database';
  output.log(`Copied the books to the ${kind} ${name}. Both sides are equal.`);
  return 0;
}

async function copyAndCheck(
  source: Side,
  target: Side,
  output: Output,
  verifyTarget: () => Promise<number>,
): Promise<void> {
  const tables = tablesOf(source.dataSource);
  const total = await source.countRows(tables);
  const progressOf = (step: string): OnRows => {
    let done = 0;
    return (count) => output.progress(`${step}: ${(done += count)} of ${total} rows`);
  };
  const copied = await copyRows(source, target, tables, progressOf('Copying'));

  const damaged = await findChangedTable(target, copied, progressOf('Comparing the target'));
  if (damaged) throw unfinished(`The target's table ${damaged} differs from the source's.`);

  if ((await verifyTarget()) !== 0)
    throw unfinished('The target did not pass verify. See whether the source does.');

  const changed = await findChangedTable(source, copied, progressOf('Comparing the source'));
  if (changed) {
    throw unfinished(
      `The source has booked or changed something in the meantime, in its table ${changed}. ` +
        'Stop every instance of the service.',
    );
  }
  await target.use(markFinishedCopy);
}

/** Reads one snapshot, and writes one transaction, so that a failure gives the target's space back. */
async function copyRows(
  source: Side,
  target: Side,
  tables: Table[],
  onRows: OnRows,
): Promise<Checksums> {
  await source.query(source.isPostgres ? 'BEGIN ISOLATION LEVEL REPEATABLE READ' : 'BEGIN');
  await target.query('BEGIN');
  await target.use(holdUnfinishedCopy);
  await target.clear(tables);
  const checksums: Checksums = new Map();
  for (const table of tables) {
    let checksum = 0n;
    for await (const rows of source.read(table)) {
      await target.insert(table, rows);
      checksum += checksumOf(rows);
      onRows(rows.length);
    }
    checksums.set(table, checksum);
  }
  await target.use(({ manager }) => advanceIdSequences(manager));
  await target.query('COMMIT');
  await source.query('ROLLBACK');
  return checksums;
}

/** Goes backwards, so that `machines`, which every booking changes, is read at the last moment. */
async function findChangedTable(
  side: Side,
  expected: Checksums,
  onRows: OnRows,
): Promise<string | undefined> {
  for (const table of [...expected.keys()].reverse()) {
    let checksum = 0n;
    for await (const rows of side.read(table)) {
      checksum += checksumOf(rows);
      onRows(rows.length);
    }
    if (checksum !== expected.get(table)) return table.name;
  }
  return undefined;
}

function unfinished(cause: string): OperatorError {
  return new OperatorError(`${cause} The copy cannot be used: run the same command again.`);
}
