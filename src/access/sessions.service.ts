import { Inject, Injectable } from '@nestjs/common';
import type { Logger } from 'pino';
import { AppError } from '../platform/common/app-error.js';
import { KeyedQueue } from '../platform/common/keyed-queue.js';
import type { Transaction, Work } from '../platform/database/transaction.js';
import { UnitOfWork } from '../platform/database/unit-of-work.js';
import { EventsRepository } from '../platform/events/events.repository.js';
import { LOGGER } from '../platform/telemetry/logger.js';
import {
  checkNewPassword,
  DUMMY_HASH,
  hashPassword,
  matchesHash,
  passwordChange,
} from './passwords.js';
import { newSecret, SECRET } from './secrets.js';
import type { Session } from './session.entity.js';
import { SessionsRepository } from './sessions.repository.js';
import { SignInFailuresRepository } from './sign-in-failures.repository.js';
import type { StaffMember } from './staff-member.entity.js';
import { SessionDto, SignInDto, STAFF_ID, toPersonDto } from './staff.dto.js';
import { StaffRepository } from './staff.repository.js';

/** A hash takes a few tenths of a second, so the last in a queue this long is still answered in time. */
const MAX_WAITING = 8;

const wrongCredentials = (): AppError =>
  new AppError('UNAUTHORIZED', 'The id or the password is wrong.', { reason: 'WRONG_PASSWORD' });

@Injectable()
export class SessionsService {
  /** One slow hash at a time, so that a flood of sign-ins takes one thread and one hash's memory. */
  private readonly hashing = new KeyedQueue(MAX_WAITING);

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly staff: StaffRepository,
    private readonly sessions: SessionsRepository,
    private readonly failures: SignInFailuresRepository,
    private readonly events: EventsRepository,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  /** Reads the database on every request, so that a changed role or a sign-out holds everywhere at once. */
  async staffMemberOf(token: string): Promise<StaffMember | undefined> {
    if (!SECRET.test(token)) return undefined;
    return this.unitOfWork.read(async (tx) => (await this.find(tx, token))?.member);
  }

  hash(password: string): Promise<string> {
    return this.hashing.run('hashes', () => hashPassword(password));
  }

  signIn({ id, password, newPassword }: SignInDto): Promise<SessionDto> {
    return this.hashing.run('hashes', async () => {
      if (typeof newPassword === 'string') await checkNewPassword(newPassword, password, id);
      const member = await this.authenticate(id, password);
      if (member.passwordExpiresAtMs !== null && !newPassword) {
        await this.write((tx) => this.failures.clear(tx, id));
        throw new AppError(
          'PASSWORD_CHANGE_NEEDED',
          'This password is temporary: send a newPassword with it.',
        );
      }
      const opened = await this.open(
        member,
        newPassword ? await hashPassword(newPassword) : undefined,
      );
      this.logger.info({ by: id }, 'signed in');
      return opened;
    });
  }

  renew(token: string): Promise<SessionDto> {
    return this.write(async (tx) => {
      const found = await this.find(tx, token);
      if (!found) throw new AppError('UNAUTHORIZED', 'This session has ended.');
      return toSessionDto(token, await this.sessions.renew(tx, found.session), found.member);
    });
  }

  end(token: string): Promise<void> {
    return this.write((tx) => this.sessions.end(tx, token));
  }

  private async find(
    tx: Transaction,
    token: string,
  ): Promise<{ session: Session; member: StaffMember } | undefined> {
    const session = await this.sessions.findActive(tx, token);
    const member = session && (await this.staff.find(tx, session.staffId));
    return member && !member.isDisabled ? { session, member } : undefined;
  }

  /** Every way to fail does the same work and gets the same answer, so that none reveals which ids exist. */
  private async authenticate(id: string, password: string): Promise<StaffMember> {
    const { member, waitMs } = await this.write(async (tx) => {
      const found = STAFF_ID.test(id) ? await this.staff.find(tx, id) : null;
      return { member: found, waitMs: await this.failures.countAttempt(tx, id, !!found) };
    });
    if (waitMs > 0) {
      const seconds = Math.ceil(waitMs / 1000);
      throw new AppError(
        'TOO_MANY_ATTEMPTS',
        `Too many attempts have failed. Try again in ${seconds} seconds.`,
        { values: { seconds }, retryAfterSeconds: seconds },
      );
    }
    const matches = await matchesHash(password, member?.passwordHash ?? DUMMY_HASH);
    if (!matches || !member || member.isDisabled) throw wrongCredentials();
    if ((member.passwordExpiresAtMs ?? Infinity) <= Date.now()) throw wrongCredentials();
    return member;
  }

  private open(authenticated: StaffMember, newHash: string | undefined): Promise<SessionDto> {
    const { id } = authenticated;
    const token = newSecret();
    return this.write(async (tx) => {
      const member = await this.staff.lock(tx, id);
      // A manager may have disabled the person, or reset the password, during the slow hashing.
      if (member.isDisabled || member.passwordHash !== authenticated.passwordHash)
        throw wrongCredentials();
      if (newHash) {
        await this.staff.update(tx, id, { passwordHash: newHash, passwordExpiresAtMs: null });
        await this.sessions.endAllOf(tx, id);
        await this.events.append(tx, id, passwordChange(member, 'chosen'));
      }
      await this.failures.clear(tx, id);
      return toSessionDto(token, await this.sessions.open(tx, id, token), member);
    });
  }

  private write<T>(work: Work<T>): Promise<T> {
    return this.unitOfWork.writeUnshared('all staff', work);
  }
}

function toSessionDto(token: string, expiresAtMs: number, member: StaffMember): SessionDto {
  return { token, expiresAt: new Date(expiresAtMs).toISOString(), staff: toPersonDto(member) };
}
