import type { Draft } from '../ledger/entry.js';
import { flowOf, NO_FLOW, piecesIn } from '../money/holdings.js';
import { type Cash, excess, NO_PIECES, type Pieces, subtractPieces } from '../money/pieces.js';
import { inRecycler, type Stock } from './machine-state.js';

/** How the books follow pieces that have left, whatever they believed. */
export interface AlreadyPaid {
  /** A recount that first finds what the books lack altogether, or nothing. */
  surplus: Draft[];
  /** What the recycler lacks. */
  fromCashbox: Pieces;
}

export function followPayment(stock: Stock, { currency, pieces }: Cash): AlreadyPaid {
  const unknown = excess(pieces, piecesIn(stock.held, currency));
  const found: Draft = {
    kind: 'recount',
    ...flowOf(currency, unknown, NO_PIECES),
    cashbox: NO_FLOW,
    implied: true,
    note: 'Paid out, though the books did not hold them.',
  };
  return {
    surplus: unknown.size > 0 ? [found] : [],
    fromCashbox: subtractPieces(excess(pieces, inRecycler(stock, currency)), unknown),
  };
}
