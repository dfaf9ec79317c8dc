import { Injectable } from '@nestjs/common';
import { DifferencesRepository } from '../../ledger/differences.repository.js';
import { LedgerService } from '../../ledger/ledger.service.js';
import { CurrenciesService } from '../../money/currencies.service.js';
import { DEFAULT_MACHINE } from '../../platform/common/machine-id.js';
import { messageOf } from '../../platform/common/operator-error.js';
import { Refusal } from '../../platform/common/refusal.js';
import { UnitOfWork } from '../../platform/database/unit-of-work.js';
import { TillService } from '../../stock/till.service.js';
import { AuditRepository } from './audit.repository.js';
import { faultOf } from './entry-faults.js';
import { RunningBooks } from './running-books.js';

/** One fault puts every later balance out, so more would only bury the first. */
const MAX_ENTRY_FAULTS = 10;

/** Adds up a machine's ledger and holds it against its stock. It can run beside a live service. */
@Injectable()
export class AuditService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly tills: TillService,
    private readonly rows: AuditRepository,
    private readonly differences: DifferencesRepository,
    private readonly ledger: LedgerService,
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
    const books = new RunningBooks();
    const faults: string[] = [];
    try {
      const [till, open, newest, strays] = await this.unitOfWork.read((session) =>
        Promise.all([
          this.tills.inspectIn(session, machineId),
          this.differences.owedBySequence(session, machineId),
          this.rows.newestSequence(session, machineId),
          this.rows.strays(session, machineId),
        ]),
      );
      const last = Math.max(till.machine.lastSequence, newest);
      for await (const slice of this.ledger.walk(
        { machineId, after: 0, last },
        this.unitOfWork.longRead(),
      )) {
        for (const entry of slice) {
          const fault = books.add(entry) ?? faultOf(entry, this.currencies);
          if (fault && faults.length < MAX_ENTRY_FAULTS)
            faults.push(`entry ${entry.sequence} ${fault}`);
        }
        onProgress(slice.length);
      }
      for (const { name, sequence } of strays)
        faults.push(`entry ${sequence} is not in the ledger, but has a row in ${name}`);
      return [...faults, ...books.compare(till, open)];
    } catch (error) {
      if (error instanceof Refusal && error.code === 'MACHINE_NOT_FOUND') {
        return ['its row is missing from the table of machines'];
      }
      return [
        ...faults,
        `the entries after ${books.last.sequence} cannot be read: ${messageOf(error)}`,
      ];
    }
  }
}
