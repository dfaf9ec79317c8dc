import { FloatPlanner } from '../../src/back-office/float-plan/float-planner.js';
import { SalesModel } from '../../src/back-office/float-plan/sales-model.js';
import { type Visit, visitOf } from '../../src/back-office/float-plan/visit.js';
import { type ChangeResult, SaleCalculator } from '../../src/checkout/sale-calculator.js';
import { Machine } from '../../src/machines/machine.entity.js';
import type { CurrenciesService } from '../../src/money/currencies.service.js';
import { type Holdings, holdingsOf, NO_HOLDINGS } from '../../src/money/holdings.js';
import type { Pieces } from '../../src/money/pieces.js';
import type { ChangeSolver } from '../../src/money/solvers/change-solver.js';
import { SOLVERS } from '../../src/money/solvers/solvers.module.js';
import { AppError } from '../../src/platform/common/app-error.js';
import { type Random, seededRandom } from '../../src/platform/common/random.js';
import type { Amount } from '../../src/platform/common/units.js';
import type { SolverName } from '../../src/platform/config/profiles.js';
import { applyEntry, inRecycler, type MachineState } from '../../src/stock/machine-state.js';
import { currenciesWith } from '../currencies.js';
import { fromMajor, nextCustomer, type Shop } from './shops.js';

export interface Served extends ChangeResult {
  /** Of the default currency, afterwards. */
  recycler: Pieces;
  held: Holdings;
}

/** The product's own sale calculator and planner, without HTTP or a database. */
export class SimulatedMachine {
  readonly currencies: CurrenciesService;
  private readonly solver: ChangeSolver;
  private readonly calculator: SaleCalculator;
  private readonly machine: Machine;

  constructor(
    private readonly shop: Shop,
    solverName: SolverName,
  ) {
    this.currencies = currenciesWith(shop.environment);
    this.solver = new SOLVERS[solverName]();
    this.calculator = new SaleCalculator(this.currencies, this.solver);
    const { code } = this.currencies.default;
    this.machine = Object.assign(new Machine(), {
      id: shop.name,
      cashboxOnly: { [code]: shop.cashboxOnly.map(fromMajor) },
      maxChangePieces: shop.maxChangePieces,
      capacity: shop.capacity
        ? {
            [code]: Object.entries(shop.capacity).map(([value, most]) => [
              fromMajor(Number(value)),
              most,
            ]),
          }
        : {},
      isSafe: false,
    } satisfies Partial<Machine>);
  }

  /** Every tube as full as it can be. */
  get fullTubes(): Pieces {
    const model = this.model();
    return model.toPieces(model.fullTubes);
  }

  /** The customers of one seeded day, up to the first refusal. The day is a number of sales, or their prices. */
  play(float: Pieces, seed: number, day: number | Amount[], machine = this.machine): Served[] {
    const { code } = this.currencies.default;
    const [length, prices] = Array.isArray(day) ? [day.length, day] : [day, []];
    const random = seededRandom(seed);
    const served: Served[] = [];
    let state: MachineState = {
      machine,
      held: holdingsOf({ currency: code, pieces: float }),
      cashbox: NO_HOLDINGS,
    };
    try {
      for (let sales = 0; sales < length;) {
        const { entries, change } = this.serveNextCustomer(state, random, prices[sales]);
        state = entries.reduce(applyEntry, state);
        served.push({ entries, change, recycler: inRecycler(state, code), held: state.held });
        if (entries[0]!.kind === 'sale') sales++;
      }
    } catch (error) {
      if (!(error instanceof AppError && error.code === 'CHANGE_UNAVAILABLE')) throw error;
    }
    return served;
  }

  salesServed(float: Pieces, seed: number, day: number | Amount[]): number {
    return this.play(float, seed, day).filter(({ entries }) => entries[0]!.kind === 'sale').length;
  }

  /** What a machine that never runs short would book, newest first. */
  history(seed: number, day: number | Amount[] = 1000): Visit[] {
    const { code, denominations } = this.currencies.default;
    const plenty = new Map(denominations.map((denomination) => [denomination, 10_000]));
    return this.play(plenty, seed, day, { ...this.machine, capacity: {} })
      .map(({ entries }) => visitOf(entries[0]!, code)!)
      .reverse();
  }

  plannerAfter(history: Visit[]): Promise<FloatPlanner> {
    return FloatPlanner.fromVisits(history, this.model());
  }

  private model(): SalesModel {
    return new SalesModel(this.machine, this.currencies.default, this.solver);
  }

  private serveNextCustomer(
    state: MachineState,
    random: Random,
    price: Amount | undefined,
  ): ChangeResult {
    const { cancels = 0, payouts = 0 } = this.shop;
    const payment = nextCustomer(this.shop, this.currencies, random, price);
    const roll = cancels + payouts > 0 ? random() : 1;
    if (roll < cancels) return this.calculator.cancel(state, payment);
    if (roll < cancels + payouts) return this.calculator.payOut(state, { amount: payment.price });
    return this.calculator.sell(state, payment);
  }
}
