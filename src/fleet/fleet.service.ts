import { Injectable, StreamableFile } from '@nestjs/common';
import { ClosingsRepository, type ClosingStatus } from '../closings/closings.repository.js';
import { DifferencesRepository } from '../ledger/open-differences.repository.js';
import { type Machine, shownInCashbox } from '../machines/machine.js';
import { MachinesRepository, type Selection } from '../machines/machines.repository.js';
import { StoresRepository } from '../machines/stores.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { holdingsToJson } from '../money/holdings.js';
import { LongRead } from '../platform/database/long-read.js';
import { type Session, UnitOfWork } from '../platform/database/unit-of-work.js';
import type { Caller } from '../platform/http/caller.js';
import { jsonPage } from '../platform/http/json-page.js';
import type { Till } from '../stock/machine-state.js';
import { StockRepository } from '../stock/stock.repository.js';
import { type MachineDto, MachinesQuery, settingsToJson } from './machines.dto.js';

/** Small enough that a checkout which arrives behind a slice hardly waits. */
const SLICE_SIZE = 25;

export interface Lane extends Till {
  openDifferences: number;
  closings: ClosingStatus;
}

/** Reads machines with their stock. */
@Injectable()
export class FleetService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly stores: StoresRepository,
    private readonly stock: StockRepository,
    private readonly differences: DifferencesRepository,
    private readonly closings: ClosingsRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  async page(query: MachinesQuery, caller: Caller, ended: AbortSignal): Promise<StreamableFile> {
    const slices = this.walk(
      this.unitOfWork.longRead(ended),
      await this.listed(query, caller),
      query.after,
    );
    return jsonPage('machines', slices, query.limit, {
      item: (lane) => this.toDto(lane),
      next: ({ machine }) => machine.id,
    });
  }

  /** A safe is listed only with its store, so that older programs never meet one. */
  async listed({ store }: MachinesQuery, caller: Caller): Promise<Selection> {
    return {
      stores: await this.stores.narrow(caller, store),
      withSafes: store !== undefined,
      withRetired: true,
    };
  }

  /** The machines in the order of their ids. */
  walk(reading: LongRead, selection: Selection, after = ''): AsyncGenerator<Lane[]> {
    return reading.walk(SLICE_SIZE, async (session, previous) =>
      this.lanesOf(
        session,
        await this.machines.page(session, selection, previous?.machine.id ?? after, SLICE_SIZE),
      ),
    );
  }

  lane(id: string): Promise<Lane> {
    return this.unitOfWork.read(async (session) =>
      this.laneOf(session, await this.machines.get(session, id)),
    );
  }

  async laneOf(session: Session, machine: Machine): Promise<Lane> {
    return (await this.lanesOf(session, [machine]))[0]!;
  }

  toDto(lane: Lane): MachineDto {
    const { code } = this.currencies.default;
    const { id, lastSequence, hasKey } = lane.machine;
    const { last } = lane.closings;
    return {
      id,
      ...settingsToJson(lane.machine, code),
      stock: holdingsToJson(lane.held),
      cashbox: holdingsToJson(shownInCashbox(lane, code)),
      openDifferences: lane.openDifferences,
      lastSequence,
      lastClosing: last && {
        number: last.number,
        day: last.day,
        at: new Date(last.atMs).toISOString(),
        lastSequence: last.lastSequence,
      },
      hasKey,
    };
  }

  private async lanesOf(session: Session, machines: Machine[]): Promise<Lane[]> {
    if (machines.length === 0) return [];
    const ids = machines.map(({ id }) => id);
    const [stocks, open, closings] = await Promise.all([
      this.stock.ofEach(session, ids),
      this.differences.countByMachine(session, ids),
      this.closings.statusByMachine(session, ids),
    ]);
    return machines.map((machine, at) => ({
      machine,
      ...stocks[at]!,
      openDifferences: open.get(machine.id) ?? 0,
      closings: closings.get(machine.id)!,
    }));
  }
}
