import { setImmediate } from 'node:timers/promises';
import type { ObjectLiteral, Repository } from 'typeorm';
import { Pacer } from '../common/pacer.js';
import { Refusal, unavailable } from '../common/refusal.js';

/**
 * SQL with `?` for each parameter, which runs on both engines and may end in FOR UPDATE. It is
 * prepared once per connection.
 */
export type Sql = string;
export type SqlValue = string | number | null;

/** One open transaction. Statements run in the order of their calls, and none runs after a failed one. */
export interface Session {
  /** For the paths where building a query each time would cost more than running it. */
  run<Row = never>(sql: Sql, parameters: SqlValue[]): Promise<Row[]>;
  /** A write that nobody waits for, so that it can leave with the commit. Its failure fails the work. */
  send(sql: Sql, parameters: SqlValue[]): void;
  /** Runs a query on the TypeORM repository, inside this transaction. */
  use<Entity extends ObjectLiteral, T>(
    repository: Repository<Entity>,
    query: (repository: Repository<Entity>) => Promise<T>,
  ): Promise<T>;
}

/** Keeps a straggling statement of failed work out of the connection's next transaction. */
export const SESSION_ENDED = new Error('The transaction has ended.');

export type Work<T> = (session: Session) => Promise<T>;

/** Requests that may wait for the database at once. More are refused as UNAVAILABLE. */
export const MAX_WAITING = 1024;

/** So that the back office gets on, also while the lanes never pause. */
const MAX_LULL_WAIT_MS = 5;

/** The longest that work may wait for the database, however that behaves. */
export const DEADLINE_MS = 5000;

export function tooLate(): Refusal {
  return unavailable('The database did not get to this request in time.');
}

/** The only way to the database. An outage, a full disk or a full queue is an UNAVAILABLE refusal. */
export abstract class UnitOfWork {
  private writing = 0;
  private readonly awaitingLull = new Set<() => void>();

  /** Sees one committed state throughout. */
  abstract read<T>(work: Work<T>): Promise<T>;

  /**
   * All or nothing, and settles only once the commit is durable. The work may be run again, so it
   * must have no effect outside its session, and it may share that with other machines' work.
   */
  async write<T>(machineId: string, work: Work<T>): Promise<T> {
    this.writing++;
    try {
      return await this.transactWrite(machineId, work);
    } finally {
      if (--this.writing === 0) for (const wake of this.awaitingLull) wake();
    }
  }

  /** For the back office's long work, which goes on between the writes. */
  pacer(abandoned?: AbortSignal): Pacer {
    return new Pacer(abandoned, () => this.lull());
  }

  protected abstract transactWrite<T>(machineId: string, work: Work<T>): Promise<T>;

  private async lull(): Promise<void> {
    // Lets the requests that have arrived begin.
    await setImmediate();
    if (this.writing === 0) return;
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.awaitingLull.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, MAX_LULL_WAIT_MS);
      this.awaitingLull.add(wake);
    });
    // Lets their replies leave.
    await setImmediate();
  }
}

/** The code of the driver's own error, whether or not TypeORM has wrapped it. */
export function driverCodeOf(error: unknown): string {
  const thrown = error as { code?: unknown; driverError?: { code?: unknown } } | undefined;
  return String((thrown?.driverError ?? thrown)?.code);
}
