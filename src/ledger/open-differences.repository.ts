import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, Repository } from 'typeorm';
import type { Amount } from '../platform/common/units.js';
import { prepareQuery } from '../platform/database/prepared-query.js';
import type { Transaction } from '../platform/database/transaction.js';
import { EntryDetails } from './entities/entry-details.entity.js';
import { LedgerEntry } from './entities/ledger-entry.entity.js';
import { OpenDifference } from './entities/open-difference.entity.js';
import { Sale } from './entities/sale.entity.js';
import { columnOfSameEntry } from './entry-page.query.js';

export type Difference = Pick<OpenDifference, 'sequence' | 'owed'> &
  Pick<LedgerEntry, 'atMs' | 'kind' | 'idempotencyKey'> & { currency: string };

@Injectable()
export class OpenDifferencesRepository {
  private readonly selectCounts = prepareQuery<{ id: string; count: number }>(
    this.differences
      .createQueryBuilder('difference')
      .select('difference.machineId', 'id')
      .addSelect('count(*)', 'count')
      .where('difference.machineId IN (:...ids)')
      .groupBy('difference.machineId'),
  );

  constructor(
    @InjectRepository(OpenDifference) private readonly differences: Repository<OpenDifference>,
  ) {}

  /** An amount of 0 closes the difference. The caller holds the machine's lock. */
  async set(tx: Transaction, machineId: string, sequence: number, owed: Amount): Promise<void> {
    const differences = tx.withRepository(this.differences);
    if (owed === 0) await differences.delete({ machineId, sequence });
    else await differences.upsert({ machineId, sequence, owed }, ['machineId', 'sequence']);
  }

  async owedFor(tx: Transaction, machineId: string, sequence: number): Promise<Amount> {
    return (
      (await tx.withRepository(this.differences).findOneBy({ machineId, sequence }))?.owed ?? 0
    );
  }

  async owedBySequence(tx: Transaction, machineId: string): Promise<Map<number, Amount>> {
    const rows = await tx.withRepository(this.differences).findBy({ machineId });
    return new Map(rows.map(({ sequence, owed }) => [sequence, owed]));
  }

  page(tx: Transaction, machineId: string, after: number, limit: number): Promise<Difference[]> {
    const query = tx
      .withRepository(this.differences)
      .createQueryBuilder('difference')
      .select('difference.sequence', 'sequence')
      .addSelect('difference.owed', 'owed')
      .where({ machineId, sequence: MoreThan(after) });
    for (const property of ['atMs', 'kind', 'idempotencyKey'] as const) {
      query.addSelect(columnOfSameEntry(query, LedgerEntry, property), property);
    }
    // A sale that got its difference from a jam report may have no details.
    const currencies = [
      columnOfSameEntry(query, EntryDetails, 'entryCurrency'),
      columnOfSameEntry(query, Sale, 'priceCurrency'),
    ];
    query.addSelect(`coalesce(${currencies.join(', ')})`, 'currency');
    return query.orderBy('difference.sequence').limit(limit).getRawMany();
  }

  /** Leaves out the machines that have no open difference. */
  async countByMachine(tx: Transaction, ids: string[]): Promise<Map<string, number>> {
    return new Map((await this.selectCounts(tx, { ids })).map(({ id, count }) => [id, count]));
  }
}
