import type { Amount } from '../../platform/common/units.js';
import type { Pieces } from '../pieces.js';

export const CHANGE_SOLVER = Symbol('CHANGE_SOLVER');

export interface ChangeSolver {
  /** While a payout leaves this many pieces in each tube, it is the one that full tubes would pay. */
  readonly ample: number;
  /** Pieces worth exactly the amount; undefined only when no payout of at most maxPieces exists. */
  solve(available: Pieces, amount: Amount, maxPieces: number): Pieces | undefined;
}
