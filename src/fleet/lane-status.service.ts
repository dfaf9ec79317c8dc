import { Injectable } from '@nestjs/common';
import type { LaneStatus } from '../machines/lane-status.entity.js';
import { LaneStatusesRepository } from '../machines/lane-statuses.repository.js';
import { requireLane } from '../machines/machine.js';
import { CashParser } from '../money/cash-parser.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { BookingService } from '../stock/booking/booking.service.js';
import { knownDenominations } from '../stock/machine-state.js';
import {
  type LaneStatusDto,
  type LaneStatusRequestDto,
  toLaneStatusDto,
} from './lane-status.dto.js';

/** Keeps what each lane last said about itself. A status informs people, and no sale reads it. */
@Injectable()
export class LaneStatusService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly bookings: BookingService,
    private readonly statuses: LaneStatusesRepository,
    private readonly parser: CashParser,
    private readonly currencies: CurrenciesService,
  ) {}

  async put(machineId: string, sent: LaneStatusRequestDto): Promise<LaneStatusDto> {
    const status: LaneStatus = {
      machineId,
      atMs: Date.now(),
      waiting: sent.waiting ?? 0,
      without: this.parser.parseDenominations(sent.without ?? []),
      cashbox: sent.cashbox ?? 'ok',
    };
    // It neither locks the machine nor joins the machine's queue, so that it holds up no sale.
    await this.unitOfWork.write(`status of ${machineId}`, async (tx) => {
      const state = await this.bookings.readState(tx, machineId);
      const { code } = this.currencies.default;
      requireLane(state.machine);
      this.currencies.checkAccepted(code, status.without, knownDenominations(state, code));
      this.statuses.set(tx, status);
    });
    return toLaneStatusDto(status);
  }
}
