import { type Amount, toMajor } from '../../platform/common/units.js';
import {
  addPieces,
  commonPieces,
  NO_PIECES,
  type Pieces,
  subtractPieces,
  totalCount,
  totalValue,
} from '../pieces.js';
import type { ChangeSolver } from './change-solver.js';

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
    const others = solveAndCheck(solver, subtractPieces(available, first), rest, room);
    if (others) return addPieces(others, first);
  }
  return solveAndCheck(solver, available, due, maxPieces);
}

/** A solver may come from outside, so it shares no map with the books, and a wrong answer throws. */
function solveAndCheck(
  solver: ChangeSolver,
  available: Pieces,
  amount: Amount,
  maxPieces: number,
): Pieces | undefined {
  const wrong = (fault: string): Error =>
    new Error(`The solver ${solver.constructor.name}, asked for ${toMajor(amount)}, ${fault}.`);
  let answer: unknown;
  try {
    answer = solver.solve(new Map(available), amount, maxPieces);
  } catch (error) {
    // Passed on as it is, one of Nest's exceptions would reach the kiosk as a refusal.
    throw wrong(`threw ${error instanceof Error ? error.stack : String(error)}`);
  }
  if (answer === undefined) return undefined;
  // The rejection of an asynchronous solver would end the process.
  if (answer instanceof Promise) answer.catch(() => undefined);
  if (!(answer instanceof Map)) throw wrong('returned neither a Map nor undefined');

  const change = new Map<Amount, number>();
  for (const [denomination, count] of answer as Pieces) {
    const held = available.get(denomination) ?? 0;
    if (!Number.isInteger(count) || count < 0 || count > held)
      throw wrong(
        `chose ${count} of denomination ${toMajor(denomination)}, with ${held} available`,
      );
    if (count > 0) change.set(denomination, count);
  }
  if (totalValue(change) !== amount)
    throw wrong(`chose pieces worth ${toMajor(totalValue(change))}`);
  if (totalCount(change) > maxPieces)
    throw wrong(`chose ${totalCount(change)} pieces, with ${maxPieces} allowed`);
  return change;
}
