import type { Amount } from '../../platform/common/units.js';
import { gcd } from '../arithmetic.js';
import type { Pieces } from '../pieces.js';

/** One denomination that change can be paid from, linked to the smaller ones. */
export interface Tube {
  denomination: Amount;
  count: number;
  /** The greatest common divisor of this denomination and all smaller ones. */
  grain: Amount;
  smaller: Tube | undefined;
}

/** Links the tubes that could help to pay the amount, and returns the largest. */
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

/** A lower bound on the pieces that pay the amount. Infinity if the tubes hold too little. */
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
