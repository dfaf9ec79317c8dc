import type {
  EntityManager,
  ObjectLiteral,
  QueryDeepPartialEntity,
  QueryResult,
  QueryRunner,
  Repository,
  SelectQueryBuilder,
  ValueTransformer,
} from 'typeorm';
import { managerFor } from './entity-manager.js';

/** SQL with `?` for each value. */
export type Sql = string;
export type SqlValue = string | number | null;

export type Work<T> = (tx: Transaction) => Promise<T>;

/** Keeps a late statement of failed work out of the connection's next transaction. */
export const TRANSACTION_ENDED = new Error('The transaction has ended.');

/** One open transaction. Its statements run one after another, and none runs after a failed one. */
export abstract class Transaction {
  private manager: EntityManager | undefined;

  constructor(protected readonly runner: QueryRunner) {}

  /**
   * Binds an injected TypeORM repository to this transaction. Await each call on the result. A nested
   * `manager.transaction()` is part of this one, and if it fails this one fails too.
   */
  withRepository<Entity extends ObjectLiteral>(repository: Repository<Entity>): Repository<Entity> {
    return (this.manager ??= this.createManager()).getRepository(repository.target);
  }

  /** Reads a row, and locks it until the transaction ends. */
  findAndLock<Entity extends ObjectLiteral>(
    repository: Repository<Entity>,
    where: Partial<Entity>,
  ): Promise<Entity | null> {
    return forUpdate(this.withRepository(repository).createQueryBuilder().where(where)).getOne();
  }

  /**
   * Like a row's lock, for something that has no row. Two names may share a lock, so take it last.
   * SQLite needs none.
   */
  async lockName(name: string): Promise<void> {
    if (this.runner.dataSource.options.type !== 'postgres') return;
    // Locks with two numbers never meet the migrations' lock, which has one.
    await this.query('SELECT pg_advisory_xact_lock(0, hashtext(?))', [name]);
  }

  /** Returns false if the primary key is taken. TypeORM's own `orIgnore` result does not say. */
  async insertIfAbsent<Entity extends ObjectLiteral>(
    repository: Repository<Entity>,
    row: QueryDeepPartialEntity<Entity>,
  ): Promise<boolean> {
    const insert = repository.createQueryBuilder().insert().values(row).orIgnore();
    return (await this.queryForTypeOrm(...insert.getQueryAndParameters())).affected === 1;
  }

  /** Runs a statement that is prepared once per connection. Repositories use prepared-query.ts for this. */
  abstract query<Row = never>(sql: Sql, values: SqlValue[]): Promise<Row[]>;

  /** Queues a prepared write, so that it can be sent with the commit. If it fails, the transaction fails. */
  abstract send(sql: Sql, values: SqlValue[]): void;

  protected abstract queryForTypeOrm(sql: string, values: unknown[]): Promise<QueryResult>;

  /** Fails every later statement, and so the commit. */
  protected abstract fail(error: Error): void;

  private createManager(): EntityManager {
    return managerFor(this.runner, {
      query: (sql, values) => this.queryForTypeOrm(sql, values),
      onRollback: () =>
        this.fail(new Error('A nested transaction has failed, and so the whole one does.')),
    });
  }
}

/** Locks the selected rows. SQLite has no row locks, and needs none: a write locks the whole file. */
export function forUpdate<Entity extends ObjectLiteral>(
  query: SelectQueryBuilder<Entity>,
): SelectQueryBuilder<Entity> {
  return query.dataSource.options.type === 'postgres' ? query.setLock('pessimistic_write') : query;
}

/** For a boolean that is stored as 0 or 1 on both engines. */
export const BOOLEAN_AS_INTEGER: ValueTransformer = {
  to: (value?: boolean) => (value === undefined ? undefined : Number(value)),
  from: (stored: number) => stored === 1,
};

/**
 * Makes row objects from lists of values. Copying a blank row keeps V8's fast object layout, which the
 * drivers' own rows lose by growing one property at a time.
 */
export function rowMaker(names: string[]): (values: unknown[]) => unknown {
  const blank = JSON.parse(
    JSON.stringify(Object.fromEntries(names.map((name) => [name, null]))),
  ) as Record<string, unknown>;
  return (values) => {
    const row = { ...blank };
    for (let index = 0; index < names.length; index++)
      if (values[index] !== null) row[names[index]!] = values[index];
    return row;
  };
}
