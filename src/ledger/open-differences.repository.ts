import { Injectable } from '@nestjs/common';
import type { Amount } from '../platform/common/units.js';
import { placeholders, type Transaction, type Sql } from '../platform/database/unit-of-work.js';
import type { EntryKind } from './entry.js';
import { ofEntry } from './of-entry.js';

export interface Difference {
  sequence: number;
  atMs: number;
  kind: EntryKind;
  idempotencyKey: string | null;
  owed: Amount;
}

const OPEN = `
  INSERT INTO open_differences (machine_id, sequence, owed) VALUES (?, ?, ?)
  ON CONFLICT (machine_id, sequence) DO UPDATE SET owed = excluded.owed`;
const CLOSE = 'DELETE FROM open_differences WHERE machine_id = ? AND sequence = ?';
const OWED = 'SELECT owed FROM open_differences WHERE machine_id = ? AND sequence = ?';
const ALL = 'SELECT sequence, owed FROM open_differences WHERE machine_id = ?';

const PAGE = `
  SELECT sequence, owed, ${ofEntry('ledger_entries', 'at_ms')} AS "atMs", ${ofEntry('ledger_entries', 'kind')} AS kind,
    ${ofEntry('ledger_entries', 'idempotency_key')} AS "idempotencyKey"
  FROM open_differences e WHERE machine_id = ? AND sequence > ? ORDER BY sequence LIMIT ?`;

const countsOf = (ids: string[]): Sql => `
  SELECT machine_id AS id, count(*) AS count FROM open_differences
  WHERE machine_id IN (${placeholders(ids)}) GROUP BY machine_id`;

/** The differences that are open. */
@Injectable()
export class OpenDifferencesRepository {
  /** 0 closes it. The caller holds the machine's lock. */
  set(tx: Transaction, machineId: string, sequence: number, owed: Amount): void {
    if (owed === 0) tx.send(CLOSE, [machineId, sequence]);
    else tx.send(OPEN, [machineId, sequence, owed]);
  }

  async owedFor(tx: Transaction, machineId: string, sequence: number): Promise<Amount> {
    return (await tx.query<{ owed: Amount }>(OWED, [machineId, sequence]))[0]?.owed ?? 0;
  }

  async owedBySequence(tx: Transaction, machineId: string): Promise<Map<number, Amount>> {
    const rows = await tx.query<{ sequence: number; owed: Amount }>(ALL, [machineId]);
    return new Map(rows.map(({ sequence, owed }) => [sequence, owed]));
  }

  page(tx: Transaction, machineId: string, after: number, limit: number): Promise<Difference[]> {
    return tx.query(PAGE, [machineId, after, limit]);
  }

  /** A machine with none is left out. */
  async countByMachine(tx: Transaction, ids: string[]): Promise<Map<string, number>> {
    const rows = await tx.query<{ id: string; count: number }>(countsOf(ids), ids);
    return new Map(rows.map(({ id, count }) => [id, count]));
  }
}
