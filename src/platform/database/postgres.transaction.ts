import type { Client } from 'pg';
import type { QueryResult, QueryRunner } from 'typeorm';
import { PostgresBatch, rowsOf, type Statement } from './postgres.batch.js';
import { type Sql, type SqlValue, Transaction, TRANSACTION_ENDED } from './transaction.js';

/** Gathers the statements that are started together into one batch. */
export class PostgresTransaction extends Transaction {
  private ended = false;
  private openBatch: PostgresBatch | undefined;
  /** The latest round trip. Each waits for the one before, and fails if that one fails. */
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    runner: QueryRunner,
    private readonly client: Client,
  ) {
    super(runner);
  }

  async query<Row>(sql: Sql, values: SqlValue[]): Promise<Row[]> {
    const statement = this.send(sql, values);
    await this.last;
    return rowsOf(statement);
  }

  send(sql: Sql, values: SqlValue[]): Statement {
    this.openBatch ??= this.nextBatch();
    return this.openBatch.add(sql, values);
  }

  end(): void {
    this.ended = true;
  }

  protected queryForTypeOrm(sql: string, values: unknown[]): Promise<QueryResult> {
    this.openBatch = undefined;
    return this.afterLastRoundTrip(() => this.runner.query(sql, values, true));
  }

  protected fail(error: Error): void {
    this.openBatch = undefined;
    this.afterLastRoundTrip(() => Promise.reject(error)).catch(() => undefined);
  }

  private nextBatch(): PostgresBatch {
    const batch = new PostgresBatch(this.client);
    // Whoever awaits `last` next gets the failure. At the latest, that is the commit.
    this.afterLastRoundTrip(() => {
      if (this.openBatch === batch) this.openBatch = undefined;
      return batch.run();
    }).catch(() => undefined);
    return batch;
  }

  private afterLastRoundTrip<T>(roundTrip: () => Promise<T>): Promise<T> {
    const done = this.last.then(async () => {
      // Wait a tick, so that all code that needs no answer can add its statements to the batch.
      await new Promise((resolve) => process.nextTick(resolve));
      if (this.ended) throw TRANSACTION_ENDED;
      return roundTrip();
    });
    this.last = done;
    return done;
  }
}
