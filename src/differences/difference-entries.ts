import type { NewEntry } from '../ledger/entry.js';
import { type CashFlow, flowOf, NO_FLOW, piecesIn } from '../money/holdings.js';
import {
  addPieces,
  excessPieces,
  NO_PIECES,
  type Pieces,
  subtractPieces,
  totalValue,
} from '../money/pieces.js';
import { invalidRequest } from '../platform/common/app-error.js';
import { type Amount, toMajor } from '../platform/common/units.js';
import { reconcileDispensed } from '../stock/dispensed.js';
import type { MachineState } from '../stock/machine-state.js';
import type { SinceThen } from '../stock/offsets.js';
import type { PaymentEntry } from './payment-entry.js';
import { type LaterEntry, offsetStuckPieces } from './stuck-pieces.js';

/** Makes the entries that match the books to what really came out. None if that was as ordered. */
export function correctionEntries(
  state: MachineState,
  payment: PaymentEntry,
  dispensed: Pieces,
  since: Omit<SinceThen, 'reportName'> & { later: LaterEntry[] },
): NewEntry[] {
  const { currency } = payment;
  const [stayed, instead] = [
    excessPieces(payment.out, dispensed),
    excessPieces(dispensed, payment.out),
  ];
  if (stayed.size === 0 && instead.size === 0) return [];

  const correction: NewEntry = {
    kind: 'correction',
    ...flowOf(currency, stayed, instead),
    cashbox: NO_FLOW,
    currency,
    owed: totalValue(stayed) - totalValue(instead),
    refersTo: payment.sequence,
    reportedByDevice: true,
  };
  const reportName = `the correction of entry ${payment.sequence}`;
  return [
    ...reconcileDispensed(state, correction, { ...since, reportName }),
    ...offsetStuckPieces(payment, stayed, since.later),
  ];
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
  state: MachineState,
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

  const settlement: NewEntry = {
    kind: 'settlement',
    ...flowOf(currency, NO_PIECES, pieces),
    cashbox: NO_FLOW,
    currency,
    owed: 0 - paid,
    refersTo: sequence,
  };
  return {
    entries: reconcileDispensed(state, settlement),
    stillOwed: paid === 0 ? 0 : owed - paid,
  };
}
