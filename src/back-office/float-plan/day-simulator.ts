import { seededRandom } from '../../platform/common/random.js';
import { TimeSlicer } from '../../platform/common/time-slicer.js';
import { type ModelVisit, SalesModel, type Tubes } from './sales-model.js';

/** Ends a simulated day on a machine that makes many payouts and few sales. */
const MAX_VISITS_PER_SALE = 20;
const VISITS_PER_CLOCK_CHECK = 32;

/** Simulates days of customers, drawn from a machine's history. The day's number is its random seed. */
export class DaySimulator {
  constructor(
    private readonly model: SalesModel,
    private readonly history: ModelVisit[],
    private readonly slicer: TimeSlicer,
  ) {}

  /**
   * Returns how many sales the float serves before it first lacks change. Each visit drawn is put back
   * twice (a Pólya urn), so that the days vary more when the history is short.
   */
  async simulate(
    day: number,
    float: Tubes,
    maxSales: number,
    onServed?: (visit: ModelVisit, paid: Tubes) => void,
  ): Promise<number> {
    const { model, slicer } = this;
    const random = seededRandom(day);
    const [pool, tubes] = [[...this.history], [...float]];
    let sales = 0;
    for (
      let visits = 0;
      sales < maxSales && visits < MAX_VISITS_PER_SALE * (maxSales + 10);
      visits++
    ) {
      if (visits % VISITS_PER_CLOCK_CHECK === 0 && slicer.isSliceOver) await slicer.yieldToWrites();
      const visit = pool[Math.floor(random() * pool.length)]!;
      pool.push(visit);
      const paid = model.serve(tubes, visit);
      if (!paid) break;
      onServed?.(visit, paid);
      if (visit.isSale) sales++;
    }
    return sales;
  }

  /**
   * Simulates a day from full tubes, and returns how far each tube fell at its lowest. When a small
   * tube runs dry, the smaller pieces that replace it show the drain.
   */
  async drain(day: number, maxSales: number): Promise<{ deepest: Tubes; sales: number }> {
    const drained = this.model.fullTubes.map(() => 0);
    const deepest = [...drained];
    const sales = await this.simulate(day, this.model.fullTubes, maxSales, ({ filling }, paid) => {
      for (let index = 0; index < paid.length; index++) {
        deepest[index] = Math.max(
          deepest[index]!,
          (drained[index]! += paid[index]! - filling[index]!),
        );
      }
    });
    return { deepest, sales };
  }
}
