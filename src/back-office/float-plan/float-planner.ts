import { NO_PIECES, type Pieces, totalValue } from '../../money/pieces.js';
import { TimeSlicer } from '../../platform/common/time-slicer.js';
import { DaySimulator } from './day-simulator.js';
import { floatsByMargin, meanAndSpread } from './margins.js';
import { sinceLastShift } from './recent-habits.js';
import { type ModelVisit, SalesModel, type Tubes } from './sales-model.js';
import type { Visit } from './visit.js';

const TARGET_DAYS = 300;
/** The simulated days on which a target may fall short. Far below 1 in 20, since a history can flatter. */
const SHORT_DAYS = 1;
/** The simulated days that may fall short of `lasts` even with full tubes. */
const SHORT_DAYS_WITH_FULL_TUBES = 2;
/** The widest margin, in standard deviations. No day lies more than √TARGET_DAYS above the mean. */
const MAX_MARGIN = 20;
const MARGIN_STEP = 0.2;
const LATEST_VISITS = 100;
const LATEST_DAYS = 60;
const LATEST_MARGIN = 4;
/** A denomination counts as small if the mean change is worth at least this many of its pieces. */
const SMALL_PIECES_IN_CHANGE = 4;
/** Extra standard deviations for the large pieces, against rare customers that the history lacks. */
const EXTRA_MARGIN = 1;
/** The most that the extra margins may add to the value of a target, as a share of that value. */
const GUARD_SHARE = 0.18;
const MIN_SALES_LEFT_DAYS = 15;
const MAX_SALES_LEFT_DAYS = 51;
/** The simulation of sales left stops early once its median is this precise, nine times in ten. */
const SALES_LEFT_ERROR = 0.075;
const MAX_SALES_LEFT = 10_000;

/** Plans a float by simulating a machine's own customers. Equal input gives an equal plan. */
export class FloatPlanner {
  private constructor(
    private readonly model: SalesModel,
    private readonly history: ModelVisit[],
    private readonly slicer: TimeSlicer,
  ) {}

  /** The visits must come newest first. */
  static async fromVisits(
    visits: Visit[],
    model: SalesModel,
    slicer = new TimeSlicer(),
  ): Promise<FloatPlanner> {
    const history: ModelVisit[] = [];
    for (const visit of visits) {
      history.push(model.learn(visit));
      if (slicer.isSliceOver) await slicer.yieldToWrites();
    }
    return new FloatPlanner(model, sinceLastShift(history, model.fullTubes.length), slicer);
  }

  async target(sales: number): Promise<{ target: Pieces; lasts: number }> {
    // No float helps a customer whom this machine could never pay.
    const payable = this.history.filter(({ ideal }) => ideal);
    if (!payable.some(({ isSale }) => isSale)) return { target: NO_PIECES, lasts: 0 };

    const days = new DaySimulator(this.model, payable, this.slicer);
    const { floatAt, served } = await this.measure(days, TARGET_DAYS, sales);
    const lasts = served.toSorted((a, b) => a - b)[SHORT_DAYS_WITH_FULL_TUBES]!;
    const goals = served.map((withFullTubes) => (withFullTubes < lasts ? 0 : lasts));
    let [tooLow, enough] = [0, MAX_MARGIN];
    while (enough - tooLow > MARGIN_STEP) {
      const margin = (tooLow + enough) / 2;
      if (await servesEveryGoal(days, floatAt(margin), goals)) enough = margin;
      else tooLow = margin;
    }

    const latest = new DaySimulator(this.model, payable.slice(0, LATEST_VISITS), this.slicer);
    const forLatest = (await this.measure(latest, LATEST_DAYS, sales)).floatAt(LATEST_MARGIN);
    // Small pieces are cheap, so they follow the latest habits, however slight the sign of a change.
    const small = meanAndSpread(payable.map(({ due }) => due)).mean / SMALL_PIECES_IN_CHANGE;
    const wish = floatAt(enough + EXTRA_MARGIN).map((count, index) =>
      this.model.denominations[index]! <= small ? Math.max(count, forLatest[index]!) : count,
    );
    return { target: this.model.toPieces(this.topUp(wish, floatAt(enough))), lasts };
  }

  /** Adds pieces to the float towards the wish, smallest first, until GUARD_SHARE is spent. */
  private topUp(wish: Tubes, float: Tubes): Tubes {
    let budget = GUARD_SHARE * totalValue(this.model.toPieces(float));
    return this.model.denominations.map((denomination, index) => {
      const more = Math.min(wish[index]! - float[index]!, Math.floor(budget / denomination));
      budget -= more * denomination;
      return float[index]! + more;
    });
  }

  /** Returns the median over some simulated days. Fewer days are simulated if they agree. */
  async salesLeft(recycler: Pieces, most = MAX_SALES_LEFT): Promise<number> {
    const days = new DaySimulator(this.model, this.history, this.slicer);
    const tubes = this.model.toTubes(recycler);
    const served: number[] = [];
    while (served.length < MAX_SALES_LEFT_DAYS && !settlesMedian(served)) {
      served.push(await days.simulate(served.length, tubes, most));
      served.sort((a, b) => a - b);
    }
    return served[served.length >> 1]!;
  }

  private async measure(
    days: DaySimulator,
    count: number,
    sales: number,
  ): Promise<{ floatAt: (margin: number) => Tubes; served: number[] }> {
    const { denominations, fullTubes } = this.model;
    const drains = [];
    for (let day = 0; day < count; day++) drains.push(await days.drain(day, sales));
    const floatAt = floatsByMargin(
      denominations,
      drains.map(({ deepest }) => deepest),
    );
    return {
      floatAt: (margin) =>
        floatAt(margin).map((pieces, index) => Math.min(pieces, fullTubes[index]!)),
      served: drains.map((drain) => drain.sales),
    };
  }
}

/** Whether the float serves each day's goal of sales, on all but SHORT_DAYS days. */
async function servesEveryGoal(
  days: DaySimulator,
  float: Tubes,
  goals: number[],
): Promise<boolean> {
  let short = 0;
  for (const [day, goal] of goals.entries()) {
    if ((await days.simulate(day, float, goal)) < goal && ++short > SHORT_DAYS) return false;
  }
  return true;
}

/** `served` is sorted. Nine times in ten, the true median lies within 0.82 √n places of its middle. */
function settlesMedian(served: number[]): boolean {
  if (served.length < MIN_SALES_LEFT_DAYS || served.length % 2 === 0) return false;
  const [middle, places] = [served.length >> 1, Math.ceil(0.82 * Math.sqrt(served.length))];
  return (
    served[middle + places]! - served[middle - places]! <= 2 * SALES_LEFT_ERROR * served[middle]!
  );
}
