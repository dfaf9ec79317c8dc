import type { Amount } from '../../platform/common/units.js';
import type { SolverName } from '../../platform/config/profiles.js';
import {
  addPieces,
  commonPieces,
  NO_PIECES,
  type Pieces,
  subtractPieces,
  totalCount,
  totalValue,
} from '../pieces.js';
import { EvenSolver } from './even.solver.js';
import { FewestSolver } from './fewest.solver.js';

export const CHANGE_SOLVER = Symbol('CHANGE_SOLVER');

export interface ChangeSolver {
  /** If its change leaves this many pieces in each tube, the solver chooses as it would with full tubes. */
  readonly ampleCount: number;
  /** Returns pieces worth exactly the amount. Undefined only if no set of at most maxPieces can pay it. */
  solve(available: Pieces, amount: Amount, maxPieces: number): Pieces | undefined;
}

export const SOLVERS: Record<SolverName, new () => ChangeSolver> = {
  fewest: FewestSolver,
  even: EvenSolver,
};

/** Chooses pieces worth the amount due, and uses the preferred ones as far as they are available. */
export function chooseChange(
  solver: ChangeSolver,
  available: Pieces,
  due: Amount,
  maxPieces: number,
  preferred: Pieces = NO_PIECES,
): Pieces | undefined {
  const first = preferred.size > 0 ? commonPieces(preferred, available) : preferred;
  const [rest, room] = [due - totalValue(first), maxPieces - totalCount(first)];
  if (first.size > 0 && rest >= 0 && room >= 0) {
    const others = solver.solve(subtractPieces(available, first), rest, room);
    if (others) return addPieces(others, first);
  }
  return solver.solve(available, due, maxPieces);
}
