import type { Entry, NewEntry } from '../../ledger/entry.js';
import type { Amount } from '../../platform/common/units.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { MachineState } from '../machine-state.js';
import type { Requester } from './requester.decorator.js';

/** What every request to move cash has, whatever it moves. */
export interface BookingContext extends Requester {
  machineId: string;
  /** Why. It is no part of the request's meaning. */
  note?: string;
  /** The newest entry that its sender has seen. It is no part of the meaning either. */
  lastSequence?: number;
}

/** A request to move cash, of any kind. */
export interface BookingCommand {
  /** From fingerprintRequest. A retry must have the same fingerprint. */
  fingerprint: string;
  /** True if the request names no currency, so that it means the default one at its first attempt. */
  usesDefaultCurrency?: boolean;
  /** Whether a person moves or counts the stock. Only then can a safe take part. */
  byHand?: boolean;
  /** Runs under the machine's lock, and throws to refuse. The session is for looking up earlier entries. */
  decide: (state: MachineState, tx: Transaction) => BookingPlan | Promise<BookingPlan>;
}

export interface BookingPlan {
  /** In order, and all or none. The last that is not implied is the request's own, and carries its key. */
  entries: NewEntry[];
  /** JSON text. */
  reply: (after: MachineState) => string;
  /** For a draft that refers to an entry: what is owed for that one afterwards. */
  stillOwed?: Amount;
  /** Writes what belongs to the request's own entry, in the same transaction. */
  record?: (tx: Transaction, sequence: number) => void | Promise<void>;
}

export interface BookingResult {
  machineId: string;
  /** The sequence of the requested entry. Absent if there was nothing to book. */
  sequence?: number;
  /** The reply as JSON text, so that a retry gets the same bytes. */
  reply: string;
  /** The entries just booked, including the safe's. Empty for a retry. */
  entries: Entry[];
}
