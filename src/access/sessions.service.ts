import { Inject, Injectable } from '@nestjs/common';
import type { Logger } from 'pino';
import { AppError } from '../platform/common/app-error.js';
import { KeyedQueue } from '../platform/common/keyed-queue.js';
import { type Transaction, UnitOfWork, type Work } from '../platform/database/unit-of-work.js';
import { EventsRepository } from '../platform/events/events.repository.js';
import { LOGGER } from '../platform/telemetry/logger.js';
import { checkNewPassword, hashPassword, matchesHash, DUMMY_HASH } from './passwords.js';
import { newSecret, SECRET } from './secrets.js';
import { SessionsRepository } from './sessions.repository.js';
import { SignInFailuresRepository } from './sign-in-failures.repository.js';
import { SessionDto, SignInDto, STAFF_ID } from './staff.dto.js';
import { type Account, passwordChange, type Person, StaffRepository } from './staff.repository.js';

/** A hash takes a few tenths of a second, so the last in line still gets a timely answer. */
const MAX_WAITING = 8;

const wrong = (): AppError =>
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

  /** It is read for each request, so a changed role or an ended session holds everywhere at once. */
  async personOf(token: string): Promise<Person | undefined> {
    if (!SECRET.test(token)) return undefined;
    return this.unitOfWork.read(async (tx) => (await this.find(tx, token))?.person);
  }

  hash(password: string): Promise<string> {
    return this.hashing.run('hashes', () => hashPassword(password));
  }

  signIn({ id, password, newPassword }: SignInDto): Promise<SessionDto> {
    return this.hashing.run('hashes', async () => {
      if (typeof newPassword === 'string') await checkNewPassword(newPassword, password, id);
      const account = await this.authenticate(id, password);
      if (account.password.expiresAtMs !== null && !newPassword) {
        await this.write((tx) => Promise.resolve(this.failures.clear(tx, id)));
        throw new AppError(
          'PASSWORD_CHANGE_NEEDED',
          'This password is temporary: send a newPassword with it.',
        );
      }
      const opened = await this.open(
        account,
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
      return toSessionDto(token, this.sessions.renew(tx, token, found.beganAtMs), found.person);
    });
  }

  end(token: string): Promise<void> {
    return this.write((tx) => Promise.resolve(this.sessions.end(tx, token)));
  }

  private async find(
    tx: Transaction,
    token: string,
  ): Promise<{ person: Person; beganAtMs: number } | undefined> {
    const found = await this.sessions.find(tx, token);
    const account = found && (await this.staff.find(tx, found.id));
    return account && !account.person.disabled
      ? { person: account.person, beganAtMs: found.beganAtMs }
      : undefined;
  }

  /** Every way to fail does the same work, and gets the same answer. */
  private async authenticate(id: string, password: string): Promise<Account> {
    const { account, waitMs } = await this.write(async (tx) => {
      const found = STAFF_ID.test(id) ? await this.staff.find(tx, id) : undefined;
      return { account: found, waitMs: await this.failures.attempt(tx, id, !!found) };
    });
    if (waitMs > 0) {
      const seconds = Math.ceil(waitMs / 1000);
      throw new AppError(
        'TOO_MANY_ATTEMPTS',
        `Too many attempts have failed. Try again in ${seconds} seconds.`,
        { values: { seconds }, retryAfterSeconds: seconds },
      );
    }
    const matches = await matchesHash(password, account?.password.hash ?? DUMMY_HASH);
    if (!matches || !account || account.person.disabled) throw wrong();
    if ((account.password.expiresAtMs ?? Infinity) <= Date.now()) throw wrong();
    return account;
  }

  private open(checked: Account, newHash: string | undefined): Promise<SessionDto> {
    const { id } = checked.person;
    const token = newSecret();
    return this.write(async (tx) => {
      const { person, password } = await this.staff.lock(tx, id);
      // A manager may have stepped in while the hash was being worked out.
      if (person.disabled || password.hash !== checked.password.hash) throw wrong();
      if (newHash) {
        const chosen = { hash: newHash, expiresAtMs: null };
        this.staff.setPassword(tx, id, chosen);
        this.sessions.endAllOf(tx, id);
        this.events.append(tx, id, passwordChange(id, password, chosen));
      }
      this.failures.clear(tx, id);
      return toSessionDto(token, this.sessions.open(tx, id, token), person);
    });
  }

  private write<T>(work: Work<T>): Promise<T> {
    return this.unitOfWork.writeUnshared('all staff', work);
  }
}

function toSessionDto(token: string, expiresAtMs: number, staff: Person): SessionDto {
  return { token, expiresAt: new Date(expiresAtMs).toISOString(), staff };
}
