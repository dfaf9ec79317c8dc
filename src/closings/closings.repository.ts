import { Injectable } from '@nestjs/common';
import { ofEntry } from '../ledger/of-entry.js';
import { AppError } from '../platform/common/app-error.js';
import { placeholders, type Transaction, type Sql } from '../platform/database/unit-of-work.js';
import type { Closing } from './closing.js';

/** Which closings a list holds. Days are included at both ends. */
export interface ClosingFilter {
  machine?: string;
  stores: readonly string[] | null;
  from?: string;
  to?: string;
  pending?: boolean;
}

/** Where a closing stands in a list. */
export type ClosingCursor = Pick<Closing, 'day' | 'atMs' | 'machineId' | 'number'>;

export interface ClosingStatus {
  last: Pick<Closing, 'number' | 'day' | 'atMs' | 'lastSequence'> | null;
  /** Of the oldest sale that no closing covers. */
  unclosedSinceMs: number | null;
}

const SELECT = `
  SELECT machine_id AS "machineId", number, store_id AS "storeId", day, at_ms AS "atMs",
    first_sequence AS "firstSequence", last_sequence AS "lastSequence", needs_approval AS "needsApproval",
    figures, seal_version AS "sealVersion", previous_seal AS "previousSeal", seal,
    approved_by AS "approvedBy", approved_at_ms AS "approvedAtMs", approval_note AS "approvalNote"
  FROM closings`;
const GET = `${SELECT} WHERE machine_id = ? AND number = ?`;
const LAST = `${SELECT} WHERE machine_id = ? ORDER BY number DESC LIMIT 1`;
const AFTER = `${SELECT} WHERE machine_id = ? AND number > ? ORDER BY number LIMIT ?`;
const IS_PENDING = 'needs_approval = 1 AND approved_at_ms IS NULL';
const INSERT = `
  INSERT INTO closings (machine_id, number, store_id, day, at_ms, first_sequence, last_sequence,
    needs_approval, figures, seal_version, previous_seal, seal)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;
const APPROVE = `
  UPDATE closings SET approved_by = ?, approved_at_ms = ?, approval_note = ? WHERE machine_id = ? AND number = ?`;
const DAYS_SINCE =
  'SELECT day FROM closings WHERE store_id = ? AND at_ms > ? ORDER BY at_ms DESC LIMIT 10000';
const PENDING_STORES = `SELECT store_id AS store, count(*) AS count FROM closings WHERE ${IS_PENDING} GROUP BY store_id`;
const TOOK_PART = `
  SELECT 1 FROM ledger_entries e
  WHERE e.machine_id = ? AND e.sequence BETWEEN ? AND ? AND e.booked_by = ?
    AND e.kind = 'recount' AND e.kind <> 'sale' AND ${ofEntry('entry_details', 'basis')} = 'count'
  UNION ALL SELECT 1 FROM entry_links e
  WHERE e.machine_id = ? AND e.sequence BETWEEN ? AND ? AND ${ofEntry('ledger_entries', 'booked_by')} = ?
    AND e.reverses IS NOT NULL`;
const statusOf = (ids: string[]): Sql => `
  SELECT m.id, c.number, c.day, c.at_ms AS "atMs", c.last_sequence AS "lastSequence",
    (SELECT e.at_ms FROM ledger_entries e WHERE e.machine_id = m.id AND e.sequence =
      (SELECT min(s.sequence) FROM sales s WHERE s.machine_id = m.id AND s.sequence > coalesce(c.last_sequence, 0))
    ) AS "unclosedSinceMs"
  FROM machines m
  LEFT JOIN closings c ON c.machine_id = m.id AND c.number = (SELECT max(t.number) FROM closings t WHERE t.machine_id = m.id)
  WHERE m.id IN (${placeholders(ids)})`;

@Injectable()
export class ClosingsRepository {
  async get(tx: Transaction, machineId: string, number: number): Promise<Closing> {
    const [closing] = await tx.query<Closing>(GET, [machineId, number]);
    if (closing) return closing;
    throw new AppError('CLOSING_NOT_FOUND', `The machine "${machineId}" has no closing ${number}.`);
  }

  async last(tx: Transaction, machineId: string): Promise<Closing | undefined> {
    return (await tx.query<Closing>(LAST, [machineId]))[0];
  }

  /** In the order of their numbers. */
  after(tx: Transaction, machineId: string, number: number, limit: number): Promise<Closing[]> {
    return tx.query(AFTER, [machineId, number, limit]);
  }

  /** By day and then by time. */
  page(
    tx: Transaction,
    { machine, stores, from, to, pending }: ClosingFilter,
    order: 'ASC' | 'DESC',
    previous: ClosingCursor | undefined,
    limit: number,
  ): Promise<Closing[]> {
    // Each list is then in the very order of an index.
    const keys = ['day', 'at_ms', ...(machine ? [] : ['machine_id']), 'number'];
    const position = previous && [
      previous.day,
      previous.atMs,
      ...(machine ? [] : [previous.machineId]),
      previous.number,
    ];
    const conditions = [
      machine && ['machine_id = ?', machine],
      stores && [`store_id IN (${placeholders(stores)})`, ...stores],
      from && ['day >= ?', from],
      to && ['day <= ?', to],
      pending && [IS_PENDING],
      position && [
        `(${keys.join(', ')}) ${order === 'ASC' ? '>' : '<'} (${placeholders(keys)})`,
        ...position,
      ],
    ].filter((condition) => Array.isArray(condition));
    const where = conditions.map(([condition]) => condition).join(' AND ') || '1 = 1';
    const sql = `${SELECT} WHERE ${where} ORDER BY ${keys.map((key) => `${key} ${order}`).join(', ')} LIMIT ?`;
    return tx.query(sql, [...conditions.flatMap((condition) => condition.slice(1)), limit]);
  }

  /** The caller holds the machine's lock. There is no way here to change what is sealed. */
  insert(tx: Transaction, closing: Closing): void {
    const { machineId, number, storeId: store, day, atMs, firstSequence, lastSequence } = closing;
    const { needsApproval, figures, sealVersion, previousSeal, seal } = closing;
    const head = [machineId, number, store, day, atMs, firstSequence, lastSequence];
    tx.send(INSERT, [...head, needsApproval, figures, sealVersion, previousSeal, seal]);
  }

  /** The caller holds the machine's lock. */
  approve(tx: Transaction, closing: Closing): void {
    const { approvedBy, approvedAtMs, approvalNote, machineId, number } = closing;
    tx.send(APPROVE, [approvedBy, approvedAtMs, approvalNote, machineId, number]);
  }

  /** Whether that person booked one of its counts or reversals. */
  async tookPart(tx: Transaction, closing: Closing, by: string): Promise<boolean> {
    const values = [closing.machineId, closing.firstSequence, closing.lastSequence, by];
    return (await tx.query(TOOK_PART, [...values, ...values])).length > 0;
  }

  async latestDaySince(
    tx: Transaction,
    store: string,
    sinceMs: number,
  ): Promise<string | undefined> {
    const rows = await tx.query<{ day: string }>(DAYS_SINCE, [store, sinceMs]);
    return rows
      .map(({ day }) => day)
      .sort()
      .at(-1);
  }

  async pendingByStore(tx: Transaction): Promise<Map<string, number>> {
    const rows = await tx.query<{ store: string; count: number }>(PENDING_STORES, []);
    return new Map(rows.map(({ store, count }) => [store, count]));
  }

  async statusByMachine(tx: Transaction, ids: string[]): Promise<Map<string, ClosingStatus>> {
    type Row = NonNullable<ClosingStatus['last']> & { id: string; unclosedSinceMs: number | null };
    const rows = await tx.query<Row>(statusOf(ids), ids);
    return new Map(
      rows.map((row) => [
        row.id,
        { last: row.number ? row : null, unclosedSinceMs: row.unclosedSinceMs },
      ]),
    );
  }
}
