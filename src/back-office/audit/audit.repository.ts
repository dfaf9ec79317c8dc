import { Injectable, type Type } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { type ObjectLiteral, Repository, type SelectQueryBuilder } from 'typeorm';
import { Closing } from '../../closings/closing.entity.js';
import { LedgerEntry } from '../../ledger/entities/ledger-entry.entity.js';
import { OpenDifference } from '../../ledger/entities/open-difference.entity.js';
import { ENTRY_PARTS } from '../../ledger/stored-entry.js';
import { Machine } from '../../machines/machine.entity.js';
import { prepareQuery } from '../../platform/database/prepared-query.js';
import type { Sql, Transaction } from '../../platform/database/transaction.js';
import { StockLine } from '../../stock/stock-line.entity.js';

type OfMachine = { machineId: string };
type SequenceRow = { sequence: number | null };

/** Reads the rows of the books directly, without trusting the table of machines. */
@Injectable()
export class AuditRepository {
  private readonly selectNextId = prepareQuery<{ after: string }, { id: string | null }>(
    this.nextIdQuery(),
  );
  private readonly selectNewest = prepareQuery<OfMachine, SequenceRow>(this.newestQuery());
  // An extra row inside the ledger shows as a gap, so only rows before and after it need a search.
  private readonly orphanSearches = [LedgerEntry, ...Object.values(ENTRY_PARTS)].flatMap((entity) =>
    ['< 1', `> coalesce((${this.newestQuery().getQuery()}), 0)`].map((outsideLedger) => ({
      table: this.entries.manager.getRepository(entity).metadata.tableName,
      select: prepareQuery<OfMachine, SequenceRow>(
        this.from(entity)
          .select('min(t.sequence)', 'sequence')
          .where(`t.machineId = :machineId AND t.sequence ${outsideLedger}`),
      ),
    })),
  );

  constructor(@InjectRepository(LedgerEntry) private readonly entries: Repository<LedgerEntry>) {}

  /** The next machine id that appears in any table. */
  async nextMachineId(tx: Transaction, after: string): Promise<string | null> {
    return (await this.selectNextId(tx, { after }))[0]!.id;
  }

  async newestSequence(tx: Transaction, machineId: string): Promise<number> {
    return (await this.selectNewest(tx, { machineId }))[0]!.sequence ?? 0;
  }

  /** For each table, the first row before the ledger's start and the first after its end. */
  async orphanRows(
    tx: Transaction,
    machineId: string,
  ): Promise<({ table: string } & SequenceRow)[]> {
    const found = await Promise.all(
      this.orphanSearches.map(async ({ table, select }) => ({
        table,
        ...(await select(tx, { machineId }))[0]!,
      })),
    );
    return found.filter(({ sequence }) => sequence !== null);
  }

  private newestQuery(): SelectQueryBuilder<LedgerEntry> {
    return this.entries
      .createQueryBuilder('newest')
      .select('max(newest.sequence)', 'sequence')
      .where('newest.machineId = :machineId');
  }

  /** Hand-written SQL: the query builder has no UNION, and only the database knows its order of ids. */
  private nextIdQuery(): { getQuery: () => Sql } {
    const nextIn = (entity: Type, id = 'machineId'): Sql =>
      this.from(entity).select(`min(t.${id})`, 'id').where(`t.${id} > :after`).getQuery();
    const books = [StockLine, LedgerEntry, OpenDifference, Closing, ...Object.values(ENTRY_PARTS)];
    const candidates = [nextIn(Machine, 'id'), ...books.map((entity) => nextIn(entity))];
    return { getQuery: () => `SELECT min(id) AS id FROM (${candidates.join(' UNION ALL ')}) ids` };
  }

  private from(entity: Type): SelectQueryBuilder<ObjectLiteral> {
    return this.entries.manager.createQueryBuilder<ObjectLiteral>(entity, 't');
  }
}
