import { Injectable } from '@nestjs/common';
import type { Amount } from '../../platform/common/units.js';
import { type Pieces, totalCount } from '../pieces.js';
import type { ChangeSolver } from './change-solver.js';
import { FewestSolver } from './fewest.solver.js';
import { greedyCount, linkTubes, piecesAtLeast, type Tube } from './tubes.js';

/** Bounds the extra pieces that a customer gets so that a scarce denomination is spared. */
const MAX_EXTRA_PIECES = 4;
/** The base cost of a piece. If it were much lower, notes would be spared with coins that never return. */
const PIECE_COST = 0.01;
/** The search starts from valid change, so stopping early only makes the result less even. */
const MAX_STEPS = 1000;

/** Draws on plentiful denominations, so that tubes run out together. */
@Injectable()
export class EvenSolver implements ChangeSolver {
  readonly ampleCount = 10;
  private readonly fewest = new FewestSolver();

  solve(available: Pieces, amount: Amount, maxPieces: number): Pieces | undefined {
    const fewest = this.fewest.solve(available, amount, maxPieces);
    if (!fewest) return undefined;
    const allowed = Math.min(maxPieces, totalCount(fewest) + MAX_EXTRA_PIECES);

    let best = fewest;
    let bestCost = 0;
    for (const [denomination, taken] of fewest)
      bestCost += cost(available.get(denomination)!, taken);
    const chosen: [Amount, number][] = [];
    let steps = 0;

    const search = (tube: Tube | undefined, rest: Amount, pieces: number, spent: number): void => {
      if (rest === 0) {
        best = new Map(chosen.filter(([, taken]) => taken > 0));
        bestCost = spent;
        return;
      }
      if (!tube || rest % tube.grain !== 0) return;
      for (let taken = greedyCount(tube, rest); taken >= 0 && steps++ < MAX_STEPS; taken--) {
        const left = rest - taken * tube.denomination;
        const toCome = piecesAtLeast(tube.smaller, left);
        if (pieces + taken + toCome > allowed) break;
        const total = spent + cost(tube.count, taken);
        if (total + toCome * PIECE_COST >= bestCost) continue;
        chosen.push([tube.denomination, taken]);
        search(tube.smaller, left, pieces + taken, total);
        chosen.pop();
      }
    };
    search(linkTubes(available, amount), amount, 0, 0);
    return best;
  }
}

/**
 * Each piece costs PIECE_COST + 1/n², with n the pieces left of its kind; the integral stands in
 * for that sum. Costs only rank payouts that are already exact, so fractions do no harm.
 */
function cost(count: number, taken: number): number {
  return taken * PIECE_COST + 1 / (count - taken + 0.5) - 1 / (count + 0.5);
}
