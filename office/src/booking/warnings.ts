import type { Machine, Pieces, Schemas } from '../api/types';
import { SUSPICIOUS_COUNT } from '../forms/field';
import { common } from '../i18n/common';
import { formatMoney } from '../i18n/format';
import { parseCount, type ParsedCounts, type TypedCounts } from '../numbers/parse';
import { countsOf, mergeDenominations, sum, valueDifference } from '../numbers/pieces';
import { messages } from './messages';

/** A large difference, in multiples of the smallest denomination: 5,000 forints, or 10 euros. */
const LARGE_DIFFERENCE = 1000;

export function isLargeDifference(amount: number, denominations: number[]): boolean {
  return Math.abs(amount) >= LARGE_DIFFERENCE * denominations[0]!;
}

export const UNCOUNTED_WARNING = messages.notCountedFirst;

function excessWarning(
  machine: Machine,
  currency: string,
  value: number,
  count: number,
  inTube?: number,
): string | undefined {
  const [piece, limit] = [formatMoney(value, currency), machine.capacity[value]];
  if (count >= SUSPICIOUS_COUNT) return messages.tooMany(piece, count);
  return limit !== undefined && inTube !== undefined && inTube > limit
    ? messages.overCapacity(piece, inTube, limit)
    : undefined;
}

/** `recycler` is what the tubes hold before the load. */
export function loadWarnings(
  machine: Machine,
  currency: string,
  load: Pieces,
  recycler: Pieces = {},
): string[] {
  return countsOf(load).flatMap(
    ([value, count]) =>
      excessWarning(machine, currency, value, count, count + (recycler[value] ?? 0)) ?? [],
  );
}

export interface PlaceCount extends ParsedCounts {
  place: Schemas['Place'];
  currency: string;
  denominations: number[];
  expected: Pieces;
  typed: TypedCounts;
}

export function countWarnings(
  machine: Machine,
  { place, currency, denominations, expected, typed, pieces }: PlaceCount,
): string[] {
  const differenceWarning = (piece: string, amount: number): string | undefined => {
    if (!isLargeDifference(amount, denominations)) return undefined;
    const message = amount > 0 ? messages.surplus : messages.shortfall;
    return message(piece, formatMoney(Math.abs(amount), currency));
  };
  const warnings = mergeDenominations(denominations, expected).flatMap((value) => {
    const count = parseCount(typed[value]).value;
    const inBooks = expected[value] ?? 0;
    const piece = formatMoney(value, currency);
    if (count === undefined) return inBooks > 0 ? messages.blank(piece, inBooks) : [];
    // If the books already exceed the capacity, a count up to the books is no typing mistake.
    const inTube = place === 'recycler' && count > inBooks ? count : undefined;
    return (
      excessWarning(machine, currency, value, count, inTube) ??
      differenceWarning(piece, sum([value * (count - inBooks)])) ??
      []
    );
  });
  const totalWarning = differenceWarning(common.inAll, valueDifference(pieces, expected));
  return warnings.length === 0 && totalWarning ? [totalWarning] : warnings;
}
