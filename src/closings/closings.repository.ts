import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import {
  And,
  In,
  LessThan,
  LessThanOrEqual,
  MoreThan,
  Repository,
  type SelectQueryBuilder,
} from 'typeorm';
import { EntryDetails } from '../ledger/entities/entry-details.entity.js';
import { LedgerEntry } from '../ledger/entities/ledger-entry.entity.js';
import { Sale } from '../ledger/entities/sale.entity.js';
import { endsClosing } from '../ledger/inferred-facts.js';
import type { StoredEntry } from '../ledger/stored-entry.js';
import { Machine } from '../machines/machine.entity.js';
import { AppError } from '../platform/common/app-error.js';
import {
  buildOnce,
  prepareFind,
  prepareQuery,
  subquery,
} from '../platform/database/prepared-query.js';
import type { Transaction } from '../platform/database/transaction.js';
import {
  closingPageQuery,
  type ClosingPageRequest,
  type ClosingPageVariant,
  IS_PENDING,
  planClosingPage,
} from './closing-page.query.js';
import { Closing } from '../ledger/entities/closing.entity.js';
import type { Approval } from './closing.js';

export interface ClosingStatus {
  last: Pick<Closing, 'number' | 'day' | 'atMs' | 'lastSequence'> | null;
  /** The time of the oldest sale that no closing covers. */
  unclosedSinceMs: number | null;
}

type StatusRow = NonNullable<ClosingStatus['last']> & Omit<ClosingStatus, 'last'> & { id: string };

const MAX_CLOSINGS_IN_ONE_EVENING = 1000;

@Injectable()
export class ClosingsRepository {
  private readonly selectPage = buildOnce((variant: ClosingPageVariant) =>
    prepareQuery<Closing>(closingPageQuery(this.closings, variant)),
  );
  private readonly selectLast = prepareFind(
    this.closings
      .createQueryBuilder('closing')
      .where('closing.machineId = :machineId')
      .orderBy('closing.number', 'DESC')
      .limit(1),
  );
  private readonly selectStatus = prepareQuery<StatusRow>(this.statusQuery());

  constructor(@InjectRepository(Closing) private readonly closings: Repository<Closing>) {}

  find(tx: Transaction, machineId: string, number: number): Promise<Closing | null> {
    return tx.withRepository(this.closings).findOneBy({ machineId, number });
  }

  async get(tx: Transaction, machineId: string, number: number): Promise<Closing> {
    const closing = await this.find(tx, machineId, number);
    if (closing) return closing;
    throw new AppError('CLOSING_NOT_FOUND', `The machine "${machineId}" has no closing ${number}.`);
  }

  async last(tx: Transaction, machineId: string): Promise<Closing | null> {
    return (await this.selectLast(tx, { machineId }))[0] ?? null;
  }

  /** The closing whose last entry this is, if any. */
  async endingWith(tx: Transaction, entry: StoredEntry): Promise<Closing | null> {
    if (!endsClosing(entry)) return null;
    const { machineId, sequence: lastSequence, row } = entry;
    if (row.endsClosing !== null) return this.find(tx, machineId, row.endsClosing);
    // Version 1.2 stored no number with the entry. Its closings are the machine's first ones.
    return tx
      .withRepository(this.closings)
      .findOne({ where: { machineId, lastSequence }, order: { number: 'ASC' } });
  }

  lastUpToDay(tx: Transaction, machineId: string, day: string): Promise<Closing | null> {
    return tx
      .withRepository(this.closings)
      .findOne({ where: { machineId, day: LessThanOrEqual(day) }, order: { number: 'DESC' } });
  }

  after(tx: Transaction, machineId: string, number: number, limit: number): Promise<Closing[]> {
    return tx.withRepository(this.closings).find({
      where: { machineId, number: MoreThan(number) },
      order: { number: 'ASC' },
      take: limit,
    });
  }

  /** Orders by day and then by time. */
  page(tx: Transaction, request: ClosingPageRequest): Promise<Closing[]> {
    const { variant, parameters } = planClosingPage(request);
    return this.selectPage(variant)(tx, parameters);
  }

  /** The caller holds the machine's lock. */
  async insert(tx: Transaction, closing: Closing): Promise<void> {
    await tx.withRepository(this.closings).insert(closing);
  }

  /** The caller holds the machine's lock. */
  async approve(
    tx: Transaction,
    { machineId, number }: Closing,
    approval: Approval,
  ): Promise<void> {
    await tx.withRepository(this.closings).update({ machineId, number }, approval);
  }

  existInStores(tx: Transaction, machineId: string, stores: readonly string[]): Promise<boolean> {
    return tx.withRepository(this.closings).existsBy({ machineId, storeId: In(stores) });
  }

  /** The closings that a store has made between those times. */
  madeBetween(tx: Transaction, storeId: string, fromMs: number, toMs: number): Promise<Closing[]> {
    return tx.withRepository(this.closings).find({
      where: { storeId, atMs: And(MoreThan(fromMs), LessThan(toMs)) },
      order: { atMs: 'DESC' },
      take: MAX_CLOSINGS_IN_ONE_EVENING,
    });
  }

  async pendingByStore(tx: Transaction): Promise<Map<string, number>> {
    const rows = await tx
      .withRepository(this.closings)
      .createQueryBuilder('closing')
      .select('closing.storeId', 'storeId')
      .addSelect('count(*)', 'count')
      .where(IS_PENDING)
      .groupBy('closing.storeId')
      .getRawMany<{ storeId: string; count: number }>();
    return new Map(rows.map(({ storeId, count }) => [storeId, count]));
  }

  async statusByMachine(tx: Transaction, ids: string[]): Promise<Map<string, ClosingStatus>> {
    const rows = await this.selectStatus(tx, { ids });
    return new Map(
      rows.map((row) => [
        row.id,
        { last: row.number ? row : null, unclosedSinceMs: row.unclosedSinceMs },
      ]),
    );
  }

  private statusQuery(): SelectQueryBuilder<Machine> {
    const query = this.closings.manager.createQueryBuilder(Machine, 'machine');
    const ofMachine = 'sub.machineId = machine.id';
    const unclosed = `${ofMachine} AND sub.sequence > coalesce(closing.lastSequence, 0)`;
    const firstUnclosed = `${ofMachine} AND sub.sequence = ${subquery(query, Sale, 'min(sub.sequence)', unclosed)}`;
    const timeOfFirst = [
      subquery(query, EntryDetails, 'sub.occurredAtMs', firstUnclosed),
      subquery(query, LedgerEntry, 'sub.atMs', firstUnclosed),
    ];
    const isLast = `closing.number = ${subquery(query, Closing, 'max(sub.number)', ofMachine)}`;
    return query
      .select('machine.id', 'id')
      .addSelect('closing.number', 'number')
      .addSelect('closing.day', 'day')
      .addSelect('closing.atMs', 'atMs')
      .addSelect('closing.lastSequence', 'lastSequence')
      .addSelect(`coalesce(${timeOfFirst.join(', ')})`, 'unclosedSinceMs')
      .leftJoin(Closing, 'closing', `closing.machineId = machine.id AND ${isLast}`)
      .where('machine.id IN (:...ids)');
  }
}
