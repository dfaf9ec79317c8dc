import type { EntryRange } from '../ledger/entry-page.query.js';
import type { FeedSpan } from './feed-span.entity.js';

/** The entries that a machine has booked since its last span. */
export type UnnumberedEntries = Omit<FeedSpan, 'firstPosition'>;

export function lastPositionOf({ firstPosition, firstSequence, lastSequence }: FeedSpan): number {
  return firstPosition + lastSequence - firstSequence;
}

/** Gives the entries the positions that follow `end`. */
export function numberAfter(end: number, unnumbered: UnnumberedEntries[]): FeedSpan[] {
  const spans: FeedSpan[] = [];
  for (const entries of unnumbered) {
    const previous = spans.at(-1);
    spans.push({ ...entries, firstPosition: (previous ? lastPositionOf(previous) : end) + 1 });
  }
  return spans;
}

/** The part of the span whose positions are above `after` and up to `last`. It may be empty. */
export function entriesWithin(span: FeedSpan, after: number, last: number): EntryRange {
  const toSequence = (position: number): number =>
    position - span.firstPosition + span.firstSequence;
  return {
    machineId: span.machineId,
    after: Math.max(toSequence(after), span.firstSequence - 1),
    last: Math.min(toSequence(last), span.lastSequence),
  };
}
