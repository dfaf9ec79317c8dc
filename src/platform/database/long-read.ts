import { setImmediate } from 'node:timers/promises';
import { unavailable } from '../common/app-error.js';
import { KeyedQueue } from '../common/keyed-queue.js';
import { TimeSlicer } from '../common/time-slicer.js';
import type { Transaction, Work } from './transaction.js';

/** The rows that a long read takes at a time: about a millisecond's work, so that a sale hardly waits. */
export const SLICE_SIZE = {
  /** Rows that each become a large part of the reply: entries, closings, machines. */
  formatted: 25,
  /** Rows that are small, or only added up. */
  scanned: 200,
  /** Rows that the database adds up by itself. */
  summed: 400,
};

/** Bounds the memory of the long reads on one instance. A further one gets 503. */
export const MAX_LONG_READS = 32;
/** A read this short needs no slot, so that a page of 100 items is never refused. */
const SLICES_WITHOUT_SLOT = 6;
/** Lets long reads get on, even if the lanes never pause. */
const MAX_WAIT_FOR_WRITES_MS = 5;

/** Runs the slices of all long reads one at a time, in the gaps between writes. */
export class LongReadScheduler {
  readonly slots = new Set<LongRead>();
  private readonly queue = new KeyedQueue(1024);
  private activeWrites = 0;
  private onIdle: (() => void) | undefined;

  async trackWrite<T>(write: Promise<T>): Promise<T> {
    this.activeWrites++;
    try {
      return await write;
    } finally {
      if (--this.activeWrites === 0) this.onIdle?.();
    }
  }

  runSlice<T>(slice: () => Promise<T>): Promise<T> {
    return this.queue.run('slices', () => this.waitForIdleWrites().then(slice));
  }

  private async waitForIdleWrites(): Promise<void> {
    // Let the requests that have already arrived begin their writes.
    await setImmediate();
    if (this.activeWrites === 0) return;
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      timer = setTimeout((this.onIdle = resolve), MAX_WAIT_FOR_WRITES_MS);
    });
    clearTimeout(timer);
    // Let the replies of those writes leave.
    await setImmediate();
  }
}

/** One request's reading, cut into short transactions so that sales can run in between. */
export class LongRead extends TimeSlicer {
  private sliceCount = 0;
  private maxSlots = MAX_LONG_READS;

  constructor(
    private readonly unitOfWork: { read<T>(work: Work<T>): Promise<T> },
    private readonly scheduler: LongReadScheduler,
    /** Fires when the request has ended. A command-line tool has no request, and needs no slot. */
    readonly ended?: AbortSignal,
    private readonly onSlice?: () => void,
  ) {
    super();
  }

  /** Allows this read twice the slots, so that ordinary reads can never crowd it out. */
  prioritize(): void {
    this.maxSlots = 2 * MAX_LONG_READS;
  }

  /** Holds a slot until the request ends. Call it before streaming a reply, while a 503 can still be sent. */
  reserveSlot(): void {
    const { slots } = this.scheduler;
    if (!this.ended || slots.has(this)) return;
    this.ended.throwIfAborted();
    if (slots.size >= this.maxSlots) throw unavailable('Too many long reads are under way.');
    slots.add(this);
    this.ended.addEventListener('abort', () => slots.delete(this));
  }

  /** Reads one slice in a transaction of its own, so that a slow client holds no connection. */
  read<T>(work: Work<T>): Promise<T> {
    return this.schedule(() => this.unitOfWork.read(work));
  }

  /** Reads slice after slice, until one is not full. `previous` is the last item of the slice before. */
  async *slices<Item>(
    size: number,
    readSlice: (tx: Transaction, previous: Item | undefined, size: number) => Promise<Item[]>,
  ): AsyncGenerator<Item[]> {
    let slice: Item[] = [];
    do {
      const previous = slice.at(-1);
      slice = await this.read((tx) => readSlice(tx, previous, size));
      if (slice.length > 0) yield slice;
    } while (slice.length >= size);
  }

  protected override pause(): Promise<void> {
    return this.schedule(() => Promise.resolve());
  }

  private async schedule<T>(slice: () => Promise<T>): Promise<T> {
    if (++this.sliceCount > SLICES_WITHOUT_SLOT) this.reserveSlot();
    return this.scheduler.runSlice(() => {
      this.ended?.throwIfAborted();
      this.onSlice?.();
      return slice();
    });
  }
}
