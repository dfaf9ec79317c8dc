import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import type { Closing } from '../../closings/closing.js';
import { ClosingsRepository } from '../../closings/closings.repository.js';
import type { Counterpart } from '../../ledger/entry.js';
import { EntriesRepository } from '../../ledger/ledger-read.repository.js';
import { LedgerService } from '../../ledger/ledger.service.js';
import { DifferencesRepository } from '../../ledger/open-differences.repository.js';
import type { StoredEntry } from '../../ledger/stored-entry.js';
import { CurrenciesService } from '../../money/currencies.service.js';
import { Refusal } from '../../platform/common/app-error.js';
import { DEFAULT_MACHINE } from '../../platform/common/machine-id.js';
import { messageOf } from '../../platform/common/operator-error.js';
import { LongRead } from '../../platform/database/long-read.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import { TillService } from '../../stock/booking/booking.service.js';
import { AuditRepository } from './audit.repository.js';
import { ClosingChain } from './closing-chain.js';
import { faultOf } from './entry-faults.js';
import { RunningBooks } from './ledger-replay.js';

/** One fault puts every later balance out, so more would only bury the first. */
const MAX_ENTRY_FAULTS = 10;
const CLOSINGS_AT_ONCE = 50;

/** Adds up a machine's ledger and holds it against its stock and its closings. It can run beside a live service. */
@Injectable()
export class AuditService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly tills: TillService,
    private readonly rows: AuditRepository,
    private readonly differences: DifferencesRepository,
    private readonly ledger: LedgerService,
    private readonly entries: EntriesRepository,
    private readonly closings: ClosingsRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  /** Those that have rows in any table, and `default`, which the service cannot do without. */
  async *machineIds(): AsyncGenerator<string> {
    yield DEFAULT_MACHINE;
    for (let id: string | null = ''; id !== null;) {
      if (id !== '' && id !== DEFAULT_MACHINE) yield id;
      const after: string = id;
      id = await this.unitOfWork.read((session) => this.rows.nextMachineId(session, after));
    }
  }

  /** The faults found, in words. */
  async audit(machineId: string, onProgress: (entries: number) => void): Promise<string[]> {
    const reading = this.unitOfWork.longRead();
    const books = new RunningBooks();
    const faults: string[] = [];
    let chain: ClosingChain | undefined;
    try {
      const [till, open, newest, strays, lastClosing] = await this.unitOfWork.read((session) =>
        Promise.all([
          this.tills.inspectIn(session, machineId),
          this.differences.owedBySequence(session, machineId),
          this.rows.newestSequence(session, machineId),
          this.rows.strays(session, machineId),
          this.closings.last(session, machineId),
        ]),
      );
      chain = await ClosingChain.of(this.closingsUpTo(lastClosing, reading));
      const last = Math.max(till.machine.lastSequence, newest);
      for await (const slice of this.ledger.walk({ machineId, after: 0, last }, reading)) {
        for (const entry of slice) {
          const fault =
            books.add(entry) ??
            faultOf(entry, this.currencies) ??
            (entry.counterpart && (await this.faultOfTransfer(entry, entry.counterpart)));
          if (fault && faults.length < MAX_ENTRY_FAULTS)
            faults.push(`entry ${entry.sequence} ${fault}`);
          await chain.add(entry, books.held);
        }
        onProgress(slice.length);
      }
      for (const { name, sequence } of strays)
        faults.push(`entry ${sequence} is not in the ledger, but has a row in ${name}`);
      faults.push(...books.compare(till, open));
    } catch (error) {
      if (error instanceof Refusal && error.code === 'MACHINE_NOT_FOUND') {
        return ['its row is missing from the table of machines'];
      }
      faults.push(`the entries after ${books.last.sequence} cannot be read: ${messageOf(error)}`);
    }
    chain?.end();
    return chain?.fault ? [...faults, chain.fault] : faults;
  }

  /** Not those that a live service has made since the audit began. */
  private async *closingsUpTo(
    last: Closing | undefined,
    reading: LongRead,
  ): AsyncGenerator<Closing, undefined> {
    if (!last) return;
    const slices = reading.walk<Closing>(CLOSINGS_AT_ONCE, (session, previous) =>
      this.closings.after(
        session,
        last.machineId,
        previous?.number ?? Number.MIN_SAFE_INTEGER,
        CLOSINGS_AT_ONCE,
      ),
    );
    for await (const slice of slices) yield* slice.filter(({ number }) => number <= last.number);
  }

  private async faultOfTransfer(
    entry: StoredEntry,
    { machine, sequence }: Counterpart,
  ): Promise<string | undefined> {
    const other = await this.unitOfWork.read((session) =>
      this.entries.get(session, machine, sequence),
    );
    const mirror = {
      in: entry.out,
      out: entry.in,
      counterpart: { machine: entry.machineId, sequence: entry.sequence },
      by: entry.by,
    };
    const { in: cameIn, out, counterpart, by } = other ?? {};
    const matches =
      isDeepStrictEqual({ in: cameIn, out, counterpart, by }, mirror) &&
      !other!.reverses === !entry.reverses;
    return matches ? undefined : `does not match its counterpart, entry ${sequence} of ${machine}`;
  }
}
