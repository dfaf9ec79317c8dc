import type { Draft } from '../../ledger/entry.js';
import type { Meaning } from '../../ledger/fingerprint.js';
import type { Amount } from '../../platform/common/units.js';
import type { Session } from '../../platform/database/unit-of-work.js';
import type { Till } from '../machine-state.js';
import type { Sender } from './requester.decorator.js';

/** What every request to move cash has, whatever it moves. */
export interface Order extends Sender {
  machineId: string;
  /** Why. It is no part of the request's meaning. */
  note?: string;
  /** The newest entry that its sender has seen. It is no part of the meaning either. */
  lastSequence?: number;
}

/** A request to move cash, of any kind. */
export interface Movement extends Meaning {
  /** Whether a person moves or counts the stock. Only then can a safe take part. */
  byHand?: boolean;
  /** Runs under the machine's lock, and throws to refuse. The session is for looking up earlier entries. */
  decide: (till: Till, session: Session) => Decision | Promise<Decision>;
}

export interface Decision {
  /** In order, and all or none. The last that is not implied is the request's own, and carries its key. */
  drafts: Draft[];
  /** JSON text. */
  reply: (after: Till) => string;
  /** For a draft that refers to an entry: what is owed for that one afterwards. */
  stillOwed?: Amount;
  /** Writes what belongs to the request's own entry, in the same transaction. */
  record?: (session: Session, sequence: number) => void | Promise<void>;
}
