import type { NewEntry } from '../ledger/entry.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import { type CashFlow, flowOf, isEmptyFlow, piecesIn } from '../money/holdings.js';
import {
  addPieces,
  commonPieces,
  excessPieces,
  NO_PIECES,
  type Pieces,
  subtractPieces,
  totalValue,
} from '../money/pieces.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { type Amount, toMajor } from '../platform/common/units.js';
import { reconcileDispensed } from '../stock/dispensed.js';
import type { Stock } from '../stock/machine-state.js';
import { offsetStuckPieces } from './stuck-pieces.js';

/** The sale, cancel or payout that a jam report or a settlement is about. */
export interface PaymentEntry {
  sequence: number;
  /** The currency of `out`. */
  currency: string;
  out: Pieces;
}

/** Makes the entries that match the books to what really came out. None if that was as ordered. */
export function correctionEntries(
  stock: Stock,
  payment: PaymentEntry,
  dispensed: Pieces,
  since: { recyclerCount: StoredEntry | undefined; later: StoredEntry[] },
): NewEntry[] {
  const { currency } = payment;
  const [stayed, instead] = [
    excessPieces(payment.out, dispensed),
    excessPieces(dispensed, payment.out),
  ];
  if (stayed.size === 0 && instead.size === 0) return [];
  const { surplus, fromCashbox } = reconcileDispensed(stock, { currency, pieces: instead });
  const correction: NewEntry = {
    kind: 'correction',
    ...flowOf(currency, stayed, instead),
    cashbox: flowOf(currency, NO_PIECES, fromCashbox),
    currency,
    owed: totalValue(stayed) - totalValue(instead),
    refersTo: payment.sequence,
    reportedByDevice: true,
  };
  if (!since.recyclerCount) {
    return [...surplus, correction, ...offsetStuckPieces(payment, stayed, since.later)];
  }
  const takenFromBooks = commonPieces(instead, piecesIn(stock.held, currency));
  const offset: NewEntry = {
    kind: 'recount',
    ...flowOf(currency, takenFromBooks, stayed),
    cashbox: flowOf(currency, fromCashbox, NO_PIECES),
    implied: true,
    offsets: since.recyclerCount.sequence,
    note: `Offsets the correction of entry ${payment.sequence}: the recycler has been counted since.`,
  };
  return [...surplus, correction, ...(isEmptyFlow(offset) ? [] : [offset])];
}

/** The pieces that an entry paid, after its correction if it has one. */
export function actuallyDispensed(
  { currency, out }: PaymentEntry,
  correction: CashFlow | undefined,
): Pieces {
  if (!correction) return out;
  return addPieces(
    subtractPieces(out, piecesIn(correction.in, currency)),
    piecesIn(correction.out, currency),
  );
}

/** A settlement without pieces closes the difference whatever is owed: paid elsewhere, or written off. */
export function settlementEntries(
  stock: Stock,
  { sequence, currency }: PaymentEntry,
  owed: Amount,
  pieces: Pieces,
): { entries: NewEntry[]; stillOwed: Amount } {
  const paid = totalValue(pieces);
  if (paid > Math.max(owed, 0)) {
    throw invalidRequest(
      `The pieces are worth ${toMajor(paid)}, but ${toMajor(owed)} is owed for entry ${sequence}.`,
      'MORE_THAN_OWED',
      { paid: toMajor(paid), owed: toMajor(owed), sequence },
    );
  }
  const { surplus, fromCashbox } = reconcileDispensed(stock, { currency, pieces });
  const settlement: NewEntry = {
    kind: 'settlement',
    ...flowOf(currency, NO_PIECES, pieces),
    cashbox: flowOf(currency, NO_PIECES, fromCashbox),
    currency,
    owed: 0 - paid,
    refersTo: sequence,
  };
  return { entries: [...surplus, settlement], stillOwed: paid === 0 ? 0 : owed - paid };
}
