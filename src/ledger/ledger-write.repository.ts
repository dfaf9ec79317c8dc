import { Injectable } from '@nestjs/common';
import { isEmptyFlow } from '../money/holdings.js';
import { AppError } from '../platform/common/app-error.js';
import type { Transaction } from '../platform/database/unit-of-work.js';
import type { Balances, BookingResult, Entry } from './entry.js';
import { currencyOfRequest, inCurrency, type Meaning } from './fingerprint.js';
import { ofEntry } from './of-entry.js';
import { toStoredPieces } from './stored-entry.js';

const FIND_BY_KEY = `
  SELECT sequence, request, reply FROM ledger_entries WHERE machine_id = ? AND idempotency_key = ?`;
const DEFAULT_CURRENCY_THEN = `
  SELECT coalesce(${ofEntry('sales', 'price_currency')}, ${ofEntry('entry_details', 'currency')}) AS code
  FROM ledger_entries e WHERE e.machine_id = ? AND e.sequence = ?`;
const APPEND = `
  INSERT INTO ledger_entries
    (machine_id, sequence, at_ms, kind, pieces_in, pieces_out, balances, idempotency_key, request, reply,
      booked_by)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;

const APPEND_DETAILS = `
  INSERT INTO entry_details
    (machine_id, sequence, cashbox_in, cashbox_out, currency, owed, refers_to, basis, note, figures,
      counted_currency)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;
const APPEND_LINKS = `
  INSERT INTO entry_links (machine_id, sequence, reverses, offsets, counterpart_machine, counterpart_sequence)
  VALUES (?, ?, ?, ?, ?, ?)`;

/** The write side of the ledger: there is no way here to change an entry. */
@Injectable()
export class LedgerWriteRepository {
  /** The booking that was made with this key, if any. Refuses a key that was used for something else. */
  async findReplay(
    tx: Transaction,
    machineId: string,
    key: string,
    meaning: Meaning,
  ): Promise<BookingResult | undefined> {
    const [row] = await tx.query<{ sequence: number; request: string; reply: string }>(
      FIND_BY_KEY,
      [machineId, key],
    );
    if (!row) return undefined;
    if (
      row.request !== meaning.fingerprint &&
      !(await this.meantTheSameThen(tx, machineId, row, meaning))
    ) {
      throw new AppError(
        'IDEMPOTENCY_KEY_REUSED',
        `This Idempotency-Key was used for a different request, booked as entry ${row.sequence}.`,
        { values: { sequence: row.sequence } },
      );
    }
    return { machineId, sequence: row.sequence, reply: row.reply, entries: [] };
  }

  /** Of the entries that one request books, only its own has the exchange. */
  append(
    tx: Transaction,
    entry: Entry,
    balances: Balances,
    exchange?: { request: string; reply: string },
  ): void {
    const { machineId, sequence, idempotencyKey, cashbox, owed, refersTo, basis, note, figures } =
      entry;
    tx.send(APPEND, [
      machineId,
      sequence,
      entry.atMs,
      entry.kind,
      toStoredPieces(entry.in),
      toStoredPieces(entry.out),
      JSON.stringify(balances),
      idempotencyKey,
      exchange?.request ?? null,
      exchange && idempotencyKey !== null ? exchange.reply : null,
      entry.by,
    ]);
    const { reverses = null, offsets = null, counterpart } = entry;
    if (reverses ?? offsets ?? counterpart) {
      const other = [counterpart?.machine ?? null, counterpart?.sequence ?? null];
      tx.send(APPEND_LINKS, [machineId, sequence, reverses, offsets, ...other]);
    }
    if (isEmptyFlow(cashbox) && !(owed || refersTo || basis || note || figures)) return;
    tx.send(APPEND_DETAILS, [
      machineId,
      sequence,
      toStoredPieces(cashbox.in),
      toStoredPieces(cashbox.out),
      entry.currency ?? null,
      owed ?? 0,
      refersTo ?? null,
      basis ?? null,
      note ?? null,
      figures ? JSON.stringify(figures) : null,
      entry.counted ?? null,
    ]);
  }

  /** Whether the two differ only because the default currency has changed in between. */
  private async meantTheSameThen(
    tx: Transaction,
    machineId: string,
    booked: { sequence: number; request: string },
    { fingerprint: request, usesDefaultCurrency }: Meaning,
  ): Promise<boolean> {
    const currency = currencyOfRequest(booked.request);
    if (!usesDefaultCurrency || inCurrency(request, currency) !== booked.request) return false;
    const [row] = await tx.query<{ code: string | null }>(DEFAULT_CURRENCY_THEN, [
      machineId,
      booked.sequence,
    ]);
    // A refill has none on record, and is always in the default currency.
    return (row!.code ?? currency) === currency;
  }
}
