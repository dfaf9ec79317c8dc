import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '../database/unit-of-work.js';

export const EVENT_KINDS = ['rate', 'machine', 'key', 'store', 'staff', 'password'] as const;

/** A change to something that is not cash. It must hold no secret. */
export interface Change {
  kind: (typeof EVENT_KINDS)[number];
  subject: string;
  /** Null for what is new. */
  before: object | null;
  after: object;
}

export interface StoredEvent extends Omit<Change, 'before' | 'after'> {
  id: number;
  atMs: number;
  by: string | null;
  before: string | null;
  after: string;
}

const APPEND = `
  INSERT INTO events (at_ms, made_by, kind, subject, state_before, state_after) VALUES (?, ?, ?, ?, ?, ?)`;
const BEFORE = `
  SELECT id, at_ms AS "atMs", made_by AS "by", kind, subject, state_before AS "before", state_after AS "after"
  FROM events WHERE id < CAST(? AS bigint) ORDER BY id DESC LIMIT ?`;

@Injectable()
export class EventsRepository {
  /** In the transaction of the change itself. What has stayed the same leaves no event. */
  append(tx: Transaction, by: string | null, { kind, subject, before, after }: Change): void {
    if (isDeepStrictEqual(before, after)) return;
    tx.send(APPEND, [
      Date.now(),
      by,
      kind,
      subject,
      before && JSON.stringify(before),
      JSON.stringify(after),
    ]);
  }

  newestBefore(tx: Transaction, id: number, limit: number): Promise<StoredEvent[]> {
    return tx.query(BEFORE, [id, limit]);
  }
}
