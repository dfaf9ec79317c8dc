import type { Entry, Holdings, Pieces } from '../api/types';

// The page's idempotency keys. A key may end in a mark, for a fact that an entry has no field for.

/** randomUUID is missing from pages served over plain HTTP. */
export function newKey(mark = ''): string {
  const parts = crypto.getRandomValues(new Uint32Array(3));
  return `office-${[...parts].map((part) => part.toString(36)).join('')}-${mark}`;
}

export function markOf({ idempotencyKey }: Entry): string | undefined {
  return /^office-\w+-(.*)$/.exec(idempotencyKey ?? '')?.[1];
}

/**
 * Marks the difference that is booked for an entry, so that it is not offered twice. It names the takings
 * that wait for the next count, so that any device can finish a repair: `corrects-7-HUF_500x2_1000x1`.
 */
export function correctionMark(sequence: number, unbooked: Holdings): string {
  const lists = Object.entries(unbooked).map(([code, pieces]) =>
    [code, ...Object.entries(pieces).map(([value, count]) => `${value}x${count}`)].join('_'),
  );
  return ['corrects', sequence, ...lists].join('-');
}

/** The entry whose difference this one has booked, if any. */
export function correctedBy(entry: Entry): number | undefined {
  return Number(/^corrects-(\d+)/.exec(markOf(entry) ?? '')?.[1]) || undefined;
}

export function unbookedBy(correction: Entry): Holdings {
  const piecesOf = (list: string): Pieces =>
    Object.fromEntries(
      [...list.matchAll(/([\d.]+)x(\d+)/g)].map(([, value, count]) => [value!, Number(count)]),
    );
  const lists = [...markOf(correction)!.matchAll(/-([A-Z]{3})_([^-]+)/g)];
  return Object.fromEntries(lists.map(([, code, list]) => [code!, piecesOf(list!)]));
}
