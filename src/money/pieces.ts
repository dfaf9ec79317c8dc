import { type Amount, toMajor } from '../platform/common/units.js';

/** From denomination to count. No count is zero. */
export type Pieces = ReadonlyMap<Amount, number>;

export interface Cash {
  currency: string;
  pieces: Pieces;
}

/** Pieces as the API writes them: `{"0.5": 3}`. */
export type PiecesJson = Record<string, number>;

export const NO_PIECES: Pieces = new Map();

export function totalValue(pieces: Pieces): Amount {
  let value = 0;
  for (const [denomination, count] of pieces) value += denomination * count;
  return value;
}

export function totalCount(pieces: Pieces): number {
  let total = 0;
  for (const count of pieces.values()) total += count;
  return total;
}

export function addPieces(pieces: Pieces, more: Pieces): Pieces {
  return combine(pieces, more, 1);
}

/** A count comes out negative where more is taken than there is. */
export function subtractPieces(pieces: Pieces, taken: Pieces): Pieces {
  return combine(pieces, taken, -1);
}

/** Subtracts, and drops the counts that would be negative. */
export function excessPieces(pieces: Pieces, over: Pieces): Pieces {
  return new Map([...subtractPieces(pieces, over)].filter(([, count]) => count > 0));
}

/** The smaller count of each denomination. */
export function commonPieces(pieces: Pieces, others: Pieces): Pieces {
  return others.size === 0 ? NO_PIECES : subtractPieces(pieces, excessPieces(pieces, others));
}

function combine(first: Pieces, second: Pieces, sign: 1 | -1): Pieces {
  if (second.size === 0) return first;
  const result = new Map(first);
  for (const [denomination, count] of second) {
    const sum = (result.get(denomination) ?? 0) + sign * count;
    if (sum === 0) result.delete(denomination);
    else result.set(denomination, sum);
  }
  return result;
}

export function sortedPieces(pieces: Pieces): [denomination: Amount, count: number][] {
  return [...pieces].sort((a, b) => a[0] - b[0]);
}

export function piecesToJson(pieces: Pieces): PiecesJson {
  const json: PiecesJson = {};
  for (const [denomination, count] of sortedPieces(pieces)) json[toMajor(denomination)] = count;
  return json;
}

/** Writes piecesToJson's JSON directly. An object with keys like 1000 is slow, as V8 makes it an array. */
export function piecesToText(pieces: Pieces): string {
  return `{${sortedPieces(pieces)
    .map(([denomination, count]) => `"${toMajor(denomination)}":${count}`)
    .join(',')}}`;
}
