import { Injectable } from '@nestjs/common';
import { selected } from '../../machines/machines.repository.js';
import type { Currency } from '../../platform/config/money-settings.js';
import type { Transaction, Sql } from '../../platform/database/unit-of-work.js';

/** What it takes to search and rank a machine. */
export interface OverviewRow {
  id: string;
  name: string | null;
  lastSequence: number;
  openDifferences: number;
  /** Among the smaller half of the denominations: a rough sign of which machines to look at first. */
  emptiestTube: number;
}

const pageOf = (stores: readonly string[] | null): Sql => `
  SELECT m.id, m.name, m.last_sequence AS "lastSequence",
    (SELECT count(*) FROM open_differences WHERE machine_id = m.id) AS "openDifferences",
    (SELECT coalesce(min(count - cashbox), 0) FROM stock
      WHERE machine_id = m.id AND currency = ? AND denomination <= ?) AS "emptiestTube"
  FROM machines m WHERE m.id > ? ${selected({ stores })} ORDER BY m.id LIMIT ?`;

@Injectable()
export class OverviewRepository {
  page(
    tx: Transaction,
    { code, denominations }: Currency,
    stores: readonly string[] | null,
    after: string,
    limit: number,
  ): Promise<OverviewRow[]> {
    const middle = denominations[Math.ceil(denominations.length / 2) - 1]!;
    return tx.query(pageOf(stores), [code, middle, after, ...(stores ?? []), limit]);
  }
}
