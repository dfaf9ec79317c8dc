import type { Amount } from '../../platform/common/units.js';
import { type Draft, type EntryKind, paysCustomer } from '../../ledger/entry.js';
import { piecesIn } from '../../money/holdings.js';
import { type Pieces, totalValue } from '../../money/pieces.js';

/** What one customer did to the tubes, in the default currency. */
export interface Visit {
  kind: EntryKind;
  inserted: Pieces;
  /** Not what was really paid, which jams and shortages skew. */
  due: Amount;
}

export type Visited = Pick<Draft, 'kind' | 'in' | 'out' | 'currency' | 'owed'>;

/** Undefined for an entry that is no sale, cancel or payout in that currency. */
export function visitOf(entry: Visited, currency: string): Visit | undefined {
  if (!paysCustomer(entry.kind) || entry.currency !== currency) return undefined;
  const due = totalValue(piecesIn(entry.out, currency)) + (entry.owed ?? 0);
  return { kind: entry.kind, inserted: piecesIn(entry.in, currency), due: Math.max(due, 0) };
}
