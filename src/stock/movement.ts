import type { Amount } from '../platform/common/units.js';
import type { Session } from '../platform/database/unit-of-work.js';
import type { Draft, EntryKind } from '../ledger/entry.js';
import { ascending, type Cash, type Pieces } from '../money/pieces.js';
import type { Till } from './till.js';

/** What every request to move cash has, whatever it moves. */
export interface Order {
  machineId: string;
  idempotencyKey: string | null;
  /** Who and why. It is no part of the request's meaning. */
  note?: string;
}

/** A request to move cash, of any kind. */
export interface Movement {
  /** Of its own entry, which carries the key. */
  kind: EntryKind;
  /** From spellRequest. */
  request: string;
  /** Runs under the machine's lock, and throws to refuse. The session is for looking up earlier entries. */
  decide: (till: Till, session: Session) => Decision | Promise<Decision>;
}

export interface Decision {
  /** In order, and all or none. Usually one; a recount may have to go with it. */
  drafts: Draft[];
  /** JSON text. */
  reply: (after: Till) => string;
  /** For a draft that refers to an entry: what is owed for that one afterwards. */
  stillOwed?: Amount;
  /** Writes what belongs to the request's own entry, in the same transaction. */
  record?: (session: Session, sequence: number) => void;
}

/**
 * One spelling for all requests with the same meaning. It is stored, so it must never change: a new
 * field goes last, and adds nothing while it is not given.
 */
export function spellRequest(
  kind: EntryKind,
  { currency, pieces }: Cash,
  fields: Record<string, Pieces | number | string | undefined> = {},
): string {
  let request = `${kind} ${currency} ${spellPieces(pieces)}`;
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined)
      request += ` ${name} ${typeof value === 'object' ? spellPieces(value) : value}`;
  }
  return request;
}

function spellPieces(pieces: Pieces): string {
  return ascending(pieces)
    .map(([denomination, count]) => `${denomination}x${count}`)
    .join(',');
}
