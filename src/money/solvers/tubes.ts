import type { Amount } from '../../platform/common/units.js';
import { gcd } from '../arithmetic.js';
import type { Pieces } from '../pieces.js';

/** One denomination that a payout can draw on, linked to the smaller ones. */
export interface Tube {
  denomination: Amount;
  count: number;
  /** Whatever this tube and the smaller ones pay is a multiple of this. */
  grain: Amount;
  smaller: Tube | undefined;
}

/** The largest tube of those that could take part in paying the amount. */
export function linkTubes(available: Pieces, amount: Amount): Tube | undefined {
  const usable = [...available.keys()].filter((denomination) => denomination <= amount);
  let largest: Tube | undefined;
  for (const denomination of usable.sort((a, b) => a - b)) {
    largest = {
      denomination,
      count: available.get(denomination)!,
      grain: gcd(denomination, largest?.grain ?? 0),
      smaller: largest,
    };
  }
  return largest;
}

/** The most pieces that the tube can put toward the amount. */
export function greedyCount(tube: Tube, amount: Amount): number {
  return Math.min(tube.count, Math.floor(amount / tube.denomination));
}

/**
 * No payout has fewer pieces than this: the count if the last piece could be cut to size.
 * Infinity when the tubes hold less than the amount.
 */
export function piecesAtLeast(largest: Tube | undefined, amount: Amount): number {
  let pieces = 0;
  let rest = amount;
  for (let tube = largest; tube; tube = tube.smaller) {
    const needed = Math.ceil(rest / tube.denomination);
    if (needed <= tube.count) return pieces + needed;
    pieces += tube.count;
    rest -= tube.count * tube.denomination;
  }
  return rest === 0 ? pieces : Infinity;
}
