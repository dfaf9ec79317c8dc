import type { Amount, Rate } from '../platform/common/units.js';
import type { CashFlow, Holdings } from '../money/holdings.js';
import { totalValue } from '../money/pieces.js';

export const ENTRY_KINDS = [
  'load',
  'sale',
  'withdrawal',
  'recount',
  'cancel',
  'payout',
  'correction',
  'settlement',
] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

export const IDEMPOTENCY_KEY = /^[ -~]{1,255}$/;

/** The value that a machine holds, by currency code. */
export type Balances = Record<string, Amount>;

/** What moves, and the part of that which goes to or comes from the cashbox. */
export interface Move extends CashFlow {
  cashbox: CashFlow;
}

/** Who says that these were the pieces: the device that paid them, or a person who counted. */
export type Basis = 'device' | 'count';

export interface Figures {
  cancel?: { currency: string; rate: Rate; paid: Amount; rounding: Amount };
  payout?: { amount: Amount; rounding: Amount };
}

/** An entry that has no place in the ledger yet. */
export interface NewEntry extends Move {
  kind: EntryKind;
  /** Of `owed` and the figures, or that whose recycler was counted. */
  currency?: string;
  /** What was due to the customer, less what came out. */
  owed?: Amount;
  refersTo?: number;
  basis?: Basis;
  note?: string;
  figures?: Figures;
  /** A recount that the service books itself, beside the entry that was asked for. */
  implied?: boolean;
  /** The currency that a person has counted, at either place. */
  counted?: string;
  /** The load or withdrawal that this entry undoes. */
  reverses?: number;
  /** That entry's counterpart, which this one's then undoes. */
  reversesInSafe?: number;
  /** The entry that had already put these pieces in the books. */
  offsets?: number;
}

/** The other side of a transfer between a lane and its safe. */
export interface Counterpart {
  machine: string;
  sequence: number;
}

export interface Entry extends NewEntry {
  machineId: string;
  by: string | null;
  counterpart?: Counterpart;
  sequence: number;
  atMs: number;
  idempotencyKey: string | null;
}

/** The outcome of a request to move cash. */
export interface BookingResult {
  machineId: string;
  /** Of the request's own entry. Absent when there was nothing to book. */
  sequence?: number;
  /** JSON text, so that a replay is the same to the byte. */
  reply: string;
  /** Those just booked, in its safe too; none for a replay. */
  entries: Entry[];
}

/** The kinds for which a customer is due some cash. Each can leave a difference. */
export function paysCustomer(kind: EntryKind): boolean {
  return kind === 'sale' || kind === 'cancel' || kind === 'payout';
}

export function balancesOf(held: Holdings): Balances {
  const balances: Balances = {};
  for (const [currency, pieces] of held) balances[currency] = totalValue(pieces);
  return balances;
}
