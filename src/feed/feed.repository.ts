import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import type { ObjectLiteral, Repository, SelectQueryBuilder } from 'typeorm';
import { Machine } from '../machines/machine.entity.js';
import {
  prepareFind,
  prepareInsert,
  prepareQuery,
  subquery,
} from '../platform/database/prepared-query.js';
import type { Transaction } from '../platform/database/transaction.js';
import { FeedSpan } from './feed-span.entity.js';
import { lastPositionOf, type UnnumberedEntries } from './spans.js';

/** The machines that one statement holds against their spans. */
export const MACHINES_PER_GROUP = 1000;

export interface MachineGroup {
  size: number;
  lastId: string;
  /** The number of its machines that have entries without a position. */
  behind: number;
}

const IS_BEHIND = '"firstSequence" <= "lastSequence"';

@Injectable()
export class FeedRepository {
  private readonly selectLast = prepareFind(
    this.spans.createQueryBuilder('span').orderBy('span.firstPosition', 'DESC').limit(1),
  );
  private readonly selectCovering = prepareFind(this.coveringQuery());
  private readonly selectGroup = prepareQuery<MachineGroup>(
    this.groupQuery()
      .select('count(*)', 'size')
      .addSelect('max("machineId")', 'lastId')
      .addSelect(`count(*) FILTER (WHERE ${IS_BEHIND})`, 'behind'),
  );
  private readonly selectUnnumbered = prepareQuery<UnnumberedEntries>(
    this.groupQuery().select('*').where(IS_BEHIND),
  );
  private readonly insertSpans = prepareInsert(this.spans);

  constructor(@InjectRepository(FeedSpan) private readonly spans: Repository<FeedSpan>) {}

  /** The last position that has been given out, or 0. */
  async end(tx: Transaction): Promise<number> {
    const [last] = await this.selectLast(tx, {});
    return last ? lastPositionOf(last) : 0;
  }

  /** The spans that hold the positions above `after` and up to `last`, in order. */
  covering(tx: Transaction, after: number, last: number): Promise<FeedSpan[]> {
    return this.selectCovering(tx, { first: after + 1, last });
  }

  /** Looks at the machines that follow the id `after`. */
  async group(tx: Transaction, after: string): Promise<MachineGroup> {
    return (await this.selectGroup(tx, { after }))[0]!;
  }

  /** The entries without a position, in that same group. */
  unnumbered(tx: Transaction, after: string): Promise<UnnumberedEntries[]> {
    return this.selectUnnumbered(tx, { after });
  }

  lock(tx: Transaction): Promise<void> {
    return tx.lockName('the feed');
  }

  /** The caller holds the lock. */
  append(tx: Transaction, spans: FeedSpan[]): void {
    // One row at a time, because each number of rows would be a prepared statement of its own.
    for (const span of spans) this.insertSpans(tx, [span]);
  }

  private coveringQuery(): SelectQueryBuilder<FeedSpan> {
    const query = this.spans.createQueryBuilder('span');
    const start = subquery(
      query,
      FeedSpan,
      'max(sub.firstPosition)',
      'sub.firstPosition <= :first',
    );
    return query
      .where(`span.firstPosition BETWEEN ${start} AND :last`)
      .orderBy('span.firstPosition');
  }

  /** Has a row of UnnumberedEntries for each machine of a group, even if it has none. */
  private groupQuery(): SelectQueryBuilder<ObjectLiteral> {
    const machines = this.spans.manager.createQueryBuilder(Machine, 'machine');
    const ofMachine = 'sub.machineId = machine.id';
    const numberedUpTo = subquery(machines, FeedSpan, 'max(sub.lastSequence)', ofMachine);
    machines
      .select('machine.id', 'machineId')
      .addSelect(`coalesce(${numberedUpTo}, 0) + 1`, 'firstSequence')
      .addSelect('machine.lastSequence', 'lastSequence')
      .where('machine.id > :after')
      .orderBy('machine.id')
      .limit(MACHINES_PER_GROUP);
    return this.spans.manager.createQueryBuilder().from(`(${machines.getQuery()})`, 'machines');
  }
}
