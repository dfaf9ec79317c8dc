import { Injectable } from '@nestjs/common';
import { ReceiptsRepository } from '../../checkout/receipts/receipts.repository.js';
import type { Closing } from '../../ledger/entities/closing.entity.js';
import { ClosingsRepository } from '../../closings/closings.repository.js';
import { LedgerService } from '../../ledger/ledger.service.js';
import { OpenDifferencesRepository } from '../../ledger/open-differences.repository.js';
import { CurrenciesService } from '../../money/currencies.service.js';
import { AppError, isUnavailable } from '../../platform/common/app-error.js';
import { DEFAULT_MACHINE } from '../../platform/common/machine-id.js';
import { messageOf } from '../../platform/common/operator-error.js';
import { LongRead, SLICE_SIZE } from '../../platform/database/long-read.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import { BookingService } from '../../stock/booking/booking.service.js';
import { OffsetSumsRepository } from '../../stock/offset-sums.repository.js';
import { ApprovalAuditService } from './approval-audit.service.js';
import { AuditRepository } from './audit.repository.js';
import { ClosingChain } from './closing-chain.js';
import { findFault } from './entry-faults.js';
import { LedgerReplay } from './ledger-replay.js';
import { LinkAuditService } from './link-audit.service.js';
import { OffsetSumsReplay } from './offset-sums-replay.js';
import { findReceiptFault } from './receipt-faults.js';

/** One fault makes every later balance wrong, so a longer list would only bury the first fault. */
const MAX_FAULTS = 10;

/** Checks a machine's ledger against its stock and its closings. It can run beside a live service. */
@Injectable()
export class AuditService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly bookings: BookingService,
    private readonly rows: AuditRepository,
    private readonly differences: OpenDifferencesRepository,
    private readonly offsetSums: OffsetSumsRepository,
    private readonly receipts: ReceiptsRepository,
    private readonly ledger: LedgerService,
    private readonly links: LinkAuditService,
    private readonly approvals: ApprovalAuditService,
    private readonly closings: ClosingsRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  /** Yields `default`, which must exist, and then every machine id that appears in any table. */
  async *machineIds(): AsyncGenerator<string> {
    yield DEFAULT_MACHINE;
    for (let id: string | null = ''; id !== null;) {
      if (id !== '' && id !== DEFAULT_MACHINE) yield id;
      const after: string = id;
      id = await this.unitOfWork.read((tx) => this.rows.nextMachineId(tx, after));
    }
  }

  /** Returns a sentence for each fault. Throws if the database is away, which says nothing of the books. */
  async audit(machineId: string, onProgress: (entries: number) => void): Promise<string[]> {
    const longRead = this.unitOfWork.longRead();
    const replay = new LedgerReplay();
    const faults: string[] = [];
    const note = (subject: string, fault: string | undefined): void => {
      if (fault && faults.length < MAX_FAULTS) faults.push(`${subject} ${fault}`);
    };
    let chain: ClosingChain | undefined;
    try {
      const [state, open, { newest, orphans }, lastClosing, sums] = await this.unitOfWork.read(
        (tx) =>
          Promise.all([
            this.bookings.readState(tx, machineId),
            this.differences.owedBySequence(tx, machineId),
            this.rows.ledgerBounds(tx, machineId),
            this.closings.last(tx, machineId),
            this.offsetSums.findByMachine(tx, machineId),
          ]),
      );
      chain = await ClosingChain.of(this.closingsUpTo(lastClosing, longRead), async (closing) =>
        note(`closing ${closing.number}`, await this.approvals.findFault(closing)),
      );
      const offsets = new OffsetSumsReplay(sums);
      const last = Math.max(state.machine.lastSequence, newest);
      for await (const slice of this.ledger.slices({ machineId, after: 0, last }, longRead)) {
        const range = { machineId, after: replay.last.sequence, last: slice.at(-1)!.sequence };
        const lines = await longRead.read((tx) => this.receipts.inRange(tx, range));
        for (const entry of slice) {
          const fault =
            replay.add(entry) ??
            findFault(entry, this.currencies) ??
            findReceiptFault(entry, lines) ??
            (await this.links.findFault(entry));
          note(`entry ${entry.sequence}`, fault);
          offsets.add(entry);
          await chain.add(entry, replay.held);
        }
        onProgress(slice.length);
      }
      faults.push(...orphans, ...replay.compare(state, open), ...offsets.compare(last));
    } catch (error) {
      if (isUnavailable(error)) throw error;
      if (error instanceof AppError && error.code === 'MACHINE_NOT_FOUND') {
        return ['its row is missing from the table of machines'];
      }
      faults.push(`the entries after ${replay.last.sequence} cannot be read: ${messageOf(error)}`);
    }
    chain?.end();
    return chain?.fault ? [...faults, chain.fault] : faults;
  }

  /** A copy by hand leaves these behind, and the next change of a rate or a setting then fails. */
  auditIdSequences(): Promise<string[]> {
    return this.unitOfWork.read((tx) => this.rows.idSequenceFaults(tx));
  }

  /** Leaves out the closings that a live service has made since the audit began. */
  private async *closingsUpTo(
    last: Closing | null,
    longRead: LongRead,
  ): AsyncGenerator<Closing, undefined> {
    if (!last) return;
    const slices = longRead.slices<Closing>(SLICE_SIZE.formatted, (tx, previous, size) =>
      this.closings.after(tx, last.machineId, previous?.number ?? Number.MIN_SAFE_INTEGER, size),
    );
    for await (const slice of slices) yield* slice.filter(({ number }) => number <= last.number);
  }
}
