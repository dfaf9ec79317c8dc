import type { Amount } from '../../platform/common/units.js';
import type { Pieces } from '../pieces.js';

/** The token of the solver that the service pays with. */
export const CHANGE_SOLVER = Symbol('CHANGE_SOLVER');

/** Chooses change. Denominations and amounts are whole thousandths, so a coin of 5 is 5000. */
export interface ChangeSolver {
  /** Returns pieces worth exactly the amount. Undefined only if no set of at most maxPieces can pay it. */
  solve(available: Pieces, amount: Amount, maxPieces: number): Pieces | undefined;
  /**
   * If its change leaves this many pieces in each tube, the solver chooses as it would with full tubes.
   * Without this promise, a float plan has to ask the solver for every simulated customer.
   */
  readonly ampleCount?: number;
}
