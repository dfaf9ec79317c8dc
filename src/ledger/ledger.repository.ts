import { Injectable } from '@nestjs/common';
import { Refusal } from '../common/refusal.js';
import type { Session } from '../database/unit-of-work.js';
import type { Balances, Booking } from './entry.js';
import { toStoredPieces } from './stored-pieces.js';

const FIND_BY_KEY = `
  SELECT sequence, request, reply FROM ledger_entries WHERE machine_id = ? AND idempotency_key = ?`;

const APPEND = `
  INSERT INTO ledger_entries
    (machine_id, sequence, at_ms, kind, pieces_in, pieces_out, balances, idempotency_key, request, reply)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;

/** The write side of the ledger: there is no way here to change an entry. */
@Injectable()
export class LedgerRepository {
  /** The booking that was made with this key, if any. Refuses a key that was used for something else. */
  async findReplay(
    session: Session,
    machineId: string,
    key: string,
    request: string,
  ): Promise<Booking | undefined> {
    const [row] = await session.run<{ sequence: number; request: string; reply: string }>(
      FIND_BY_KEY,
      [machineId, key],
    );
    if (!row) return undefined;
    if (row.request !== request) {
      throw new Refusal(
        'IDEMPOTENCY_KEY_REUSED',
        `This Idempotency-Key was used for a different request, booked as entry ${row.sequence}.`,
      );
    }
    return { machineId, sequence: row.sequence, reply: row.reply };
  }

  async append(
    session: Session,
    { machineId, entry, reply }: Required<Booking>,
    balances: Balances,
    request: string,
  ): Promise<void> {
    const keyed = entry.idempotencyKey !== null;
    await session.run(APPEND, [
      machineId,
      entry.sequence,
      entry.atMs,
      entry.kind,
      toStoredPieces(entry.in),
      toStoredPieces(entry.out),
      JSON.stringify(balances),
      entry.idempotencyKey,
      keyed ? request : null,
      keyed ? reply : null,
    ]);
  }
}
