import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { prepareFind, prepareInsert } from '../platform/database/prepared-query.js';
import type { Transaction } from '../platform/database/transaction.js';
import { LaneStatus } from './lane-status.entity.js';

@Injectable()
export class LaneStatusesRepository {
  private readonly upsert = prepareInsert(this.statuses, { upsert: true });
  private readonly selectByMachines = prepareFind(
    this.statuses.createQueryBuilder('status').where('status.machineId IN (:...machineIds)'),
  );

  constructor(@InjectRepository(LaneStatus) private readonly statuses: Repository<LaneStatus>) {}

  /** Leaves out the machines that have no status. */
  async findByMachines(tx: Transaction, machineIds: string[]): Promise<Map<string, LaneStatus>> {
    const rows = await this.selectByMachines(tx, { machineIds });
    return new Map(rows.map((status) => [status.machineId, status]));
  }

  set(tx: Transaction, status: LaneStatus): void {
    this.upsert(tx, [status]);
  }

  async clear(tx: Transaction, machineId: string): Promise<void> {
    await tx.withRepository(this.statuses).delete({ machineId });
  }
}
