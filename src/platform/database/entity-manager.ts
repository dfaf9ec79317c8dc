import type { EntityManager, QueryResult, QueryRunner } from 'typeorm';

interface Destination {
  query: (sql: string, values: unknown[]) => Promise<QueryResult>;
  onRollback?: () => void;
}

/**
 * An EntityManager whose statements all go to `query`. Its own transactions send nothing, since a COMMIT
 * or a savepoint would also cover the other writes that share the unit of work's transaction.
 */
export function managerFor(runner: QueryRunner, { query, onRollback }: Destination): EntityManager {
  const sendNothing = (): Promise<void> => Promise.resolve();
  const redirected = Object.assign(Object.create(runner) as QueryRunner, {
    isTransactionActive: true,
    startTransaction: sendNothing,
    commitTransaction: sendNothing,
    rollbackTransaction: () => Promise.resolve(onRollback?.()),
    release: sendNothing,
    query: async (sql: string, values: unknown[] = [], isStructured = false): Promise<unknown> => {
      const result = await query(sql, values);
      return isStructured ? result : result.raw;
    },
  });
  return runner.dataSource.createEntityManager(redirected);
}
