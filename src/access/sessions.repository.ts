import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, MoreThan, Not, Repository } from 'typeorm';
import type { Transaction } from '../platform/database/transaction.js';
import { hexHashOf } from './secrets.js';
import { Session } from './session.entity.js';

const MINUTE_MS = 60_000;
const IDLE_MS = 15 * MINUTE_MS;
const LONGEST_MS = 12 * 60 * MINUTE_MS;
/** A person's sessions that expire soonest make room for a new one. */
const MAX_SESSIONS_PER_PERSON = 20;

/** Stores sign-in sessions under the hashes of their tokens. */
@Injectable()
export class SessionsRepository {
  constructor(@InjectRepository(Session) private readonly sessions: Repository<Session>) {}

  findActive(tx: Transaction, token: string): Promise<Session | null> {
    return tx
      .withRepository(this.sessions)
      .findOneBy({ tokenHash: hexHashOf(token), expiresAtMs: MoreThan(Date.now()) });
  }

  /** Returns the time at which the session expires. */
  async open(tx: Transaction, staffId: string, token: string): Promise<number> {
    const sessions = tx.withRepository(this.sessions);
    const beganAtMs = Date.now();
    const kept = await sessions.find({
      where: { staffId, expiresAtMs: MoreThan(beganAtMs) },
      order: { expiresAtMs: 'DESC' },
      take: MAX_SESSIONS_PER_PERSON - 1,
    });
    await sessions.delete({ staffId, tokenHash: Not(In(kept.map(({ tokenHash }) => tokenHash))) });
    const expiresAtMs = beganAtMs + IDLE_MS;
    await sessions.insert({ tokenHash: hexHashOf(token), staffId, beganAtMs, expiresAtMs });
    return expiresAtMs;
  }

  /** Returns the time at which the session now expires. */
  async renew(tx: Transaction, { tokenHash, beganAtMs }: Session): Promise<number> {
    const expiresAtMs = Math.min(Date.now() + IDLE_MS, beganAtMs + LONGEST_MS);
    await tx.withRepository(this.sessions).update({ tokenHash }, { expiresAtMs });
    return expiresAtMs;
  }

  async end(tx: Transaction, token: string): Promise<void> {
    await tx.withRepository(this.sessions).delete({ tokenHash: hexHashOf(token) });
  }

  async endAllOf(tx: Transaction, staffId: string, exceptToken = ''): Promise<void> {
    await tx
      .withRepository(this.sessions)
      .delete({ staffId, tokenHash: Not(hexHashOf(exceptToken)) });
  }
}
