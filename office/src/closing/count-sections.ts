import type { AppData } from '../api/app-context';
import { isBehind } from '../api/queries';
import type { Holdings, Machine, Pieces, Schemas } from '../api/types';
import { countWarnings, type PlaceCount, UNCOUNTED_WARNING } from '../booking/warnings';
import { common } from '../i18n/common';
import { describeSurplus } from '../i18n/describe-entry';
import { isBlank, parseCounts, type TypedCounts } from '../numbers/parse';
import {
  addPieces,
  cashboxOf,
  denominationsOf,
  mergeDenominations,
  recyclerOf,
  subtractPieces,
  sum,
  toHoldings,
  tubesOf,
  valueDifference,
} from '../numbers/pieces';
import type { UnfinishedRepair } from '../undo/last-count';
import { messages } from './messages';

/** The key is a place and a currency, such as "cashbox HUF". */
export type CountsBySection = Record<string, TypedCounts>;

export interface CountSection extends PlaceCount {
  key: string;
  title: string;
  /** False if its table is wholly blank. */
  isCounted: boolean;
  /** The value that was counted beyond the books. It is 0 if the place was not counted. */
  surplus: number;
  /** The part of `pieces` that has left the lane, and is still to be booked as takings. */
  unbooked: Pieces;
  /** It is blank, although a repair needs its count. */
  isMissing: boolean;
}

/** One section for the recycler, and one for each currency in the cashbox or in the draft. */
export function countSections(
  machine: Machine,
  { defaultCurrency, currencies }: AppData,
  counted: CountsBySection,
  repair?: UnfinishedRepair,
): CountSection[] {
  const typedCodes = Object.keys(counted).map((key) => key.split(' ')[1]!);
  const defaultCode = defaultCurrency.code;
  const codes = [
    ...new Set([
      defaultCode,
      ...Object.keys({ ...machine.stock, ...repair?.unbooked }),
      ...typedCodes,
    ]),
  ];
  const section = (
    place: CountSection['place'],
    currency: string,
    expected: Pieces,
    denominations: number[],
  ): CountSection => {
    const key = `${place} ${currency}`;
    const typed = counted[key] ?? {};
    const parsed = parseCounts(typed);
    const isCounted = !isBlank(typed);
    const unbooked = (place === 'cashbox' && repair?.unbooked[currency]) || {};
    const isMissing =
      !isCounted && denominations.length > 0 && !!repair?.currencies.includes(currency);
    const pieces = addPieces(parsed.pieces, unbooked);
    const title = `${machine.safe ? common.safe : common[place]}${currency === defaultCode ? '' : `, ${currency}`}`;
    return {
      key,
      title,
      place,
      currency,
      expected,
      typed,
      pieces,
      unbooked,
      isMissing,
      isValid: parsed.isValid && !isMissing,
      isCounted,
      surplus: isCounted ? valueDifference(pieces, expected) : 0,
      // A row with a count stays visible, even if the settings no longer list its denomination.
      denominations: mergeDenominations(denominations, expected, pieces),
    };
  };
  const cashboxes = codes.map((code) =>
    section('cashbox', code, cashboxOf(machine, code), denominationsOf(currencies, code)),
  );
  if (machine.safe) return cashboxes;
  const tubes = tubesOf(machine, defaultCurrency);
  return [section('recycler', defaultCode, recyclerOf(machine, defaultCode), tubes), ...cashboxes];
}

/** What lies at a place now: as it was counted, or else as the books have it. */
export function piecesAt(
  sections: CountSection[],
  place: CountSection['place'],
  code: string,
): Pieces {
  const section = sections.find((other) => other.place === place && other.currency === code);
  return section?.isCounted
    ? subtractPieces(section.pieces, section.unbooked)
    : (section?.expected ?? {});
}

export function toCounted(sections: CountSection[]): Schemas['CountedDto'] {
  const countedAt = (wanted: CountSection['place']): Holdings =>
    Object.fromEntries(
      sections
        .filter(({ place, isCounted }) => isCounted && place === wanted)
        .map(({ currency, pieces }) => [currency, pieces]),
    );
  return { recycler: countedAt('recycler'), cashbox: countedAt('cashbox') };
}

export function unbookedIn(sections: CountSection[]): Holdings {
  return toHoldings(sections.map(({ currency, unbooked }) => ({ currency, pieces: unbooked })));
}

/** Whether the default currency is counted both in the recycler and in the cashbox. */
export function countsBothPlaces([recycler, cashbox]: CountSection[]): boolean {
  return recycler!.place === 'recycler' && recycler!.isCounted && cashbox!.isCounted;
}

/** The surplus of all that is counted in that currency. */
export function netDifference(sections: CountSection[], code: string): number {
  return sum(sections.filter(({ currency }) => currency === code).map(({ surplus }) => surplus));
}

export function sectionWarnings(
  machine: Machine,
  sections: CountSection[],
  needsBothPlaces: boolean,
  cancelsLastCount: boolean,
): string[] {
  // A difference in the default currency that just cancels the last one is no likely mistake.
  const counts = sections.filter(
    ({ isCounted, currency }) =>
      isCounted && !(cancelsLastCount && currency === sections[0]!.currency),
  );
  return [
    ...(isBehind(machine) && needsBothPlaces && !countsBothPlaces(sections)
      ? [UNCOUNTED_WARNING]
      : []),
    ...counts.flatMap((count) =>
      countWarnings(machine, count).map((warning) => `${count.title}, ${warning}`),
    ),
  ];
}

/** A lane's wrong takings show at the safe, whose count would bar their undo. */
export function safeRemarks(sections: CountSection[]): string[] {
  return sections.some(({ surplus }) => surplus !== 0) ? [messages.lanesBeforeSafe] : [];
}

export function describeDifference({ isCounted, surplus, currency }: CountSection): string {
  if (!isCounted) return common.notCounted;
  return surplus === 0 ? messages.matches : describeSurplus(surplus, currency);
}
