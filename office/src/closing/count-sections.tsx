import type { ReactNode } from 'react';
import type { Machine, Pieces } from '../api/client';
import type { Shop } from '../api/app-context';
import type { CountAtPlace } from '../booking/warnings';
import type { Line } from '../forms/confirm-dialog';
import { CountsTable } from '../forms/counts-table';
import { Notice } from '../layout/primitives';
import {
  beyond,
  cashboxOf,
  denominationsOf,
  isEmpty,
  recyclerOf,
  sum,
  tubesOf,
  withHeld,
  worth,
} from '../numbers/pieces';
import { isBlank, readCounts, type TypedCounts } from '../numbers/parse';
import { common } from '../i18n/common';
import { money, number, signed } from '../i18n/format';
import { words } from './messages';

/** What is typed, by place and currency. */
export type Counted = Record<string, TypedCounts>;

export interface Section extends CountAtPlace {
  key: string;
  title: string;
}

/** The places that a machine can be counted at, for its own currencies and these others. */
export function sectionsOf(
  machine: Machine,
  { home, currencies }: Shop,
  counted: Counted,
  others: string[],
): Section[] {
  const codes = [...new Set([home.code, ...Object.keys(machine.stock), ...others])];
  const section = (
    place: Section['place'],
    currency: string,
    books: Pieces,
    denominations: number[],
  ): Section => {
    const key = `${place} ${currency}`;
    const typed = counted[key] ?? {};
    const title = `${machine.safe ? common.safe : common[place]}${currency === home.code ? '' : `, ${currency}`}`;
    // A row that has been typed in stays, though the settings change.
    const shown = withHeld(withHeld(denominations, books), readCounts(typed).pieces);
    return { key, title, place, currency, books, typed, denominations: shown };
  };
  return [
    ...(machine.safe
      ? []
      : [section('recycler', home.code, recyclerOf(machine, home.code), tubesOf(machine, home))]),
    ...codes.map((code) =>
      section('cashbox', code, cashboxOf(machine, code), denominationsOf(currencies, code)),
    ),
  ];
}

/** It shows nothing of the books, so that they cannot be copied. */
export function BlindCount({
  section,
  onChange,
}: {
  section: Section;
  onChange: (typed: TypedCounts) => void;
}): ReactNode {
  const { title, currency, denominations, typed } = section;
  return (
    <CountsTable
      currency={currency}
      denominations={denominations}
      inputs={[{ title: common.counted, label: title, typed, onChange }]}
    />
  );
}

export function differenceInWords({ typed, books, currency }: Section): string {
  if (isBlank(typed)) return common.notCounted;
  const more = sum([worth(readCounts(typed).pieces), -worth(books)]);
  return more === 0
    ? words.matches
    : `${more > 0 ? words.surplus : words.shortfall} ${money(Math.abs(more), currency)}`;
}

/** The values stand in rows of their own, so that it fits a phone and a roll of paper. */
export function Comparison({
  currency,
  expected,
  counted,
}: {
  currency: string;
  expected: Pieces;
  counted: Pieces;
}): ReactNode {
  const values: Line[] = [
    [common.expected, money(worth(expected), currency)],
    [common.counted, money(worth(counted), currency)],
    [common.difference, money(sum([worth(counted), -worth(expected)]), currency, true)],
  ];
  return (
    <table className="comparison">
      <thead>
        <tr>
          {[common.piece, common.expected, common.counted].map((title) => (
            <th scope="col" key={title}>
              {title}
            </th>
          ))}
          <th scope="col" aria-label={common.difference}>
            ±
          </th>
        </tr>
      </thead>
      <tbody>
        {withHeld(withHeld([], expected), counted).map((value) => {
          const [books = 0, found = 0] = [expected[value], counted[value]];
          return (
            <tr key={value}>
              <th scope="row">{money(value, currency)}</th>
              <td>{number(books)}</td>
              <td>{number(found)}</td>
              <td>{found !== books && <strong>{signed(found - books)}</strong>}</td>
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

export function Finding({ section }: { section: Section }): ReactNode {
  const { title, currency, books, typed } = section;
  const counted = readCounts(typed).pieces;
  const differs =
    !isBlank(typed) && !isEmpty({ ...beyond(counted, books), ...beyond(books, counted) });
  return (
    <Notice tone={isBlank(typed) ? 'plain' : differs ? 'warn' : 'good'}>
      <p>
        <strong>{title}:</strong> {differenceInWords(section)}
      </p>
      {differs && <Comparison currency={currency} expected={books} counted={counted} />}
    </Notice>
  );
}
