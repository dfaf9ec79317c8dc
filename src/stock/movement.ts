import { Refusal } from '../common/refusal.js';
import { type Amount, toMajor } from '../common/units.js';
import type { Session } from '../database/unit-of-work.js';
import type { EntryKind } from '../ledger/entry.js';
import type { Machine } from '../machines/machine.js';
import { afterMovement, type Holdings, piecesIn } from '../money/holdings.js';
import { checkAmount, checkCount, MAX_PIECES_HELD } from '../money/limits.js';
import { ascending, type Cash, type Pieces, totalValue } from '../money/pieces.js';

/** A machine and what it holds. */
export interface Till {
  machine: Machine;
  held: Holdings;
}

/** A request to move cash, of any kind. */
export interface Movement {
  kind: EntryKind;
  machineId: string;
  idempotencyKey: string | null;
  /** From spellRequest. */
  request: string;
  /** Runs under the machine's lock, and throws to refuse. */
  decide: (till: Till) => Decision;
}

export interface Decision {
  in: Holdings;
  out: Holdings;
  reply: (after: Holdings) => Pieces;
  /** Writes what belongs to the entry, in the same transaction. */
  record?: (session: Session, sequence: number) => Promise<void>;
}

/** One spelling for all requests with the same meaning. It is stored, so it must never change. */
export function spellRequest(kind: EntryKind, { currency, pieces }: Cash, price?: Amount): string {
  const counts = ascending(pieces).map(([denomination, count]) => `${denomination}x${count}`);
  return `${kind} ${currency} ${counts.join(',')}${price === undefined ? '' : ` for ${price}`}`;
}

/** What the machine holds afterwards. Refuses a movement that overdraws or overfills it. */
export function checkedStockAfter(
  held: Holdings,
  movement: Pick<Decision, 'in' | 'out'>,
): Holdings {
  const after = afterMovement(held, movement);
  for (const [currency, pieces] of after) {
    for (const [denomination, count] of pieces) {
      if (count < 0) {
        const there = piecesIn(held, currency).get(denomination) ?? 0;
        throw new Refusal(
          'INSUFFICIENT_STOCK',
          `The machine holds ${there} of denomination ${toMajor(denomination)} ${currency}, not ${there - count}.`,
        );
      }
      checkCount(denomination, count, MAX_PIECES_HELD);
    }
    checkAmount(totalValue(pieces), `The value that the machine would hold in ${currency}`);
  }
  return after;
}
