import { AppError, unavailable } from '../common/app-error.js';
import { LongRead, LongReadScheduler } from './long-read.js';
import type { Transaction } from './transaction.js';

export type Work<T> = (tx: Transaction) => Promise<T>;

/** Requests that may wait for the database at once. More are refused as UNAVAILABLE. */
export const MAX_WAITING = 1024;

/** The longest that work may wait for the database, however that behaves. */
export const DEADLINE_MS = 5000;

export function deadlineExceeded(): AppError {
  return unavailable('The database did not get to this request in time.');
}

/** The only way to the database. An outage, a full disk or a full queue is an UNAVAILABLE refusal. */
export abstract class UnitOfWork {
  private readonly scheduler = new LongReadScheduler();

  /** Sees one committed state throughout. */
  abstract read<T>(work: Work<T>): Promise<T>;

  /**
   * All or nothing, and settles only once the commit is durable. The work may be run again, so it
   * must have no effect outside its session, and it may share that with other machines' work.
   */
  write<T>(machineId: string, work: Work<T>): Promise<T> {
    return this.scheduler.trackWrite(this.transactWrite(machineId, work));
  }

  /**
   * The same for work that may lock a second row, such as a safe's. It shares no session, and
   * lets the machine's other writes pass while it waits for a lock.
   */
  writeUnshared<T>(name: string, work: Work<T>): Promise<T> {
    return this.scheduler.trackWrite(this.transactUnshared(name, work));
  }

  /** A controller gets its LongRead from `@CurrentLongRead()`. */
  longRead(ended?: AbortSignal): LongRead {
    return new LongRead(this, this.scheduler, ended);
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
