import { Injectable } from '@nestjs/common';
import { ClosingsRepository, type ClosingStatus } from '../closings/closings.repository.js';
import { OpenDifferencesRepository } from '../ledger/open-differences.repository.js';
import type { LaneStatus } from '../machines/lane-status.entity.js';
import { LaneStatusesRepository } from '../machines/lane-statuses.repository.js';
import type { Machine } from '../machines/machine.entity.js';
import { shownInCashbox } from '../machines/machine.js';
import { type MachineFilter, MachinesRepository } from '../machines/machines.repository.js';
import { StoreScopeService } from '../machines/store-scope.service.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { holdingsToJson } from '../money/holdings.js';
import type { Caller } from '../platform/common/caller.js';
import { LongRead, SLICE_SIZE } from '../platform/database/long-read.js';
import type { Transaction } from '../platform/database/transaction.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { type Page, toPage } from '../platform/formats/page.js';
import type { MachineState } from '../stock/machine-state.js';
import { StockRepository } from '../stock/stock.repository.js';
import { toLaneStatusDto } from './lane-status.dto.js';
import {
  type MachineDto,
  type MachinePageDto,
  MachinesQuery,
  settingsToJson,
} from './machines.dto.js';

export interface MachineDetails extends MachineState {
  openDifferences: number;
  closings: ClosingStatus;
  status: LaneStatus | undefined;
}

/** Reads machines with their stock, open differences, last closing and status. */
@Injectable()
export class FleetService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly scope: StoreScopeService,
    private readonly stock: StockRepository,
    private readonly differences: OpenDifferencesRepository,
    private readonly closings: ClosingsRepository,
    private readonly statuses: LaneStatusesRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  async page(
    query: MachinesQuery,
    caller: Caller,
    longRead: LongRead,
  ): Promise<Page<MachinePageDto>> {
    const slices = this.slices(longRead, await this.filterFor(query, caller), query.after);
    return toPage('machines', slices, {
      limit: query.limit,
      toDto: (details) => this.toDto(details),
      cursorOf: ({ machine }) => machine.id,
    });
  }

  /** Safes are listed only if a store is requested, so that older programs never meet one. */
  async filterFor({ store }: MachinesQuery, caller: Caller): Promise<MachineFilter> {
    return {
      stores: await this.scope.storesInScope(caller, store),
      withSafes: store !== undefined,
      withRetired: true,
    };
  }

  slices(longRead: LongRead, filter: MachineFilter, after = ''): AsyncGenerator<MachineDetails[]> {
    return longRead.slices(SLICE_SIZE.formatted, async (tx, previous, size) =>
      this.readAllDetails(
        tx,
        await this.machines.page(tx, filter, previous?.machine.id ?? after, size),
      ),
    );
  }

  getDetails(id: string): Promise<MachineDetails> {
    return this.unitOfWork.read(async (tx) =>
      this.readDetails(tx, await this.machines.get(tx, id)),
    );
  }

  async readDetails(tx: Transaction, machine: Machine): Promise<MachineDetails> {
    return (await this.readAllDetails(tx, [machine]))[0]!;
  }

  toDto(details: MachineDetails): MachineDto {
    const { code } = this.currencies.default;
    const { id, lastSequence, keyHash } = details.machine;
    const { last } = details.closings;
    return {
      id,
      ...settingsToJson(details.machine, code),
      stock: holdingsToJson(details.held),
      cashbox: holdingsToJson(shownInCashbox(details, code)),
      openDifferences: details.openDifferences,
      lastSequence,
      lastClosing: last && {
        number: last.number,
        day: last.day,
        at: new Date(last.atMs).toISOString(),
        lastSequence: last.lastSequence,
      },
      hasKey: keyHash !== null,
      status: details.status ? toLaneStatusDto(details.status) : null,
    };
  }

  private async readAllDetails(tx: Transaction, machines: Machine[]): Promise<MachineDetails[]> {
    if (machines.length === 0) return [];
    const ids = machines.map(({ id }) => id);
    const [stocks, open, closings, statuses] = await Promise.all([
      this.stock.findByMachines(tx, ids),
      this.differences.countByMachine(tx, ids),
      this.closings.statusByMachine(tx, ids),
      this.statuses.findByMachines(tx, ids),
    ]);
    return machines.map((machine, index) => ({
      machine,
      ...stocks[index]!,
      openDifferences: open.get(machine.id) ?? 0,
      closings: closings.get(machine.id)!,
      status: statuses.get(machine.id),
    }));
  }
}
