import { type CashLine, fromLines, type Holdings, toLines } from '../money/holdings.js';

/** As the columns pieces_in and pieces_out hold them: `[["HUF",100000,2]]`. */
export function toStoredPieces(holdings: Holdings): string {
  return JSON.stringify(toLines(holdings));
}

export function fromStoredPieces(text: string): Holdings {
  return fromLines(JSON.parse(text) as CashLine[]);
}
