import type { Machine, Pieces, Schemas } from '../api/client';
import { TOO_MANY } from '../forms/field';
import { sum, withHeld, worth } from '../numbers/pieces';
import { readCount, readCounts, type TypedCounts } from '../numbers/parse';
import { money } from '../i18n/format';
import { words } from './messages';

/** A difference is large from so many of the smallest piece: 5,000 forints, or 10 euros. */
const LARGE = 1000;

const each = (pieces: Pieces): [value: number, count: number][] =>
  withHeld([], pieces).map((value) => [value, pieces[value]!]);

function excessOf(
  machine: Machine,
  currency: string,
  value: number,
  count: number,
  inTube?: number,
): string | undefined {
  const [piece, most] = [money(value, currency), machine.capacity[value]];
  if (count >= TOO_MANY) return words.tooMany(piece, count);
  return most !== undefined && inTube !== undefined && inTube > most
    ? words.overCapacity(piece, inTube, most)
    : undefined;
}

/** `recycler` is what the tubes hold before the load. */
export function doubtsAboutLoad(
  machine: Machine,
  currency: string,
  load: Pieces,
  recycler: Pieces = {},
): string[] {
  return each(load).flatMap(
    ([value, count]) =>
      excessOf(machine, currency, value, count, count + (recycler[value] ?? 0)) ?? [],
  );
}

export interface CountAtPlace {
  place: Schemas['Place'];
  currency: string;
  denominations: number[];
  books: Pieces;
  typed: TypedCounts;
}

export function doubtsAboutCount(
  machine: Machine,
  { place, currency, denominations, books, typed }: CountAtPlace,
): string[] {
  const aboutDifference = (piece: string, amount: number): string | undefined => {
    if (Math.abs(amount) < LARGE * denominations[0]!) return undefined;
    return (amount > 0 ? words.surplus : words.shortfall)(piece, money(Math.abs(amount), currency));
  };
  const doubts = withHeld(denominations, books).flatMap((value) => {
    const [{ value: count }, expected = 0, piece] = [
      readCount(typed[value]),
      books[value],
      money(value, currency),
    ];
    if (count === undefined) return expected > 0 ? words.blank(piece, expected) : [];
    // The books may know of more than the capacity, which is then no slip of this count.
    const inTube = place === 'recycler' && count > expected ? count : undefined;
    return (
      excessOf(machine, currency, value, count, inTube) ??
      aboutDifference(piece, sum([value * (count - expected)])) ??
      []
    );
  });
  const inAll = aboutDifference(words.inAll, sum([worth(readCounts(typed).pieces), -worth(books)]));
  return doubts.length === 0 && inAll ? [inAll] : doubts;
}
