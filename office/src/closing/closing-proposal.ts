import { api } from '../api/client';
import type { Machine, Pieces } from '../api/types';
import type { Proposal } from '../booking/booking-form';
import { loadWarnings } from '../booking/warnings';
import { describeOtherDays } from '../cash-report/review';
import type { OpenPeriod } from '../day/open-period';
import type { SummaryRow } from '../forms/confirm-dialog';
import { parseColumn } from '../forms/counts-table';
import { common } from '../i18n/common';
import { formatDate, formatHoldings } from '../i18n/format';
import type { ParsedCounts } from '../numbers/parse';
import {
  addHoldings,
  addPieces,
  isEmpty,
  missingInSafe,
  subtractPieces,
  toHoldings,
} from '../numbers/pieces';
import type { ClosingDraft, ClosingSuggestion } from './closing-draft';
import {
  type CountSection,
  describeDifference,
  piecesAt,
  safeRemarks,
  toCounted,
  unbookedIn,
} from './count-sections';
import { messages } from './messages';

/** The "Take out" column of one currency. `pieces` is `proposed` with the user's corrections. */
interface Takings extends ParsedCounts {
  currency: string;
  cashbox: Pieces;
  held: Pieces;
  proposed: Pieces;
}

interface ClosingProposal extends Required<Omit<Proposal, 'mark'>> {
  isValid: boolean;
  takesCash: boolean;
  /** The default currency comes first. */
  takings: Takings[];
  missingInSafe: Pieces;
}

/** Works out what a closing would book: the takings, tomorrow's float and the request. */
export function proposeClosing(
  machine: Machine,
  safe: Machine | undefined,
  defaultCode: string,
  sections: CountSection[],
  draft: ClosingDraft,
  suggestion: ClosingSuggestion,
  period: OpenPeriod,
): ClosingProposal {
  const recycler = piecesAt(sections, 'recycler', defaultCode);
  const codes = new Set([
    ...sections.map(({ currency }) => currency),
    ...Object.keys({ ...suggestion.takings, ...draft.takings }),
  ]);
  const takings = [...codes].map((code): Takings => {
    const cashbox = piecesAt(sections, 'cashbox', code);
    const held = code === defaultCode ? addPieces(cashbox, recycler) : cashbox;
    const proposed = suggestion.takings[code] ?? {};
    return {
      currency: code,
      cashbox,
      held,
      proposed,
      ...parseColumn(proposed, draft.takings[code]),
    };
  });
  const taken = takings[0]!;
  const load = parseColumn(suggestion.load, draft.load);
  const body = {
    counted: toCounted(sections),
    takings: addHoldings(toHoldings(takings), unbookedIn(sections)),
    load: toHoldings([{ currency: defaultCode, pieces: load.pieces }]),
    day: period.explicitDay,
  };
  const remaining = toHoldings(
    takings.map(({ currency, held, pieces }) => ({
      currency,
      pieces: addPieces(subtractPieces(held, pieces), body.load[currency] ?? {}),
    })),
  );
  const otherDays = describeOtherDays(period);
  return {
    send: (params) => api.POST('/api/v1/Closings', { params, body }),
    summary: [
      [common.businessDay, formatDate(period.day)],
      ...sections.map((section): SummaryRow => [section.title, describeDifference(section)]),
      [common.takenOut, !machine.safe && formatHoldings(body.takings, defaultCode)],
      [common.floatPutIn, !machine.safe && formatHoldings(body.load, defaultCode)],
      [messages.left, formatHoldings(remaining, defaultCode)],
    ],
    remarks: machine.safe ? safeRemarks(sections) : otherDays ? [`${otherDays}.`] : [],
    takesCash: !isEmpty(body.takings),
    warnings: loadWarnings(
      machine,
      defaultCode,
      load.pieces,
      subtractPieces(recycler, subtractPieces(taken.pieces, taken.cashbox)),
    ),
    isValid: load.isValid && takings.every(({ isValid }) => isValid),
    takings,
    missingInSafe: missingInSafe(safe, defaultCode, load.pieces, taken.pieces),
  };
}
