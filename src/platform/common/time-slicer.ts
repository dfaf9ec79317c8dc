import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 1;

/** Cuts long work into slices, so that a checkout waits for one slice at most. */
export class Pacer {
  private sliceEndMs = 0;

  get sliceIsOver(): boolean {
    return performance.now() > this.sliceEndMs;
  }

  /** Lets waiting checkouts run. */
  async giveWay(): Promise<void> {
    await this.pause();
    this.sliceEndMs = performance.now() + SLICE_MS;
  }

  protected pause(): Promise<void> {
    return setImmediate();
  }
}
