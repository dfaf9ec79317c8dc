import { DataSource, type Migration, MigrationExecutor } from 'typeorm';
import { OperatorError } from '../common/operator-error.js';

/** The id of the advisory lock. Any number will do, as long as every release uses the same one. */
const MIGRATION_LOCK = 5041;
/** How long an instance waits for another one's migration. */
const TURN_TIMEOUT_MS = 60_000;

/** Adds a lock and a version check to TypeORM's migrations, for the service and TypeORM's CLI alike. */
export class MigratingDataSource extends DataSource {
  /** Writes nothing. Refuses a database that a newer release has migrated. */
  async migrationStatus(): Promise<{ name: string; applied: boolean }[]> {
    const executed = await new MigrationExecutor(this).getExecutedMigrations();
    const known = this.migrations.map((migration) => migration.name ?? migration.constructor.name);
    const unknown = executed.find(({ name }) => !known.includes(name));
    if (unknown) {
      throw new OperatorError(
        `The database is from a newer release: it has the migration ${unknown.name}. ` +
          'Run that release, or revert the migration with it.',
      );
    }
    return known.map((name) => ({ name, applied: executed.some((done) => done.name === name) }));
  }

  override runMigrations(
    ...options: Parameters<DataSource['runMigrations']>
  ): Promise<Migration[]> {
    return this.exclusively(() => super.runMigrations(...options));
  }

  override undoLastMigration(
    ...options: Parameters<DataSource['undoLastMigration']>
  ): Promise<void> {
    return this.exclusively(async () => {
      // TypeORM turns foreign keys off inside its transaction, where SQLite ignores that.
      const sqlite = this.options.type === 'better-sqlite3';
      if (sqlite) await this.query('PRAGMA foreign_keys = OFF');
      try {
        await super.undoLastMigration(...options);
      } finally {
        if (sqlite) await this.query('PRAGMA foreign_keys = ON');
      }
    });
  }

  /** Instances that start together take turns, so the later ones find nothing pending. */
  private async exclusively<T>(migrate: () => Promise<T>): Promise<T> {
    const lock = this.options.type === 'postgres' ? this.createQueryRunner() : undefined;
    try {
      await lock?.startTransaction();
      await lock?.query(`SET LOCAL lock_timeout = ${TURN_TIMEOUT_MS}`);
      await lock?.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
      await this.migrationStatus();
      return await migrate();
    } finally {
      // If this fails the connection is gone, and the lock with it.
      await lock?.rollbackTransaction().catch(() => undefined);
      await lock?.release();
    }
  }
}
