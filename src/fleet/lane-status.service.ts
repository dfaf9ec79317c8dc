import { Injectable } from '@nestjs/common';
import type { LaneStatus } from '../machines/lane-status.entity.js';
import { LaneStatusesRepository } from '../machines/lane-statuses.repository.js';
import { requireLane } from '../machines/machine.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { CashParser } from '../money/cash-parser.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import {
  type LaneStatusDto,
  type LaneStatusRequestDto,
  toLaneStatusDto,
} from './lane-status.dto.js';

/** Keeps what each lane last said about itself. A status only informs, and no booking reads it. */
@Injectable()
export class LaneStatusService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly statuses: LaneStatusesRepository,
    private readonly parser: CashParser,
  ) {}

  async put(machineId: string, sent: LaneStatusRequestDto): Promise<LaneStatusDto> {
    const status: LaneStatus = {
      machineId,
      atMs: Date.now(),
      waiting: sent.waiting ?? 0,
      without: this.parser.parseAcceptedDenominations(sent.without ?? []),
      cashbox: sent.cashbox ?? 'ok',
    };
    // It neither locks the machine nor joins the machine's queue, so that it holds up no sale.
    await this.unitOfWork.write(`status of ${machineId}`, async (tx) => {
      requireLane(await this.machines.get(tx, machineId));
      this.statuses.set(tx, status);
    });
    return toLaneStatusDto(status);
  }
}
