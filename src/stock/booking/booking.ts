import type { Entry, NewEntry } from '../../ledger/entry.js';
import type { Caller } from '../../platform/common/caller.js';
import type { Amount } from '../../platform/common/units.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { MachineState } from '../machine-state.js';

/** Who books on which machine. None of this is part of a request's fingerprint. */
export interface BookingContext {
  machineId: string;
  idempotencyKey: string | null;
  /** The caller's `by`. */
  by: string | null;
  /** Absent if the service books by itself. */
  role?: Caller['role'];
  /** The stores of a member of staff. The machine must still be in one of them when it is locked. */
  stores?: readonly string[] | null;
  note?: string;
  /** The newest entry that the caller has seen. If the machine has a newer one, nothing is booked. */
  lastSequence?: number;
}

/** What is requested, as far as BookingService needs to know. */
export interface BookingCommand {
  /** From fingerprintRequest. A retry must have the same fingerprint. */
  fingerprint: string;
  /** True if the request names no currency, and so means the default one at its first attempt. */
  usesDefaultCurrency?: boolean;
  /** True if a person moves the cash, so that loads and withdrawals are transfers with the store's safe. */
  mayUseSafe?: boolean;
  /** True if the plan takes a further lock, such as a receipt's. */
  locksMore?: boolean;
  /** True if a retired machine stays retired. Any other booking brings it back. */
  keepsRetired?: boolean;
}

/** What to book. It is worked out while the machine is locked. */
export interface BookingPlan {
  /** Booked in order, all or none. The last that is not implied is the requested one, and gets the key. */
  entries: NewEntry[];
  /** Makes the reply, as JSON text. */
  reply: (after: MachineState) => string;
  /** For a correction or a settlement: the amount that remains owed for the entry that it refers to. */
  stillOwed?: Amount;
  /** Writes further rows for the requested entry, in the same transaction. */
  afterAppend?: (tx: Transaction, entry: Entry) => void;
}

export interface BookingResult {
  machineId: string;
  /** The sequence of the requested entry. Absent if there was nothing to book. */
  sequence?: number;
  /** JSON text, so that a retry gets the same bytes. */
  reply: string;
  /** The entries just booked, including the safe's. Empty for a retry. */
  entries: Entry[];
}
