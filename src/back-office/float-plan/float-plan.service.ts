import { Inject, Injectable } from '@nestjs/common';
import { requireLane } from '../../machines/machine.js';
import { CurrenciesService } from '../../money/currencies.service.js';
import { piecesIn } from '../../money/holdings.js';
import { common, excess, piecesToJson } from '../../money/pieces.js';
import { CHANGE_SOLVER, type ChangeSolver } from '../../money/solvers/change-solver.js';
import { Refusal } from '../../platform/common/app-error.js';
import { LongRead } from '../../platform/database/long-read.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import { TillService } from '../../stock/booking/booking.service.js';
import { inRecycler, type Till } from '../../stock/machine-state.js';
import type { FloatPlanDto } from './float-plan.dto.js';
import { FloatPlanner } from './float-planner.js';
import { SalesModel } from './sales-model.js';
import { type PastEntry, Rewind, type Visit } from './visit.js';
import { VisitsRepository } from './visits.repository.js';

const HISTORY_SALES = 1000;
/** Bounds the search for them, in a machine that books little else but payouts or loads. */
const MAX_HISTORY_ENTRIES = 10_000;
/** Small enough that a checkout which arrives behind a slice hardly waits. */
const SLICE_SIZE = 200;
export const MIN_HISTORY_SALES = 50;

@Injectable()
export class FloatPlanService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly tills: TillService,
    private readonly visits: VisitsRepository,
    private readonly currencies: CurrenciesService,
    @Inject(CHANGE_SOLVER) private readonly solver: ChangeSolver,
  ) {}

  /** Null while the machine has too few sales to tell. */
  async salesLeft(till: Till, most: number, reading: LongRead): Promise<number | null> {
    const { planner } = await this.study(till, reading);
    return planner?.salesLeft(inRecycler(till, this.currencies.default.code), most) ?? null;
  }

  async plan(machineId: string, sales: number, ended?: AbortSignal): Promise<FloatPlanDto> {
    const reading = this.unitOfWork.longRead(ended);
    const { code } = this.currencies.default;
    const till = await this.tills.inspect(machineId);
    requireLane(till.machine);
    const { planner, basedOnSales } = await this.study(till, reading);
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
    till: Till,
    reading: LongRead,
  ): Promise<{ planner?: FloatPlanner; basedOnSales: number }> {
    const { visits, basedOnSales } = await this.history(till, reading);
    if (basedOnSales < MIN_HISTORY_SALES) return { basedOnSales };
    const model = new SalesModel(till.machine, this.currencies.default, this.solver);
    return { planner: await FloatPlanner.after(visits, model, reading), basedOnSales };
  }

  /** Newest first. */
  private async history(
    till: Till,
    reading: LongRead,
  ): Promise<{ visits: Visit[]; basedOnSales: number }> {
    const { id, lastSequence } = till.machine;
    const oldest = lastSequence - MAX_HISTORY_ENTRIES;
    const slices = reading.walk<PastEntry>(SLICE_SIZE, (session, previous) => {
      const last = previous ? previous.sequence - 1 : lastSequence;
      return this.visits.newestFirst(session, id, Math.max(oldest, last - SLICE_SIZE), last);
    });
    const rewind = new Rewind(till, this.currencies.default.code);
    const visits: Visit[] = [];
    let basedOnSales = 0;
    for await (const slice of slices) {
      for (const entry of slice) {
        const visit = rewind.over(entry);
        if (visit) visits.push(visit);
        if (visit?.kind === 'sale' && ++basedOnSales === HISTORY_SALES)
          return { visits, basedOnSales };
      }
    }
    return { visits, basedOnSales };
  }
}
