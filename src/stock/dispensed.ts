import type { NewEntry } from '../ledger/entry.js';
import { flowOf, NO_FLOW, piecesIn } from '../money/holdings.js';
import {
  type Cash,
  excessPieces,
  NO_PIECES,
  type Pieces,
  subtractPieces,
} from '../money/pieces.js';
import { inRecycler, type Stock } from './machine-state.js';

/** How the books follow pieces that have left, whatever they believed. */
export interface DispensedReconciliation {
  /** A recount that first finds what the books lack altogether, or nothing. */
  surplus: NewEntry[];
  /** What the recycler lacks. */
  fromCashbox: Pieces;
}

export function reconcileDispensed(
  stock: Stock,
  { currency, pieces }: Cash,
): DispensedReconciliation {
  const unknown = excessPieces(pieces, piecesIn(stock.held, currency));
  const found: NewEntry = {
    kind: 'recount',
    ...flowOf(currency, unknown, NO_PIECES),
    cashbox: NO_FLOW,
    implied: true,
    note: 'Paid out, though the books did not hold them.',
  };
  return {
    surplus: unknown.size > 0 ? [found] : [],
    fromCashbox: subtractPieces(excessPieces(pieces, inRecycler(stock, currency)), unknown),
  };
}
