import { Injectable } from '@nestjs/common';
import { StaffRepository } from '../../access/staff.repository.js';
import type { Closing } from '../../ledger/entities/closing.entity.js';
import { figuresOf } from '../../closings/closing.js';
import { ClosingsService } from '../../closings/closings.service.js';
import type { Role } from '../../platform/common/caller.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import { EventsRepository } from '../../platform/events/events.repository.js';

/** No seal covers an approval, so it is held against the rules under which it was given. */
@Injectable()
export class ApprovalAuditService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly closings: ClosingsService,
    private readonly staff: StaffRepository,
    private readonly events: EventsRepository,
  ) {}

  async findFault(closing: Closing): Promise<string | undefined> {
    const { approvedBy, approvedAtMs, approvalNote } = closing;
    if (approvedBy === null && approvedAtMs === null && approvalNote === null) return undefined;
    if (!closing.needsApproval) return 'has an approval that it never needed';
    if (approvedAtMs === null || !approvalNote?.trim())
      return 'has an approval without its time or its note';
    if (!(approvedAtMs >= closing.atMs)) return 'has an approval from before it was made';
    if (approvedBy === 'operator') return undefined;
    if (approvedBy === null) {
      // An open API knows no names. Version 1.2 then gave none even if the closing had one.
      const needsName = figuresOf(closing).by !== null && closing.sealVersion > 1;
      return needsName ? 'has an approval by nobody' : undefined;
    }
    return this.unitOfWork.read(async (tx) => {
      const name = JSON.stringify(approvedBy);
      if (await this.closings.tookPartIn(tx, closing, approvedBy))
        return `has an approval by ${name}, who took part in it`;
      return (await this.wasEverManager(tx, approvedBy))
        ? undefined
        : `has an approval by ${name}, who never was a manager`;
    });
  }

  private async wasEverManager(tx: Transaction, id: string): Promise<boolean> {
    if ((await this.staff.find(tx, id))?.role === 'manager') return true;
    const former = await this.events.formerStates<{ role: Role }>(tx, 'staff', id);
    return former.some(({ role }) => role === 'manager');
  }
}
