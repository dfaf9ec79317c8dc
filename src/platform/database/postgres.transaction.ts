import type { Client } from 'pg';
import type { QueryResult, QueryRunner } from 'typeorm';
import { PostgresBatch, rowsOf, type Statement } from './postgres.batch.js';
import { type Sql, type SqlValue, Transaction, TRANSACTION_ENDED } from './transaction.js';

/** Gathers the statements that are started together into one batch. */
export class PostgresTransaction extends Transaction {
  private ended = false;
  private gathering: PostgresBatch | undefined;
  /** The last round trip. Each follows the one before, and fails with it. */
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
    this.gathering ??= this.nextBatch();
    return this.gathering.add(sql, values);
  }

  end(): void {
    this.ended = true;
  }

  protected queryForTypeOrm(sql: string, values: unknown[]): Promise<QueryResult> {
    this.gathering = undefined;
    return this.inTurn(() => this.runner.query(sql, values, true));
  }

  private nextBatch(): PostgresBatch {
    const batch = new PostgresBatch(this.client);
    // A failure is for whoever waits next, which is the commit at the latest.
    this.inTurn(() => {
      if (this.gathering === batch) this.gathering = undefined;
      return batch.run();
    }).catch(() => undefined);
    return batch;
  }

  private inTurn<T>(roundTrip: () => Promise<T>): Promise<T> {
    const done = this.last.then(async () => {
      // By then, all the code that can go on without an answer has added its statements.
      await new Promise((resolve) => process.nextTick(resolve));
      if (this.ended) throw TRANSACTION_ENDED;
      return roundTrip();
    });
    this.last = done;
    return done;
  }
}
