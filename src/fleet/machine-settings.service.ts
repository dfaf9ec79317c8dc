import { Injectable } from '@nestjs/common';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import type { Machine } from '../machines/machine.entity.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { StoresRepository } from '../machines/stores.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import {
  type AppError,
  type ErrorReason,
  forbidden,
  invalidRequest,
} from '../platform/common/app-error.js';
import type { Transaction } from '../platform/database/transaction.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { EventsRepository } from '../platform/events/events.repository.js';
import { type Caller, canAccessStore } from '../platform/http/caller.js';
import { FleetService, type MachineDetails } from './fleet.service.js';
import { MachineDto, settingsToJson } from './machines.dto.js';

@Injectable()
export class MachineSettingsService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly stores: StoresRepository,
    private readonly entries: LedgerReadRepository,
    private readonly events: EventsRepository,
    private readonly fleet: FleetService,
    private readonly currencies: CurrenciesService,
  ) {}

  /** Resets only the settings of version 1.0, so that an older program does not wipe newer ones. */
  put(id: string, change: Partial<Machine>, caller: Caller): Promise<MachineDto> {
    const replaced = { name: null, cashboxOnly: {}, maxChangePieces: null, ...change };
    return this.unitOfWork.writeUnshared(id, async (tx) =>
      this.change(tx, id, replaced, caller, await this.machines.create(tx, id)),
    );
  }

  patch(id: string, change: Partial<Machine>, caller: Caller): Promise<MachineDto> {
    return this.unitOfWork.writeUnshared(id, (tx) => this.change(tx, id, change, caller, false));
  }

  async addSafe(tx: Transaction, id: string, store: string, by: string | null): Promise<void> {
    if (!(await this.machines.create(tx, id))) {
      throw invalidRequest(`safe must name a new machine, and "${id}" is one already.`);
    }
    await this.save(
      tx,
      null,
      { ...(await this.machines.get(tx, id)), storeId: store, isSafe: true },
      by,
    );
  }

  private async change(
    tx: Transaction,
    id: string,
    change: Partial<Machine>,
    caller: Caller,
    isNew: boolean,
  ): Promise<MachineDto> {
    const before = await this.machines.lock(tx, id);
    const after = { ...before, ...change };
    const moves = after.storeId !== before.storeId;
    if (!canAccessStore(caller, after.storeId))
      throw forbidden('The machine must be in one of your stores.');
    if (moves && !isNew && caller.stores !== null)
      throw forbidden("Only a manager of all stores may change a machine's store.");
    const details = await this.fleet.readDetails(tx, after);
    if (after.isSafe) checkSafe(after, moves);
    const retires = after.isRetired && !before.isRetired;
    if (retires) checkRetirement(details);
    if (moves && after.storeId !== null) await this.stores.get(tx, after.storeId);
    if (moves || retires) await this.checkTransfersClosed(tx, details);
    await this.save(tx, isNew ? null : before, after, caller.by);
    return this.fleet.toDto(details);
  }

  /** An unclosed transfer would leave the store's journal without the lane's side, and hide any loss. */
  private async checkTransfersClosed(
    tx: Transaction,
    { machine, closings }: MachineDetails,
  ): Promise<void> {
    const transfer = await this.entries.nextTransfer(
      tx,
      machine.id,
      closings.last?.lastSequence ?? 0,
    );
    if (transfer) {
      throw invalidRequest(
        `Close the machine before it leaves its store or is retired: no closing covers its transfer in entry ${transfer}.`,
        'NOT_CLOSED',
      );
    }
  }

  private async save(
    tx: Transaction,
    before: Machine | null,
    after: Machine,
    by: string | null,
  ): Promise<void> {
    const { code } = this.currencies.default;
    await this.machines.save(tx, after);
    await this.events.append(tx, by, {
      kind: 'machine',
      subject: after.id,
      before: before && settingsToJson(before, code),
      after: settingsToJson(after, code),
    });
  }
}

function checkSafe(
  { cashboxOnly, capacity, maxPayout, maxChangePieces }: Machine,
  moves: boolean,
): void {
  if (moves) throw invalidRequest('A safe stays in its store for good.');
  if (
    maxChangePieces !== null ||
    Object.keys({ ...cashboxOnly, ...capacity, ...maxPayout }).length > 0
  ) {
    throw invalidRequest('A safe has no cashboxOnly, maxChangePieces, capacity or maxPayout.');
  }
}

function checkRetirement({
  machine,
  held,
  openDifferences,
  closings: { last },
}: MachineDetails): void {
  const cannotRetire = (why: string, reason: ErrorReason): AppError =>
    invalidRequest(`The machine cannot be retired: ${why}.`, reason);
  if (held.size > 0) throw cannotRetire('it still holds cash', 'HOLDS_CASH');
  if (openDifferences > 0) throw cannotRetire('it has open differences', 'HAS_OPEN_DIFFERENCES');
  if (last && last.lastSequence < machine.lastSequence) {
    throw cannotRetire('it has entries after its last closing', 'NOT_CLOSED');
  }
}
