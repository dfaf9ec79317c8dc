import { setTimeout as pause } from 'node:timers/promises';
import type { Client } from 'pg';
import type { DataSource } from 'typeorm';
import { unavailable } from '../common/app-error.js';
import { KeyedQueue } from '../common/keyed-queue.js';
import { CONNECT_TIMEOUT_MS } from './data-source-options.js';
import { forgetPreparedStatements } from './postgres.batch.js';
import { PostgresTransaction } from './postgres.transaction.js';
import { SharedTransactions } from './shared-transactions.js';
import type { Sql } from './transaction.js';
import {
  DEADLINE_MS,
  deadlineExceeded,
  driverCodeOf,
  MAX_WAITING,
  UnitOfWork,
  type Work,
} from './unit-of-work.js';

/** Connection, rollback, resource, shutdown and system errors; a server that is read-only. */
const OUTAGE = /^(08|40|53|57|58|25006|25P03)/;

const READ = 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY';
/** Each statement after the lock must see what its last holder committed. */
const WRITE = 'BEGIN ISOLATION LEVEL READ COMMITTED';

const LOCK_NOT_AVAILABLE = '55P03';
/** A column's type is no longer that of a prepared statement's result, or of its parameter. */
const OUTDATED_STATEMENT = /^(0A000|42804|42883)$/;
/** A longer wait for a lock is spent off the connection, so that locked machines leave the pool free. */
const LOCK_TIMEOUT_MS = 50;
const MAX_LOCK_PAUSE_MS = 400;

// The idle timeout frees a machine whose lock is held by an instance that froze or was cut off.
// It does not run in the midst of a batch, and there the TCP settings do the same.
// Every statement is meant to walk an index in order. Where the statistics lag behind a growing
// ledger, any other plan looks cheap and then reads all of it.
// synchronous_commit is set even where it is right, so that no later reload can turn it off.
const CONNECTION_SETUP = `
  SET enable_seqscan = off;
  SET enable_bitmapscan = off;
  SET enable_hashjoin = off;
  SET enable_mergejoin = off;
  SET enable_sort = off;
  SET jit = off;
  SET lock_timeout = ${LOCK_TIMEOUT_MS};
  SET idle_in_transaction_session_timeout = ${DEADLINE_MS};
  SET tcp_keepalives_idle = 5;
  SET tcp_keepalives_interval = 1;
  SET tcp_keepalives_count = 5;
  SET tcp_user_timeout = 10000;
  SELECT set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), false)`;

/** Runs work in transactions on pooled connections. */
export class PostgresUnitOfWork extends UnitOfWork {
  // One machine's writes queue here, not on its row lock, where they would use up the pool.
  private readonly queues = new KeyedQueue(MAX_WAITING, MAX_WAITING / 2);
  private readonly shared = new SharedTransactions((work, deadline) =>
    this.transact(WRITE, work, deadline),
  );
  private readonly setUp = new WeakSet<Client>();

  constructor(private readonly dataSource: DataSource) {
    super();
  }

  read<T>(work: Work<T>): Promise<T> {
    const deadline = performance.now() + DEADLINE_MS;
    return new Promise((resolve, reject) => {
      // Its answer need not wait for the round trip of the commit.
      const answer: Work<void> = async (tx) => resolve(await work(tx));
      this.queues
        .run(Symbol(), () => retryOnLock(deadline, () => this.transact(READ, answer, deadline)))
        .catch(reject);
    });
  }

  protected transactWrite<T>(machineId: string, work: Work<T>): Promise<T> {
    const deadline = performance.now() + DEADLINE_MS;
    return this.queues.run(machineId, async () => {
      checkDeadline(deadline);
      let result!: T;
      const committed = await this.shared.commit({
        machineId,
        deadline,
        work: async (tx) => (result = await work(tx)),
      });
      return committed ? result : retryOnLock(deadline, () => this.transact(WRITE, work, deadline));
    });
  }

  protected override transactUnshared<T>(name: string, work: Work<T>): Promise<T> {
    const deadline = performance.now() + DEADLINE_MS;
    return retryOnLock(deadline, () =>
      this.queues.run(name, () => {
        checkDeadline(deadline);
        return this.transact(WRITE, work, deadline);
      }),
    );
  }

  /** After any failure but UNAVAILABLE, nothing has been committed. */
  private async transact<T>(begin: Sql, work: Work<T>, deadline: number): Promise<T> {
    const runner = this.dataSource.createQueryRunner();
    const client = (await runner.connect().catch((error: unknown) => {
      throw unavailable('The database does not answer.', error);
    })) as Client;
    const socket = client.connection.stream;
    // Cutting the connection fails whatever waits on it, and rolls back what is not yet committed.
    const timer = setTimeout(() => socket.destroy(), deadline - performance.now());
    const tx = new PostgresTransaction(runner, client);
    try {
      if (!this.setUp.has(client)) {
        await client.query(CONNECTION_SETUP);
        this.setUp.add(client);
      }
      tx.send(begin, []);
      const result = await work(tx);
      await tx.query('COMMIT', []);
      return result;
    } catch (error) {
      tx.end();
      const usable = await client.query('ROLLBACK').then(
        () => true,
        () => false,
      );
      if (usable && !OUTAGE.test(driverCodeOf(error))) throw error;
      // The pool drops an ended client, so the next request finds the server that took over.
      void client.end();
      throw unavailable('The database did not confirm this request.', error);
    } finally {
      tx.end();
      clearTimeout(timer);
      await runner.release();
    }
  }
}

/** Tries again after a lock, and once after a change to the schema. */
async function retryOnLock<T>(deadline: number, attempt: () => Promise<T>): Promise<T> {
  let hasPreparedAnew = false;
  for (let pauseMs = 5; ; pauseMs = Math.min(2 * pauseMs, MAX_LOCK_PAUSE_MS)) {
    checkDeadline(deadline);
    try {
      return await attempt();
    } catch (error) {
      if (OUTDATED_STATEMENT.test(driverCodeOf(error)) && !hasPreparedAnew) {
        hasPreparedAnew = true;
        forgetPreparedStatements();
      } else if (driverCodeOf(error) !== LOCK_NOT_AVAILABLE) {
        throw error;
      }
    }
    await pause(pauseMs);
  }
}

/** No attempt begins unless it could still wait for a connection. */
function checkDeadline(deadline: number): void {
  if (deadline - performance.now() < CONNECT_TIMEOUT_MS) throw deadlineExceeded();
}
