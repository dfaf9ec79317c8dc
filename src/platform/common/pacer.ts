import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 1;

/** Cuts long work into slices, so that a checkout waits for one slice at most. */
export class Pacer {
  private sliceEndMs = 0;

  constructor(
    private readonly abandoned?: AbortSignal,
    private readonly pause: () => Promise<void> = setImmediate,
  ) {}

  get sliceIsOver(): boolean {
    return performance.now() > this.sliceEndMs;
  }

  /** Lets waiting checkouts run. Throws once nobody waits for the work. */
  async giveWay(): Promise<void> {
    await this.pause();
    this.abandoned?.throwIfAborted();
    this.sliceEndMs = performance.now() + SLICE_MS;
  }
}
