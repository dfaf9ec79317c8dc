import type { NewEntry } from '../ledger/entry.js';
import { countsCurrency, isOffset, OFFSET_NOTE_PREFIX } from '../ledger/inferred-facts.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import { flowOf, piecesIn } from '../money/holdings.js';
import {
  commonPieces,
  excessPieces,
  NO_PIECES,
  type Pieces,
  subtractPieces,
} from '../money/pieces.js';
import type { PaymentEntry } from './difference-entries.js';

/** Pieces that an entry has accounted for, though the books did not expect them there. */
interface Find {
  sequence: number;
  pieces: Pieces;
  /** How they turned up: paid out though the books lacked them, paid out as if from the cashbox, or counted there. */
  how: 'implied' | 'borrowed' | 'counted';
}

/**
 * A correction puts the pieces that stuck back in the recycler. Where they have turned up since, the
 * books have them already, so a recount takes each out again, once. The earliest find goes first, since
 * a later jam can claim only the later ones.
 */
export function offsetFinds(
  { sequence, currency }: PaymentEntry,
  stuck: Pieces,
  later: StoredEntry[],
): NewEntry[] {
  const offsets: NewEntry[] = [];
  let unfound = stuck;
  for (const find of unclaimedFinds(later, sequence, currency)) {
    const pieces = commonPieces(unfound, find.pieces);
    if (pieces.size === 0) continue;
    unfound = subtractPieces(unfound, pieces);
    const backInCashbox = find.how === 'borrowed' ? pieces : NO_PIECES;
    offsets.push({
      kind: 'recount',
      ...flowOf(currency, backInCashbox, pieces),
      cashbox: flowOf(currency, backInCashbox, NO_PIECES),
      implied: true,
      offsets: find.sequence,
      note: `${OFFSET_NOTE_PREFIX} ${sequence}: entry ${find.sequence} has accounted for these pieces.`,
    });
  }
  return offsets;
}

function unclaimedFinds(entries: StoredEntry[], jammed: number, currency: string): Find[] {
  let finds: Find[] = [];
  const claim = (pieces: Pieces, from: Find[]): void => {
    let rest = pieces;
    for (const find of from)
      [find.pieces, rest] = [excessPieces(find.pieces, rest), excessPieces(rest, find.pieces)];
  };
  for (const entry of entries) {
    const { sequence, kind, offsets } = entry;
    const [cameIn, wentOut] = [piecesIn(entry.in, currency), piecesIn(entry.out, currency)];
    if (kind === 'correction' && entry.refersTo! < jammed) {
      // What came out for an earlier customer, and the surplus booked for it, left before these pieces stuck.
      finds = finds.filter((find) => find.sequence !== sequence - 1 || find.how !== 'implied');
    } else if (kind !== 'recount') {
      finds.push({ sequence, how: 'borrowed', pieces: piecesIn(entry.cashbox.out, currency) });
    } else if (isOffset(entry)) {
      claim(
        wentOut,
        finds.filter((find) => find.sequence === offsets),
      );
    } else if (entry.implied) {
      finds.push({ sequence, how: 'implied', pieces: cameIn });
    } else if (countsCurrency(entry, currency)) {
      // A count that takes back an earlier count's surplus shows that it was none.
      claim(
        wentOut,
        finds.filter(({ how }) => how === 'counted'),
      );
      // It has also given the cashbox back what was borrowed, which is no find of its own.
      let surplus = cameIn;
      for (const find of finds.filter(({ how }) => how === 'borrowed')) {
        [find.how, surplus] = ['implied', excessPieces(surplus, find.pieces)];
      }
      finds.push({ sequence, how: 'counted', pieces: surplus });
    }
  }
  return finds;
}
