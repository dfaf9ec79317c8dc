import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 1;

/** Cuts long work into slices, so that a checkout waits for one slice at most. */
export class TimeSlicer {
  private sliceEndMs = 0;

  get isSliceOver(): boolean {
    return performance.now() > this.sliceEndMs;
  }

  async yieldToWrites(): Promise<void> {
    await this.pause();
    this.sliceEndMs = performance.now() + SLICE_MS;
  }

  protected pause(): Promise<void> {
    return setImmediate();
  }
}
