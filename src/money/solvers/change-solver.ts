import type { Amount } from '../../common/units.js';
import type { Pieces } from '../pieces.js';

export const CHANGE_SOLVER = Symbol('CHANGE_SOLVER');

export interface ChangeSolver {
  /** Pieces worth exactly the amount; undefined only when no payout of at most maxPieces exists. */
  solve(available: Pieces, amount: Amount, maxPieces: number): Pieces | undefined;
}
