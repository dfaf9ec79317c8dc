import type { Amount } from '../common/units.js';
import type { Holdings } from '../money/holdings.js';
import { totalValue } from '../money/pieces.js';

export const ENTRY_KINDS = ['load', 'sale', 'withdrawal', 'recount'] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

/** The value that a machine holds, by currency code. */
export type Balances = Record<string, Amount>;

export interface Entry {
  sequence: number;
  atMs: number;
  kind: EntryKind;
  idempotencyKey: string | null;
  in: Holdings;
  out: Holdings;
}

/** The outcome of a cash movement. `entry` is absent from a replay, which books nothing. */
export interface Booking {
  machineId: string;
  sequence: number;
  /** JSON text, so that a replay is the same to the byte. */
  reply: string;
  entry?: Entry;
}

export function balancesOf(held: Holdings): Balances {
  const balances: Balances = {};
  for (const [currency, pieces] of held) balances[currency] = totalValue(pieces);
  return balances;
}
