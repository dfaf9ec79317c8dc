import { Injectable } from '@nestjs/common';
import type { Sale } from '../checkout/sale.js';
import type { Session, Sql } from '../database/unit-of-work.js';
import type { Balances, Entry, EntryKind } from '../ledger/entry.js';
import { fromStoredPieces } from '../ledger/stored-pieces.js';
import type { Machine } from '../machines/machine.js';

export interface StoredEntry extends Entry {
  balances: Balances;
  sale: Sale | null;
}

/** The entries of a machine with a sequence above `after` and up to `last`. */
export interface Span {
  machineId: string;
  after: number;
  last: number;
  kind?: EntryKind;
}

type Row = Omit<Entry, 'in' | 'out'> &
  Record<'in' | 'out' | 'balances', string> &
  (Sale | Record<keyof Sale, null>);

// The limit comes before the join, so that neither engine reads more than the page.
const pageWhere = (condition: string): Sql => `
  SELECT e.sequence, at_ms AS "atMs", kind, idempotency_key AS "idempotencyKey",
    pieces_in AS "in", pieces_out AS "out", balances,
    currency, rate, paid, price, price_currency AS "priceCurrency", change_total AS "changeTotal"
  FROM (
    SELECT * FROM ledger_entries
    WHERE machine_id = ? AND sequence > ? AND sequence <= ? ${condition}
    ORDER BY sequence LIMIT ?
  ) e
  LEFT JOIN sales s ON s.machine_id = e.machine_id AND s.sequence = e.sequence
  ORDER BY e.sequence`;

const PAGE_OF_ALL = pageWhere('');
const PAGE_OF_SALES = pageWhere(`AND kind = 'sale'`);
// Repeats the condition of the partial index, which a prepared statement could not use otherwise.
const PAGE_OF_OTHER_KIND = pageWhere(`AND kind = ? AND kind <> 'sale'`);

const AT_SEQUENCE = `
  SELECT at_ms AS "atMs", balances FROM ledger_entries WHERE machine_id = ? AND sequence = ?`;

const NEWEST = 'SELECT max(sequence) AS sequence FROM ledger_entries WHERE machine_id = ?';

/** The read side of the ledger. */
@Injectable()
export class EntriesRepository {
  async page(
    session: Session,
    { machineId, after, last, kind }: Span,
    limit: number,
  ): Promise<StoredEntry[]> {
    const rows = await (kind === undefined || kind === 'sale'
      ? session.run<Row>(kind ? PAGE_OF_SALES : PAGE_OF_ALL, [machineId, after, last, limit])
      : session.run<Row>(PAGE_OF_OTHER_KIND, [machineId, after, last, kind, limit]));
    return rows.map(toEntry);
  }

  /**
   * Where the ledger stood just before an instant. Times never fall as sequences rise, so halving
   * finds it, and no checkout has to keep up an index on time.
   */
  async positionAt(
    session: Session,
    machine: Machine,
    atMs: number,
  ): Promise<{ sequence: number; balances: Balances }> {
    let before = { sequence: 0, balances: '{}' };
    let notBefore = machine.lastSequence + 1;
    while (notBefore - before.sequence > 1) {
      const sequence = Math.floor((before.sequence + notBefore) / 2);
      const [row] = await session.run<{ atMs: number; balances: string }>(AT_SEQUENCE, [
        machine.id,
        sequence,
      ]);
      if (!row) throw new Error(`Entry ${sequence} of machine ${machine.id} is missing.`);
      if (row.atMs < atMs) before = { sequence, balances: row.balances };
      else notBefore = sequence;
    }
    return { sequence: before.sequence, balances: JSON.parse(before.balances) as Balances };
  }

  async newestSequence(session: Session, machineId: string): Promise<number> {
    const [row] = await session.run<{ sequence: number | null }>(NEWEST, [machineId]);
    return row?.sequence ?? 0;
  }
}

function toEntry(row: Row): StoredEntry {
  return {
    sequence: row.sequence,
    atMs: row.atMs,
    kind: row.kind,
    idempotencyKey: row.idempotencyKey,
    in: fromStoredPieces(row.in),
    out: fromStoredPieces(row.out),
    balances: JSON.parse(row.balances) as Balances,
    sale: row.currency === null ? null : row,
  };
}
