import {
  type CashLine,
  type Flow,
  fromLines,
  type Holdings,
  NO_FLOW,
  toLines,
} from '../money/holdings.js';

/** As the columns pieces_in and pieces_out hold them: `[["HUF",100000,2]]`. */
export function toStoredPieces(holdings: Holdings): string {
  return JSON.stringify(toLines(holdings));
}

export function fromStoredPieces(text: string): Holdings {
  return fromLines(JSON.parse(text) as CashLine[]);
}

/** Both are null for an entry without details. */
export function cashboxFlowOf(row: Record<'cashboxIn' | 'cashboxOut', string | null>): Flow {
  if (row.cashboxIn === null) return NO_FLOW;
  return { in: fromStoredPieces(row.cashboxIn), out: fromStoredPieces(row.cashboxOut!) };
}
