import { type Counts, largestFirst } from './pretend-device.js';

/** A customer pays the price rounded up to one of these. */
const MULTIPLES = [5, 100, 100, 1000, 1000, 1000, 1000, 5000, 5000, 10_000];
const CHANCES = { deposit: 0.03, refund: 0.04, givingUp: 0.04, euros: 0.04 };
/** Refunds are for the lane's latest sales, so that some receipts come back twice. */
const SALES_REFUNDED = 5;

export type Customer =
  | { wants: 'a payout'; amount: number; refundOf?: string }
  | { wants: 'to pay' | 'to give up'; price: number; pieces: Counts; currency?: 'EUR' };

export function toStep(amount: number): number {
  return 5 * Math.round(amount / 5);
}

export function nextPrice(roll: () => number): number {
  const normal = Math.sqrt(-2 * Math.log(roll())) * Math.cos(2 * Math.PI * roll());
  return Math.min(30_000, Math.round(49 + Math.exp(7.6 + 0.8 * normal)));
}

export function piecesToPay(price: number, roll: () => number): Counts {
  const multiple = MULTIPLES[Math.floor(roll() * MULTIPLES.length)]!;
  return largestFirst(multiple * Math.ceil(price / multiple));
}

/** `sales` are the lane's so far, and `euroRate` is the one on its screen. */
export function nextCustomer(
  roll: () => number,
  sales: { receipt: string; amount: number }[],
  euroRate: number,
): Customer {
  const price = nextPrice(roll);
  if (roll() < CHANCES.deposit) return { wants: 'a payout', amount: Math.round(price / 4) };
  const sale = sales.at(-1 - Math.floor(roll() * SALES_REFUNDED));
  if (sale && roll() < CHANCES.refund)
    return { wants: 'a payout', amount: Math.round(0.6 * sale.amount), refundOf: sale.receipt };

  const wants = roll() < CHANCES.givingUp ? 'to give up' : 'to pay';
  return roll() < CHANCES.euros
    ? { wants, price, pieces: { 5: Math.ceil(price / euroRate / 5) }, currency: 'EUR' }
    : { wants, price, pieces: piecesToPay(price, roll) };
}
