import { Injectable } from '@nestjs/common';
import type { Session } from '../../platform/database/unit-of-work.js';

const TABLES = ['stock', 'ledger_entries', 'sales', 'entry_details', 'open_differences'];

const NEXT_ID = `
  SELECT min(id) AS id FROM (
    SELECT min(id) AS id FROM machines WHERE id > ?
    ${TABLES.map((table) => `UNION ALL SELECT min(machine_id) FROM ${table} WHERE machine_id > ?`).join(' ')}
  ) ids`;

const NEWEST = 'SELECT max(sequence) AS sequence FROM ledger_entries WHERE machine_id = ?';

/** Looks at the rows themselves, whatever the table of machines says of them. */
@Injectable()
export class AuditRepository {
  /** The next machine that any table names. */
  async nextMachineId(session: Session, after: string): Promise<string | null> {
    const [row] = await session.run<{ id: string | null }>(NEXT_ID, [
      after,
      ...TABLES.map(() => after),
    ]);
    return row!.id;
  }

  async newestSequence(session: Session, machineId: string): Promise<number> {
    const [row] = await session.run<{ sequence: number | null }>(NEWEST, [machineId]);
    return row?.sequence ?? 0;
  }
}
