import { setTimeout as pause } from 'node:timers/promises';
import type { Client } from 'pg';
import type { DataSource } from 'typeorm';
import { unavailable } from '../common/app-error.js';
import { KeyedQueue } from '../common/keyed-queue.js';
import { CONNECT_TIMEOUT_MS } from './data-source-options.js';
import { forgetPreparedStatements } from './postgres.batch.js';
import { PostgresTransaction } from './postgres.transaction.js';
import { SharedTransactions } from './shared-transactions.js';
import type { Sql, Work } from './transaction.js';
import {
  DEADLINE_MS,
  deadlineExceeded,
  driverCodeOf,
  MAX_WAITING,
  UnitOfWork,
} from './unit-of-work.js';

/** SQLSTATE codes of an outage: connection, rollback, resource, shutdown, system and read-only errors. */
const OUTAGE = /^(08|40|53|57|58|25006|25P03)/;

const READ = 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY';
/** With READ COMMITTED, each statement after a lock sees what the lock's last holder committed. */
const WRITE = 'BEGIN ISOLATION LEVEL READ COMMITTED';

const LOCK_NOT_AVAILABLE = '55P03';
/** SQLSTATE codes for a prepared statement whose columns a migration has changed. */
const OUTDATED_STATEMENT = /^(0A000|42804|42883)$/;
/** After this time a lock is retried later, so that waiting for locked machines does not drain the pool. */
const LOCK_TIMEOUT_MS = 50;
const MAX_LOCK_PAUSE_MS = 400;

// The idle timeout frees a machine that a frozen or cut-off instance has locked. The TCP settings do the
// same in the middle of a batch. The enable_ settings make every statement walk an index: with stale
// statistics, other plans look cheap and then read the whole ledger. synchronous_commit is always set,
// so that a later reload of the server's configuration cannot turn it off.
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

export class PostgresUnitOfWork extends UnitOfWork {
  // A machine's writes queue here, because waiting on its row lock would use up the pool's connections.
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
      // The caller gets the result at once, without waiting for the commit's round trip.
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

/** Retries while a lock is held, until the deadline. Also retries once after a change to the schema. */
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

/** An attempt begins only if there is still time to wait for a connection. */
function checkDeadline(deadline: number): void {
  if (deadline - performance.now() < CONNECT_TIMEOUT_MS) throw deadlineExceeded();
}
