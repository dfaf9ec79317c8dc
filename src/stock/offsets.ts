import { isDeepStrictEqual } from 'node:util';
import type { NewEntry } from '../ledger/entry.js';
import type { Place } from '../machines/machine.js';
import {
  type CashFlow,
  flowOf,
  type Holdings,
  isEmptyFlow,
  NO_FLOW,
  NO_HOLDINGS,
  piecesIn,
} from '../money/holdings.js';
import { commonPieces, NO_PIECES, type Pieces, subtractPieces } from '../money/pieces.js';
import { type JamClaim, piecesToRelease } from './jam-claim.js';
import { lackingInRecycler, type MachineState, piecesAt } from './machine-state.js';

// An offset is an implied recount that cancels part of a report, because an earlier entry has accounted
// for those pieces already. For example: a lane takes a 1000 while its line is down, a clerk counts the
// note, and only then is the sale reported. The sale books the 1000, and an offset takes it out again.

/** A person's first count of one place since a report's cash moved. It holds the truth about that cash. */
export interface LaterCount {
  sequence: number;
  currency: string;
  place: Place;
  claim?: JamClaim;
}

export interface SinceThen {
  counts: LaterCount[];
  defaultCurrency: string;
  /** What the offsets' notes call the report. */
  reportName: string;
}

/** Returns no entry if it would change nothing. `offsets` is the sequence of that earlier entry. */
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

/**
 * The offsets around a report that leave the count's place as it is. One after the report undoes its
 * part there. If the books lack pieces that went out, one before the report puts those back first.
 */
export function offsetsAgainst(
  count: LaterCount,
  state: MachineState,
  report: NewEntry,
  { counts, defaultCurrency, reportName }: SinceThen,
): Record<'before' | 'after', NewEntry[]> {
  const { sequence, currency, place } = count;
  const atPlace = (held: Holdings, cashbox: Holdings): Pieces =>
    piecesAt({ machine: state.machine, held, cashbox }, defaultCurrency, currency, place);
  const cameIn = atPlace(report.in, report.cashbox.in);
  const wentOut = atPlace(report.out, NO_HOLDINGS);
  const stacked = place === 'cashbox' ? piecesIn(report.cashbox.in, currency) : NO_PIECES;
  const putBackFirst = commonPieces(wentOut, lackingInRecycler(state, report));

  const note = `Offsets ${reportName}: the ${place} has been counted since.`;
  const undone = flowOf(currency, subtractPieces(wentOut, putBackFirst), cameIn);
  return {
    before: offsetOf(sequence, note, flowOf(currency, putBackFirst, NO_PIECES)),
    after: [
      ...offsetOf(sequence, note, undone, flowOf(currency, NO_PIECES, stacked)),
      ...releaseClaim(count, cameIn, counts),
    ],
  };
}

/** Puts the released pieces back in the recycler. If that was counted too, they only explain its surplus. */
function releaseClaim(
  { sequence, currency, claim }: LaterCount,
  stacked: Pieces,
  counts: LaterCount[],
): NewEntry[] {
  if (!claim) return [];
  const pieces = piecesToRelease(claim, stacked);
  const note = 'Undoes the offset of a jam report: a late report has explained those pieces.';
  const ofRecycler = counts.find(
    (other) => other.currency === currency && other.place === 'recycler',
  );
  return [
    ...offsetOf(sequence, note, flowOf(currency, pieces, NO_PIECES)),
    ...(ofRecycler ? offsetOf(ofRecycler.sequence, note, flowOf(currency, NO_PIECES, pieces)) : []),
  ];
}
