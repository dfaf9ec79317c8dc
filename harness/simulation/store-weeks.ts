// A store's safe over many weeks, with one delivery and one deposit a week by the change order.
import {
  ChangeOrderPlanner,
  type Transfer,
} from '../../src/back-office/change-order/change-order.js';
import { MAX_HISTORY_DAYS } from '../../src/back-office/change-order/change-order.service.js';
import { piecesIn } from '../../src/money/holdings.js';
import {
  addPieces,
  commonPieces,
  excessPieces,
  NO_PIECES,
  type Pieces,
  subtractPieces,
  totalValue,
} from '../../src/money/pieces.js';
import { type Random, seededRandom } from '../../src/platform/common/random.js';
import { PLANNED_SALES } from './experiments.js';
import { fromMajor, type Shop } from './shops.js';
import { SimulatedMachine } from './simulated-machine.js';

/** A lane's sales from Monday to Sunday. Each day and lane strays from that by up to `STRAY`. */
const SALES_BY_WEEKDAY = [130, 120, 130, 160, 230, 250, 190];
const STRAY = 0.2;
const LANES = 3;
/** The safe has plenty of everything until it has this much history. */
const WEEKS_BEFORE = 2;
const PLENTY = 1_000_000;
/** The pieces in a roll of each coin. Notes come singly, and the forint's rolls are assumed. */
const ROLLS: Record<string, Record<number, number>> = {
  HUF: { 5: 50, 10: 50, 20: 50, 50: 50, 100: 50, 200: 50 },
  EUR: { 0.01: 50, 0.02: 50, 0.05: 50, 0.1: 40, 0.2: 40, 0.5: 40, 1: 25, 2: 25 },
};

export interface SafeResult {
  /** The share of days on which the safe had every piece for every refill. */
  sufficed: number;
  /** The safe's cash after each delivery and deposit, against the least that would have lasted that week. */
  cashRatio: number;
}

/** Each evening, every lane is brought back to its float plan from the safe, as far as the safe can. */
class SimulatedStore {
  safe: Pieces;
  /** The least that the safe would have had to hold at the start of this week. */
  needed = NO_PIECES;
  private drained = NO_PIECES;
  private day = 0;
  private targets: Pieces[] = [];
  private readonly recyclers: Pieces[] = [];
  private readonly transfers: Transfer[] = [];
  private readonly machine: SimulatedMachine;
  private readonly random: Random;

  constructor(shop: Shop, seed: number) {
    this.machine = new SimulatedMachine(shop, 'fewest');
    this.random = seededRandom(seed);
    const { denominations } = this.machine.currencies.default;
    this.safe = new Map(denominations.map((value) => [value, PLENTY]));
  }

  followChangeOrder(): void {
    const rolls = Object.entries(ROLLS[this.machine.currencies.default.code]!);
    const packs = new Map(rolls.map(([coin, count]) => [fromMajor(Number(coin)), count]));
    const first = Math.max(0, this.day - MAX_HISTORY_DAYS);
    const history = this.transfers
      .filter(({ day }) => day >= first)
      .map(({ day, pieces }) => ({ day: day - first, pieces }));
    const planner = new ChangeOrderPlanner(history, this.day - first);
    const { order, deposit } = planner.plan(7, this.safe, packs);
    this.safe = subtractPieces(addPieces(this.safe, order), deposit);
  }

  /** Returns the number of days on which no refill lacked a piece. Each lane gets a new plan each week. */
  async playWeek(): Promise<number> {
    [this.needed, this.drained, this.targets] = [NO_PIECES, NO_PIECES, []];
    for (let lane = 0; lane < LANES; lane++) {
      const planner = await this.machine.plannerAfter(this.machine.history(this.nextSeed()));
      this.targets.push((await planner.target(PLANNED_SALES)).target);
    }
    let daysSufficed = 0;
    for (const usualSales of SALES_BY_WEEKDAY) {
      const refills = this.targets.map((_, lane) => this.sellAndRefill(lane, usualSales));
      if (refills.every(Boolean)) daysSufficed++;
      this.day++;
    }
    return daysSufficed;
  }

  /** Returns whether the safe had all that the lane wanted. */
  private sellAndRefill(lane: number, usualSales: number): boolean {
    const { code } = this.machine.currencies.default;
    const target = this.targets[lane]!;
    const sales = Math.round(usualSales * (1 + STRAY * (2 * this.random() - 1)));
    const served = this.machine.play(this.recyclers[lane] ?? target, this.nextSeed(), sales);
    const staying = commonPieces(served.at(-1)!.recycler, target);
    const takings = subtractPieces(piecesIn(served.at(-1)!.held, code), staying);
    const wanted = subtractPieces(target, staying);
    this.transfer(subtractPieces(NO_PIECES, takings));
    this.needed = addPieces(
      this.needed,
      excessPieces(addPieces(this.drained, wanted), this.needed),
    );
    const load = commonPieces(wanted, this.safe);
    this.transfer(load);
    this.recyclers[lane] = addPieces(staying, load);
    return totalValue(load) === totalValue(wanted);
  }

  private transfer(toLane: Pieces): void {
    this.safe = subtractPieces(this.safe, toLane);
    this.drained = addPieces(this.drained, toLane);
    this.transfers.push({ day: this.day, pieces: toLane });
  }

  private nextSeed(): number {
    return Math.floor(this.random() * 2 ** 31);
  }
}

export async function tryChangeOrder(shop: Shop, seed: number, weeks: number): Promise<SafeResult> {
  const store = new SimulatedStore(shop, seed);
  for (let week = 0; week < WEEKS_BEFORE; week++) await store.playWeek();
  let [daysSufficed, cash, hindsight] = [0, 0, 0];
  for (let week = 0; week < weeks; week++) {
    store.followChangeOrder();
    cash += totalValue(store.safe);
    daysSufficed += await store.playWeek();
    hindsight += totalValue(store.needed);
  }
  return { sufficed: daysSufficed / (7 * weeks), cashRatio: cash / hindsight };
}
