import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { QueryRunner } from 'typeorm';
import { DEFAULT_MACHINE } from '../../platform/common/machine-id.js';
import { OperatorError } from '../../platform/common/operator-error.js';
import { isPostgresUrl, looksLikeAddress } from '../../platform/config/database-address.js';
import type { DatabaseSettings } from '../../platform/config/profiles.js';
import { APPLICATION_NAME } from '../../platform/database/data-source-options.js';
import type { MigratingDataSource } from '../../platform/database/migrating-data-source.js';
import { requireUnicode } from '../../platform/database/startup-checks.js';
import { isUnfinishedCopy, markUnfinishedCopy } from '../../platform/database/unfinished-copy.js';
import { driverCodeOf } from '../../platform/database/unit-of-work.js';
import { tablesOf } from './tables.js';

export function parseTarget(typed: string, source: DatabaseSettings): DatabaseSettings {
  const text = typed.trim();
  if (!isPostgresUrl(text) && (text === '' || looksLikeAddress(text))) {
    throw new OperatorError(
      'The target must be a path, or a URL like postgres://USER:PASSWORD@HOST:5432/NAME.',
    );
  }
  const target: DatabaseSettings = isPostgresUrl(text)
    ? { engine: 'postgres', url: text }
    : { engine: 'sqlite', file: resolve(text) };
  if (isDeepStrictEqual(target, source))
    throw new OperatorError('The target is the configured database, which is the source.');
  if (target.engine === 'sqlite' && /-(wal|shm|journal)$/.test(target.file))
    throw new OperatorError("The target has the name of one of SQLite's own working files.");
  return target;
}

/** Marks the database as an unfinished copy, and migrates it. A refused one stays as it was. */
export async function claimTarget(dataSource: MigratingDataSource): Promise<void> {
  await requireUnicode(dataSource);
  await dataSource.migrationStatus();
  const runner = dataSource.createQueryRunner();
  try {
    if (!(await isUnfinishedCopy(runner))) {
      await requireVacant(runner);
      await markUnfinishedCopy(runner);
    }
  } finally {
    await runner.release();
  }
  await dataSource.runMigrations();
}

async function requireVacant(runner: QueryRunner): Promise<void> {
  const refuse = (cause: string): never => {
    throw new OperatorError(`The target ${cause}, and is left as it is.`);
  };
  if (await hasBooks(runner)) refuse('has books already');
  if (await isForeignFile(runner)) refuse("is another program's database");
  // A service would book there in the midst of the copy, and the next attempt would erase that.
  if (await isInUse(runner)) refuse('is in use by a running service');
}

/** A database that is only migrated has none: its one row is the default machine. */
async function hasBooks(runner: QueryRunner): Promise<boolean> {
  for (const { name } of tablesOf(runner.dataSource)) {
    const where = name === 'machines' ? `WHERE id <> '${DEFAULT_MACHINE}'` : '';
    if ((await runner.hasTable(name)) && (await hasRow(runner, `"${name}" ${where}`))) return true;
  }
  return false;
}

async function isForeignFile(runner: QueryRunner): Promise<boolean> {
  if (runner.dataSource.options.type === 'postgres') return false;
  return (await hasRow(runner, 'sqlite_master')) && !(await runner.hasTable('migrations'));
}

async function isInUse(runner: QueryRunner): Promise<boolean> {
  if (runner.dataSource.options.type === 'postgres') {
    return hasRow(
      runner,
      `pg_stat_activity WHERE datname = current_database()
       AND application_name = '${APPLICATION_NAME}' AND pid <> pg_backend_pid()`,
    );
  }
  try {
    // Only a lone connection can leave WAL mode, in which the copy would also take twice the space.
    await runner.query('PRAGMA journal_mode = DELETE');
    return false;
  } catch (error) {
    if (driverCodeOf(error) === 'SQLITE_BUSY') return true;
    throw error;
  }
}

async function hasRow(runner: QueryRunner, from: string): Promise<boolean> {
  return ((await runner.query(`SELECT 1 FROM ${from} LIMIT 1`)) as unknown[]).length > 0;
}
