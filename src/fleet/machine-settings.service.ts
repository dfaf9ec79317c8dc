import { Injectable } from '@nestjs/common';
import { CloseDayService } from '../closings/close-day.service.js';
import type { ClosingRequest } from '../closings/closing-request.js';
import type { Closing } from '../ledger/entities/closing.entity.js';
import { ClosingsRepository } from '../closings/closings.repository.js';
import type { OpenPeriod } from '../closings/open-period.js';
import { OpenPeriodService } from '../closings/open-period.service.js';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import { LaneStatusesRepository } from '../machines/lane-statuses.repository.js';
import type { Machine } from '../machines/machine.entity.js';
import { denominationsInSettings } from '../machines/machine.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { StoresRepository } from '../machines/stores.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { forbidden, invalidRequest } from '../platform/common/app-error.js';
import { type Caller, canAccessStore } from '../platform/common/caller.js';
import type { LongRead } from '../platform/database/long-read.js';
import type { Transaction } from '../platform/database/transaction.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { EventsRepository } from '../platform/events/events.repository.js';
import { knownDenominations } from '../stock/machine-state.js';
import { FleetService, type MachineDetails } from './fleet.service.js';
import { causeOfClosing, checkRetirement, checkSafe } from './machine-rules.js';
import { type MachineDto, settingsToJson } from './machines.dto.js';

interface SettingsRequest {
  id: string;
  change: Partial<Machine>;
  mayCreate: boolean;
}

/** A request that has passed its checks, under the machine's lock. */
interface CheckedChange extends SettingsRequest {
  before: Machine;
  isNew: boolean;
  /** Set if the change closes the lane. */
  cause: ClosingRequest['cause'];
}

interface Changed {
  details: MachineDetails;
  closing?: Closing;
}

@Injectable()
export class MachineSettingsService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly statuses: LaneStatusesRepository,
    private readonly stores: StoresRepository,
    private readonly entries: LedgerReadRepository,
    private readonly events: EventsRepository,
    private readonly fleet: FleetService,
    private readonly closings: ClosingsRepository,
    private readonly periods: OpenPeriodService,
    private readonly closeDay: CloseDayService,
    private readonly currencies: CurrenciesService,
  ) {}

  /** A change that closes the lane is tried again, once the lane's open period has been added up. */
  async change(request: SettingsRequest, caller: Caller, longRead: LongRead): Promise<MachineDto> {
    const { id } = request;
    const withoutClosing = await this.unitOfWork.writeUnshared(id, async (tx) => {
      const checked = await this.lockAndCheck(tx, request, caller);
      return checked.cause ? undefined : this.apply(tx, checked, caller);
    });
    if (withoutClosing) return this.fleet.toDto(withoutClosing.details);

    const { details, closing } = await this.periods.addUpAndLock(
      id,
      caller,
      longRead,
      (tx, period, callerNow) => this.closeAndApply(tx, request, callerNow, period),
    );
    if (closing) this.closeDay.logSeal(closing);
    return this.fleet.toDto(details);
  }

  async addSafe(tx: Transaction, id: string, store: string, by: string | null): Promise<void> {
    if (!(await this.machines.create(tx, id))) {
      throw invalidRequest(`safe must name a new machine, and "${id}" is one already.`);
    }
    await this.save(tx, id, null, { storeId: store, joinedAfterSequence: 0, isSafe: true }, by);
  }

  /** Checks again, since another request may have made the same change in the meantime. */
  private async closeAndApply(
    tx: Transaction,
    request: SettingsRequest,
    caller: Caller,
    period: OpenPeriod,
  ): Promise<Changed> {
    const checked = await this.lockAndCheck(tx, request, caller);
    if (!checked.cause) return this.apply(tx, checked, caller);
    const context = { machineId: request.id, idempotencyKey: null, by: caller.by, caller };
    const nothing = { counted: [], withdraw: [], load: [], cause: checked.cause };
    const { closing } = await this.closeDay.closeUnderLock(tx, context, nothing, period);
    return this.apply(tx, checked, caller, closing);
  }

  private async lockAndCheck(
    tx: Transaction,
    request: SettingsRequest,
    caller: Caller,
  ): Promise<CheckedChange> {
    const { id, change, mayCreate } = request;
    const isNew = mayCreate && (await this.machines.create(tx, id));
    const before = await this.machines.lock(tx, id);
    const wanted = await this.fleet.readDetails(tx, { ...before, ...change });
    const { code } = this.currencies.default;
    const known = knownDenominations({ ...wanted, machine: before }, code);
    this.currencies.checkAccepted(code, denominationsInSettings(change, code), known);
    await this.check(tx, isNew ? null : before, wanted, caller);
    return { ...request, before, isNew, cause: causeOfClosing(before, wanted) };
  }

  private async apply(
    tx: Transaction,
    { id, change, before, isNew }: CheckedChange,
    { by }: Caller,
    closing?: Closing,
  ): Promise<Changed> {
    const moves = change.storeId !== undefined && change.storeId !== before.storeId;
    const joined = moves && { joinedAfterSequence: closing?.lastSequence ?? before.lastSequence };
    const after = await this.save(tx, id, isNew ? null : before, { ...change, ...joined }, by);
    if (after.isRetired && !before.isRetired) await this.statuses.clear(tx, id);
    return { details: await this.fleet.readDetails(tx, after), closing };
  }

  /** `before` is null for a new machine. */
  private async check(
    tx: Transaction,
    before: Machine | null,
    wanted: MachineDetails,
    caller: Caller,
  ): Promise<void> {
    const after = wanted.machine;
    const moves = after.storeId !== (before?.storeId ?? null);
    if (!canAccessStore(caller, after.storeId))
      throw forbidden('The machine must be in one of your stores.');
    if (moves && before && caller.stores !== null)
      throw forbidden("Only a manager of all stores may change a machine's store.");
    if (after.isSafe) checkSafe(after, moves);
    const retires = after.isRetired && !before?.isRetired;
    if (retires) checkRetirement(wanted, await this.closings.last(tx, after.id));
    if (moves && after.storeId !== null) await this.stores.get(tx, after.storeId);
    if (moves || retires) await this.checkTransfersClosed(tx, wanted);
  }

  /** A person closes a lane that has had cash from the safe, since only a count shows any loss. */
  private async checkTransfersClosed(
    tx: Transaction,
    { machine, closings }: MachineDetails,
  ): Promise<void> {
    const closedUpTo = closings.last?.lastSequence ?? 0;
    const transfer = await this.entries.nextTransfer(tx, machine.id, closedUpTo);
    if (transfer) {
      throw invalidRequest(
        `Close the machine before it leaves its store or is retired: no closing covers its transfer in entry ${transfer}.`,
        'NOT_CLOSED',
      );
    }
  }

  private async save(
    tx: Transaction,
    id: string,
    before: Machine | null,
    change: Partial<Machine>,
    by: string | null,
  ): Promise<Machine> {
    const { code } = this.currencies.default;
    if (Object.keys(change).length > 0) await this.machines.update(tx, id, change);
    const after = await this.machines.get(tx, id);
    await this.events.append(tx, by, {
      kind: 'machine',
      subject: id,
      before: before && settingsToJson(before, code),
      after: settingsToJson(after, code),
    });
    return after;
  }
}
