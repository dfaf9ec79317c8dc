import { ambiguousNumber, AppError, invalidField } from '../platform/common/app-error.js';
import { readAsThousands, readNearest } from '../platform/common/decimal.js';
import { type Amount, AMOUNT_PLACES, ONE_MAJOR } from '../platform/common/units.js';
import { checkAmount } from './limits.js';

/** Reads a price that has passed IsPrice, to the nearest thousandth. */
export function parsePrice(sent: number | string): Amount {
  const price = readNearest(sent, AMOUNT_PLACES)!.units;
  if (price < 0) {
    throw new AppError(
      'NEGATIVE_PRICE',
      `The checkout price can not be negative value: ${Number(sent)}.`,
    );
  }
  checkAmount(price, 'The price');
  return price;
}

/** Refuses a price sent like "3.200" when the cash at hand would cover both of its readings. */
export function rejectAmbiguousPrice(sent: unknown, isCovered: (price: Amount) => boolean): void {
  const other = readAsThousands(sent);
  if (other !== undefined && isCovered(other * ONE_MAJOR)) throw ambiguousNumber('The price', sent);
}

/** Reads an amount that no inserted cash can confirm, such as a payout's, so "1.000" is always refused. */
export function parseAmount(sent: unknown, name: string): Amount {
  const amount = readNearest(sent, AMOUNT_PLACES)?.units;
  if (amount === undefined || amount < 0)
    throw invalidField(name, `must be a plain number of 0 or more like 1500, not ${quote(sent)}`);
  if (readAsThousands(sent)) throw ambiguousNumber(name, sent);
  checkAmount(amount, name, { field: name });
  return amount;
}

/** Text is quoted in a message, and a number is not. */
export function quote(sent: unknown): string {
  return typeof sent === 'number' ? `${sent}` : JSON.stringify(sent);
}
