import { Injectable } from '@nestjs/common';
import type { Transaction } from '../platform/database/unit-of-work.js';
import { hashOf } from './secrets.js';

const FREE_FAILURES = 5;
const FIRST_WAIT_MS = 10_000;
const LONGEST_WAIT_MS = 15 * 60_000;
/** Unknown ids wait as known ones do, or a wait would tell them apart. But only so many are remembered. */
const MAX_UNKNOWN_IDS = 5000;

const CREATE = `
  INSERT INTO sign_in_failures (id_hash, is_known, failures, last_at_ms) VALUES (?, ?, 0, 0)
  ON CONFLICT (id_hash) DO NOTHING`;
const LOCK =
  'SELECT failures, last_at_ms AS "lastAtMs" FROM sign_in_failures WHERE id_hash = ? FOR UPDATE';
const COUNT =
  'UPDATE sign_in_failures SET failures = failures + 1, last_at_ms = ?, is_known = ? WHERE id_hash = ?';
const CLEAR = 'DELETE FROM sign_in_failures WHERE id_hash = ?';
const FORGET_UNKNOWN = `
  DELETE FROM sign_in_failures WHERE is_known = 0 AND last_at_ms < (
    SELECT t.last_at_ms FROM sign_in_failures t WHERE t.is_known = 0
    ORDER BY t.last_at_ms DESC LIMIT 1 OFFSET ${MAX_UNKNOWN_IDS - 1})`;

const stored = (id: string): string => hashOf(id).toString('hex');

/** The failed sign-ins in a row of each id, which every instance shares. */
@Injectable()
export class SignInFailuresRepository {
  /**
   * Counts an attempt as failed until it has succeeded, so that attempts at several instances cannot
   * outrun the count. During a wait it counts nothing, and gives the time that is left.
   */
  async attempt(tx: Transaction, id: string, isKnown: boolean): Promise<number> {
    const [idHash, known, nowMs] = [stored(id), isKnown ? 1 : 0, Date.now()];
    tx.send(CREATE, [idHash, known]);
    const [row] = await tx.query<{ failures: number; lastAtMs: number }>(LOCK, [idHash]);
    if (row && row.failures >= FREE_FAILURES) {
      const waitMs = Math.min(FIRST_WAIT_MS * 2 ** (row.failures - FREE_FAILURES), LONGEST_WAIT_MS);
      const leftMs = Math.min(row.lastAtMs + waitMs - nowMs, waitMs);
      if (leftMs > 0) return leftMs;
    }
    tx.send(COUNT, [nowMs, known, idHash]);
    tx.send(FORGET_UNKNOWN, []);
    return 0;
  }

  clear(tx: Transaction, id: string): void {
    tx.send(CLEAR, [stored(id)]);
  }
}
