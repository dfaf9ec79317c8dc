import type { Amount } from '../platform/common/units.js';
import {
  addPieces,
  sortedPieces,
  type Cash,
  NO_PIECES,
  type Pieces,
  type PiecesJson,
  piecesToJson,
  subtractPieces,
} from './pieces.js';

/** From currency code to pieces. A currency without pieces is left out. */
export type Holdings = ReadonlyMap<string, Pieces>;

/** Holdings as the API writes them: `{"EUR": {"10": 1}}`. */
export type HoldingsJson = Record<string, PiecesJson>;

export type CashLine = [currency: string, denomination: Amount, count: number];

export interface CashFlow {
  in: Holdings;
  out: Holdings;
}

export const NO_HOLDINGS: Holdings = new Map();
export const NO_FLOW: CashFlow = { in: NO_HOLDINGS, out: NO_HOLDINGS };

export function holdingsOf({ currency, pieces }: Cash): Holdings {
  return pieces.size === 0 ? NO_HOLDINGS : new Map([[currency, pieces]]);
}

export function flowOf(currency: string, cameIn: Pieces, wentOut: Pieces): CashFlow {
  return {
    in: holdingsOf({ currency, pieces: cameIn }),
    out: holdingsOf({ currency, pieces: wentOut }),
  };
}

export function piecesIn(holdings: Holdings, currency: string): Pieces {
  return holdings.get(currency) ?? NO_PIECES;
}

export function countIn(holdings: Holdings, currency: string, denomination: Amount): number {
  return holdings.get(currency)?.get(denomination) ?? 0;
}

export function isEmptyFlow(flow: CashFlow): boolean {
  return flow.in.size === 0 && flow.out.size === 0;
}

export function applyFlow(held: Holdings, flow: CashFlow): Holdings {
  if (isEmptyFlow(flow)) return held;
  const after = new Map(held);
  for (const [currency, pieces] of flow.in) {
    after.set(currency, addPieces(piecesIn(after, currency), pieces));
  }
  for (const [currency, pieces] of flow.out) {
    const left = subtractPieces(piecesIn(after, currency), pieces);
    if (left.size === 0) after.delete(currency);
    else after.set(currency, left);
  }
  return after;
}

/** Adds each direction by itself, so that pieces in and out do not cancel. */
export function addFlows(one: CashFlow, other: CashFlow): CashFlow {
  return {
    in: applyFlow(one.in, { in: other.in, out: NO_HOLDINGS }),
    out: applyFlow(one.out, { in: other.out, out: NO_HOLDINGS }),
  };
}

export function toLines(holdings: Holdings): CashLine[] {
  const lines: CashLine[] = [];
  for (const [currency, pieces] of holdings) {
    for (const [denomination, count] of sortedPieces(pieces))
      lines.push([currency, denomination, count]);
  }
  return lines;
}

export function fromLines(lines: readonly CashLine[]): Holdings {
  const holdings = new Map<string, Map<Amount, number>>();
  for (const [currency, denomination, count] of lines) {
    if (count === 0) continue;
    const pieces = holdings.get(currency) ?? new Map<Amount, number>();
    holdings.set(currency, pieces.set(denomination, count));
  }
  return holdings;
}

export function holdingsToJson(holdings: Holdings): HoldingsJson {
  return Object.fromEntries([...holdings].map(([code, pieces]) => [code, piecesToJson(pieces)]));
}

/** Lowers each count in `part` to at most the count in `whole`. */
export function limitTo(part: Holdings, whole: Holdings): Holdings {
  return fromLines(
    toLines(part).map(([currency, denomination, count]) => [
      currency,
      denomination,
      Math.max(0, Math.min(count, countIn(whole, currency, denomination))),
    ]),
  );
}
