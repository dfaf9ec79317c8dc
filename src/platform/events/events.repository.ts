import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { isDeepStrictEqual } from 'node:util';
import { Raw, Repository } from 'typeorm';
import type { Transaction } from '../database/transaction.js';
import { ChangeEvent } from './change-event.entity.js';

export type Change = Pick<ChangeEvent, 'kind' | 'subject' | 'before' | 'after'>;

@Injectable()
export class EventsRepository {
  constructor(@InjectRepository(ChangeEvent) private readonly events: Repository<ChangeEvent>) {}

  /** Call this in the transaction that makes the change. It records nothing if nothing has changed. */
  async append(tx: Transaction, by: string | null, change: Change): Promise<void> {
    if (isDeepStrictEqual(change.before, change.after)) return;
    await tx.withRepository(this.events).insert({ ...change, by, atMs: Date.now() });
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
