import { Injectable } from '@nestjs/common';
import type { Transaction } from '../platform/database/unit-of-work.js';
import { hashOf } from './secrets.js';

const MINUTE_MS = 60_000;
const IDLE_MS = 15 * MINUTE_MS;
const LONGEST_MS = 12 * 60 * MINUTE_MS;
/** For one person. Those that end soonest make room. */
const MAX_SESSIONS = 20;

const FIND = `
  SELECT staff_id AS id, began_at_ms AS "beganAtMs" FROM sessions WHERE token_hash = ? AND expires_at_ms > ?`;
const OPEN =
  'INSERT INTO sessions (token_hash, staff_id, began_at_ms, expires_at_ms) VALUES (?, ?, ?, ?)';
const MAKE_ROOM = `
  DELETE FROM sessions WHERE staff_id = ? AND token_hash NOT IN (
    SELECT t.token_hash FROM sessions t WHERE t.staff_id = ? AND t.expires_at_ms > ?
    ORDER BY t.expires_at_ms DESC LIMIT ${MAX_SESSIONS - 1})`;
const RENEW = 'UPDATE sessions SET expires_at_ms = ? WHERE token_hash = ?';
const END = 'DELETE FROM sessions WHERE token_hash = ?';
const END_OTHERS = 'DELETE FROM sessions WHERE staff_id = ? AND token_hash <> ?';

const stored = (token: string): string => hashOf(token).toString('hex');

/** Takes tokens, and keeps only their hashes. */
@Injectable()
export class SessionsRepository {
  /** Undefined once it has ended. */
  async find(
    tx: Transaction,
    token: string,
  ): Promise<{ id: string; beganAtMs: number } | undefined> {
    return (
      await tx.query<{ id: string; beganAtMs: number }>(FIND, [stored(token), Date.now()])
    )[0];
  }

  /** Says when it ends. */
  open(tx: Transaction, id: string, token: string): number {
    const nowMs = Date.now();
    tx.send(MAKE_ROOM, [id, id, nowMs]);
    tx.send(OPEN, [stored(token), id, nowMs, nowMs + IDLE_MS]);
    return nowMs + IDLE_MS;
  }

  /** Says when it ends now. */
  renew(tx: Transaction, token: string, beganAtMs: number): number {
    const expiresAtMs = Math.min(Date.now() + IDLE_MS, beganAtMs + LONGEST_MS);
    tx.send(RENEW, [expiresAtMs, stored(token)]);
    return expiresAtMs;
  }

  end(tx: Transaction, token: string): void {
    tx.send(END, [stored(token)]);
  }

  endAllOf(tx: Transaction, id: string, but = ''): void {
    tx.send(END_OTHERS, [id, stored(but)]);
  }
}
