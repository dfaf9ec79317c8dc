import { type Amount, PAR, type Rate } from '../platform/common/units.js';

/** Rounds down to thousandths. The product is a bigint, since it can pass 2^53. */
export function convert(amount: Amount, rate: Rate): Amount {
  return rate === PAR ? amount : Number(convertSum(BigInt(amount), rate));
}

/** The same for a sum, which can pass 2^53. */
export function convertSum(sum: bigint, rate: Rate): bigint {
  return (sum * BigInt(rate)) / BigInt(PAR);
}

/** The nearest multiple of the step, a half upward. */
export function roundToStep(amount: Amount, step: Amount): Amount {
  const rest = ((amount % step) + step) % step;
  return amount - rest + (2 * rest >= step ? step : 0);
}

export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}
