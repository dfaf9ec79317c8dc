import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { money } from '../words/format';
import { sum } from '../numbers/pieces';

type Totals = Schemas['CurrencySummaryDto'];
type Line = [label: string, column: keyof Totals, sign?: -1];

const CASH: Line[] = [
  ['Opening', 'opening'],
  ['Loaded', 'loaded'],
  ['From customers', 'inserted'],
  ['To customers', 'change', -1],
  ['Taken out', 'withdrawn', -1],
  ['Surplus or shortfall', 'recounted'],
  ['Closing', 'closing'],
];
const TRADE: Line[] = [
  ['Revenue', 'revenue'],
  ['Rounding', 'rounding'],
  ['Payouts', 'payouts'],
  ['Not paid to customers', 'owed'],
];

export function addTotals(summaries: Schemas['SummaryDto'][]): Record<string, Totals> {
  const all: Record<string, Totals> = {};
  for (const [code, totals] of summaries.flatMap(({ currencies }) => Object.entries(currencies))) {
    const sums = [...CASH, ...TRADE].map(([, column]) => [
      column,
      sum([all[code]?.[column] ?? 0, totals[column]]),
    ]);
    all[code] = Object.fromEntries(sums) as Totals;
  }
  return all;
}

export function TotalsTable({ currencies }: { currencies: Record<string, Totals> }): ReactNode {
  const columns = Object.entries(currencies);
  return (
    <table className="totals">
      {Object.entries({ Cash: CASH, Trade: TRADE }).map(([title, lines]) => (
        <tbody key={title}>
          <tr className="head">
            <th scope="col">{title}</th>
            {columns.map(([code]) => (
              <th scope="col" key={code}>
                {code}
              </th>
            ))}
          </tr>
          {lines.map(([label, column, sign = 1]) => (
            <tr key={column} className={column === 'closing' ? 'sum' : undefined}>
              <th scope="row">{label}</th>
              {columns.map(([code, totals]) => (
                <td key={code}>{money(sign * totals[column] || 0, code)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}

export function DateChoice({
  date,
  onChange,
}: {
  date: string;
  onChange: (date: string) => void;
}): ReactNode {
  return (
    <label>
      Date{' '}
      <input
        type="date"
        required
        defaultValue={date}
        min="2000-01-01"
        max="9999-12-31"
        onChange={({ target }) => target.validity.valid && onChange(target.value)}
      />
    </label>
  );
}
