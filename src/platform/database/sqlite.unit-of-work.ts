import { setTimeout } from 'node:timers/promises';
import type { DataSource } from 'typeorm';
import { queueFull, unavailable } from '../common/app-error.js';
import { SqliteConnection, sqliteHandleOf, SqliteTransaction } from './sqlite.transaction.js';
import type { Work } from './transaction.js';
import {
  DEADLINE_MS,
  driverCodeOf,
  MAX_WAITING,
  deadlineExceeded,
  UnitOfWork,
} from './unit-of-work.js';

const LOCK_ATTEMPTS = 40;
const LOCK_PAUSE_MS = 25;
const OUTAGE = /^SQLITE_(BUSY|LOCKED|FULL|IOERR|READONLY|CANTOPEN|NOMEM|PROTOCOL)/;

interface Job {
  work: Work<unknown>;
  deadline: number;
  resolve: (result: unknown) => void;
  reject: (error: unknown) => void;
}

type Outcome = { result: unknown } | { error: unknown };

/**
 * TypeORM has one SQLite connection, so all work takes turns on it. Writes that are waiting at the
 * same moment share a commit, each in a savepoint of its own; none waits for others to arrive.
 */
export class SqliteUnitOfWork extends UnitOfWork {
  private readonly connection: SqliteConnection;
  private readonly reads: Job[] = [];
  private readonly writes: Job[] = [];
  private draining = false;
  private refused = 0;
  private startTurn: (() => void) | undefined;

  constructor(dataSource: DataSource) {
    super();
    this.connection = new SqliteConnection(dataSource);
    // SQLite's own wait for a lock blocks the whole process, so begin() does the waiting instead.
    sqliteHandleOf(dataSource).pragma('busy_timeout = 5');
  }

  read<T>(work: Work<T>): Promise<T> {
    return this.enqueue(this.reads, work);
  }

  protected transactWrite<T>(_machineId: string, work: Work<T>): Promise<T> {
    return this.enqueue(this.writes, work);
  }

  private enqueue<T>(queue: Job[], work: Work<T>): Promise<T> {
    if (this.reads.length + this.writes.length >= MAX_WAITING) {
      // Node puts off setImmediate while sockets keep it busy, so a flood would starve the queue.
      if (++this.refused % MAX_WAITING === 0) this.startTurn?.();
      return Promise.reject(queueFull());
    }
    return new Promise((resolve, reject) => {
      const deadline = performance.now() + DEADLINE_MS;
      queue.push({ work, deadline, resolve: resolve as Job['resolve'], reject });
      if (!this.draining) void this.drain();
    });
  }

  private async drain(): Promise<void> {
    this.draining = true;
    while (this.reads.length + this.writes.length > 0) {
      // Lets the requests that have already arrived join the queue.
      await new Promise<void>((resolve) => setImmediate((this.startTurn = resolve)));
      await this.runReads();
      if (this.writes.length > 0) await this.runWrites();
    }
    this.draining = false;
  }

  private async runReads(): Promise<void> {
    for (const job of this.reads.splice(0)) {
      try {
        this.connection.run('BEGIN');
        settle(job, await this.attempt(job));
      } catch (error) {
        settle(job, { error });
      }
      this.rollBack();
    }
  }

  private async runWrites(): Promise<void> {
    try {
      await this.begin();
    } catch (error) {
      for (const job of this.writes.splice(0)) settle(job, { error });
      return;
    }
    const batch = this.writes.splice(0);
    const outcomes: Outcome[] = [];
    try {
      for (const job of batch) {
        const outcome = await this.attempt(job);
        if (!this.connection.inTransaction) {
          // This job's failure undid the others' work as well, so they run again without it.
          settle(job, outcome);
          this.writes.unshift(...batch.filter((other) => other !== job));
          return;
        }
        outcomes.push(outcome);
      }
      this.connection.run('COMMIT');
      // Errors wait for the commit too, because they may depend on the earlier writes in it.
      batch.forEach((job, index) => settle(job, outcomes[index]!));
    } catch (error) {
      this.rollBack();
      for (const job of batch) settle(job, { error });
    }
  }

  private async begin(): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      try {
        this.connection.run('BEGIN IMMEDIATE');
        return;
      } catch (error) {
        if (attempt === LOCK_ATTEMPTS || !driverCodeOf(error).startsWith('SQLITE_BUSY'))
          throw error;
      }
      await setTimeout(LOCK_PAUSE_MS);
      await this.runReads();
    }
  }

  private async attempt({ work, deadline }: Job): Promise<Outcome> {
    if (performance.now() > deadline) return { error: deadlineExceeded() };
    const tx = new SqliteTransaction(this.connection);
    this.connection.run('SAVEPOINT job');
    let outcome: Outcome;
    try {
      outcome = { result: await work(tx) };
      tx.check();
    } catch (error) {
      outcome = { error };
    }
    tx.end();
    if (this.connection.inTransaction) {
      if ('error' in outcome) this.connection.run('ROLLBACK TO job');
      this.connection.run('RELEASE job');
    }
    return outcome;
  }

  private rollBack(): void {
    if (this.connection.inTransaction) this.connection.run('ROLLBACK');
  }
}

function settle(job: Job, outcome: Outcome): void {
  if ('result' in outcome) return job.resolve(outcome.result);
  const { error } = outcome;
  job.reject(
    OUTAGE.test(driverCodeOf(error))
      ? unavailable('The database cannot be used just now.', error)
      : error,
  );
}
