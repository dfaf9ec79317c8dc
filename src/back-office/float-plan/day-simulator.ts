import { seededRandom } from '../../platform/common/random.js';
import { TimeSlicer } from '../../platform/common/time-slicer.js';
import { type ModelVisit, SalesModel, type Tubes } from './sales-model.js';

/** Bounds a day in a machine that does little but pay out. */
const MAX_VISITS_PER_SALE = 20;
const VISITS_PER_LOOK_AT_CLOCK = 32;

/** Seeded days of customers, drawn from a history. */
export class DaySimulator {
  constructor(
    private readonly model: SalesModel,
    private readonly history: ModelVisit[],
    private readonly slicer: TimeSlicer,
  ) {}

  /**
   * How many sales the float serves on that day before its first refusal.
   *
   * Each visit that is drawn joins the pool for the next draws (a Pólya urn), so days differ as
   * much as a history of this length leaves the shop's true habits in doubt.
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
      if (visits % VISITS_PER_LOOK_AT_CLOCK === 0 && slicer.isSliceOver)
        await slicer.yieldToWrites();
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
   * What each tube must hold at the start, to pay all day as it does from the brim. A tube that is
   * too small runs dry on the way, and smaller pieces then show the drain.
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
