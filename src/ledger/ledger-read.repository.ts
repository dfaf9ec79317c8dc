import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, MoreThan, Not, Repository, type SelectQueryBuilder } from 'typeorm';
import type { Machine } from '../machines/machine.entity.js';
import { SLICE_SIZE } from '../platform/database/long-read.js';
import { buildOnce, prepareFind, prepareQuery } from '../platform/database/prepared-query.js';
import type { Transaction } from '../platform/database/transaction.js';
import { EntryDetails } from './entities/entry-details.entity.js';
import { EntryLink } from './entities/entry-link.entity.js';
import { LedgerEntry } from './entities/ledger-entry.entity.js';
import { Sale } from './entities/sale.entity.js';
import {
  columnOfSameEntry,
  entryPageQuery,
  type EntryPageVariant,
  type EntryRange,
  hasKind,
  inRange,
  IS_PLAIN_SALE,
  isAbout,
} from './entry-page.query.js';
import type { Balances } from './entry.js';
import { StoredEntry } from './stored-entry.js';

/** The sums are whole thousandths as text, since they can pass 2^53. */
export type PlainSales = Record<'currency' | 'paid' | 'price' | 'changeTotal', string> & {
  count: number;
};

/** More parts than two save round trips, which a distant database would not finish within its deadline. */
const SEARCH_PARTS = 8;

@Injectable()
export class LedgerReadRepository {
  private readonly selectPage = buildOnce((variant: EntryPageVariant) =>
    prepareQuery<StoredEntry['row']>(entryPageQuery(this.entries, variant)),
  );
  private readonly selectByKey = prepareFind(this.ofMachine('entry.idempotencyKey = :key'));
  private readonly selectBySequence = prepareFind(this.ofMachine('entry.sequence = :sequence'));
  private readonly selectReferring = prepareQuery<Pick<EntryDetails, 'sequence'>>(
    this.details
      .createQueryBuilder('details')
      .select('details.sequence', 'sequence')
      .where(`details.machineId = :machineId AND ${isAbout('details', ':refersTo')}`),
  );
  private readonly sumPlainSales = prepareQuery<PlainSales>(
    this.sales
      .createQueryBuilder('sale')
      .select('sale.currency', 'currency')
      .addSelect('count(*)', 'count')
      .addSelect('CAST(sum(sale.paid) AS text)', 'paid')
      .addSelect('CAST(sum(sale.price) AS text)', 'price')
      .addSelect('CAST(sum(sale.changeTotal) AS text)', 'changeTotal')
      .leftJoin(
        EntryDetails,
        'details',
        'details.machineId = sale.machineId AND details.sequence = sale.sequence',
      )
      .where(`${inRange('sale')} AND ${IS_PLAIN_SALE}`)
      .groupBy('sale.currency'),
  );

  constructor(
    @InjectRepository(LedgerEntry) private readonly entries: Repository<LedgerEntry>,
    @InjectRepository(Sale) private readonly sales: Repository<Sale>,
    @InjectRepository(EntryDetails) private readonly details: Repository<EntryDetails>,
    @InjectRepository(EntryLink) private readonly links: Repository<EntryLink>,
  ) {}

  /** Each limit is a prepared statement of its own, so pass a constant. */
  async page(tx: Transaction, range: EntryRange, limit: number): Promise<StoredEntry[]> {
    const { kind, newestFirst, withoutPlainSales } = range;
    const rows = await this.selectPage({ kind, newestFirst, withoutPlainSales, limit })(tx, range);
    return rows.map((row) => new StoredEntry(row));
  }

  /** Reads a whole range in one transaction, oldest first. */
  async *iterate(tx: Transaction, range: EntryRange): AsyncGenerator<StoredEntry> {
    for (let { after } = range; after < range.last;) {
      const page = await this.page(tx, { ...range, after }, SLICE_SIZE.scanned);
      yield* page;
      after = page[SLICE_SIZE.scanned - 1]?.sequence ?? range.last;
    }
  }

  async get(
    tx: Transaction,
    machineId: string,
    sequence: number,
  ): Promise<StoredEntry | undefined> {
    return (await this.page(tx, { machineId, after: sequence - 1, last: sequence }, 1))[0];
  }

  async findByKey(
    tx: Transaction,
    machineId: string,
    key: string,
  ): Promise<LedgerEntry | undefined> {
    return (await this.selectByKey(tx, { machineId, key }))[0];
  }

  plainSales(tx: Transaction, range: EntryRange): Promise<PlainSales[]> {
    return this.sumPlainSales(tx, range);
  }

  /**
   * The last entry before a time. Times never fall as sequences rise, so a search by parts finds it,
   * and checkouts need not maintain an index on time.
   */
  async positionAt(
    tx: Transaction,
    machine: Machine,
    atMs: number,
  ): Promise<{ sequence: number; balances: Balances }> {
    let before = { sequence: 0, balances: '{}' };
    let notBefore = machine.lastSequence + 1;
    while (notBefore - before.sequence > 1) {
      const step = Math.ceil((notBefore - before.sequence) / SEARCH_PARTS);
      const probes: Promise<LedgerEntry>[] = [];
      for (let sequence = before.sequence + step; sequence < notBefore; sequence += step)
        probes.push(this.getRow(tx, machine.id, sequence));
      const entries = await Promise.all(probes);
      before = entries.findLast((entry) => entry.atMs < atMs) ?? before;
      notBefore = entries.find(({ sequence }) => sequence > before.sequence)?.sequence ?? notBefore;
    }
    return { sequence: before.sequence, balances: JSON.parse(before.balances) as Balances };
  }

  /** The sequence of the first transfer to or from a safe after the given entry. */
  async nextTransfer(
    tx: Transaction,
    machineId: string,
    after: number,
  ): Promise<number | undefined> {
    const link = await tx.withRepository(this.links).findOne({
      where: { machineId, sequence: MoreThan(after), counterpartMachine: Not(IsNull()) },
      order: { sequence: 'ASC' },
    });
    return link?.sequence;
  }

  async correctionOf(
    tx: Transaction,
    machineId: string,
    refersTo: number,
  ): Promise<StoredEntry | undefined> {
    const rows = await this.selectReferring(tx, { machineId, refersTo });
    const entries = await Promise.all(
      rows.map(({ sequence }) => this.get(tx, machineId, sequence)),
    );
    return entries.find((entry) => entry?.kind === 'correction');
  }

  /** The sequences of an entry's correction, settlements or reversal, ascending. */
  async referringTo(tx: Transaction, machineId: string, sequence: number): Promise<number[]> {
    const rows = [
      ...(await this.selectReferring(tx, { machineId, refersTo: sequence })),
      ...(await tx.withRepository(this.links).findBy({ machineId, reverses: sequence })),
    ];
    return rows.map((row) => row.sequence).sort((a, b) => a - b);
  }

  async hasCountOrReversalBy(tx: Transaction, range: EntryRange, by: string): Promise<boolean> {
    const counts = tx.withRepository(this.entries).createQueryBuilder('entry');
    counts
      .where(`${inRange('entry')} AND ${hasKind('entry', 'recount')} AND entry.bookedBy = :by`)
      .andWhere(`${columnOfSameEntry(counts, EntryDetails, 'basis')} = 'count'`);
    const reversals = tx.withRepository(this.links).createQueryBuilder('link');
    reversals
      .where(`${inRange('link')} AND link.reverses IS NOT NULL`)
      .andWhere(`${columnOfSameEntry(reversals, LedgerEntry, 'bookedBy')} = :by`);
    const parameters = { ...range, by };
    return (
      (await counts.setParameters(parameters).getExists()) ||
      reversals.setParameters(parameters).getExists()
    );
  }

  private async getRow(tx: Transaction, machineId: string, sequence: number): Promise<LedgerEntry> {
    const [entry] = await this.selectBySequence(tx, { machineId, sequence });
    if (!entry) throw new Error(`Entry ${sequence} of machine ${machineId} is missing.`);
    return entry;
  }

  private ofMachine(condition: string): SelectQueryBuilder<LedgerEntry> {
    const query = this.entries.createQueryBuilder('entry');
    return query.where(`entry.machineId = :machineId AND ${condition}`);
  }
}
