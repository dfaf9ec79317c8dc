import { api } from '../api/client';
import type { Holdings, Machine, Pieces } from '../api/types';
import type { Proposal } from '../booking/booking-form';
import { loadWarnings } from '../booking/warnings';
import { describeOtherDays } from '../cash-report/review';
import type { SummaryRow } from '../forms/confirm-dialog';
import { parseColumn } from '../forms/counts-table';
import { common } from '../i18n/common';
import { formatDate, formatHoldings } from '../i18n/format';
import type { ParsedCounts } from '../numbers/parse';
import { addPieces, isEmpty, missingInSafe, subtractPieces, toHoldings } from '../numbers/pieces';
import type { ClosingDefaults } from './closing-defaults';
import type { ClosingDraft } from './closing-draft';
import {
  type CountSection,
  describeDifference,
  safeRemarks,
  sectionWarnings,
} from './count-sections';
import { messages } from './messages';

/** The "Take out" column of one currency. `pieces` is `proposed` with the user's corrections. */
interface Takings extends ParsedCounts {
  currency: string;
  cashbox: Pieces;
  held: Pieces;
  proposed: Pieces;
}

interface ClosingProposal extends Required<Proposal> {
  isValid: boolean;
  /** The default currency comes first. */
  takings: Takings[];
  proposedLoad: Pieces;
  /** The lane's share of the safe is less than its target float needs. */
  isLoadRationed: boolean;
  missingInSafe: Pieces;
}

/** Works out what a closing would book: the takings, tomorrow's float and the request. */
export function proposeClosing(
  machine: Machine,
  safe: Machine | undefined,
  defaultCode: string,
  sections: CountSection[],
  draft: ClosingDraft,
  { period, target, safeShare }: ClosingDefaults,
): ClosingProposal {
  const piecesAt = (place: CountSection['place'], code: string): Pieces => {
    const section = sections.find((other) => other.place === place && other.currency === code)!;
    return section.isCounted ? section.pieces : section.expected;
  };
  const recycler = machine.safe ? {} : piecesAt('recycler', defaultCode);
  const codes = [...new Set(sections.map(({ currency }) => currency))];
  const takings = codes.map((code): Takings => {
    const cashbox = piecesAt('cashbox', code);
    const held = code === defaultCode ? addPieces(cashbox, recycler) : cashbox;
    const proposed = machine.safe
      ? {}
      : code === defaultCode
        ? addPieces(cashbox, subtractPieces(recycler, target ?? recycler))
        : cashbox;
    return {
      currency: code,
      cashbox,
      held,
      proposed,
      ...parseColumn(proposed, draft.takings[code]),
    };
  });
  const taken = takings[0]!;
  const wanted = subtractPieces(target ?? {}, recycler);
  const unmet = safeShare ? subtractPieces(wanted, safeShare) : {};
  const proposedLoad = subtractPieces(wanted, unmet);
  const load = parseColumn(proposedLoad, draft.load);

  const counts = sections.filter(({ isCounted }) => isCounted);
  const countedAt = (place: CountSection['place']): Holdings =>
    Object.fromEntries(
      counts
        .filter((count) => count.place === place)
        .map(({ currency, pieces }) => [currency, pieces]),
    );
  const body = {
    counted: { recycler: countedAt('recycler'), cashbox: countedAt('cashbox') },
    takings: toHoldings(takings),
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
    steps: [{ name: 'closing', send: (params) => api.POST('/api/v1/Closings', { params, body }) }],
    summary: [
      [common.businessDay, formatDate(period.day)],
      ...sections.map((section): SummaryRow => [section.title, describeDifference(section)]),
      [common.takenOut, !machine.safe && formatHoldings(body.takings, defaultCode)],
      [common.floatPutIn, !machine.safe && formatHoldings(body.load, defaultCode)],
      [messages.left, formatHoldings(remaining, defaultCode)],
    ],
    remarks: machine.safe ? safeRemarks(sections) : otherDays ? [`${otherDays}.`] : [],
    warnings: [
      ...sectionWarnings(machine, sections, !isEmpty(body.takings)),
      ...loadWarnings(
        machine,
        defaultCode,
        load.pieces,
        subtractPieces(recycler, subtractPieces(taken.pieces, taken.cashbox)),
      ),
    ],
    isValid: load.isValid && takings.every(({ isValid }) => isValid),
    takings,
    proposedLoad,
    isLoadRationed: !isEmpty(unmet),
    missingInSafe: missingInSafe(safe, defaultCode, load.pieces, taken.pieces),
  };
}
