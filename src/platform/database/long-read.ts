import { unavailable } from '../common/app-error.js';
import { TimeSlicer } from '../common/time-slicer.js';
import type { Transaction } from './transaction.js';
import type { Work } from './unit-of-work.js';

/** Bounds the memory of the long reads, and how many slices each waits for. */
export const MAX_LONG_READS = 32;
/** Enough for a page of the usual size, which therefore is never refused for the long reads of others. */
const FREE_SLICES = 6;

/** What all long reads share. */
export interface Reading {
  /** Runs the slices of all of them one after another, each in a lull of the writes. */
  inTurn: <T>(slice: () => Promise<T>) => Promise<T>;
  read: <T>(work: Work<T>) => Promise<T>;
  admitted: Set<AbortSignal>;
}

/** One request's work that is too long for one read. It goes on between the writes. */
export class LongRead extends TimeSlicer {
  private sliceCount = 0;

  constructor(
    private readonly longRead: Reading,
    /** Fires when its request has ended. A command has none, and takes no place. */
    private readonly ended: AbortSignal | undefined,
    private readonly places: number,
  ) {
    super();
  }

  /** Takes one of the places, until the request ends. A streamed reply does so while it can still be refused. */
  reserveSlot(): this {
    const { admitted } = this.longRead;
    const { ended } = this;
    if (!ended || admitted.has(ended)) return this;
    ended.throwIfAborted();
    if (admitted.size >= this.places) throw unavailable('Too many long reads are under way.');
    admitted.add(ended);
    ended.addEventListener('abort', () => admitted.delete(ended));
    return this;
  }

  /** A short read of its own, so that a slow reader holds nothing. */
  read<T>(work: Work<T>): Promise<T> {
    return this.inTurn(() => this.longRead.read(work));
  }

  /** A slice below the size is the last. */
  async *slices<Item>(
    size: number,
    next: (tx: Transaction, previous: Item | undefined) => Promise<Item[]>,
  ): AsyncGenerator<Item[]> {
    let slice: Item[] = [];
    do {
      const previous = slice.at(-1);
      slice = await this.read((tx) => next(tx, previous));
      if (slice.length > 0) yield slice;
    } while (slice.length >= size);
  }

  protected override pause(): Promise<void> {
    return this.inTurn(() => Promise.resolve());
  }

  private async inTurn<T>(slice: () => Promise<T>): Promise<T> {
    if (++this.sliceCount > FREE_SLICES) this.reserveSlot();
    return this.longRead.inTurn(() => {
      this.ended?.throwIfAborted();
      return slice();
    });
  }
}
