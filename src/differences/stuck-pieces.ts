import type { NewEntry } from '../ledger/entry.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import { flowOf, piecesIn } from '../money/holdings.js';
import {
  commonPieces,
  excessPieces,
  NO_PIECES,
  type Pieces,
  subtractPieces,
} from '../money/pieces.js';
import { offsetOf } from '../stock/offsets.js';
import type { PaymentEntry } from './payment-entry.js';

// A jam report puts the pieces that stuck back in the recycler's books. But if the report comes late,
// the pieces may have turned up in the meantime, and been booked then. For example: a 100 sticks in
// sale 2, the device pays it out in sale 3, and only then reports the jam. The correction would invent
// a second 100, so an offset takes that 100 out again. None of this applies once the recycler is counted.

/** Pieces that a later entry has booked, although the books did not expect them. */
interface Find {
  sequence: number;
  /** For borrowed pieces: the count that has since returned them to the cashbox, as part of its surplus. */
  returnedBy?: number;
  /** The part that no offset has used yet. */
  pieces: Pieces;
  /**
   * - `surplus`: the device paid them out, and the books held none, so they were added.
   * - `borrowed`: the device paid them out, and the recycler held none, so they were taken from the cashbox.
   * - `counted`: a person found them in the cashbox.
   */
  source: 'surplus' | 'borrowed' | 'counted';
}

/** An entry after the jam in which its pieces may have turned up: a count, a surplus, or a payment that borrowed. */
export interface LaterEntry {
  entry: StoredEntry;
  /** The pieces that its offsets have taken out, which other reports have thus used. */
  used: Pieces;
}

/** Uses the earliest finds first, because a later jam can use only the later ones. */
export function offsetStuckPieces(
  jammed: PaymentEntry,
  stuck: Pieces,
  later: LaterEntry[],
): NewEntry[] {
  const { sequence, currency } = jammed;
  const offsets: NewEntry[] = [];
  let stillStuck = stuck;
  for (const find of collectFinds(currency, later)) {
    const pieces = commonPieces(stillStuck, find.pieces);
    if (pieces.size === 0) continue;
    stillStuck = subtractPieces(stillStuck, pieces);
    const accountedBy = find.returnedBy ?? find.sequence;
    const note = `Offsets the correction of entry ${sequence}: entry ${accountedBy} has accounted for these pieces.`;
    const backToCashbox = isStillBorrowed(find) ? pieces : NO_PIECES;
    const cashbox = flowOf(currency, backToCashbox, NO_PIECES);
    offsets.push(...offsetOf(accountedBy, note, flowOf(currency, backToCashbox, pieces), cashbox));
  }
  return offsets;
}

/** Goes through the entries after the jam, oldest first. */
function collectFinds(currency: string, later: LaterEntry[]): Find[] {
  const finds: Find[] = [];
  for (const { entry, used } of later) {
    const { sequence } = entry;
    const cameIn = piecesIn(entry.in, currency);
    if (entry.kind !== 'recount')
      finds.push({ sequence, source: 'borrowed', pieces: piecesIn(entry.cashbox.out, currency) });
    else if (entry.implied) finds.push({ sequence, source: 'surplus', pieces: cameIn });
    else addCashboxCount(finds, sequence, cameIn, piecesIn(entry.out, currency));
    useUp(
      finds.filter((find) => find.sequence === sequence || find.returnedBy === sequence),
      used,
    );
  }
  return finds;
}

function addCashboxCount(
  finds: Find[],
  sequence: number,
  surplus: Pieces,
  shortfall: Pieces,
): void {
  // A shortfall shows that the surplus of an earlier count was a miscount.
  useUp(
    finds.filter(({ source }) => source === 'counted'),
    shortfall,
  );
  // The count has returned the borrowed pieces to the cashbox. So an offset must not return them
  // again, and that part of the count's surplus is no new find.
  let pieces = surplus;
  for (const find of finds.filter(isStillBorrowed)) {
    find.returnedBy = sequence;
    pieces = excessPieces(pieces, find.pieces);
  }
  finds.push({ sequence, source: 'counted', pieces });
}

function isStillBorrowed({ source, returnedBy }: Find): boolean {
  return source === 'borrowed' && returnedBy === undefined;
}

/** Takes the pieces away from the finds, the earliest find first. */
function useUp(finds: Find[], pieces: Pieces): void {
  let rest = pieces;
  for (const find of finds) {
    const used = commonPieces(find.pieces, rest);
    find.pieces = subtractPieces(find.pieces, used);
    rest = subtractPieces(rest, used);
  }
}
