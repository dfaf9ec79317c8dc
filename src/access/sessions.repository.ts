import { Injectable } from '@nestjs/common';
import type { Session } from '../platform/database/unit-of-work.js';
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
    session: Session,
    token: string,
  ): Promise<{ id: string; beganAtMs: number } | undefined> {
    return (
      await session.run<{ id: string; beganAtMs: number }>(FIND, [stored(token), Date.now()])
    )[0];
  }

  /** Says when it ends. */
  open(session: Session, id: string, token: string): number {
    const nowMs = Date.now();
    session.send(MAKE_ROOM, [id, id, nowMs]);
    session.send(OPEN, [stored(token), id, nowMs, nowMs + IDLE_MS]);
    return nowMs + IDLE_MS;
  }

  /** Says when it ends now. */
  renew(session: Session, token: string, beganAtMs: number): number {
    const expiresAtMs = Math.min(Date.now() + IDLE_MS, beganAtMs + LONGEST_MS);
    session.send(RENEW, [expiresAtMs, stored(token)]);
    return expiresAtMs;
  }

  end(session: Session, token: string): void {
    session.send(END, [stored(token)]);
  }

  endAllOf(session: Session, id: string, but = ''): void {
    session.send(END_OTHERS, [id, stored(but)]);
  }
}
