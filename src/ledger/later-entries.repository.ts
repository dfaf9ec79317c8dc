import { Injectable } from '@nestjs/common';
import type { Transaction } from '../platform/database/unit-of-work.js';
import { LedgerReadRepository } from './ledger-read.repository.js';
import { ofEntry } from './of-entry.js';
import type { StoredEntry } from './stored-entry.js';

/** Of the entries that a late jam report is held against. */
const MAX_FINDS = 1000;

const CORRECTION = `
  SELECT sequence FROM entry_details WHERE machine_id = ? AND refers_to = ? AND basis = 'device'`;
const REFERRING = `
  SELECT sequence FROM entry_details WHERE machine_id = ? AND refers_to = ?
  UNION ALL SELECT sequence FROM entry_links WHERE machine_id = ? AND reverses = ?`;
const RECOUNTS_SINCE = `
  SELECT 1 FROM ledger_entries e
  LEFT JOIN entry_details d ON d.machine_id = e.machine_id AND d.sequence = e.sequence
  WHERE e.machine_id = ? AND e.kind = 'recount' AND e.kind <> 'sale' AND e.sequence > ?`;
// A recount by version 1.0 has no details, so only its pieces can say which currency was counted.
const RECYCLER_COUNTED = `${RECOUNTS_SINCE}
    AND (d.basis = 'count' AND d.currency = ? OR d.sequence IS NULL AND e.pieces_in || e.pieces_out LIKE ?)
  LIMIT 1`;
// An older count tells its currency by its request or its pieces, or else stands for all.
const COUNTED = `${RECOUNTS_SINCE} AND (d.basis = 'count' OR d.sequence IS NULL)
    AND coalesce(d.counted_currency, d.currency, substr(e.request, 9, 3),
      nullif(substr(e.pieces_in, 4, 3), ''), nullif(substr(e.pieces_out, 4, 3), ''), ?) = ?
  LIMIT 1`;
const FINDS = `
  SELECT e.sequence FROM entry_details e WHERE e.machine_id = ? AND e.sequence > ?
    AND (e.refers_to IS NOT NULL OR e.basis = 'device' AND e.cashbox_out <> '[]'
      OR (e.basis = 'count' OR e.note IS NOT NULL) AND ${ofEntry('ledger_entries', 'kind')} = 'recount')
  ORDER BY e.sequence LIMIT ${MAX_FINDS}`;

/** What has been booked since an entry, and bears on it. */
@Injectable()
export class LaterEntriesRepository {
  constructor(private readonly entries: LedgerReadRepository) {}

  async correctionOf(
    tx: Transaction,
    machineId: string,
    sequence: number,
  ): Promise<StoredEntry | undefined> {
    const [row] = await tx.query<{ sequence: number }>(CORRECTION, [machineId, sequence]);
    return row && this.entries.get(tx, machineId, row.sequence);
  }

  /** The sequences of its correction, its settlements or its reversal, ascending. */
  async referringTo(tx: Transaction, machineId: string, sequence: number): Promise<number[]> {
    const rows = await tx.query<{ sequence: number }>(REFERRING, [
      machineId,
      sequence,
      machineId,
      sequence,
    ]);
    return rows.map((row) => row.sequence).sort((a, b) => a - b);
  }

  /** Whether a person has counted this currency in the recycler since. */
  async recyclerCounted(
    tx: Transaction,
    machineId: string,
    sequence: number,
    currency: string,
  ): Promise<boolean> {
    return (
      (await tx.query(RECYCLER_COUNTED, [machineId, sequence, currency, `%"${currency}"%`]))
        .length > 0
    );
  }

  /** The same at either place. */
  async counted(
    tx: Transaction,
    machineId: string,
    sequence: number,
    currency: string,
  ): Promise<boolean> {
    return (await tx.query(COUNTED, [machineId, sequence, currency, currency])).length > 0;
  }

  /** The recounts, corrections and settlements since, and the payments that drew on the cashbox: where stuck pieces may have turned up. */
  async finds(tx: Transaction, machineId: string, sequence: number): Promise<StoredEntry[]> {
    const rows = await tx.query<{ sequence: number }>(FINDS, [machineId, sequence]);
    return Promise.all(
      rows.map(async (row) => (await this.entries.get(tx, machineId, row.sequence))!),
    );
  }
}
