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
  /** While a payout leaves this many pieces in each tube, it is the one that full tubes would pay. */
  readonly ample: number;
  /** Pieces worth exactly the amount; undefined only when no payout of at most maxPieces exists. */
  solve(available: Pieces, amount: Amount, maxPieces: number): Pieces | undefined;
}

export const SOLVERS: Record<SolverName, new () => ChangeSolver> = {
  fewest: FewestSolver,
  even: EvenSolver,
};

/** Pieces worth what is due: the preferred ones as far as they are available, else any. */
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
