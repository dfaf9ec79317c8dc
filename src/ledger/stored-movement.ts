import {
  type CashLine,
  fromLines,
  type Holdings,
  NO_HOLDINGS,
  toLines,
} from '../money/holdings.js';
import type { Movement } from './entry.js';

/** A movement's columns, each with JSON like `[["HUF",100000,2]]`. Null means no pieces. */
export type MovementRow<Json = string | null> = Record<
  'piecesIn' | 'piecesOut' | 'cashboxIn' | 'cashboxOut',
  Json
>;

export function toMovementRow(movement: Movement): MovementRow<string> {
  return {
    piecesIn: toJson(movement.in),
    piecesOut: toJson(movement.out),
    cashboxIn: toJson(movement.cashbox.in),
    cashboxOut: toJson(movement.cashbox.out),
  };
}

export function fromMovementRow(row: MovementRow): Movement {
  return {
    in: fromJson(row.piecesIn),
    out: fromJson(row.piecesOut),
    cashbox: { in: fromJson(row.cashboxIn), out: fromJson(row.cashboxOut) },
  };
}

function toJson(holdings: Holdings): string {
  return holdings.size === 0 ? '[]' : JSON.stringify(toLines(holdings));
}

function fromJson(json: string | null): Holdings {
  return json === null ? NO_HOLDINGS : fromLines(JSON.parse(json) as CashLine[]);
}
