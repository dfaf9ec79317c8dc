import { SURPLUS_NOTE } from '../ledger/entities/entry-details.entity.js';
import type { NewEntry } from '../ledger/entry.js';
import { flowOf, holdingsOf, NO_FLOW, piecesIn } from '../money/holdings.js';
import { commonPieces, NO_PIECES, type Pieces, subtractPieces } from '../money/pieces.js';
import { applyEntry, lackingInRecycler, type MachineState, withIncoming } from './machine-state.js';
import { offsetsAgainst, type SinceThen } from './offsets.js';

/**
 * Makes the entries for a report whose `out` has already left the recycler, whatever the books say.
 * A place that a person has counted since stays as it is. Otherwise what the recycler lacks is borrowed
 * from the cashbox, and what both lack is first found as a surplus.
 */
export function reconcileDispensed(
  state: MachineState,
  report: NewEntry,
  since?: SinceThen,
): NewEntry[] {
  const currency = report.currency!;
  const offsets = since?.counts.map((count) => offsetsAgainst(count, state, report, since)) ?? [];
  const putBack = offsets.flatMap(({ before }) => before);
  const lacking = lackingInRecycler(putBack.reduce(applyEntry, state), report);

  const isCashboxCounted = since?.counts.some(
    (count) => count.place === 'cashbox' && count.currency === currency,
  );
  const { cashbox } = withIncoming(state, report.in, report.cashbox.in);
  const borrowed = isCashboxCounted
    ? NO_PIECES
    : commonPieces(lacking, piecesIn(cashbox, currency));
  return [
    ...putBack,
    ...surplusOf(currency, subtractPieces(lacking, borrowed)),
    {
      ...report,
      cashbox: { in: report.cashbox.in, out: holdingsOf({ currency, pieces: borrowed }) },
    },
    ...offsets.flatMap(({ after }) => after),
  ];
}

function surplusOf(currency: string, pieces: Pieces): NewEntry[] {
  if (pieces.size === 0) return [];
  return [
    {
      kind: 'recount',
      ...flowOf(currency, pieces, NO_PIECES),
      cashbox: NO_FLOW,
      implied: true,
      note: SURPLUS_NOTE,
    },
  ];
}
