import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../common/operator-error.js';
import { toMajor } from '../common/units.js';
import { UnitOfWork } from '../database/unit-of-work.js';
import { balancesOf } from '../ledger/entry.js';
import { convert } from '../money/arithmetic.js';
import { afterMovement, type Holdings, NO_HOLDINGS, piecesIn, toLines } from '../money/holdings.js';
import { totalValue } from '../money/pieces.js';
import { TillService } from '../stock/till.service.js';
import { EntriesRepository, type StoredEntry } from './entries.repository.js';
import { LedgerService } from './ledger.service.js';

/** One fault puts every later balance out, so more would only bury the first. */
const MAX_ENTRY_FAULTS = 10;

/** Adds up a machine's ledger and holds it against its stock. It can run beside a live service. */
@Injectable()
export class AuditService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly tills: TillService,
    private readonly entries: EntriesRepository,
    private readonly ledger: LedgerService,
  ) {}

  /** The differences found, in words. */
  async audit(machineId: string, onProgress: (entries: number) => void): Promise<string[]> {
    // Read ahead of the stock: by then the machine must have counted every one of these entries.
    const newest = await this.unitOfWork.read((session) =>
      this.entries.newestSequence(session, machineId),
    );
    const { machine, held } = await this.tills.inspect(machineId);
    const faults: string[] = [];
    let sum = NO_HOLDINGS;
    let previous = { sequence: 0, atMs: 0 };
    try {
      const last = Math.max(machine.lastSequence, newest);
      for await (const page of this.ledger.walk({ machineId, after: 0, last })) {
        for (const entry of page) {
          sum = afterMovement(sum, entry);
          const fault = faults.length < MAX_ENTRY_FAULTS && faultOf(entry, previous, sum);
          if (fault) faults.push(`entry ${entry.sequence} ${fault}`);
          previous = entry;
        }
        onProgress(page.length);
      }
    } catch (error) {
      return [
        ...faults,
        `the entries after ${previous.sequence} cannot be read: ${messageOf(error)}`,
      ];
    }
    if (previous.sequence !== machine.lastSequence) {
      faults.push(
        `the ledger ends at entry ${previous.sequence}, but ${machine.lastSequence} were booked`,
      );
    }
    return [...faults, ...differences(sum, held)];
  }
}

function faultOf(
  entry: StoredEntry,
  previous: { sequence: number; atMs: number },
  sum: Holdings,
): string | undefined {
  const { sale } = entry;
  if (entry.sequence !== previous.sequence + 1)
    return `follows entry ${previous.sequence}, leaving a gap`;
  if (entry.atMs < previous.atMs) return 'is older than the one before';
  if (!isDeepStrictEqual(entry.balances, balancesOf(sum))) {
    return 'has a balance that the entries up to it do not add up to';
  }
  if ((entry.kind === 'sale') !== (sale !== null))
    return `is a ${entry.kind} ${sale ? 'with' : 'without'} sale figures`;
  if (!sale) return undefined;
  if (sale.paid !== convert(totalValue(piecesIn(entry.in, sale.currency)), sale.rate)) {
    return 'has an amount paid that differs from its inserted pieces';
  }
  if (sale.changeTotal !== totalValue(piecesIn(entry.out, sale.priceCurrency))) {
    return 'has a change total that differs from its pieces';
  }
  return undefined;
}

function differences(sum: Holdings, held: Holdings): string[] {
  return toLines(afterMovement(sum, { in: NO_HOLDINGS, out: held })).map(
    ([currency, denomination]) => {
      const countIn = (holdings: Holdings): number =>
        piecesIn(holdings, currency).get(denomination) ?? 0;
      return `${currency} ${toMajor(denomination)}: the ledger adds up to ${countIn(sum)}, the stock holds ${countIn(held)}`;
    },
  );
}
