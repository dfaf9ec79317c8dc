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

/** How to book pieces that have already come out, even if the books did not have them in the recycler. */
export interface DispensedReconciliation {
  /** A recount that first adds the pieces that the books lack altogether. Empty if they lack none. */
  surplus: NewEntry[];
  /** The pieces that the books take from the cashbox, because the recycler lacks them. */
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
