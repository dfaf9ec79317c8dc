import { currenciesWith } from '../../harness/currencies.js';
import { totalValue } from '../../src/money/pieces.js';
import type { ChangeSolver } from '../../src/money/solvers/change-solver.js';
import { SOLVERS } from '../../src/money/solvers/solvers.module.js';
import type { Amount } from '../../src/platform/common/units.js';
import { SOLVER_NAMES } from '../../src/platform/config/profiles.js';
import { type Figure, ms, times } from './figure.js';

const REPEATS = 7;

/** The slowest of many cases, with `count` of each piece that is there at all. */
function worstMs(solver: ChangeSolver, denominations: Amount[], count: number): number {
  const [step = 1] = denominations;
  const largest = denominations.at(-1)!;
  let worst = 0;
  // Every way to be without some of the six smallest pieces, which is what defeats largest-first.
  for (let missing = 0; missing < 2 ** 6; missing++) {
    const stock = new Map(
      denominations.filter((_, at) => !((missing >> at) & 1)).map((value) => [value, count]),
    );
    const all = totalValue(stock);
    for (const round of [largest, 50 * largest, Math.floor(all / 2 / largest) * largest, all]) {
      for (const steps of [-1, 1, 2, 3, 6, 7, 9, 12, 22, 26]) {
        let fastest = Infinity;
        for (let repeat = 0; repeat < REPEATS; repeat++) {
          const startMs = performance.now();
          solver.solve(stock, round - steps * step, Infinity);
          fastest = Math.min(fastest, performance.now() - startMs);
        }
        worst = Math.max(worst, fastest);
      }
    }
  }
  return worst;
}

export function solvers(): Figure[] {
  return SOLVER_NAMES.flatMap((name) =>
    currenciesWith().all.map(({ code, denominations }) => {
      const solver = new SOLVERS[name]();
      worstMs(solver, denominations, 1000);
      const few = worstMs(solver, denominations, 100);
      const many = worstMs(solver, denominations, 1_000_000);
      return {
        What: `${name}, ${code}: worst time with 1,000,000 of each, against 100`,
        Result: times(many / few),
        From: `${ms(many)} / ${ms(few)}`,
      };
    }),
  );
}
