import { Injectable, type Type } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type ObjectLiteral, Repository, type SelectQueryBuilder } from 'typeorm';
import { ReceiptLine } from '../../checkout/receipts/receipt-line.entity.js';
import { Closing } from '../../ledger/entities/closing.entity.js';
import { LedgerEntry } from '../../ledger/entities/ledger-entry.entity.js';
import { OpenDifference } from '../../ledger/entities/open-difference.entity.js';
import { ENTRY_PARTS } from '../../ledger/stored-entry.js';
import { Machine } from '../../machines/machine.entity.js';
import { findIdSequenceFaults } from '../../platform/database/id-sequences.js';
import { type PreparedQuery, prepareQuery } from '../../platform/database/prepared-query.js';
import type { Sql, Transaction } from '../../platform/database/transaction.js';
import { StockLine } from '../../stock/stock-line.entity.js';

type SequenceRow = { sequence: number | null };

const ENTRY_TABLES = [LedgerEntry, ...Object.values(ENTRY_PARTS), ReceiptLine];
const MACHINE_TABLES = [StockLine, OpenDifference, Closing, ...ENTRY_TABLES];

/** Reads the rows of the books directly, without trusting the table of machines. */
@Injectable()
export class AuditRepository {
  private readonly selectNextId = prepareQuery<{ id: string | null }>(this.nextIdQuery());
  private readonly selectNewest = this.prepareSearch(LedgerEntry, 'max', 't.sequence IS NOT NULL');
  private readonly orphanSearches = ENTRY_TABLES.flatMap((entity) =>
    this.outsideLedger().map((outsideLedger) => ({
      table: this.entries.manager.getRepository(entity).metadata.tableName,
      select: this.prepareSearch(entity, 'min', outsideLedger),
    })),
  );

  constructor(@InjectRepository(LedgerEntry) private readonly entries: Repository<LedgerEntry>) {}

  /** The next machine id that appears in any table. */
  async nextMachineId(tx: Transaction, after: string): Promise<string | null> {
    return (await this.selectNextId(tx, { after }))[0]!.id;
  }

  /** Finds the ledger's newest entry, and describes the first rows of each table outside the ledger. */
  async ledgerBounds(
    tx: Transaction,
    machineId: string,
  ): Promise<{ newest: number; orphans: string[] }> {
    const newest = (await this.selectNewest(tx, { machineId }))[0]!.sequence ?? 0;
    const searches = this.orphanSearches.map(async ({ table, select }) => {
      const { sequence } = (await select(tx, { machineId, newest }))[0]!;
      return sequence === null
        ? []
        : `entry ${sequence} is not in the ledger, but has a row in ${table}`;
    });
    return { newest, orphans: (await Promise.all(searches)).flat() };
  }

  idSequenceFaults(tx: Transaction): Promise<string[]> {
    return findIdSequenceFaults(tx.withRepository(this.entries).manager);
  }

  /** A whole sequence within the ledger needs no search: it has an entry, or else shows as a gap. */
  private outsideLedger(): string[] {
    const conditions = ['t.sequence < 1', 't.sequence > :newest'];
    // Only SQLite can store 1.5 in a column of integers.
    return this.entries.manager.dataSource.options.type === 'postgres'
      ? conditions
      : [
          ...conditions,
          't.sequence BETWEEN 1 AND :newest AND t.sequence <> CAST(t.sequence AS integer)',
        ];
  }

  private prepareSearch(
    entity: Type,
    end: 'min' | 'max',
    where: string,
  ): PreparedQuery<SequenceRow> {
    const query = this.from(entity).select(`${end}(t.sequence)`, 'sequence');
    return prepareQuery(query.where(`t.machineId = :machineId AND ${where}`));
  }

  /** Joined by hand: the query builder has no UNION, and only the database knows its order of ids. */
  private nextIdQuery(): SelectQueryBuilder<ObjectLiteral> {
    const nextIn = (entity: Type, id = 'machineId'): Sql =>
      this.from(entity).select(`min(t.${id})`, 'id').where(`t.${id} > :after`).getQuery();
    const candidates = [nextIn(Machine, 'id'), ...MACHINE_TABLES.map((entity) => nextIn(entity))];
    const query = this.entries.manager.createQueryBuilder().select('min(id)', 'id');
    return query.from(`(${candidates.join(' UNION ALL ')})`, 'ids');
  }

  private from(entity: Type): SelectQueryBuilder<ObjectLiteral> {
    return this.entries.manager.createQueryBuilder<ObjectLiteral>(entity, 't');
  }
}
