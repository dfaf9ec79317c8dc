const PLAIN = /^[+-]?\d+(\.\d+)?$/;
const PARTS = /^([+-]?)(\d+)(?:\.(\d+))?(?:e([+-]\d+))?$/;

/** The decimal digits of a finite number or a plain decimal string; undefined for anything else. */
function decimalText(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : undefined;
  return typeof value === 'string' && PLAIN.test(value) ? value : undefined;
}

/**
 * Reads a decimal as a whole number of 10^-places, to the nearest, by moving its digits: no binary
 * fraction takes part. The result may be an unsafe integer, so callers check their own limit.
 */
export function readNearest(
  value: unknown,
  places: number,
): { units: number; exact: boolean } | undefined {
  const parts = PARTS.exec(decimalText(value) ?? '');
  if (!parts) return undefined;
  const [, sign, whole = '', fraction = '', exponent = '0'] = parts;
  const point = whole.length + Number(exponent) + places;
  const digits = '0'.repeat(Math.max(-point, 0)) + whole + fraction;
  const kept = Math.max(point, 0);
  const dropped = digits.slice(kept);
  const size = Number(digits.slice(0, kept).padEnd(kept, '0')) + (dropped >= '5' ? 1 : 0);
  return { units: sign === '-' && size > 0 ? -size : size, exact: !/[1-9]/.test(dropped) };
}

/** Like readNearest, but returns undefined if the value has too many decimals. */
export function readExact(value: unknown, places: number): number | undefined {
  const read = readNearest(value, places);
  return read?.exact ? read.units : undefined;
}

/** Reads text like "3.200" as 3200, since a point marks thousands in Hungary. Undefined for other text. */
export function readAsThousands(value: unknown): number | undefined {
  return typeof value === 'string' && /^\+?[1-9]\d{0,2}\.\d{3}$/.test(value)
    ? Number(value.replace('.', ''))
    : undefined;
}
