import { isDeepStrictEqual } from 'node:util';
import { balancesOf } from '../../ledger/entry.js';
import type { StoredEntry } from '../../ledger/stored-entry.js';
import {
  applyFlow,
  type CashLine,
  countIn,
  type Holdings,
  limitTo,
  NO_HOLDINGS,
  toLines,
} from '../../money/holdings.js';
import { type Amount, toMajor } from '../../platform/common/units.js';
import type { MachineState } from '../../stock/machine-state.js';

/** Rebuilds a machine's stock and open differences by replaying its entries in order. */
export class LedgerReplay {
  last = { sequence: 0, atMs: 0 };
  held = NO_HOLDINGS;
  private cashbox = NO_HOLDINGS;
  /** Below `cashbox` only if version 1.0, which knows no cashbox, has withdrawn pieces that lay there. */
  private cashboxAtLeast = NO_HOLDINGS;
  private readonly owed = new Map<number, Amount>();

  /** Applies the entry, and describes how it fails to follow from the earlier ones, if it does. */
  add(entry: StoredEntry): string | undefined {
    const { sequence, refersTo = sequence, balances } = entry;
    this.held = applyFlow(this.held, entry);
    // `last` is set only after applyFlow has parsed the entry, so that it never names an unreadable one.
    const previous = this.last;
    this.last = entry;
    this.cashbox = applyFlow(this.cashbox, entry.cashbox);
    this.cashboxAtLeast = limitTo(applyFlow(this.cashboxAtLeast, entry.cashbox), this.held);
    const before = this.owed.get(refersTo);
    const writtenOff = entry.kind === 'settlement' && entry.owed === 0;
    const owed = writtenOff ? 0 : (before ?? 0) + entry.owed;
    if (owed === 0) this.owed.delete(refersTo);
    else this.owed.set(refersTo, owed);

    if (sequence !== previous.sequence + 1)
      return `follows entry ${previous.sequence}, leaving a gap`;
    if (entry.atMs < previous.atMs) return 'is older than the one before';
    if (!isDeepStrictEqual(balances, balancesOf(this.held))) {
      return 'has a balance that the entries up to it do not add up to';
    }
    if (entry.kind === 'settlement' && before === undefined)
      return `settles entry ${refersTo}, which was not open`;
    return undefined;
  }

  /** Describes each way in which the stored stock and open differences differ from the replay. */
  compare({ machine, held, cashbox }: MachineState, open: Map<number, Amount>): string[] {
    const faults: string[] = [];
    const { sequence: last, atMs } = this.last;
    if (last !== machine.lastSequence) {
      faults.push(`the ledger ends at entry ${last}, but ${machine.lastSequence} were booked`);
    } else if (atMs !== machine.lastEntryAtMs) {
      faults.push(`entry ${last} has another time than it was booked with`);
    }
    for (const [currency, denomination] of differing(this.held, held)) {
      const count = (holdings: Holdings): number => countIn(holdings, currency, denomination);
      faults.push(
        `${currency} ${toMajor(denomination)}: the ledger adds up to ${count(this.held)}, the stock holds ${count(held)}`,
      );
    }
    for (const [currency, denomination] of differing(this.cashboxAtLeast, cashbox)) {
      const count = (holdings: Holdings): number => countIn(holdings, currency, denomination);
      if (count(cashbox) > count(this.cashboxAtLeast) && count(cashbox) <= count(this.cashbox))
        continue;
      faults.push(
        `${currency} ${toMajor(denomination)}: the ledger puts ${count(this.cashboxAtLeast)} in the cashbox, the stock ${count(cashbox)}`,
      );
    }
    for (const sequence of new Set([...this.owed.keys(), ...open.keys()])) {
      const [booked = 0, listed = 0] = [this.owed.get(sequence), open.get(sequence)];
      if (booked === listed) continue;
      faults.push(
        `entry ${sequence}: the ledger leaves ${toMajor(booked)} owed, the open differences ${toMajor(listed)}`,
      );
    }
    return faults;
  }
}

function differing(one: Holdings, other: Holdings): CashLine[] {
  return toLines(applyFlow(one, { in: NO_HOLDINGS, out: other }));
}
