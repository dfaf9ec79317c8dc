import { Injectable } from '@nestjs/common';
import type { Machine } from '../machines/machine.js';
import { NO_FLOW } from '../money/holdings.js';
import type { Amount } from '../platform/common/units.js';
import type { Session, Sql } from '../platform/database/unit-of-work.js';
import type { Balances, Basis, Entry, EntryKind, Figures } from './entry.js';
import type { Sale } from './sale-figures.js';
import { fromStoredPieces } from './stored-pieces.js';

export interface StoredEntry extends Entry {
  balances: Balances;
  sale: Sale | null;
  request: string | null;
  reply: string | null;
  owed: Amount;
}

/** The entries of a machine with a sequence above `after` and up to `last`. */
export interface Span {
  machineId: string;
  after: number;
  last: number;
  kind?: EntryKind;
  newestFirst?: boolean;
}

type Row = Pick<
  StoredEntry,
  'sequence' | 'atMs' | 'kind' | 'idempotencyKey' | 'request' | 'reply'
> &
  Record<'in' | 'out' | 'balances', string> &
  Record<'cashboxIn' | 'cashboxOut' | 'detailsCurrency' | 'note' | 'figures', string | null> &
  Record<'owed' | 'refersTo', number | null> & { basis: Basis | null } & (
    Sale | Record<keyof Sale, null>
  );

const pages = new Map<string, Sql>();

// The limit comes before the joins, so that no engine reads more than the page.
function pageOf(kind: EntryKind | undefined, order: 'ASC' | 'DESC'): Sql {
  // Repeats the condition of the partial index, which would not be used otherwise.
  const ofKind = kind && `AND kind = '${kind}' ${kind === 'sale' ? '' : `AND kind <> 'sale'`}`;
  let sql = pages.get(kind + order);
  sql ??= `
    SELECT e.sequence, at_ms AS "atMs", kind, idempotency_key AS "idempotencyKey", request, reply,
      pieces_in AS "in", pieces_out AS "out", balances,
      s.currency, rate, paid, price, price_currency AS "priceCurrency", change_total AS "changeTotal",
      cashbox_in AS "cashboxIn", cashbox_out AS "cashboxOut", d.currency AS "detailsCurrency",
      owed, refers_to AS "refersTo", basis, note, figures
    FROM (
      SELECT * FROM ledger_entries
      WHERE machine_id = ? AND sequence > ? AND sequence <= ? ${ofKind ?? ''}
      ORDER BY sequence ${order} LIMIT ?
    ) e
    LEFT JOIN sales s ON s.machine_id = e.machine_id AND s.sequence = e.sequence
    LEFT JOIN entry_details d ON d.machine_id = e.machine_id AND d.sequence = e.sequence
    ORDER BY e.sequence ${order}`;
  pages.set(kind + order, sql);
  return sql;
}

const WITH_KEY = 'SELECT sequence FROM ledger_entries WHERE machine_id = ? AND idempotency_key = ?';

const CORRECTION = `
  SELECT sequence FROM entry_details WHERE machine_id = ? AND refers_to = ? AND basis = 'device'`;

// A recount by version 1.0 has no details, so only its pieces can say which currency was counted.
const RECOUNTED = `
  SELECT 1 FROM ledger_entries e
  LEFT JOIN entry_details d ON d.machine_id = e.machine_id AND d.sequence = e.sequence
  WHERE e.machine_id = ? AND kind = 'recount' AND kind <> 'sale' AND e.sequence > ?
    AND (basis = 'count' AND currency = ? OR d.sequence IS NULL AND pieces_in || pieces_out LIKE ?)
  LIMIT 1`;

const AT_SEQUENCE = `
  SELECT at_ms AS "atMs", balances FROM ledger_entries WHERE machine_id = ? AND sequence = ?`;

/** The read side of the ledger. */
@Injectable()
export class EntriesRepository {
  async page(session: Session, span: Span, limit: number): Promise<StoredEntry[]> {
    const sql = pageOf(span.kind, span.newestFirst ? 'DESC' : 'ASC');
    return (await session.run<Row>(sql, [span.machineId, span.after, span.last, limit])).map(
      toEntry,
    );
  }

  async get(
    session: Session,
    machineId: string,
    sequence: number,
  ): Promise<StoredEntry | undefined> {
    return (await this.page(session, { machineId, after: sequence - 1, last: sequence }, 1))[0];
  }

  async sequenceOfKey(
    session: Session,
    machineId: string,
    key: string,
  ): Promise<number | undefined> {
    return (await session.run<{ sequence: number }>(WITH_KEY, [machineId, key]))[0]?.sequence;
  }

  async correctionOf(
    session: Session,
    machineId: string,
    sequence: number,
  ): Promise<StoredEntry | undefined> {
    const [row] = await session.run<{ sequence: number }>(CORRECTION, [machineId, sequence]);
    return row && this.get(session, machineId, row.sequence);
  }

  /** Whether a person has counted this currency in the recycler since that entry. */
  async recountedSince(
    session: Session,
    machineId: string,
    sequence: number,
    currency: string,
  ): Promise<boolean> {
    return (
      (await session.run(RECOUNTED, [machineId, sequence, currency, `%"${currency}"%`])).length > 0
    );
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
    request: row.request,
    reply: row.reply,
    sale: row.currency === null ? null : row,
    cashbox:
      row.cashboxIn === null
        ? NO_FLOW
        : { in: fromStoredPieces(row.cashboxIn), out: fromStoredPieces(row.cashboxOut!) },
    currency: row.detailsCurrency ?? row.priceCurrency ?? undefined,
    owed: row.owed ?? 0,
    refersTo: row.refersTo ?? undefined,
    basis: row.basis ?? undefined,
    note: row.note ?? undefined,
    figures: row.figures === null ? undefined : (JSON.parse(row.figures) as Figures),
  };
}
