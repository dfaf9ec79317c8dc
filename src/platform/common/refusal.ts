export const REFUSAL_CODES = [
  'DENOMINATION_NOT_ACCEPTED',
  'INVALID_QUANTITY',
  'NEGATIVE_PRICE',
  'PRICE_NOT_COVERED',
  'CHANGE_UNAVAILABLE',
  'INVALID_REQUEST',
  'CURRENCY_NOT_ACCEPTED',
  'INSUFFICIENT_STOCK',
  'LIMIT_EXCEEDED',
  'UNAUTHORIZED',
  'FORBIDDEN',
  'MACHINE_NOT_FOUND',
  'NOT_FOUND',
  'NOT_ENOUGH_HISTORY',
  'BODY_TOO_LARGE',
  'UNSUPPORTED_MEDIA_TYPE',
  'IDEMPOTENCY_KEY_REUSED',
  'INTERNAL_ERROR',
  'UNAVAILABLE',
  'ENTRY_NOT_FOUND',
  'ALREADY_REPORTED',
  'NOT_OPEN',
  'CASH_MOVED',
  'NOT_REVERSIBLE',
  'CLOSING_NOT_FOUND',
  'STORE_NOT_FOUND',
  'STAFF_NOT_FOUND',
  'PASSWORD_CHANGE_NEEDED',
  'TOO_MANY_ATTEMPTS',
] as const;
export type RefusalCode = (typeof REFUSAL_CODES)[number];

/** A request that is turned down. The message is for the caller; the cause is for the log alone. */
export class Refusal extends Error {
  /** Where asking again later can help. */
  retryAfterSeconds: number | undefined;

  constructor(
    readonly code: RefusalCode,
    message: string,
    cause?: unknown,
  ) {
    super(message, { cause });
    if (code === 'UNAVAILABLE') this.retryAfterSeconds = 1;
  }
}

export function invalidRequest(message: string): Refusal {
  return new Refusal('INVALID_REQUEST', message);
}

export function forbidden(message: string): Refusal {
  return new Refusal('FORBIDDEN', message);
}

/** For a number that has a thousandsReading. */
export function ambiguous(what: string, sent: unknown): Refusal {
  const text = String(sent);
  // Such as 1.085, which has no shorter spelling as text.
  const decimal = text.endsWith('0') ? Number(text) : `${text}0`;
  return invalidRequest(
    `${what} ${text} is ambiguous: write ${decimal} or ${text.replace('.', '')}.`,
  );
}

export function unavailable(reason: string, cause?: unknown): Refusal {
  return new Refusal('UNAVAILABLE', `${reason} Try again, with the same Idempotency-Key.`, cause);
}

export function queueFull(): Refusal {
  return unavailable('Too many requests are waiting.');
}
