import { isDeepStrictEqual } from 'node:util';
import type { NewEntry } from '../ledger/entry.js';
import { type CashFlow, isEmptyFlow, NO_FLOW } from '../money/holdings.js';

/**
 * An offset is an implied recount that cancels part of a report, because the earlier entry `offsets`
 * has accounted for those pieces already. Returns none if it would change nothing.
 */
export function offsetOf(
  offsets: number,
  note: string,
  flow: CashFlow,
  cashbox: CashFlow = NO_FLOW,
): NewEntry[] {
  const changesNothing = isDeepStrictEqual(flow.in, flow.out) && isEmptyFlow(cashbox);
  return changesNothing
    ? []
    : [{ kind: 'recount', ...flow, cashbox, implied: true, offsets, note }];
}
