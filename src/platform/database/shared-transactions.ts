import { isUnavailable } from '../common/app-error.js';
import type { Transaction, Work } from './transaction.js';

/** Bounds the locks that one transaction holds, and the writes that must be repeated if one fails. */
const MAX_WRITES_PER_TRANSACTION = 16;

interface Write {
  machineId: string;
  work: Work<unknown>;
  deadline: number;
}

/**
 * Lets writes to different machines share one PostgreSQL transaction, when they arrive in the same
 * turn of the event loop. None waits for others to arrive.
 */
export class SharedTransactions {
  private readonly waiting: (Write & { settle: (committed: Promise<boolean>) => void })[] = [];

  constructor(private readonly transact: (work: Work<void>, deadline: number) => Promise<void>) {}

  /**
   * Returns false if nothing was written and the write must run alone: either no other write arrived,
   * or one of the writes was refused, failed or met a lock.
   */
  commit(write: Write): Promise<boolean> {
    return new Promise((settle) => {
      const count = this.waiting.push({ ...write, settle });
      if (count === 1) setImmediate(() => this.start());
      if (count === MAX_WRITES_PER_TRANSACTION) this.start();
    });
  }

  private start(): void {
    const writes = this.waiting.splice(0);
    const committed = this.commitTogether(writes);
    for (const { settle } of writes) settle(committed);
  }

  private async commitTogether(writes: Write[]): Promise<boolean> {
    if (writes.length < 2) return false;
    // Sorting makes all instances lock machines in the same order, so that they cannot deadlock.
    writes.sort((a, b) => (a.machineId < b.machineId ? -1 : 1));
    const deadline = Math.min(...writes.map((write) => write.deadline));
    try {
      await this.transact((tx) => runAll(writes, tx), deadline);
      return true;
    } catch (error) {
      // An outage may hide a commit, so a second run could book twice.
      if (isUnavailable(error)) throw error;
      return false;
    }
  }
}

async function runAll(writes: Write[], tx: Transaction): Promise<void> {
  // Wait for all writes, or a slow one could send a statement after the rollback.
  for (const outcome of await Promise.allSettled(writes.map(async ({ work }) => work(tx)))) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
}
