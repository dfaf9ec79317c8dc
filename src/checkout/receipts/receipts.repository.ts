import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import type { Repository } from 'typeorm';
import { EntryDetails } from '../../ledger/entities/entry-details.entity.js';
import { inRange, type EntryRange } from '../../ledger/entry-page.query.js';
import { Machine } from '../../machines/machine.entity.js';
import type { Amount } from '../../platform/common/units.js';
import {
  prepareFind,
  prepareInsert,
  prepareQuery,
} from '../../platform/database/prepared-query.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { ReceiptLine } from './receipt-line.entity.js';
import { receiptKeyOf } from './receipt.js';

/** The sums are whole thousandths as text, since they can pass 2^53. */
type ReceiptSums = Record<'currency' | 'paid' | 'refunded', string>;

const MAX_LINES_LISTED = 100;

@Injectable()
export class ReceiptsRepository {
  private readonly insertLines = prepareInsert(this.lines);
  private readonly selectInRange = prepareFind(
    this.lines.createQueryBuilder('line').where(inRange('line')),
  );
  private readonly selectSums = prepareQuery<ReceiptSums>(
    this.lines
      .createQueryBuilder('line')
      .select('line.currency', 'currency')
      .addSelect('CAST(sum(line.paid) AS text)', 'paid')
      .addSelect('CAST(sum(line.refunded) AS text)', 'refunded')
      .where('line.receiptKey = :key')
      .groupBy('line.currency'),
  );
  private readonly selectCorrections = prepareQuery<{ refersTo: number; owed: Amount }>(
    this.details
      .createQueryBuilder('details')
      .select('details.refersTo', 'refersTo')
      .addSelect('details.owed', 'owed')
      .where(`details.machineId = :machineId AND details.basis = 'device'`)
      .andWhere('details.refersTo > :after AND details.refersTo <= :last'),
  );

  constructor(
    @InjectRepository(ReceiptLine) private readonly lines: Repository<ReceiptLine>,
    @InjectRepository(EntryDetails) private readonly details: Repository<EntryDetails>,
  ) {}

  insert(tx: Transaction, lines: ReceiptLine[]): void {
    this.insertLines(tx, lines);
  }

  /** Makes the refunds of one receipt take turns. The caller has locked the lane already. */
  lock(tx: Transaction, receipt: string): Promise<void> {
    return tx.lockName(`receipt ${receiptKeyOf(receipt)}`);
  }

  sumsByCurrency(tx: Transaction, receipt: string): Promise<ReceiptSums[]> {
    return this.selectSums(tx, { key: receiptKeyOf(receipt) });
  }

  /** Null selects the lines of all machines, including those in no store. */
  newest(
    tx: Transaction,
    receipt: string,
    stores: readonly string[] | null,
  ): Promise<ReceiptLine[]> {
    const query = tx.withRepository(this.lines).createQueryBuilder('line');
    query.where({ receiptKey: receiptKeyOf(receipt) });
    if (stores !== null)
      query
        .innerJoin(Machine, 'machine', 'machine.id = line.machineId')
        .andWhere('machine.storeId IN (:...stores)', { stores });
    return query
      .orderBy({ 'line.atMs': 'DESC', 'line.machineId': 'DESC', 'line.sequence': 'DESC' })
      .limit(MAX_LINES_LISTED)
      .getMany();
  }

  inRange(tx: Transaction, range: EntryRange): Promise<ReceiptLine[]> {
    return this.selectInRange(tx, range);
  }

  /** By the sequence of each payment in the range that has a correction. */
  async owedByJamReports(tx: Transaction, range: EntryRange): Promise<Map<number, Amount>> {
    const rows = await this.selectCorrections(tx, range);
    return new Map(rows.map(({ refersTo, owed }) => [refersTo, owed]));
  }
}
