import { Inject, Injectable } from '@nestjs/common';
import type { Logger } from 'pino';
import { checkPeriod } from '../ledger/instant.js';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { StoreScopeService } from '../machines/store-scope.service.js';
import { AppError, forbidden, invalidRequest } from '../platform/common/app-error.js';
import type { Caller } from '../platform/common/caller.js';
import { LongRead, SLICE_SIZE } from '../platform/database/long-read.js';
import type { Transaction } from '../platform/database/transaction.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { type Page, toPage } from '../platform/formats/page.js';
import { LOGGER } from '../platform/telemetry/logger.js';
import type { ClosingCursor, ClosingFilter } from './closing-page.query.js';
import { type ClosingPageDto, toClosingDto } from './closing.dto.js';
import type { Closing } from '../ledger/entities/closing.entity.js';
import { figuresOf } from './closing.js';
import { ClosingFilterQuery, ClosingsQuery } from './closings.queries.js';
import { ClosingsRepository } from './closings.repository.js';

/** Reads, lists and approves closings. CloseDayService makes them. */
@Injectable()
export class ClosingsService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly scope: StoreScopeService,
    private readonly entries: LedgerReadRepository,
    private readonly closings: ClosingsRepository,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  get(machineId: string, number: number): Promise<Closing> {
    return this.unitOfWork.read(async (tx) => {
      await this.machines.get(tx, machineId);
      return this.closings.get(tx, machineId, number);
    });
  }

  async page(
    query: ClosingsQuery,
    caller: Caller,
    longRead: LongRead,
  ): Promise<Page<ClosingPageDto>> {
    const { after, limit, pending } = query;
    const filter = { ...(await this.filterOf(query, caller)), pending };
    const start = after === undefined ? undefined : parseCursor(after);
    const slices = this.slices(filter, 'DESC', longRead, start);
    return toPage('closings', slices, { limit, toDto: toClosingDto, cursorOf: toCursor });
  }

  async approve(
    machineId: string,
    number: number,
    note: string,
    { by, role }: Caller,
  ): Promise<Closing> {
    const approved = await this.unitOfWork.writeUnshared(machineId, async (tx) => {
      await this.machines.lock(tx, machineId);
      const closing = await this.closings.get(tx, machineId, number);
      if (!closing.needsApproval) {
        throw new AppError('NOT_OPEN', `Closing ${number} needs no approval.`, {
          reason: 'NO_APPROVAL_NEEDED',
        });
      }
      if (closing.approvedAtMs !== null) {
        throw new AppError('NOT_OPEN', `Closing ${number} is approved already.`, {
          reason: 'ALREADY_APPROVED',
        });
      }
      if (role !== 'operator' && (await this.tookPartIn(tx, closing, by!))) {
        throw forbidden(
          'Someone else must approve a closing that you made, or that has your count or reversal.',
          'OWN_CLOSING',
        );
      }
      const approvedAtMs = Math.max(Date.now(), closing.atMs);
      // While the API is open, anyone is the operator. A closing that has a name never lacks one here.
      const approvedBy = by ?? (figuresOf(closing).by === null ? null : 'operator');
      const approval = { approvedBy, approvedAtMs, approvalNote: note };
      await this.closings.approve(tx, closing, approval);
      return { ...closing, ...approval };
    });
    this.logger.info({ machine: machineId, number, seal: approved.seal, by }, 'closing approved');
    return approved;
  }

  /** Whether the person made the closing, or one of its counts or reversals. */
  async tookPartIn(tx: Transaction, closing: Closing, staffId: string): Promise<boolean> {
    const { machineId, firstSequence, lastSequence: last } = closing;
    const range = { machineId, after: firstSequence - 1, last };
    return (
      figuresOf(closing).by === staffId || this.entries.hasCountOrReversalBy(tx, range, staffId)
    );
  }

  slices(
    filter: ClosingFilter,
    order: 'ASC' | 'DESC',
    longRead: LongRead,
    start?: ClosingCursor,
  ): AsyncGenerator<Closing[]> {
    return longRead.slices(SLICE_SIZE.formatted, (tx, previous, limit) =>
      this.closings.page(tx, { ...filter, order, cursor: previous ?? start, limit }),
    );
  }

  async filterOf(
    { machine, store, from, to }: ClosingFilterQuery,
    caller: Caller,
  ): Promise<ClosingFilter> {
    checkPeriod({ from, to });
    if (machine) await this.unitOfWork.read((tx) => this.machines.get(tx, machine));
    return { machine, from, to, stores: await this.scope.storesInScope(caller, store) };
  }
}

function toCursor({ day, atMs, machineId, number }: ClosingCursor): string {
  return [day, atMs, machineId, number].join('.');
}

function parseCursor(text: string): ClosingCursor {
  const [, day, atMs, machineId, number] =
    /^(\d{4}-\d\d-\d\d)\.(\d{1,15})\.([\w-]{1,64})\.(\d{1,15})$/.exec(text) ?? [];
  if (!day) throw invalidRequest('after must be the next of the page before.');
  return { day, atMs: Number(atMs), machineId: machineId!, number: Number(number) };
}
