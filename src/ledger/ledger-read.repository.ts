import { Injectable } from '@nestjs/common';
import type { Machine } from '../machines/machine.js';
import type { Transaction, Sql } from '../platform/database/unit-of-work.js';
import type { Balances, EntryKind } from './entry.js';
import { type EntryRow, StoredEntry } from './stored-entry.js';

/** The entries of a machine with a sequence above `after` and up to `last`. */
export interface EntryRange {
  machineId: string;
  after: number;
  last: number;
  kind?: EntryKind;
  newestFirst?: boolean;
  /** Leaves out what `plainSales` adds up. */
  withoutPlainSales?: boolean;
}

/** Whole thousandths as text, since a sum can pass 2^53. */
export type PlainSales = Record<'currency' | 'paid' | 'price' | 'changeTotal', string> & {
  count: number;
};

// Paid in the currency of its price, and nothing is owed: nearly every entry is one.
const IS_PLAIN_SALE = 's.currency = s.price_currency AND coalesce(d.owed, 0) = 0';

const PLAIN_SALES = `
  SELECT s.currency, count(*) AS count, CAST(sum(s.paid) AS text) AS paid,
    CAST(sum(s.price) AS text) AS price, CAST(sum(s.change_total) AS text) AS "changeTotal"
  FROM sales s
  LEFT JOIN entry_details d ON d.machine_id = s.machine_id AND d.sequence = s.sequence
  WHERE s.machine_id = ? AND s.sequence > ? AND s.sequence <= ? AND ${IS_PLAIN_SALE}
  GROUP BY s.currency`;

// It follows from the entry that was owed for and those that refer to it, so older settlements have it too.
const WRITTEN_OFF = `
  CASE WHEN e.kind = 'settlement' AND d.owed = 0 THEN CAST(
    (SELECT sum(r.owed) FROM entry_details r WHERE r.machine_id = e.machine_id AND r.refers_to = d.refers_to) +
    coalesce((SELECT r.owed FROM entry_details r WHERE r.machine_id = e.machine_id AND r.sequence = d.refers_to), 0)
  AS bigint) END`;

const pages = new Map<string, Sql>();

// The limit comes before the joins, so that no engine reads more than the page.
function pageOf({ kind, newestFirst, withoutPlainSales }: EntryRange): Sql {
  const order = newestFirst ? 'DESC' : 'ASC';
  const where = withoutPlainSales ? `WHERE (${IS_PLAIN_SALE}) IS NOT TRUE` : '';
  // Repeats the condition of the partial index, which would not be used otherwise.
  const ofKind = kind && `AND kind = '${kind}' ${kind === 'sale' ? '' : `AND kind <> 'sale'`}`;
  let sql = pages.get(kind + order + where);
  sql ??= `
    SELECT e.machine_id AS "machineId", e.booked_by AS "by",
      e.sequence, e.at_ms AS "atMs", e.kind, e.idempotency_key AS "idempotencyKey", e.request,
      e.reply, e.pieces_in AS "in", e.pieces_out AS "out", e.balances,
      s.currency, s.rate, s.paid, s.price, s.price_currency AS "priceCurrency",
      s.change_total AS "changeTotal",
      d.cashbox_in AS "cashboxIn", d.cashbox_out AS "cashboxOut", d.currency AS "detailsCurrency",
      d.owed, d.refers_to AS "refersTo", d.basis, d.note, d.figures, d.counted_currency AS counted,
      l.reverses, l.offsets, l.counterpart_machine AS "counterpartMachine",
      l.counterpart_sequence AS "counterpartSequence", ${WRITTEN_OFF} AS "writtenOff"
    FROM (
      SELECT machine_id, sequence, at_ms, kind, pieces_in, pieces_out, balances, idempotency_key,
        request, reply, booked_by
      FROM ledger_entries
      WHERE machine_id = ? AND sequence > ? AND sequence <= ? ${ofKind ?? ''}
      ORDER BY sequence ${order} LIMIT ?
    ) e
    LEFT JOIN sales s ON s.machine_id = e.machine_id AND s.sequence = e.sequence
    LEFT JOIN entry_details d ON d.machine_id = e.machine_id AND d.sequence = e.sequence
    LEFT JOIN entry_links l ON l.machine_id = e.machine_id AND l.sequence = e.sequence
    ${where} ORDER BY e.sequence ${order}`;
  pages.set(kind + order + where, sql);
  return sql;
}

const WITH_KEY = 'SELECT sequence FROM ledger_entries WHERE machine_id = ? AND idempotency_key = ?';

const NEXT_TRANSFER = `
  SELECT sequence FROM entry_links WHERE machine_id = ? AND sequence > ? AND counterpart_machine IS NOT NULL
  ORDER BY sequence LIMIT 1`;
const AT_SEQUENCE = `
  SELECT at_ms AS "atMs", balances FROM ledger_entries WHERE machine_id = ? AND sequence = ?`;

/** The read side of the ledger. */
@Injectable()
export class LedgerReadRepository {
  async page(tx: Transaction, range: EntryRange, limit: number): Promise<StoredEntry[]> {
    const sql = pageOf(range);
    return (await tx.query<EntryRow>(sql, [range.machineId, range.after, range.last, limit])).map(
      (row) => new StoredEntry(row),
    );
  }

  plainSales(tx: Transaction, { machineId, after, last }: EntryRange): Promise<PlainSales[]> {
    return tx.query<PlainSales>(PLAIN_SALES, [machineId, after, last]);
  }

  async get(
    tx: Transaction,
    machineId: string,
    sequence: number,
  ): Promise<StoredEntry | undefined> {
    return (await this.page(tx, { machineId, after: sequence - 1, last: sequence }, 1))[0];
  }

  async sequenceOfKey(
    tx: Transaction,
    machineId: string,
    key: string,
  ): Promise<number | undefined> {
    return (await tx.query<{ sequence: number }>(WITH_KEY, [machineId, key]))[0]?.sequence;
  }

  /** The sequence of the first entry after that one which has a counterpart. */
  async nextTransfer(
    tx: Transaction,
    machineId: string,
    after: number,
  ): Promise<number | undefined> {
    return (await tx.query<{ sequence: number }>(NEXT_TRANSFER, [machineId, after]))[0]?.sequence;
  }

  /**
   * Where the ledger stood just before an instant. Times never fall as sequences rise, so halving
   * finds it, and no checkout has to keep up an index on time.
   */
  async positionAt(
    tx: Transaction,
    machine: Machine,
    atMs: number,
  ): Promise<{ sequence: number; balances: Balances }> {
    let before = { sequence: 0, balances: '{}' };
    let notBefore = machine.lastSequence + 1;
    while (notBefore - before.sequence > 1) {
      const sequence = Math.floor((before.sequence + notBefore) / 2);
      const [row] = await tx.query<{ atMs: number; balances: string }>(AT_SEQUENCE, [
        machine.id,
        sequence,
      ]);
      if (!row) throw new Error(`Entry ${sequence} of machine ${machine.id} is missing.`);
      if (row.atMs < atMs) before = { sequence, balances: row.balances };
      else notBefore = sequence;
    }
    return { sequence: before.sequence, balances: JSON.parse(before.balances) as Balances };
  }
}
