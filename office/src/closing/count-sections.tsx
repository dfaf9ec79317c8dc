import type { ReactNode } from 'react';
import type { AppData } from '../api/app-context';
import type { Machine, Pieces } from '../api/client';
import type { PlaceCount } from '../booking/warnings';
import type { SummaryRow } from '../forms/confirm-dialog';
import { ColumnHeaders, CountsTable } from '../forms/counts-table';
import { common } from '../i18n/common';
import { formatMoney, formatNumber, formatSigned } from '../i18n/format';
import { Notice } from '../layout/primitives';
import { isBlank, parseCounts, type TypedCounts } from '../numbers/parse';
import {
  cashboxOf,
  denominationsOf,
  isEmpty,
  mergeDenominations,
  recyclerOf,
  subtractPieces,
  totalValue,
  tubesOf,
  valueDifference,
} from '../numbers/pieces';
import { messages } from './messages';

/** The key is a place and a currency, such as "cashbox HUF". */
export type CountsBySection = Record<string, TypedCounts>;

export interface CountSection extends PlaceCount {
  key: string;
  title: string;
}

/** One section for the recycler, and one for each currency in the cashbox or in `extraCodes`. */
export function countSections(
  machine: Machine,
  { defaultCurrency, currencies }: AppData,
  counted: CountsBySection,
  extraCodes: string[],
): CountSection[] {
  const defaultCode = defaultCurrency.code;
  const codes = [...new Set([defaultCode, ...Object.keys(machine.stock), ...extraCodes])];
  const section = (
    place: CountSection['place'],
    currency: string,
    expected: Pieces,
    denominations: number[],
  ): CountSection => {
    const key = `${place} ${currency}`;
    const typed = counted[key] ?? {};
    const title = `${machine.safe ? common.safe : common[place]}${currency === defaultCode ? '' : `, ${currency}`}`;
    // A row with a count stays visible, even if the settings no longer list its denomination.
    const shown = mergeDenominations(denominations, expected, parseCounts(typed).pieces);
    return { key, title, place, currency, expected, typed, denominations: shown };
  };
  const cashboxes = codes.map((code) =>
    section('cashbox', code, cashboxOf(machine, code), denominationsOf(currencies, code)),
  );
  if (machine.safe) return cashboxes;
  const tubes = tubesOf(machine, defaultCurrency);
  return [section('recycler', defaultCode, recyclerOf(machine, defaultCode), tubes), ...cashboxes];
}

interface BlindCountProps {
  section: CountSection;
  onChange: (typed: TypedCounts) => void;
}

/** A blind count hides the expected figures, so that the clerk cannot copy them. */
export function BlindCount({ section, onChange }: BlindCountProps): ReactNode {
  const { title, currency, denominations, typed } = section;
  return (
    <CountsTable
      currency={currency}
      denominations={denominations}
      inputs={[{ title: common.counted, label: title, typed, onChange }]}
    />
  );
}

export function describeDifference({ typed, expected, currency }: CountSection): string {
  if (isBlank(typed)) return common.notCounted;
  const difference = valueDifference(parseCounts(typed).pieces, expected);
  return difference === 0
    ? messages.matches
    : `${difference > 0 ? messages.surplus : messages.shortfall} ${formatMoney(Math.abs(difference), currency)}`;
}

interface ComparisonTableProps {
  currency: string;
  expected: Pieces;
  counted: Pieces;
}

/** The totals have rows of their own, so that the table fits a phone and a receipt roll. */
export function ComparisonTable({ currency, expected, counted }: ComparisonTableProps): ReactNode {
  const difference = valueDifference(counted, expected);
  const values: SummaryRow[] = [
    [common.expected, formatMoney(totalValue(expected), currency)],
    [common.counted, formatMoney(totalValue(counted), currency)],
    [common.difference, formatMoney(difference, currency, true)],
  ];
  return (
    <table className="comparison">
      <thead>
        <tr>
          <ColumnHeaders titles={[common.piece, common.expected, common.counted]} />
          <th scope="col" aria-label={common.difference}>
            ±
          </th>
        </tr>
      </thead>
      <tbody>
        {mergeDenominations([], expected, counted).map((value) => {
          const [inBooks = 0, found = 0] = [expected[value], counted[value]];
          return (
            <tr key={value}>
              <th scope="row">{formatMoney(value, currency)}</th>
              <td>{formatNumber(inBooks)}</td>
              <td>{formatNumber(found)}</td>
              <td>{found !== inBooks && <strong>{formatSigned(found - inBooks)}</strong>}</td>
            </tr>
          );
        })}
      </tbody>
      <tfoot>
        {values.map(([label, figure]) => (
          <tr key={label}>
            <th scope="row" colSpan={2}>
              {label}
            </th>
            <td colSpan={2}>{figure}</td>
          </tr>
        ))}
      </tfoot>
    </table>
  );
}

export function CountResult({ section }: { section: CountSection }): ReactNode {
  const { title, currency, expected, typed } = section;
  const counted = parseCounts(typed).pieces;
  const differs =
    !isBlank(typed) &&
    !isEmpty({ ...subtractPieces(counted, expected), ...subtractPieces(expected, counted) });
  return (
    <Notice tone={isBlank(typed) ? 'plain' : differs ? 'warn' : 'good'}>
      <p>
        <strong>{title}:</strong> {describeDifference(section)}
      </p>
      {differs && <ComparisonTable currency={currency} expected={expected} counted={counted} />}
    </Notice>
  );
}
