import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { LessThan, Repository } from 'typeorm';
import type { Transaction } from '../platform/database/transaction.js';
import { hexHashOf } from './secrets.js';
import { SignInFailure } from './sign-in-failure.entity.js';

const FREE_FAILURES = 5;
const FIRST_WAIT_MS = 10_000;
const LONGEST_WAIT_MS = 15 * 60_000;
/** Unknown ids must wait like known ones, or the wait would reveal which exist. This bounds their rows. */
const MAX_UNKNOWN_IDS = 5000;

/** Counts each id's failed sign-ins in a row. The counts are stored, so that all instances share them. */
@Injectable()
export class SignInFailuresRepository {
  constructor(
    @InjectRepository(SignInFailure) private readonly failures: Repository<SignInFailure>,
  ) {}

  /**
   * Counts an attempt as failed before its password is checked, so that attempts at several instances
   * cannot outrun the count. If the id has to wait, it counts nothing and returns the milliseconds left.
   */
  async countAttempt(tx: Transaction, id: string, isKnown: boolean): Promise<number> {
    const [idHash, nowMs] = [hexHashOf(id), Date.now()];
    await tx.insertIfAbsent(this.failures, { idHash, isKnown, failures: 0, lastAtMs: 0 });
    const row = await tx.findAndLock(this.failures, { idHash });
    const failures = row?.failures ?? 0;
    if (row && failures >= FREE_FAILURES) {
      const waitMs = Math.min(FIRST_WAIT_MS * 2 ** (failures - FREE_FAILURES), LONGEST_WAIT_MS);
      const leftMs = (await this.startOfWait(tx, row, waitMs, nowMs)) + waitMs - nowMs;
      if (leftMs > 0) return leftMs;
    }
    await tx
      .withRepository(this.failures)
      .update({ idHash }, { failures: failures + 1, lastAtMs: nowMs, noticedAtMs: null, isKnown });
    await this.forgetOldestUnknownIds(tx);
    return 0;
  }

  async clear(tx: Transaction, id: string): Promise<void> {
    await tx.withRepository(this.failures).delete({ idHash: hexHashOf(id) });
  }

  /**
   * If another clock has put the last failure far ahead, the wait runs from when this one first saw it.
   * `lastAtMs` stays, or a guesser could skip every wait by asking the two instances in turn.
   */
  private async startOfWait(
    tx: Transaction,
    { idHash, lastAtMs, noticedAtMs }: SignInFailure,
    waitMs: number,
    nowMs: number,
  ): Promise<number> {
    if (noticedAtMs !== null && noticedAtMs <= nowMs && nowMs < lastAtMs) return noticedAtMs;
    if (lastAtMs - nowMs <= waitMs) return lastAtMs;
    await tx.withRepository(this.failures).update({ idHash }, { noticedAtMs: nowMs });
    return nowMs;
  }

  private async forgetOldestUnknownIds(tx: Transaction): Promise<void> {
    const failures = tx.withRepository(this.failures);
    const [oldestKept] = await failures.find({
      where: { isKnown: false },
      order: { lastAtMs: 'DESC' },
      skip: MAX_UNKNOWN_IDS - 1,
      take: 1,
    });
    if (!oldestKept) return;
    await failures.delete({ isKnown: false, lastAtMs: LessThan(oldestKept.lastAtMs) });
  }
}
