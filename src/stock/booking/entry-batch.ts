import { type Balances, balancesOf, type Draft, type Entry } from '../../ledger/entry.js';
import { isStill, piecesIn, toLines } from '../../money/holdings.js';
import { insufficient, type Till, tillAfter } from '../machine-state.js';
import type { Order } from './booking.js';

/** The entries that one booking adds to one machine, and what it holds after them. */
export class Posting {
  readonly steps: { entry: Entry; balances: Balances }[] = [];
  readonly atMs: number;
  after: Till;

  constructor(
    readonly before: Till,
    private readonly order: Order,
  ) {
    this.after = before;
    // Time never goes back, whatever the clocks do, so a span of time is always a span of sequences.
    this.atMs = Math.max(Date.now(), before.machine.lastEntryAtMs);
  }

  get entries(): Entry[] {
    return this.steps.map(({ entry }) => entry);
  }

  /** Refuses a draft that overdraws or overfills the machine. */
  add(draft: Draft): Entry {
    const { id, lastSequence } = this.before.machine;
    this.after = tillAfter(this.after, draft);
    const entry: Entry = {
      machineId: id,
      sequence: lastSequence + this.steps.length + 1,
      atMs: this.atMs,
      idempotencyKey: null,
      by: this.order.by,
      ...draft,
      note: draft.note ?? this.order.note,
    };
    this.steps.push({ entry, balances: balancesOf(this.after.held) });
    return entry;
  }

  /** Adds a safe's side of a lane's load or withdrawal, and has each name the other. */
  addCounterpartOf(ofLane: Entry): void {
    const { held, machine } = this.after;
    for (const [currency, denomination, count] of toLines(ofLane.in)) {
      const there = piecesIn(held, currency).get(denomination) ?? 0;
      if (count > there) throw insufficient(machine, [currency, denomination, count], there);
    }
    const flow = { in: ofLane.out, out: ofLane.in };
    const ofSafe = this.add({
      kind: ofLane.kind === 'load' ? 'withdrawal' : 'load',
      ...flow,
      cashbox: flow,
      reverses: ofLane.reversesInSafe,
    });
    ofSafe.counterpart = { machine: ofLane.machineId, sequence: ofLane.sequence };
    ofLane.counterpart = { machine: ofSafe.machineId, sequence: ofSafe.sequence };
  }
}

/** Whether its pieces come from the safe or go there, where there is one. A reversal does as its entry did. */
export function isTransfer(draft: Draft): boolean {
  if (draft.reverses !== undefined) return draft.reversesInSafe !== undefined;
  return (draft.kind === 'load' || draft.kind === 'withdrawal') && !isStill(draft);
}
