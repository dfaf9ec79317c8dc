import type { Draft } from '../ledger/entry.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import { type Flow, flowOf, isStill, piecesIn } from '../money/holdings.js';
import {
  addPieces,
  common,
  excess,
  NO_PIECES,
  type Pieces,
  subtractPieces,
  totalValue,
} from '../money/pieces.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { type Amount, toMajor } from '../platform/common/units.js';
import { followPayment } from '../stock/dispensed.js';
import type { Stock } from '../stock/machine-state.js';
import { offsetFinds, OFFSETS } from './stuck-pieces.js';

/** The sale, cancel or payout that a report or a settlement is about. */
export interface Subject {
  sequence: number;
  /** Of what it paid out. */
  currency: string;
  out: Pieces;
}

/** The entries that bring the books in line with what really came out. None if it was all as ordered. */
export function correct(
  stock: Stock,
  subject: Subject,
  really: Pieces,
  since: { recyclerCounted: boolean; finds: StoredEntry[] },
): Draft[] {
  const { currency } = subject;
  const [stayed, instead] = [excess(subject.out, really), excess(really, subject.out)];
  if (stayed.size === 0 && instead.size === 0) return [];
  const { surplus, fromCashbox } = followPayment(stock, { currency, pieces: instead });
  const correction: Draft = {
    kind: 'correction',
    ...flowOf(currency, stayed, instead),
    cashbox: flowOf(currency, NO_PIECES, fromCashbox),
    currency,
    owed: totalValue(stayed) - totalValue(instead),
    refersTo: subject.sequence,
    basis: 'device',
  };
  if (!since.recyclerCounted) {
    return [...surplus, correction, ...offsetFinds(subject, stayed, since.finds)];
  }
  const takenFromBooks = common(instead, piecesIn(stock.held, currency));
  const offset: Draft = {
    kind: 'recount',
    ...flowOf(currency, takenFromBooks, stayed),
    cashbox: flowOf(currency, fromCashbox, NO_PIECES),
    implied: true,
    note: `${OFFSETS} ${subject.sequence}: the recycler has been counted since.`,
  };
  return [...surplus, correction, ...(isStill(offset) ? [] : [offset])];
}

/** What an entry paid in the end, by its correction. */
export function reallyPaid({ currency, out }: Subject, correction: Flow | undefined): Pieces {
  if (!correction) return out;
  return addPieces(
    subtractPieces(out, piecesIn(correction.in, currency)),
    piecesIn(correction.out, currency),
  );
}

/** No pieces close a difference, whatever is owed: it was paid elsewhere, or is written off. */
export function settle(
  stock: Stock,
  { sequence, currency }: Subject,
  owed: Amount,
  pieces: Pieces,
): { drafts: Draft[]; stillOwed: Amount } {
  const paid = totalValue(pieces);
  if (paid > Math.max(owed, 0)) {
    throw invalidRequest(
      `The pieces are worth ${toMajor(paid)}, but ${toMajor(owed)} is owed for entry ${sequence}.`,
      'MORE_THAN_OWED',
      { paid: toMajor(paid), owed: toMajor(owed), sequence },
    );
  }
  const { surplus, fromCashbox } = followPayment(stock, { currency, pieces });
  const settlement: Draft = {
    kind: 'settlement',
    ...flowOf(currency, NO_PIECES, pieces),
    cashbox: flowOf(currency, NO_PIECES, fromCashbox),
    currency,
    owed: 0 - paid,
    refersTo: sequence,
  };
  return { drafts: [...surplus, settlement], stillOwed: paid === 0 ? 0 : owed - paid };
}
