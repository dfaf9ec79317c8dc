import type { NewEntry } from '../ledger/entry.js';
import type { Machine } from '../machines/machine.entity.js';
import {
  flowOf,
  type Holdings,
  holdingsOf,
  NO_FLOW,
  NO_HOLDINGS,
  piecesIn,
} from '../money/holdings.js';
import {
  commonPieces,
  excessPieces,
  NO_PIECES,
  type Pieces,
  subtractPieces,
} from '../money/pieces.js';
import type { LaterCount } from './later-counts.service.js';
import { inRecycler, type MachineState, piecesAt, withIncoming } from './machine-state.js';
import { offsetOf } from './offset.js';

/** What a report of cash that has moved must respect. */
export interface SinceThen {
  counts: LaterCount[];
  defaultCurrency: string;
  /** What the offsets' notes call the report. */
  report: string;
}

/**
 * Makes the entries for a report whose `out` has already left the recycler, whatever the books say.
 *
 * - A place that a person has counted since stays as it is. An offset after the report cancels its part
 *   there, and one before it puts back what the books would lack for the report.
 * - Otherwise what the recycler lacks comes from the cashbox, and what both lack is found as a surplus.
 */
export function reconcileDispensed(
  state: MachineState,
  report: NewEntry,
  since?: SinceThen,
): NewEntry[] {
  const currency = report.currency!;
  const filled = withIncoming(state, report.in, report.cashbox.in);
  let lacking = excessPieces(piecesIn(report.out, currency), inRecycler(filled, currency));
  let mayBorrow = piecesIn(filled.cashbox, currency);
  const [before, after]: [NewEntry[], NewEntry[]] = [[], []];
  for (const count of since?.counts ?? []) {
    const { cameIn, wentOut, stacked } = partAt(
      count,
      report,
      state.machine,
      since!.defaultCurrency,
    );
    const putBack = commonPieces(lacking, wentOut);
    const note = `Offsets ${since!.report}: the ${count.place} has been counted since.`;
    const offset = (added: Pieces, taken: Pieces, fromCashbox = NO_PIECES): NewEntry[] =>
      offsetOf(
        count.sequence,
        note,
        flowOf(count.currency, added, taken),
        flowOf(count.currency, NO_PIECES, fromCashbox),
      );
    before.push(...offset(putBack, NO_PIECES));
    after.push(...offset(subtractPieces(wentOut, putBack), cameIn, stacked));
    after.push(...releaseClaim(count, cameIn, since!.counts));
    lacking = subtractPieces(lacking, putBack);
    if (count.place === 'cashbox' && count.currency === currency) mayBorrow = NO_PIECES;
  }
  const borrowed = commonPieces(lacking, mayBorrow);
  const cashbox = { in: report.cashbox.in, out: holdingsOf({ currency, pieces: borrowed }) };
  return [
    ...before,
    ...surplusOf(currency, subtractPieces(lacking, borrowed)),
    { ...report, cashbox },
    ...after,
  ];
}

/** The report's pieces at the count's place, as a count there would list them. */
function partAt(
  { currency, place }: LaterCount,
  report: NewEntry,
  machine: Machine,
  defaultCurrency: string,
): Record<'cameIn' | 'wentOut' | 'stacked', Pieces> {
  const there = (held: Holdings, cashbox: Holdings): Pieces =>
    piecesAt({ machine, held, cashbox }, defaultCurrency, currency, place);
  return {
    cameIn: there(report.in, report.cashbox.in),
    wentOut: there(report.out, NO_HOLDINGS),
    stacked: place === 'cashbox' ? piecesIn(report.cashbox.in, currency) : NO_PIECES,
  };
}

/**
 * A jam report takes a surplus in the cashbox for its stuck pieces. If a late sale turns out to have
 * put that surplus there, the stuck pieces are still in the recycler, unless that was counted too.
 */
function releaseClaim(
  { sequence, currency, claim }: LaterCount,
  cameIn: Pieces,
  counts: LaterCount[],
): NewEntry[] {
  if (!claim) return [];
  const pieces = commonPieces(claim.byJam, excessPieces(cameIn, claim.unclaimed));
  const note = 'Undoes the offset of a jam report: a late report has explained those pieces.';
  const ofRecycler = counts.find(
    (other) => other.currency === currency && other.place === 'recycler',
  );
  return [
    ...offsetOf(sequence, note, flowOf(currency, pieces, NO_PIECES)),
    ...(ofRecycler ? offsetOf(ofRecycler.sequence, note, flowOf(currency, NO_PIECES, pieces)) : []),
  ];
}

function surplusOf(currency: string, pieces: Pieces): NewEntry[] {
  if (pieces.size === 0) return [];
  const note = 'Paid out, though the books did not hold them.';
  return [
    {
      kind: 'recount',
      ...flowOf(currency, pieces, NO_PIECES),
      cashbox: NO_FLOW,
      implied: true,
      note,
    },
  ];
}
