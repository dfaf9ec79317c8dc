import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/unit-of-work.js';

const OF_ENTRIES = ['sales', 'entry_details', 'entry_links'];
const TABLES = ['stock', 'ledger_entries', 'open_differences', 'closings', ...OF_ENTRIES];

const NEXT_ID = `
  SELECT min(id) AS id FROM (
    SELECT min(id) AS id FROM machines WHERE id > ?
    ${TABLES.map((table) => `UNION ALL SELECT min(machine_id) FROM ${table} WHERE machine_id > ?`).join(' ')}
  ) ids`;

const NEWEST = 'SELECT max(sequence) AS sequence FROM ledger_entries WHERE machine_id = ?';

// A row amid the ledger would leave a gap, so only those before and after it need looking for.
const STRAYS = ['ledger_entries', ...OF_ENTRIES]
  .map(
    (table) => `
      SELECT '${table}' AS name, min(sequence) AS sequence FROM ${table} WHERE machine_id = ? AND sequence < 1
      UNION ALL SELECT '${table}', min(sequence) FROM ${table}
      WHERE machine_id = ? AND sequence > coalesce((${NEWEST}), 0)`,
  )
  .join(' UNION ALL ');

/** Looks at the rows themselves, whatever the table of machines says of them. */
@Injectable()
export class AuditRepository {
  /** The next machine that any table names. */
  async nextMachineId(tx: Transaction, after: string): Promise<string | null> {
    const [row] = await tx.query<{ id: string | null }>(NEXT_ID, [
      after,
      ...TABLES.map(() => after),
    ]);
    return row!.id;
  }

  /** Rows that belong to no entry, the first of each table. */
  async orphanRows(
    tx: Transaction,
    machineId: string,
  ): Promise<{ name: string; sequence: number }[]> {
    const ids = [...STRAYS.matchAll(/\?/g)].map(() => machineId);
    const rows = await tx.query<{ name: string; sequence: number }>(STRAYS, ids);
    return rows.filter(({ sequence }) => sequence !== null);
  }

  async newestSequence(tx: Transaction, machineId: string): Promise<number> {
    const [row] = await tx.query<{ sequence: number | null }>(NEWEST, [machineId]);
    return row?.sequence ?? 0;
  }
}
