import { AppError, type ErrorValues } from '../platform/common/app-error.js';
import { type Amount, MAX_AMOUNT, toMajor } from '../platform/common/units.js';

/** The most pieces of one denomination in a load or a checkout. */
export const MAX_PIECES_ADDED = 1_000_000;
/** The most pieces of one denomination in a machine. */
export const MAX_PIECES_HELD = 1_000_000_000;

export function checkAmount(amount: Amount, what: string, values?: ErrorValues): void {
  if (amount > MAX_AMOUNT) {
    const limit = toMajor(MAX_AMOUNT);
    throw new AppError('LIMIT_EXCEEDED', `${what} is above the limit of ${limit}.`, {
      values: { ...values, limit },
    });
  }
}

export function checkCount(denomination: Amount, count: number, max: number): void {
  if (count > max) {
    throw new AppError(
      'LIMIT_EXCEEDED',
      `${count} pieces of denomination ${toMajor(denomination)} are above the limit of ${max}.`,
      { values: { denomination: toMajor(denomination), count, limit: max } },
    );
  }
}
