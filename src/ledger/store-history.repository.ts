import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, MoreThanOrEqual, type Repository } from 'typeorm';
import type { Transaction } from '../platform/database/transaction.js';
import { Closing } from './entities/closing.entity.js';

export type ClosedPeriod = Pick<Closing, 'lastSequence' | 'storeId'>;

/** Tells from the closings which store a lane's entries were booked in. A lane is closed when it leaves one. */
@Injectable()
export class StoreHistoryRepository {
  constructor(@InjectRepository(Closing) private readonly closings: Repository<Closing>) {}

  /** The machines that the store has closed since that time, wherever they are now. */
  async machinesClosedIn(tx: Transaction, storeId: string, sinceMs = 0): Promise<string[]> {
    const rows = await tx
      .withRepository(this.closings)
      .createQueryBuilder('closing')
      .select('closing.machineId', 'id')
      .distinct()
      .where({ storeId, atMs: MoreThanOrEqual(sinceMs) })
      .getRawMany<{ id: string }>();
    return rows.map(({ id }) => id);
  }

  /** The machine's closings that end after that entry, oldest first. */
  periodsAfter(
    tx: Transaction,
    machineId: string,
    after: number,
    limit: number,
  ): Promise<ClosedPeriod[]> {
    return tx.withRepository(this.closings).find({
      select: { machineId: true, number: true, lastSequence: true, storeId: true },
      where: { machineId, lastSequence: MoreThan(after) },
      order: { number: 'ASC' },
      take: limit,
    });
  }
}
