import { setImmediate } from 'node:timers/promises';
import { seededRandom } from '../../common/random.js';
import type { Amount } from '../../common/units.js';
import type { Dispenser } from '../../machines/machine.js';
import { MAX_PIECES_ADDED } from '../../money/limits.js';
import type { Pieces } from '../../money/pieces.js';
import { FewestSolver } from '../../money/solvers/fewest.solver.js';

export interface HistoricSale {
  /** Those of the default currency. */
  inserted: Pieces;
  changeTotal: Amount;
}

/** Counts by position in the dispenser's denominations. */
type Counts = number[];

interface Flow {
  changeTotal: Amount;
  inserted: Counts;
  /** With the change that full tubes would pay: what was really paid is skewed by shortages. */
  idealOutflow: Counts | undefined;
}

const TARGET_DAYS = 1000;
/** Above the promised 19 of 20, since the simulated days are only a sample. */
const TARGET_SHARE = 0.97;
const SALES_LEFT_DAYS = 101;
const MAX_SALES_LEFT = 10_000;
const SLICE_MS = 1;

/** Plays days drawn from a machine's own sales. It is seeded, so equal input gives an equal plan. */
export class FloatPlanner {
  private readonly solver = new FewestSolver();
  private readonly flows: Flow[];
  private sliceEndMs = 0;

  constructor(
    history: HistoricSale[],
    private readonly dispenser: Dispenser,
  ) {
    const full = dispenser.denominations.map(() => Number.MAX_SAFE_INTEGER);
    this.flows = history.map((sale) => {
      const inserted = this.toCounts(sale.inserted);
      const change = this.pay(full, sale.changeTotal);
      return {
        changeTotal: sale.changeTotal,
        inserted,
        idealOutflow: change?.map((count, at) => count - inserted[at]!),
      };
    });
  }

  /** For each tube the same percentile of its deepest drain: the lowest that covers enough whole days. */
  async target(sales: number): Promise<Pieces> {
    const days: Counts[] = [];
    for (let day = 0; day < TARGET_DAYS; day++) {
      days.push(this.deepestDrain(day, sales));
      if (this.sliceIsOver()) await this.giveWay();
    }
    const sorted = this.dispenser.denominations.map((_, at) =>
      days.map((drain) => drain[at]!).sort(byValue),
    );
    for (let rank = Math.ceil(TARGET_SHARE * TARGET_DAYS) - 1; ; rank++) {
      const float = sorted.map((drains) => drains[rank]!);
      const covered = days.filter((drain) => drain.every((count, at) => count <= float[at]!));
      if (covered.length >= TARGET_SHARE * TARGET_DAYS) {
        return this.toPieces(float.map((count) => Math.min(count, MAX_PIECES_ADDED)));
      }
    }
  }

  async salesLeft(stock: Pieces): Promise<number> {
    const served: number[] = [];
    for (let day = 0; day < SALES_LEFT_DAYS; day++) {
      const nextSale = this.drawDay(day);
      const tubes = this.toCounts(stock);
      let sales = 0;
      while (sales < MAX_SALES_LEFT && this.serve(tubes, nextSale())) {
        if (++sales % 32 === 0 && this.sliceIsOver()) await this.giveWay();
      }
      served.push(sales);
    }
    return served.sort(byValue)[(SALES_LEFT_DAYS - 1) / 2]!;
  }

  /**
   * Each sale drawn joins the pool for the next draws (a Pólya urn). Days then differ as much as a
   * history of this length leaves the shop's true habits in doubt.
   */
  private drawDay(day: number): () => Flow {
    const random = seededRandom(day);
    const pool = [...this.flows];
    return () => {
      const flow = pool[Math.floor(random() * pool.length)]!;
      pool.push(flow);
      return flow;
    };
  }

  private deepestDrain(day: number, sales: number): Counts {
    const nextSale = this.drawDay(day);
    const drained = this.dispenser.denominations.map(() => 0);
    const deepest = [...drained];
    for (let sale = 0; sale < sales; sale++) {
      // No float helps a sale whose change this dispenser could never pay.
      const outflow = nextSale().idealOutflow ?? [];
      for (let at = 0; at < outflow.length; at++) {
        deepest[at] = Math.max(deepest[at]!, (drained[at]! += outflow[at]!));
      }
    }
    return deepest;
  }

  private serve(tubes: Counts, { idealOutflow, inserted, changeTotal }: Flow): boolean {
    const outflow = idealOutflow?.every((count, at) => count <= tubes[at]!)
      ? idealOutflow
      : this.pay(
          tubes.map((count, at) => count + inserted[at]!),
          changeTotal,
        )?.map((count, at) => count - inserted[at]!);
    outflow?.forEach((count, at) => (tubes[at]! -= count));
    return outflow !== undefined;
  }

  private pay(tubes: Counts, amount: Amount): Counts | undefined {
    const change = this.solver.solve(this.toPieces(tubes), amount, this.dispenser.maxPieces);
    return change && this.toCounts(change);
  }

  private toCounts(pieces: Pieces): Counts {
    return this.dispenser.denominations.map((denomination) => pieces.get(denomination) ?? 0);
  }

  private toPieces(counts: Counts): Pieces {
    const pieces = new Map<Amount, number>();
    counts.forEach(
      (count, at) => count > 0 && pieces.set(this.dispenser.denominations[at]!, count),
    );
    return pieces;
  }

  private sliceIsOver(): boolean {
    return performance.now() > this.sliceEndMs;
  }

  /** Lets waiting checkouts run. */
  private async giveWay(): Promise<void> {
    await setImmediate();
    this.sliceEndMs = performance.now() + SLICE_MS;
  }
}

function byValue(a: number, b: number): number {
  return a - b;
}
