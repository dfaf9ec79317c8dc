import { sortedPieces, type Cash, type Pieces } from '../money/pieces.js';
import type { EntryKind } from './entry.js';

/**
 * One text for all requests with the same meaning, against which a retry is compared. The text is
 * stored, so its form must never change: a new field goes last, and adds nothing when it is absent.
 */
export function fingerprintRequest(
  kind: EntryKind,
  { currency, pieces }: Cash,
  fields: Record<string, Pieces | number | string | undefined>,
): string {
  let request = `${kind} ${currency} ${fingerprintPieces(pieces)}`;
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined)
      request += ` ${name} ${typeof value === 'object' ? fingerprintPieces(value) : value}`;
  }
  return request;
}

export function fingerprintPieces(pieces: Pieces): string {
  return sortedPieces(pieces)
    .map(([denomination, count]) => `${denomination}x${count}`)
    .join(',');
}
