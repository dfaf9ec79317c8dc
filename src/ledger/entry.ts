import type { Place } from '../machines/machine.js';
import { addFlows, type CashFlow, type Holdings, NO_FLOW } from '../money/holdings.js';
import { totalValue } from '../money/pieces.js';
import type { Amount, Rate } from '../platform/common/units.js';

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

/** Clocks of instances differ a little, so an entry's `atMs` may be this far ahead without saying so. */
export const CLOCK_TOLERANCE_MS = 60_000;

/** The value that a machine holds, by currency code. */
export type Balances = Record<string, Amount>;

export interface EntryFigures {
  cancel?: { currency: string; rate: Rate; paid: Amount; rounding: Amount };
  payout?: { amount: Amount; rounding: Amount };
}

/** When the cash of a late report moved, and how long before its request that was. */
export interface Lateness {
  occurredAtMs: number;
  byMs: number;
}

/** `in` and `out` are all the pieces that move. */
export interface Movement extends CashFlow {
  /** The part of `in` and `out` that goes to the cashbox or comes from it. */
  cashbox: CashFlow;
}

export const NO_MOVEMENT: Movement = { ...NO_FLOW, cashbox: NO_FLOW };

/** An entry before it is booked. */
export interface NewEntry extends Movement {
  kind: EntryKind;
  note?: string;
  /** The number of the closing whose last entry this is. */
  endsClosing?: number;

  // Sales, cancels, payouts, corrections and settlements
  /** The currency of the change, of `owed` and of `figures`. */
  currency?: string;
  /** The amount that was due to the customer, less the amount that came out. */
  owed?: Amount;
  /** True if the device reported `out`, and false if the service chose it. */
  reportedByDevice?: boolean;
  /** True if the device reported `cashbox.in`, and false if the machine's capacity decided it. */
  stackedByDevice?: boolean;
  figures?: EntryFigures;
  late?: Lateness;
  /** The POS's number for a sale, a cancel or a payout. */
  receipt?: string;
  /** The receipt that a payout refunds. */
  refundOf?: string;
  /** The service's own rate, if the payment has another that the kiosk reported. */
  serviceRate?: Rate;
  /** The sale, cancel or payout that a correction or a settlement is about. */
  refersTo?: number;

  // Recounts
  /** Set if a person counted. */
  counted?: { currency: string; place: Place | 'both' };
  /** True if the service books this recount by itself, beside the requested entry. */
  implied?: boolean;
  /** The earlier entry, mostly a count, that had accounted for these pieces already. */
  offsets?: number;

  // Loads and withdrawals
  /** The entry that this one undoes. */
  reverses?: number;
  /** The safe's side of the entry that this one undoes. */
  reversesInSafe?: number;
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
  /** The time of the booking. It never goes back, whatever the clock does. */
  atMs: number;
  /** The clock's time, if that is well behind `atMs`. */
  clockMs?: number;
  idempotencyKey: string | null;
}

/** Whether this kind of entry pays a customer, and so can leave a difference. */
export function paysCustomer(kind: EntryKind): boolean {
  return kind === 'sale' || kind === 'cancel' || kind === 'payout';
}

export function addMovements(one: Movement, other: Movement): Movement {
  return { ...addFlows(one, other), cashbox: addFlows(one.cashbox, other.cashbox) };
}

export function balancesOf(held: Holdings): Balances {
  const balances: Balances = {};
  for (const [currency, pieces] of held) balances[currency] = totalValue(pieces);
  return balances;
}
