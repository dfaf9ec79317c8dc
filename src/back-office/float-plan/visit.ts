import { type EntryKind, type NewEntry, paysCustomer } from '../../ledger/entry.js';
import { hasStackedReport } from '../../ledger/inferred-facts.js';
import type { StoredEntry } from '../../ledger/stored-entry.js';
import { type Holdings, piecesIn } from '../../money/holdings.js';
import { excessPieces, type Pieces, subtractPieces, totalValue } from '../../money/pieces.js';
import type { Amount } from '../../platform/common/units.js';
import { inRecycler, type MachineState, overflow } from '../../stock/machine-state.js';

/** What one customer did to the tubes, in the default currency. */
export interface Visit {
  kind: EntryKind;
  inserted: Pieces;
  /** The change that was due. The change really paid would be skewed by jams and shortages. */
  due: Amount;
}

export type VisitSource = Pick<NewEntry, 'kind' | 'in' | 'out' | 'currency' | 'owed'>;

/** Undefined for an entry that is no sale, cancel or payout in that currency. */
export function visitOf(entry: VisitSource, currency: string): Visit | undefined {
  if (!paysCustomer(entry.kind) || entry.currency !== currency) return undefined;
  const due = totalValue(piecesIn(entry.out, currency)) + (entry.owed ?? 0);
  return { kind: entry.kind, inserted: piecesIn(entry.in, currency), due: Math.max(due, 0) };
}

/** Undoes a ledger's entries from the newest back, to know how full the tubes were at each one. */
export class LedgerRewinder {
  private readonly recycler: Map<Amount, number>;

  constructor(
    private readonly state: MachineState,
    private readonly currency: string,
  ) {
    this.recycler = new Map(inRecycler(state, currency));
  }

  /** Returns the entry's visit, without pieces that the device stacked although their tube had room. */
  undo(entry: StoredEntry): Visit | undefined {
    const { currency, recycler } = this;
    this.add(entry.out, 1);
    this.add(entry.cashbox.out, -1);
    this.add(entry.in, -1);
    this.add(entry.cashbox.in, 1);
    const visit = visitOf(entry, currency);
    if (!visit || !hasStackedReport(entry)) return visit;
    const noRoom = overflow(this.state.machine, recycler, { currency, pieces: visit.inserted });
    const diverted = excessPieces(piecesIn(entry.cashbox.in, currency), noRoom);
    return { ...visit, inserted: subtractPieces(visit.inserted, diverted) };
  }

  private add(moved: Holdings, sign: 1 | -1): void {
    for (const [denomination, count] of piecesIn(moved, this.currency)) {
      this.recycler.set(denomination, (this.recycler.get(denomination) ?? 0) + sign * count);
    }
  }
}
