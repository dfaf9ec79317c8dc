import { randomBytes, randomInt, scrypt, timingSafeEqual } from 'node:crypto';
import { invalidRequest } from '../platform/common/app-error.js';
import type { Change } from '../platform/events/events.repository.js';
import type { StaffMember } from './staff-member.entity.js';

/** An OWASP setting for scrypt, which takes 32 MiB. Each hash stores its cost, so it can be raised. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const MAX_MEMORY = 256 * 1024 * 1024;
const HASH_BYTES = 32;
const [MIN_LENGTH, MAX_LENGTH] = [12, 128];
/** No spelling of an allowed password is longer: a letter is at most four code points, of two units each. */
const MAX_TEXT_LENGTH = 8 * MAX_LENGTH;
/** Leaves out look-alike characters, and y and z, which a Hungarian keyboard swaps. */
const PLAIN_CHARACTERS = 'abcdefghjkmnpqrstuvwx23456789';
const RUNS = [
  '0123456789',
  'abcdefghijklmnopqrstuvwxyz',
  'qwertyuiopasdfghjklzxcvbnm',
  'qwertzuiopasdfghjklyxcvbnm',
];

/** Checked in place of an unknown person's hash, so that the reply takes as long as for anyone. */
export const DUMMY_HASH = format(COST, Buffer.alloc(16), Buffer.alloc(HASH_BYTES));

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  return format(COST, salt, await derive(password, salt, COST));
}

export async function matchesHash(password: string, stored: string): Promise<boolean> {
  const [, N, r, p, salt, hash] = stored.split('$');
  const cost = { N: Number(N), r: Number(r), p: Number(p) };
  return timingSafeEqual(
    await derive(password, Buffer.from(salt!, 'base64'), cost),
    Buffer.from(hash!, 'base64'),
  );
}

/** Describes a new password for the event log, without the password. */
export function passwordChange(before: StaffMember, state: 'chosen' | 'temporary'): Change {
  return {
    kind: 'password',
    subject: before.id,
    before: before.passwordHash === null ? null : { state: 'replaced' },
    after: { state },
  };
}

/** Four groups of four characters, which give about 77 bits. */
export function newTemporaryPassword(): string {
  const group = (): string =>
    Array.from({ length: 4 }, () => PLAIN_CHARACTERS[randomInt(PLAIN_CHARACTERS.length)]).join('');
  return Array.from({ length: 4 }, group).join('-');
}

export async function checkNewPassword(
  password: string,
  former: string,
  id: string,
): Promise<void> {
  const { length } = [...normalize(password, 'NFC')];
  if (length < MIN_LENGTH || length > MAX_LENGTH) {
    throw invalidRequest(
      `newPassword must have ${MIN_LENGTH} to ${MAX_LENGTH} characters.`,
      'PASSWORD_LENGTH',
      { min: MIN_LENGTH, max: MAX_LENGTH },
    );
  }
  const text = normalize(password);
  if (text === normalize(former))
    throw invalidRequest('newPassword must differ from the present one.', 'PASSWORD_UNCHANGED');
  if (await isGuessable(text.toLowerCase(), id)) {
    throw invalidRequest(
      'newPassword is too easy to guess: it is a common one, a simple pattern or the id.',
      'PASSWORD_GUESSABLE',
    );
  }
}

/** Also catches a common password that was padded with digits or repeated to reach the length. */
async function isGuessable(text: string, id: string): Promise<boolean> {
  // The list is loaded on demand, because it takes several megabytes.
  const common = (await import('@zxcvbn-ts/language-common')).dictionary['passwords-common'];
  const unit = /^(.+?)\1*$/su.exec(text)![1]!;
  const isRun = RUNS.some((run) =>
    [run, [...run].reverse().join('')].some((way) => way.repeat(3).includes(unit)),
  );
  const words = [text, unit, text.replace(/[\d!.?]{1,6}$/, '')];
  return (
    isRun || [...unit].length <= 4 || words.some((word) => word === id || common.includes(word))
  );
}

/**
 * Keyboards and systems encode the same accented letter in different ways. A text that is too long for
 * a password stays as it is, since normalising thousands of accents would hold up the sales.
 */
function normalize(password: string, form = 'NFKC'): string {
  return password.length > MAX_TEXT_LENGTH ? password : password.normalize(form);
}

function derive(password: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(normalize(password), salt, HASH_BYTES, { ...cost, maxmem: MAX_MEMORY }, (error, hash) =>
      error ? reject(error) : resolve(hash),
    ),
  );
}

function format({ N, r, p }: typeof COST, salt: Buffer, hash: Buffer): string {
  return ['scrypt', N, r, p, salt.toString('base64'), hash.toString('base64')].join('$');
}
