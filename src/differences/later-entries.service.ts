import { Injectable } from '@nestjs/common';
import { countsCurrency } from '../ledger/inferred-facts.js';
import { LedgerReadRepository } from '../ledger/ledger-read.repository.js';
import { RecountsRepository } from '../ledger/recounts.repository.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import { piecesIn } from '../money/holdings.js';
import { commonPieces, type Pieces } from '../money/pieces.js';
import type { Transaction } from '../platform/database/transaction.js';
import { OffsetSumsRepository } from '../stock/offset-sums.repository.js';
import type { LaterEntry } from './stuck-pieces.js';

/** Finds the entries in which the stuck pieces of a jam may have turned up. */
@Injectable()
export class LaterEntriesService {
  constructor(
    private readonly entries: LedgerReadRepository,
    private readonly recounts: RecountsRepository,
    private readonly offsetSums: OffsetSumsRepository,
  ) {}

  /** Oldest first. The caller holds the machine's lock. */
  async after(tx: Transaction, jammed: StoredEntry, stuck: Pieces): Promise<LaterEntry[]> {
    const { machineId, sequence } = jammed;
    const currency = jammed.currency!;
    const hasStuckPieces = (find: StoredEntry): boolean =>
      commonPieces(piecesIn(find.implied ? find.in : find.cashbox.out, currency), stuck).size > 0;
    const finds = (await this.recounts.findsAfter(tx, machineId, sequence)).filter(hasStuckPieces);
    const isEarlier = await Promise.all(finds.map((find) => this.leftBefore(tx, find, jammed)));
    const entries = finds.filter((_, at) => !isEarlier[at]);
    for await (const count of this.recounts.countsAfter(tx, machineId, sequence))
      if (countsCurrency(count, currency)) entries.push(count);
    entries.sort((a, b) => a.sequence - b.sequence);
    return Promise.all(
      entries.map(async (entry) => {
        const offsets = await this.offsetSums.catchUp(tx, machineId, entry.sequence);
        return { entry, used: piecesIn(offsets.out, currency) };
      }),
    );
  }

  /** Whether the find comes from the correction of an earlier payment, whose pieces left before ours stuck. */
  private async leftBefore(
    tx: Transaction,
    find: StoredEntry,
    jammed: StoredEntry,
  ): Promise<boolean> {
    // A surplus is booked just before the entry that pays it out.
    const payer = find.implied
      ? await this.entries.get(tx, find.machineId, find.sequence + 1)
      : find;
    return payer?.kind === 'correction' && payer.refersTo! < jammed.sequence;
  }
}
