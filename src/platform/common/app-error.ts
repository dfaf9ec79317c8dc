/** A new code goes last, because generated clients number the codes in this order. */
export const STATUS_BY_CODE = {
  DENOMINATION_NOT_ACCEPTED: 400,
  INVALID_QUANTITY: 400,
  NEGATIVE_PRICE: 400,
  PRICE_NOT_COVERED: 400,
  CHANGE_UNAVAILABLE: 400,
  INVALID_REQUEST: 400,
  CURRENCY_NOT_ACCEPTED: 400,
  INSUFFICIENT_STOCK: 400,
  LIMIT_EXCEEDED: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  MACHINE_NOT_FOUND: 404,
  NOT_FOUND: 404,
  NOT_ENOUGH_HISTORY: 409,
  BODY_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  IDEMPOTENCY_KEY_REUSED: 422,
  INTERNAL_ERROR: 500,
  UNAVAILABLE: 503,
  ENTRY_NOT_FOUND: 404,
  ALREADY_REPORTED: 409,
  NOT_OPEN: 409,
  CASH_MOVED: 409,
  NOT_REVERSIBLE: 409,
  CLOSING_NOT_FOUND: 404,
  STORE_NOT_FOUND: 404,
  STAFF_NOT_FOUND: 404,
  PASSWORD_CHANGE_NEEDED: 400,
  TOO_MANY_ATTEMPTS: 429,
};
export type ErrorCode = keyof typeof STATUS_BY_CODE;
export const ERROR_CODES = Object.keys(STATUS_BY_CODE) as ErrorCode[];

/** Finer causes than the codes. Clients branch on these names, so a released one never changes. */
export const ERROR_REASONS = [
  'INVALID_FIELD',
  'INVALID_TEXT',
  'SAFE_LACKS_PIECES',
  'COUNTED_SINCE',
  'ALREADY_REVERSED',
  'MORE_THAN_OWED',
  'NO_OPEN_DIFFERENCE',
  'ALREADY_APPROVED',
  'NO_APPROVAL_NEEDED',
  'OWN_CLOSING',
  'DAY_IN_FUTURE',
  'DAY_BEFORE_LAST_CLOSING',
  'HOLDS_CASH',
  'HAS_OPEN_DIFFERENCES',
  'NOT_CLOSED',
  'WRONG_PASSWORD',
  'PASSWORD_LENGTH',
  'PASSWORD_UNCHANGED',
  'PASSWORD_GUESSABLE',
  'OWN_RIGHTS',
  'NO_OPERATOR_KEY',
  'ORIGIN_NOT_LISTED',
  'MORE_THAN_PAID',
  'BEYOND_END',
  'WRONG_KIND',
  'IS_REVERSAL',
  'SAFE_SIDE',
  'LEFT_STORE',
  'RATE_CHANGE_TOO_LARGE',
] as const;
export type ErrorReason = (typeof ERROR_REASONS)[number];

/** The figures in an error's message, by name. Amounts are in major units. */
export type ErrorValues = Record<string, string | number>;

interface ErrorDetails {
  reason?: ErrorReason;
  values?: ErrorValues;
  retryAfterSeconds?: number;
  /** The HTTP status, where it is not the usual one for the code. */
  status?: number;
  /** Goes to the log, and never to the caller. */
  cause?: unknown;
}

/** An error that the caller is told about. ProblemFilter turns it into the HTTP reply. */
export class AppError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message, { cause: details.cause });
  }
}

export function invalidRequest(
  message: string,
  reason?: ErrorReason,
  values?: ErrorValues,
): AppError {
  return new AppError('INVALID_REQUEST', message, { reason, values });
}

/** The message begins with the field's name, and goes on with `fault`. */
export function invalidField(field: string, fault: string): AppError {
  return invalidRequest(`${field} ${fault}.`, 'INVALID_FIELD', { field });
}

export function forbidden(message: string, reason?: ErrorReason): AppError {
  return new AppError('FORBIDDEN', message, { reason });
}

/** For a number that has a readAsThousands. */
export function ambiguousNumber(what: string, sent: unknown): AppError {
  const text = String(sent);
  // A number such as 1.085 needs a fourth decimal to be unambiguous.
  const decimal = text.endsWith('0') ? Number(text) : `${text}0`;
  return invalidRequest(
    `${what} ${text} is ambiguous: write ${decimal} or ${text.replace('.', '')}.`,
  );
}

export function unavailable(reason: string, cause?: unknown): AppError {
  return new AppError('UNAVAILABLE', `${reason} Try again, with the same Idempotency-Key.`, {
    cause,
  });
}

export function isUnavailable(error: unknown): error is AppError {
  return error instanceof AppError && error.code === 'UNAVAILABLE';
}

export function queueFull(): AppError {
  return unavailable('Too many requests are waiting.');
}
