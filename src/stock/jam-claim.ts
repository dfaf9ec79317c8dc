import type { Movement } from '../ledger/entry.js';
import type { Machine } from '../machines/machine.entity.js';
import type { Place } from '../machines/machine.js';
import { piecesIn } from '../money/holdings.js';
import { addPieces, commonPieces, excessPieces, type Pieces } from '../money/pieces.js';
import { piecesAt } from './machine-state.js';

// A jam report takes a surplus in the cashbox for its stuck pieces. But that surplus may come from a sale
// that is reported later. For example: a 500 stays in the recycler, the lane stacks another 500 while
// its line is down, and a clerk counts the cashbox. The jam report claims that note, so the late sale
// has to release the claim, or the books would lose the 500 in the recycler.

/** Splits the surplus of a count of the cashbox. */
export interface JamClaim {
  claimed: Pieces;
  /** What no report has explained yet. */
  unexplained: Pieces;
}

/** `offsets` is the sum of that count's offsets. Only a jam report's take pieces from the recycler. */
export function claimOn(
  count: Movement,
  offsets: Movement,
  machine: Machine,
  currency: string,
): JamClaim {
  const movedAt = (way: 'in' | 'out', place?: Place): Pieces =>
    piecesAt(
      { machine, held: offsets[way], cashbox: offsets.cashbox[way] },
      currency,
      currency,
      place,
    );
  return {
    claimed: excessPieces(movedAt('out', 'recycler'), movedAt('in', 'recycler')),
    unexplained: excessPieces(
      addPieces(piecesIn(count.in, currency), movedAt('in')),
      movedAt('out'),
    ),
  };
}

/** A late report's pieces explain the unexplained surplus first, and only then the claimed one. */
export function piecesToRelease({ claimed, unexplained }: JamClaim, stacked: Pieces): Pieces {
  return commonPieces(claimed, excessPieces(stacked, unexplained));
}
