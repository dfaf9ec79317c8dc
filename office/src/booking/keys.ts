import type { Entry } from '../api/types';

// The page's idempotency keys. A key may end in a mark, for a fact that an entry has no field for.

/** randomUUID is missing from pages served over plain HTTP. */
export function newKey(mark = ''): string {
  const parts = crypto.getRandomValues(new Uint32Array(3));
  return `office-${[...parts].map((part) => part.toString(36)).join('')}-${mark}`;
}

export function markOf({ idempotencyKey }: Entry): string | undefined {
  return /^office-\w+-(.*)$/.exec(idempotencyKey ?? '')?.[1];
}

/** Marks the difference that is booked for an entry, so that it is not offered twice. */
export function correctionMark(sequence: number): string {
  return `corrects-${sequence}`;
}

/** The entry whose difference this one has booked, if any. */
export function correctedBy(entry: Entry): number | undefined {
  return Number(/^corrects-(\d+)$/.exec(markOf(entry) ?? '')?.[1]) || undefined;
}
