import type { Amount } from '../platform/common/units.js';
import {
  addPieces,
  common,
  NO_PIECES,
  type Pieces,
  subtractPieces,
  totalCount,
  totalValue,
} from './pieces.js';
import type { ChangeSolver } from './solvers/change-solver.js';

/** Pieces worth what is due: the preferred ones as far as they are available, else any. */
export function chooseChange(
  solver: ChangeSolver,
  available: Pieces,
  due: Amount,
  maxPieces: number,
  preferred: Pieces = NO_PIECES,
): Pieces | undefined {
  const first = preferred.size > 0 ? common(preferred, available) : preferred;
  const [rest, room] = [due - totalValue(first), maxPieces - totalCount(first)];
  if (first.size > 0 && rest >= 0 && room >= 0) {
    const others = solver.solve(subtractPieces(available, first), rest, room);
    if (others) return addPieces(others, first);
  }
  return solver.solve(available, due, maxPieces);
}
