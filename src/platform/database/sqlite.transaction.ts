import type { Database } from 'better-sqlite3';
import type { DataSource, ObjectLiteral, Repository } from 'typeorm';
import { rowMaker } from './rows.js';
import { type Transaction, TRANSACTION_ENDED, type Sql, type SqlValue } from './unit-of-work.js';

export function sqliteHandleOf(dataSource: DataSource): Database {
  return (dataSource.driver as unknown as { databaseConnection: Database }).databaseConnection;
}

/** The one SQLite connection, with its prepared statements. */
export class SqliteConnection {
  private readonly handle: Database;
  private readonly statements = new Map<Sql, (parameters: SqlValue[]) => unknown[]>();

  constructor(dataSource: DataSource) {
    this.handle = sqliteHandleOf(dataSource);
  }

  get inTransaction(): boolean {
    return this.handle.inTransaction;
  }

  run(sql: Sql, parameters: SqlValue[] = []): unknown[] {
    let run = this.statements.get(sql);
    if (!run) this.statements.set(sql, (run = this.prepare(sql)));
    return run(parameters);
  }

  private prepare(sql: Sql): (parameters: SqlValue[]) => unknown[] {
    // A write holds the lock on the whole file.
    const statement = this.handle.prepare<[SqlValue[]], unknown[]>(sql.replace(/ FOR UPDATE$/, ''));
    if (!statement.reader) return (parameters) => (statement.run(parameters), []);
    const toRow = rowMaker(
      statement
        .raw()
        .columns()
        .map(({ name }) => name),
    );
    return (parameters) => statement.all(parameters).map(toRow);
  }
}

export class SqliteTransaction implements Transaction {
  private stopped: Error | undefined;

  constructor(private readonly connection: SqliteConnection) {}

  query<Row>(sql: Sql, parameters: SqlValue[]): Promise<Row[]> {
    // A failure can end the whole transaction, and a later statement would then commit by itself.
    if (this.stopped) return Promise.reject(this.stopped);
    try {
      return Promise.resolve(this.connection.run(sql, parameters) as Row[]);
    } catch (error) {
      this.stopped = error as Error;
      return Promise.reject(this.stopped);
    }
  }

  send(sql: Sql, parameters: SqlValue[]): void {
    try {
      if (!this.stopped) this.connection.run(sql, parameters);
    } catch (error) {
      this.stopped = error as Error;
    }
  }

  use<Entity extends ObjectLiteral, T>(
    repository: Repository<Entity>,
    query: (repository: Repository<Entity>) => Promise<T>,
  ): Promise<T> {
    return this.stopped ? Promise.reject(this.stopped) : query(repository);
  }

  /** Throws what a statement failed with, in case the work did not wait for it. */
  check(): void {
    if (this.stopped) throw this.stopped;
  }

  end(): void {
    this.stopped = TRANSACTION_ENDED;
  }
}
