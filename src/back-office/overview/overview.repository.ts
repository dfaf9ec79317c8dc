import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { OpenDifference } from '../../ledger/entities/open-difference.entity.js';
import type { LaneStatus } from '../../machines/lane-status.entity.js';
import { LaneStatusesRepository } from '../../machines/lane-statuses.repository.js';
import { Machine } from '../../machines/machine.entity.js';
import { machinePageQuery } from '../../machines/machines.repository.js';
import type { Currency } from '../../platform/config/money.config.js';
import { buildOnce, prepareQuery, subquery } from '../../platform/database/prepared-query.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { StockLine } from '../../stock/stock-line.entity.js';

/** The little that is needed to search and rank a machine. */
export interface OverviewRow {
  id: string;
  name: string | null;
  lastSequence: number;
  openDifferences: number;
  /** The lowest count among the smaller denominations: a rough sign of which machines to estimate first. */
  emptiestTube: number;
  status?: LaneStatus;
}

@Injectable()
export class OverviewRepository {
  private readonly selectPage = buildOnce((variant: { byStores: boolean; limit: number }) => {
    const query = machinePageQuery(this.machines, variant);
    const ofMachine = 'sub.machineId = machine.id';
    const smallTubes = `${ofMachine} AND sub.currency = :currency AND sub.denomination <= :largest`;
    const lowestCount = 'coalesce(min(sub.count - sub.cashbox), 0)';
    query
      .select('machine.id', 'id')
      .addSelect('machine.name', 'name')
      .addSelect('machine.lastSequence', 'lastSequence')
      .addSelect(subquery(query, OpenDifference, 'count(*)', ofMachine), 'openDifferences')
      .addSelect(subquery(query, StockLine, lowestCount, smallTubes), 'emptiestTube');
    return prepareQuery<OverviewRow>(query);
  });

  constructor(
    @InjectRepository(Machine) private readonly machines: Repository<Machine>,
    private readonly statuses: LaneStatusesRepository,
  ) {}

  async page(
    tx: Transaction,
    { code: currency, denominations }: Currency,
    stores: readonly string[] | null,
    after: string,
    limit: number,
  ): Promise<OverviewRow[]> {
    const largest = denominations[Math.ceil(denominations.length / 2) - 1]!;
    const select = this.selectPage({ byStores: stores !== null, limit });
    const rows = await select(tx, { after, stores, currency, largest });
    const statuses = await this.statuses.findByMachines(
      tx,
      rows.map(({ id }) => id),
    );
    for (const row of rows) row.status = statuses.get(row.id);
    return rows;
  }
}
