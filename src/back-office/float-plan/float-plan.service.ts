import { Inject, Injectable } from '@nestjs/common';
import { Pacer } from '../../platform/common/pacer.js';
import { Queues } from '../../platform/common/queues.js';
import { Refusal } from '../../platform/common/refusal.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import type { Machine } from '../../machines/machine.js';
import { CurrenciesService } from '../../money/currencies.service.js';
import { piecesIn } from '../../money/holdings.js';
import { common, excess, piecesToJson } from '../../money/pieces.js';
import { CHANGE_SOLVER, type ChangeSolver } from '../../money/solvers/change-solver.js';
import { inRecycler, type Till } from '../../stock/till.js';
import { TillService } from '../../stock/till.service.js';
import type { FloatPlanDto } from './float-plan.dto.js';
import { FloatPlanner } from './float-planner.js';
import { SalesModel } from './sales-model.js';
import { type Visit, visitOf } from './visit.js';
import { VisitsRepository } from './visits.repository.js';

const HISTORY_SALES = 1000;
/** Bounds the search for them, in a machine that books little else but payouts or loads. */
const MAX_HISTORY_ENTRIES = 10_000;
/** Small enough that a checkout which arrives behind a slice hardly waits. */
const SLICE_SIZE = 200;
export const MIN_HISTORY_SALES = 50;
const MAX_PLANS_WAITING = 128;

@Injectable()
export class FloatPlanService {
  /** One plan at a time, so that many of them take no more from the checkouts than one does. */
  private readonly queue = new Queues(MAX_PLANS_WAITING);

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly tills: TillService,
    private readonly visits: VisitsRepository,
    private readonly currencies: CurrenciesService,
    @Inject(CHANGE_SOLVER) private readonly solver: ChangeSolver,
  ) {}

  plan(machineId: string, sales: number, abandoned?: AbortSignal): Promise<FloatPlanDto> {
    return this.queue.run('plans', () =>
      this.workOut(machineId, sales, this.unitOfWork.pacer(abandoned)),
    );
  }

  /** Null while the machine has too few sales to tell. */
  async salesLeft(till: Till, most: number, pacer: Pacer): Promise<number | null> {
    const { planner } = await this.study(till.machine, pacer);
    return planner?.salesLeft(inRecycler(till, this.currencies.default.code), most) ?? null;
  }

  private async workOut(machineId: string, sales: number, pacer: Pacer): Promise<FloatPlanDto> {
    await pacer.giveWay();
    const { code } = this.currencies.default;
    const till = await this.tills.inspect(machineId);
    const { planner, basedOnSales } = await this.study(till.machine, pacer);
    if (!planner) {
      throw new Refusal(
        'NOT_ENOUGH_HISTORY',
        `A plan needs ${MIN_HISTORY_SALES} sales priced in ${code}, and this machine has ${basedOnSales}.`,
      );
    }
    const recycler = inRecycler(till, code);
    const { target, lasts } = await planner.target(sales);
    return {
      sales,
      lasts,
      basedOnSales,
      salesLeft: await planner.salesLeft(recycler),
      target: piecesToJson(target),
      load: piecesToJson(excess(target, recycler)),
      withdraw: piecesToJson(excess(piecesIn(till.held, code), common(recycler, target))),
    };
  }

  private async study(
    machine: Machine,
    pacer: Pacer,
  ): Promise<{ planner?: FloatPlanner; basedOnSales: number }> {
    const { visits, basedOnSales } = await this.history(machine, pacer);
    if (basedOnSales < MIN_HISTORY_SALES) return { basedOnSales };
    const model = new SalesModel(machine, this.currencies.default, this.solver);
    return { planner: await FloatPlanner.after(visits, model, pacer), basedOnSales };
  }

  /** Newest first. */
  private async history(
    { id, lastSequence }: Machine,
    pacer: Pacer,
  ): Promise<{ visits: Visit[]; basedOnSales: number }> {
    const visits: Visit[] = [];
    let basedOnSales = 0;
    const oldest = Math.max(0, lastSequence - MAX_HISTORY_ENTRIES);
    for (let last = lastSequence; last > oldest; last -= SLICE_SIZE) {
      await pacer.giveWay();
      const slice = await this.unitOfWork.read((session) =>
        this.visits.newestFirst(session, id, last - SLICE_SIZE, last),
      );
      for (const entry of slice) {
        const visit = visitOf(entry, this.currencies.default.code);
        if (visit) visits.push(visit);
        if (visit?.kind === 'sale' && ++basedOnSales === HISTORY_SALES)
          return { visits, basedOnSales };
      }
    }
    return { visits, basedOnSales };
  }
}
