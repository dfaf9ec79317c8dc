import { readNearest } from '../common/decimal.js';
import { invalidRequest, Refusal } from '../common/refusal.js';
import { type Amount, AMOUNT_PLACES } from '../common/units.js';
import { checkAmount } from './limits.js';

/** Reads a price to the nearest thousandth. */
export function parsePrice(sent: unknown): Amount {
  const price = readNearest(sent, AMOUNT_PLACES)?.units;
  if (price === undefined) {
    const spelled = typeof sent === 'number' ? sent : JSON.stringify(sent);
    throw invalidRequest(`price must be a plain number like 3200 or 4.5, not ${spelled}.`);
  }
  if (price < 0) {
    throw new Refusal(
      'NEGATIVE_PRICE',
      `The checkout price can not be negative value: ${Number(sent)}.`,
    );
  }
  checkAmount(price, 'The price');
  return price;
}
