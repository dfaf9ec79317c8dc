import { OperatorError } from '../common/operator-error.js';
import type { MigratingDataSource } from './migrating-data-source.js';
import { sqliteHandleOf } from './sqlite.transaction.js';
import { isUnfinishedCopy } from './unfinished-copy.js';

export async function requireMigrated(dataSource: MigratingDataSource): Promise<void> {
  const pending = (await dataSource.migrationStatus()).filter(({ applied }) => !applied);
  if (pending.length > 0) throw new OperatorError(describePending(pending.map(({ name }) => name)));
}

export async function requireNoUnfinishedCopy(dataSource: MigratingDataSource): Promise<void> {
  const runner = dataSource.createQueryRunner();
  if (!(await isUnfinishedCopy(runner).finally(() => runner.release()))) return;
  throw new OperatorError(
    'The database is an unfinished copy, and may lack part of the books. ' +
      'Run "self-service-checkout copy" again, from the source.',
  );
}

export function describePending(migrations: string[]): string {
  return (
    `The database has pending migrations (${migrations.join(', ')}). ` +
    'Run "self-service-checkout migrate run", or "npm run migration:run" in a checkout.'
  );
}

export async function prepareToServe(
  dataSource: MigratingDataSource,
  migrationsRun: boolean,
): Promise<void> {
  await requireUnicode(dataSource);
  if (migrationsRun) await dataSource.runMigrations();
  else await requireMigrated(dataSource);
  if (dataSource.options.type !== 'better-sqlite3') return;
  // This comes last because it writes to the file, and a refused database must stay untouched.
  const handle = sqliteHandleOf(dataSource);
  handle.pragma('journal_mode = WAL');
  // SQLite opens a write-protected file without complaint; a trial write shows it at the start.
  handle.exec('BEGIN IMMEDIATE; UPDATE migrations SET id = id; ROLLBACK');
}

export async function requireUnicode(dataSource: MigratingDataSource): Promise<void> {
  if (dataSource.options.type !== 'postgres') return;
  const [{ encoding }] = await dataSource.query<[{ encoding: string }]>(
    `SELECT current_setting('server_encoding') AS encoding`,
  );
  // SQL_ASCII keeps any bytes as they come.
  if (encoding === 'UTF8' || encoding === 'SQL_ASCII') return;
  throw new OperatorError(
    `The database is encoded in ${encoding}, which cannot hold every name and note. ` +
      'Create one with ENCODING UTF8, and move any data there with pg_dump and pg_restore.',
  );
}
