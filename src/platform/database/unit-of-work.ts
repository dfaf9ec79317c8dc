import { AppError, unavailable } from '../common/app-error.js';
import { LongRead, LongReadScheduler } from './long-read.js';
import type { Work } from './transaction.js';

/** Requests that may wait for the database at once. More are refused as UNAVAILABLE. */
export const MAX_WAITING = 1024;

/** The longest that work waits for the database, even if the database hangs. */
export const DEADLINE_MS = 5000;

export function deadlineExceeded(): AppError {
  return unavailable('The database did not get to this request in time.');
}

/** All database access goes through here. An outage, a full disk or a full queue becomes UNAVAILABLE. */
export abstract class UnitOfWork {
  private readonly scheduler = new LongReadScheduler();

  /** Runs a read-only transaction, which sees one consistent snapshot. */
  abstract read<T>(work: Work<T>): Promise<T>;

  /**
   * Runs a transaction, and resolves once its commit is durable. It may be shared with other machines'
   * writes, and may be run again, so the work must have no effect outside the database.
   */
  write<T>(machineId: string, work: Work<T>): Promise<T> {
    return this.scheduler.trackWrite(this.transactWrite(machineId, work));
  }

  /**
   * Like `write`, for work that locks any other row than one machine's, such as a safe's. Writes with
   * the same name run in turn, and others pass while this one waits for a lock.
   */
  writeUnshared<T>(name: string, work: Work<T>): Promise<T> {
    return this.scheduler.trackWrite(this.transactUnshared(name, work));
  }

  /** A controller gets its LongRead from `@CurrentLongRead()`. */
  longRead(ended?: AbortSignal, onSlice?: () => void): LongRead {
    return new LongRead(this, this.scheduler, ended, onSlice);
  }

  protected abstract transactWrite<T>(machineId: string, work: Work<T>): Promise<T>;

  protected transactUnshared<T>(name: string, work: Work<T>): Promise<T> {
    return this.transactWrite(name, work);
  }
}

/** The code of the driver's own error, whether or not TypeORM has wrapped it. */
export function driverCodeOf(error: unknown): string {
  const thrown = error as { code?: unknown; driverError?: { code?: unknown } } | undefined;
  return String((thrown?.driverError ?? thrown)?.code);
}
