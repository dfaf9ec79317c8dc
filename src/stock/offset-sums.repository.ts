import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import type { Repository, SelectQueryBuilder } from 'typeorm';
import { EntryDetails } from '../ledger/entities/entry-details.entity.js';
import { EntryLink } from '../ledger/entities/entry-link.entity.js';
import { LedgerEntry } from '../ledger/entities/ledger-entry.entity.js';
import { addMovements, type Movement, NO_MOVEMENT } from '../ledger/entry.js';
import { columnOfSameEntry } from '../ledger/entry-page.query.js';
import { fromMovementRow, type MovementRow, toMovementRow } from '../ledger/stored-movement.js';
import { SLICE_SIZE } from '../platform/database/long-read.js';
import { prepareFind, prepareInsert, prepareQuery } from '../platform/database/prepared-query.js';
import type { Transaction } from '../platform/database/transaction.js';
import { OffsetSum } from './offset-sum.entity.js';

@Injectable()
export class OffsetSumsRepository {
  private readonly selectSum = prepareFind(
    this.sums
      .createQueryBuilder('stored')
      .where('stored.machineId = :machineId AND stored.sequence = :sequence'),
  );
  private readonly selectOffsets = prepareQuery<MovementRow & Pick<EntryLink, 'sequence'>>(
    this.offsetsQuery(),
  );
  private readonly upsert = prepareInsert(this.sums, { upsert: true });

  constructor(
    @InjectRepository(OffsetSum) private readonly sums: Repository<OffsetSum>,
    @InjectRepository(EntryLink) private readonly links: Repository<EntryLink>,
  ) {}

  /**
   * Adds up all offsets of an entry, and stores the sum for the next call. Catching up here, and not with
   * each offset, also covers those of older releases. The caller holds the machine's lock.
   */
  async catchUp(tx: Transaction, machineId: string, sequence: number): Promise<Movement> {
    const [stored] = await this.selectSum(tx, { machineId, sequence });
    let sum = stored ? fromMovementRow(stored) : NO_MOVEMENT;
    for (let summedUpTo = stored?.summedUpTo ?? 0; ;) {
      const offsets = await this.selectOffsets(tx, { machineId, sequence, summedUpTo });
      if (offsets.length === 0) return sum;
      sum = offsets.map(fromMovementRow).reduce(addMovements, sum);
      summedUpTo = offsets.at(-1)!.sequence;
      this.upsert(tx, [{ machineId, sequence, summedUpTo, ...toMovementRow(sum) }]);
      if (offsets.length < SLICE_SIZE.scanned) return sum;
    }
  }

  findByMachine(tx: Transaction, machineId: string): Promise<OffsetSum[]> {
    return tx.withRepository(this.sums).findBy({ machineId });
  }

  private offsetsQuery(): SelectQueryBuilder<EntryLink> {
    const query = this.links.createQueryBuilder('link').select('link.sequence', 'sequence');
    for (const column of ['piecesIn', 'piecesOut'] as const)
      query.addSelect(columnOfSameEntry(query, LedgerEntry, column), column);
    for (const column of ['cashboxIn', 'cashboxOut'] as const)
      query.addSelect(columnOfSameEntry(query, EntryDetails, column), column);
    return query
      .where('link.machineId = :machineId AND link.offsets = :sequence')
      .andWhere('link.sequence > :summedUpTo')
      .orderBy('link.sequence')
      .limit(SLICE_SIZE.scanned);
  }
}
