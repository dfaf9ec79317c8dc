import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { OpenDifference } from '../../ledger/entities/open-difference.entity.js';
import { Machine } from '../../machines/machine.entity.js';
import {
  type MachinePageParameters,
  machinePageQuery,
} from '../../machines/machines.repository.js';
import type { Amount } from '../../platform/common/units.js';
import type { Currency } from '../../platform/config/money-settings.js';
import { buildOnce, prepareQuery } from '../../platform/database/prepared-query.js';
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
}

@Injectable()
export class OverviewRepository {
  private readonly selectPage = buildOnce((variant: { byStores: boolean; limit: number }) =>
    prepareQuery<MachinePageParameters & { currency: string; largest: Amount }, OverviewRow>(
      machinePageQuery(this.machines, variant)
        .select('machine.id', 'id')
        .addSelect('machine.name', 'name')
        .addSelect('machine.lastSequence', 'lastSequence')
        .addSelect(
          (query) =>
            query
              .select('count(*)')
              .from(OpenDifference, 'open')
              .where('open.machineId = machine.id'),
          'openDifferences',
        )
        .addSelect(
          (query) =>
            query
              .select('coalesce(min(line.count - line.cashbox), 0)')
              .from(StockLine, 'line')
              .where('line.machineId = machine.id')
              .andWhere('line.currency = :currency AND line.denomination <= :largest'),
          'emptiestTube',
        ),
    ),
  );

  constructor(@InjectRepository(Machine) private readonly machines: Repository<Machine>) {}

  page(
    tx: Transaction,
    { code: currency, denominations }: Currency,
    stores: readonly string[] | null,
    after: string,
    limit: number,
  ): Promise<OverviewRow[]> {
    const largest = denominations[Math.ceil(denominations.length / 2) - 1]!;
    const select = this.selectPage({ byStores: stores !== null, limit });
    return select(tx, { after, stores, currency, largest });
  }
}
