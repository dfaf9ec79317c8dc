import { ascending, type Cash, type Pieces } from '../money/pieces.js';
import type { EntryKind } from './entry.js';

/** What a retry is compared by. */
export interface Meaning {
  /** From spellRequest. */
  request: string;
  /** It is in the default currency, whichever that was at its first attempt. */
  namesNoCurrency?: boolean;
}

/**
 * One spelling for all requests with the same meaning. It is stored, so it must never change: a new
 * field goes last, and adds nothing while it is not given.
 */
export function spellRequest(
  kind: EntryKind,
  { currency, pieces }: Cash,
  fields: Record<string, Pieces | number | string | undefined> = {},
): string {
  let request = `${kind} ${currency} ${spellPieces(pieces)}`;
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined)
      request += ` ${name} ${typeof value === 'object' ? spellPieces(value) : value}`;
  }
  return request;
}

export function currencyOfRequest(request: string): string {
  return request.split(' ')[1] ?? '';
}

export function inCurrency(request: string, currency: string): string {
  return request.replace(/ [A-Z]{3} /, () => ` ${currency} `);
}

export function spellPieces(pieces: Pieces): string {
  return ascending(pieces)
    .map(([denomination, count]) => `${denomination}x${count}`)
    .join(',');
}
