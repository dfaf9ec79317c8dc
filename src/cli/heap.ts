import { setFlagsFromString } from 'node:v8';

/** By default, V8 lets the heap grow to four times the live data before it collects. */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
