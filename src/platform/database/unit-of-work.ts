import { setImmediate } from 'node:timers/promises';
import { AppError, unavailable } from '../common/app-error.js';
import { KeyedQueue } from '../common/keyed-queue.js';
import { LongRead, MAX_LONG_READS, type Reading } from './long-read.js';
import type { Transaction } from './transaction.js';

export type Work<T> = (tx: Transaction) => Promise<T>;

/** Requests that may wait for the database at once. More are refused as UNAVAILABLE. */
export const MAX_WAITING = 1024;

/** So that the back office gets on, also while the lanes never pause. */
const MAX_LULL_WAIT_MS = 5;

/** The longest that work may wait for the database, however that behaves. */
export const DEADLINE_MS = 5000;

export function deadlineExceeded(): AppError {
  return unavailable('The database did not get to this request in time.');
}

/** The only way to the database. An outage, a full disk or a full queue is an UNAVAILABLE refusal. */
export abstract class UnitOfWork {
  private writing = 0;
  private wakeForLull: (() => void) | undefined;
  private readonly slices = new KeyedQueue(MAX_WAITING);
  private readonly reading: Reading = {
    inTurn: (slice) => this.slices.run('slices', () => this.waitForIdleWrites().then(slice)),
    read: (work) => this.read(work),
    admitted: new Set(),
  };

  /** Sees one committed state throughout. */
  abstract read<T>(work: Work<T>): Promise<T>;

  /**
   * All or nothing, and settles only once the commit is durable. The work may be run again, so it
   * must have no effect outside its session, and it may share that with other machines' work.
   */
  write<T>(machineId: string, work: Work<T>): Promise<T> {
    return this.counted(this.transactWrite(machineId, work));
  }

  /**
   * The same for work that may lock a second row, such as a safe's. It shares no session, and
   * lets the machine's other writes pass while it waits for a lock.
   */
  writeUnshared<T>(name: string, work: Work<T>): Promise<T> {
    return this.counted(this.transactUnshared(name, work));
  }

  longRead(ended?: AbortSignal, places = MAX_LONG_READS): LongRead {
    return new LongRead(this.reading, ended, places);
  }

  protected abstract transactWrite<T>(machineId: string, work: Work<T>): Promise<T>;

  protected transactUnshared<T>(name: string, work: Work<T>): Promise<T> {
    return this.transactWrite(name, work);
  }

  private async counted<T>(write: Promise<T>): Promise<T> {
    this.writing++;
    try {
      return await write;
    } finally {
      if (--this.writing === 0) this.wakeForLull?.();
    }
  }

  private async waitForIdleWrites(): Promise<void> {
    // Lets the requests that have arrived begin.
    await setImmediate();
    if (this.writing === 0) return;
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      timer = setTimeout((this.wakeForLull = resolve), MAX_LULL_WAIT_MS);
    });
    clearTimeout(timer);
    // Lets their replies leave.
    await setImmediate();
  }
}

/** The code of the driver's own error, whether or not TypeORM has wrapped it. */
export function driverCodeOf(error: unknown): string {
  const thrown = error as { code?: unknown; driverError?: { code?: unknown } } | undefined;
  return String((thrown?.driverError ?? thrown)?.code);
}
