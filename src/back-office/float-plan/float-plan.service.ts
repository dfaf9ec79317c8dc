import { Inject, Injectable } from '@nestjs/common';
import { LedgerService } from '../../ledger/ledger.service.js';
import { requireLane } from '../../machines/machine.js';
import { CurrenciesService } from '../../money/currencies.service.js';
import { piecesIn } from '../../money/holdings.js';
import { commonPieces, excessPieces, piecesToJson } from '../../money/pieces.js';
import { CHANGE_SOLVER, type ChangeSolver } from '../../money/solvers/change-solver.js';
import { AppError } from '../../platform/common/app-error.js';
import { LongRead } from '../../platform/database/long-read.js';
import { BookingService } from '../../stock/booking/booking.service.js';
import { inRecycler, type MachineState } from '../../stock/machine-state.js';
import type { FloatPlanDto } from './float-plan.dto.js';
import { FloatPlanner } from './float-planner.js';
import { SalesModel } from './sales-model.js';
import { LedgerRewinder, type Visit } from './visit.js';

const HISTORY_SALES = 1000;
/** Bounds the search for past sales, on a machine that books mostly payouts or loads. */
const MAX_HISTORY_ENTRIES = 10_000;

export const MIN_HISTORY_SALES = 50;

@Injectable()
export class FloatPlanService {
  constructor(
    private readonly bookings: BookingService,
    private readonly ledger: LedgerService,
    private readonly currencies: CurrenciesService,
    @Inject(CHANGE_SOLVER) private readonly solver: ChangeSolver,
  ) {}

  /** Returns null while the machine has too few sales for an estimate. */
  async salesLeft(state: MachineState, most: number, longRead: LongRead): Promise<number | null> {
    const { planner } = await this.buildPlanner(state, longRead);
    return planner?.salesLeft(inRecycler(state, this.currencies.default.code), most) ?? null;
  }

  async plan(machineId: string, sales: number, longRead: LongRead): Promise<FloatPlanDto> {
    const { code } = this.currencies.default;
    const state = await this.bookings.getState(machineId);
    requireLane(state.machine);
    const { planner, basedOnSales } = await this.buildPlanner(state, longRead);
    if (!planner) {
      throw new AppError(
        'NOT_ENOUGH_HISTORY',
        `A plan needs ${MIN_HISTORY_SALES} sales priced in ${code}, and this machine has ${basedOnSales}.`,
      );
    }
    const recycler = inRecycler(state, code);
    const { target, lasts } = await planner.target(sales);
    return {
      sales,
      lasts,
      basedOnSales,
      salesLeft: await planner.salesLeft(recycler),
      target: piecesToJson(target),
      load: piecesToJson(excessPieces(target, recycler)),
      withdraw: piecesToJson(
        excessPieces(piecesIn(state.held, code), commonPieces(recycler, target)),
      ),
    };
  }

  private async buildPlanner(
    state: MachineState,
    longRead: LongRead,
  ): Promise<{ planner?: FloatPlanner; basedOnSales: number }> {
    const { visits, basedOnSales } = await this.history(state, longRead);
    if (basedOnSales < MIN_HISTORY_SALES) return { basedOnSales };
    const model = new SalesModel(state.machine, this.currencies.default, this.solver);
    return { planner: await FloatPlanner.fromVisits(visits, model, longRead), basedOnSales };
  }

  /** Returns the latest visits, newest first. */
  private async history(
    state: MachineState,
    longRead: LongRead,
  ): Promise<{ visits: Visit[]; basedOnSales: number }> {
    const { id: machineId, lastSequence: last } = state.machine;
    const range = { machineId, after: last - MAX_HISTORY_ENTRIES, last, newestFirst: true };
    const slices = this.ledger.slices(range, longRead);
    const rewind = new LedgerRewinder(state, this.currencies.default.code);
    const visits: Visit[] = [];
    let basedOnSales = 0;
    for await (const slice of slices) {
      for (const entry of slice) {
        const visit = rewind.undo(entry);
        if (visit) visits.push(visit);
        if (visit?.kind === 'sale' && ++basedOnSales === HISTORY_SALES)
          return { visits, basedOnSales };
      }
    }
    return { visits, basedOnSales };
  }
}
