import { Injectable } from '@nestjs/common';
import type { Amount } from '../../platform/common/units.js';
import { gcd } from '../arithmetic.js';
import type { Pieces } from '../pieces.js';
import type { ChangeSolver } from './change-solver.js';
import { greedyCount, linkTubes, piecesAtLeast, type Tube } from './tubes.js';

/** How many pieces to take from one tube, linked to the choice for the smaller tubes. */
interface Choice {
  denomination: Amount;
  taken: number;
  pieces: number;
  rest: Choice | undefined;
}

const NOTHING: Choice = { denomination: 0, taken: 0, pieces: 0, rest: undefined };

/** Pays in the fewest pieces. Among equals, it prefers the larger denominations. */
@Injectable()
export class FewestSolver implements ChangeSolver {
  readonly ampleCount = 0;

  solve(available: Pieces, amount: Amount, maxPieces: number): Pieces | undefined {
    const best = new Search().cheapest(linkTubes(available, amount), amount);
    if (!best || best.pieces > maxPieces) return undefined;
    const change = new Map<Amount, number>();
    for (let step: Choice | undefined = best; step; step = step.rest) {
      if (step.taken > 0) change.set(step.denomination, step.taken);
    }
    return change;
  }
}

class Search {
  private readonly solved = new Map<Tube, Map<Amount, Choice | undefined>>();
  private readonly windows = new Map<Tube, number>();

  cheapest(tube: Tube | undefined, amount: Amount): Choice | undefined {
    if (amount === 0) return NOTHING;
    if (!tube || amount % tube.grain !== 0) return undefined;
    const known = this.solved.get(tube);
    if (known?.has(amount)) return known.get(amount);

    const { denomination, smaller } = tube;
    const greedy = greedyCount(tube, amount);
    let best: Choice | undefined;
    for (let taken = greedy; taken >= 0; taken--) {
      const left = amount - taken * denomination;
      // Taking even fewer of this denomination could only raise this lower bound.
      if (taken + piecesAtLeast(smaller, left) >= (best?.pieces ?? Infinity)) break;
      if (taken < greedy && greedy - taken > this.windowOf(tube)) break;
      const rest = this.cheapest(smaller, left);
      if (rest && taken + rest.pieces < (best?.pieces ?? Infinity)) {
        best = { denomination, taken, pieces: taken + rest.pieces, rest };
      }
    }
    this.solved.set(tube, (known ?? new Map<Amount, Choice | undefined>()).set(amount, best));
    return best;
  }

  private windowOf(tube: Tube): number {
    const window = this.windows.get(tube) ?? exchangeWindow(tube);
    this.windows.set(tube, window);
    return window;
  }
}

/**
 * How far below the greedy count the best count of denomination d can lie. Some pieces of a smaller
 * denomination s are worth exactly m = s / gcd(d, s) pieces of d. A choice that lies the sum of all
 * those m below greedy could swap some s for m spare pieces of d, so it would not have the fewest
 * pieces.
 */
function exchangeWindow({ denomination, smaller }: Tube): number {
  let window = -1;
  for (let tube = smaller; tube; tube = tube.smaller) {
    window += tube.denomination / gcd(denomination, tube.denomination);
  }
  return window;
}
