import type { Database } from 'better-sqlite3';
import { type DataSource, QueryFailedError, type QueryResult, type QueryRunner } from 'typeorm';
import {
  rowMaker,
  type Sql,
  type SqlValue,
  Transaction,
  TRANSACTION_ENDED,
} from './transaction.js';

export function sqliteHandleOf(dataSource: DataSource): Database {
  return (dataSource.driver as unknown as { databaseConnection: Database }).databaseConnection;
}

/** The one SQLite connection, with its prepared statements. */
export class SqliteConnection {
  readonly handle: Database;
  readonly runner: QueryRunner;
  private readonly statements = new Map<Sql, (parameters: SqlValue[]) => unknown[]>();

  constructor(dataSource: DataSource) {
    this.handle = sqliteHandleOf(dataSource);
    this.runner = dataSource.createQueryRunner();
  }

  get inTransaction(): boolean {
    return this.handle.inTransaction;
  }

  run(sql: Sql, parameters: SqlValue[] = []): unknown[] {
    let run = this.statements.get(sql);
    if (!run) this.statements.set(sql, (run = this.prepare(sql)));
    return run(parameters);
  }

  /** Gives the result, or throws the error, that TypeORM's own runner would. */
  runForTypeOrm(sql: string, values: unknown[]): QueryResult {
    const parameters = values.map((value) => (typeof value === 'boolean' ? Number(value) : value));
    try {
      const statement = this.handle.prepare(sql);
      if (statement.reader) {
        const records = statement.all(parameters);
        return { raw: records, records };
      }
      const { changes, lastInsertRowid } = statement.run(parameters);
      return { raw: lastInsertRowid, records: [], affected: changes };
    } catch (error) {
      throw new QueryFailedError(sql, values, error as Error);
    }
  }

  private prepare(sql: Sql): (parameters: SqlValue[]) => unknown[] {
    const statement = this.handle.prepare<[SqlValue[]], unknown[]>(sql);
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

export class SqliteTransaction extends Transaction {
  private stopped: Error | undefined;

  constructor(private readonly connection: SqliteConnection) {
    super(connection.runner);
  }

  query<Row>(sql: Sql, values: SqlValue[]): Promise<Row[]> {
    return this.unlessStopped(() => this.connection.run(sql, values) as Row[]);
  }

  send(sql: Sql, values: SqlValue[]): void {
    try {
      if (!this.stopped) this.connection.run(sql, values);
    } catch (error) {
      this.stopped = error as Error;
    }
  }

  /** Throws the error of a failed statement, in case the work did not await that statement. */
  check(): void {
    if (this.stopped) throw this.stopped;
  }

  end(): void {
    this.stopped = TRANSACTION_ENDED;
  }

  /** TypeORM's own runner is asynchronous, so its statement could run after a rollback. */
  protected queryForTypeOrm(sql: string, values: unknown[]): Promise<QueryResult> {
    return this.unlessStopped(() => this.connection.runForTypeOrm(sql, values));
  }

  protected fail(error: Error): void {
    this.stopped ??= error;
  }

  /** A failure can end the whole transaction, and a later statement would then commit by itself. */
  private unlessStopped<T>(run: () => T): Promise<T> {
    if (this.stopped) return Promise.reject(this.stopped);
    try {
      return Promise.resolve(run());
    } catch (error) {
      this.stopped = error as Error;
      return Promise.reject(this.stopped);
    }
  }
}
