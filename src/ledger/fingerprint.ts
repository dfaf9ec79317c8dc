import { sortedPieces, type Cash, type Pieces } from '../money/pieces.js';
import type { EntryKind } from './entry.js';

/** What a retry is compared by. */
export interface Meaning {
  /** From fingerprintRequest. */
  fingerprint: string;
  /** It is in the default currency, whichever that was at its first attempt. */
  usesDefaultCurrency?: boolean;
}

/**
 * One spelling for all requests with the same meaning. It is stored, so it must never change: a new
 * field goes last, and adds nothing while it is not given.
 */
export function fingerprintRequest(
  kind: EntryKind,
  { currency, pieces }: Cash,
  fields: Record<string, Pieces | number | string | undefined> = {},
): string {
  let request = `${kind} ${currency} ${fingerprintPieces(pieces)}`;
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined)
      request += ` ${name} ${typeof value === 'object' ? fingerprintPieces(value) : value}`;
  }
  return request;
}

export function currencyOfRequest(request: string): string {
  return request.split(' ')[1] ?? '';
}

export function inCurrency(request: string, currency: string): string {
  return request.replace(/ [A-Z]{3} /, () => ` ${currency} `);
}

export function fingerprintPieces(pieces: Pieces): string {
  return sortedPieces(pieces)
    .map(([denomination, count]) => `${denomination}x${count}`)
    .join(',');
}
