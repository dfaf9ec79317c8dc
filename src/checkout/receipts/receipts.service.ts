import { Injectable } from '@nestjs/common';
import { LedgerReadRepository } from '../../ledger/ledger-read.repository.js';
import { type MachineEntryDto, toEntryDto } from '../../ledger/ledger.dto.js';
import { sumToMajor } from '../../ledger/totals.js';
import { MachinesRepository } from '../../machines/machines.repository.js';
import { convertSum } from '../../money/arithmetic.js';
import { CurrenciesService } from '../../money/currencies.service.js';
import { invalidRequest } from '../../platform/common/app-error.js';
import type { Caller } from '../../platform/common/caller.js';
import { type Amount, toMajor } from '../../platform/common/units.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import type { ReceiptLine } from './receipt-line.entity.js';
import type { ReceiptDto } from './receipts.dto.js';
import { ReceiptsRepository } from './receipts.repository.js';

/** Says what a receipt has paid, and how much of that may still be refunded. */
@Injectable()
export class ReceiptsService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly receipts: ReceiptsRepository,
    private readonly entries: LedgerReadRepository,
    private readonly machines: MachinesRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  find(receipt: string, { stores }: Caller): Promise<ReceiptDto> {
    return this.unitOfWork.read(async (tx) => {
      const { paid, refunded } = await this.sumsOf(tx, receipt);
      const lines = await this.receipts.newest(tx, receipt, stores);
      return {
        paid: sumToMajor(paid),
        refunded: sumToMajor(refunded),
        refundable: sumToMajor(paid - refunded),
        entries: await Promise.all(lines.map((line) => this.entryOf(tx, line))),
      };
    });
  }

  async checkRefundable(tx: Transaction, receipt: string, asked: Amount): Promise<void> {
    const { paid, refunded } = await this.sumsOf(tx, receipt);
    if (asked <= paid - refunded) return;
    const [amount, refundable] = [toMajor(asked), sumToMajor(paid - refunded)];
    throw invalidRequest(
      `The refund of ${amount} is more than the ${refundable} that is left of this receipt.`,
      'MORE_THAN_PAID',
      { amount, refundable },
    );
  }

  async isRefundedTooMuch(tx: Transaction, receipt: string): Promise<boolean> {
    const { paid, refunded } = await this.sumsOf(tx, receipt);
    return refunded > paid;
  }

  /** Prices in a former default currency count at today's rate, and not at all if it has none. */
  private async sumsOf(
    tx: Transaction,
    receipt: string,
  ): Promise<Record<'paid' | 'refunded', bigint>> {
    const total = { paid: 0n, refunded: 0n };
    for (const sums of await this.receipts.sumsByCurrency(tx, receipt)) {
      const rate = this.currencies.findRate(sums.currency) ?? 0;
      for (const field of ['paid', 'refunded'] as const)
        total[field] += convertSum(BigInt(sums[field]), rate);
    }
    return total;
  }

  private async entryOf(
    tx: Transaction,
    { machineId, sequence }: ReceiptLine,
  ): Promise<MachineEntryDto> {
    const [machine, entry] = await Promise.all([
      this.machines.get(tx, machineId),
      this.entries.get(tx, machineId, sequence),
    ]);
    return { machine: machineId, entry: toEntryDto(entry!, machine, this.currencies.default.code) };
  }
}
