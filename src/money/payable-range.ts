import type { Amount } from '../platform/common/units.js';
import { gcd } from './arithmetic.js';
import { sortedPieces, type Pieces } from './pieces.js';

/** Bounds the size of fewestPiecesTable. A 500 euro note, in cents, needs 50,000 cells. */
const MAX_CELLS = 250_000;

/**
 * The largest amount, up to the limit, to which the pieces can pay every multiple of the step.
 * One pass answers what would otherwise take a solver call for each multiple.
 */
export function payableUpTo(
  available: Pieces,
  step: Amount,
  limit: Amount,
  maxPieces: number,
): Amount {
  const tubes = sortedPieces(available).filter(([denomination]) => denomination <= limit);
  const grain = tubes.reduce((common, [denomination]) => gcd(common, denomination), step);
  let reach = 0;
  if (grain === step && maxPieces === Infinity) {
    // A denomination extends the unbroken range if it starts no more than a step beyond it.
    for (const [denomination, count] of tubes) {
      if (denomination <= reach + step) reach += denomination * count;
    }
    return Math.min(reach, limit);
  }
  const fewest = fewestPiecesTable(tubes, grain, Math.min(Math.floor(limit / grain), MAX_CELLS));
  for (; ; reach += step) {
    const pieces = fewest[(reach + step) / grain] ?? Infinity;
    if (pieces === Infinity || pieces > maxPieces) return reach;
  }
}

/** For each multiple of the grain, which divides all denominations: the fewest pieces that pay it. */
function fewestPiecesTable(tubes: [Amount, number][], grain: Amount, last: number): Float64Array {
  const fewest = new Float64Array(last + 1).fill(Infinity, 1);
  for (const [denomination, count] of tubes) {
    const width = denomination / grain;
    let left = Math.min(count, Math.floor(last / width));
    // Bundles of 1, 2, 4... pieces make up any count.
    for (let bundle = 1; left > 0; bundle = Math.min(2 * bundle, left)) {
      for (let cell = last; cell >= bundle * width; cell--) {
        fewest[cell] = Math.min(fewest[cell]!, fewest[cell - bundle * width]! + bundle);
      }
      left -= bundle;
    }
  }
  return fewest;
}
