import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { isDeepStrictEqual } from 'node:util';
import { IsNull, MoreThanOrEqual, Not, Raw, Repository } from 'typeorm';
import type { Transaction } from '../database/transaction.js';
import { ChangeEvent } from './change-event.entity.js';

export type Change = Pick<ChangeEvent, 'kind' | 'subject' | 'before' | 'after'>;

const MAX_CHANGES_SEARCHED = 1000;

@Injectable()
export class EventsRepository {
  constructor(@InjectRepository(ChangeEvent) private readonly events: Repository<ChangeEvent>) {}

  /** Call this in the transaction that makes the change. It records nothing if nothing has changed. */
  async append(tx: Transaction, by: string | null, change: Change): Promise<void> {
    if (isDeepStrictEqual(change.before, change.after)) return;
    await tx.withRepository(this.events).insert({ ...change, by, atMs: Date.now() });
  }

  /** The different states that changes to the subject have replaced since that time. */
  async formerStates<State>(
    tx: Transaction,
    kind: Change['kind'],
    subject: string,
    sinceMs = 0,
  ): Promise<State[]> {
    const rows = await tx
      .withRepository(this.events)
      .createQueryBuilder('event')
      .select('event.before', 'state')
      .distinct()
      .where({ kind, subject, atMs: MoreThanOrEqual(sinceMs), before: Not(IsNull()) })
      .getRawMany<{ state: string }>();
    return rows.map(({ state }) => JSON.parse(state) as State);
  }

  /** The time at which the machine came into the store that it is in. */
  async lastChangeOfStoreAtMs(tx: Transaction, machineId: string): Promise<number | undefined> {
    const changes = await tx.withRepository(this.events).find({
      where: { kind: 'machine', subject: machineId },
      order: { atMs: 'DESC' },
      take: MAX_CHANGES_SEARCHED,
    });
    const storeOf = (state: { store?: string } | null): string | undefined => state?.store;
    return changes.find(({ before, after }) => storeOf(before) !== storeOf(after))?.atMs;
  }

  newestBefore(tx: Transaction, id: number, limit: number): Promise<ChangeEvent[]> {
    return tx.withRepository(this.events).find({
      // Without the cast, PostgreSQL would reject an id that is too large for the column.
      where: { id: Raw((column) => `${column} < CAST(:id AS bigint)`, { id }) },
      order: { id: 'DESC' },
      take: limit,
    });
  }
}
