import {
  type Balances,
  balancesOf,
  CLOCK_TOLERANCE_MS,
  type Entry,
  type NewEntry,
} from '../../ledger/entry.js';
import type { LedgerEnd } from '../../machines/machines.repository.js';
import { countIn, isEmptyFlow, toLines } from '../../money/holdings.js';
import { applyEntry, insufficientStock, type MachineState } from '../machine-state.js';
import type { BookingContext } from './booking.js';

/** Makes the compiler ask for every field that a BookingContext has in common with an Entry. */
type FromContext = Record<keyof BookingContext & keyof Entry, unknown>;

/** Numbers the entries that one booking adds to one machine, and tracks the stock after each. */
export class EntryBatch {
  readonly steps: { entry: Entry; balances: Balances }[] = [];
  after: MachineState;
  private readonly times: Pick<Entry, 'atMs' | 'clockMs'>;

  constructor(
    readonly before: MachineState,
    readonly context: BookingContext,
  ) {
    this.after = before;
    // `atMs` never goes back, whatever the clock does, so a period is always a range of sequences.
    const nowMs = Date.now();
    const atMs = Math.max(nowMs, before.machine.lastEntryAtMs);
    this.times = { atMs, clockMs: atMs - nowMs > CLOCK_TOLERANCE_MS ? nowMs : undefined };
  }

  get entries(): Entry[] {
    return this.steps.map(({ entry }) => entry);
  }

  /** What the machine's row says of its ledger once these entries are booked. */
  get ledgerEnd(): LedgerEnd {
    const { id, lastSequence } = this.before.machine;
    return { id, lastSequence: lastSequence + this.steps.length, lastEntryAtMs: this.times.atMs };
  }

  /** Refuses an entry that overdraws or overfills the machine. */
  add(newEntry: NewEntry): Entry {
    const { by, note } = this.context;
    const { id, lastSequence } = this.before.machine;
    this.after = applyEntry(this.after, newEntry);
    const entry: Entry = {
      machineId: id,
      sequence: lastSequence + this.steps.length + 1,
      ...this.times,
      idempotencyKey: null,
      by,
      note,
      ...newEntry,
    } satisfies Entry & FromContext;
    this.steps.push({ entry, balances: balancesOf(this.after.held) });
    return entry;
  }

  /** Adds the safe's side of a lane's load or withdrawal, and links the two entries. */
  addCounterpartOf(ofLane: Entry): void {
    const { held, machine } = this.after;
    for (const [currency, denomination, count] of toLines(ofLane.in)) {
      const available = countIn(held, currency, denomination);
      if (count > available)
        throw insufficientStock(machine, [currency, denomination, count], available);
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

/** Whether the entry moves pieces to or from the store's safe, if there is one. */
export function isTransfer(entry: NewEntry): boolean {
  if (entry.reverses !== undefined) return entry.reversesInSafe !== undefined;
  return (entry.kind === 'load' || entry.kind === 'withdrawal') && !isEmptyFlow(entry);
}
