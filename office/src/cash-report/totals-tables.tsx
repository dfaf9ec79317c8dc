import { Fragment, type ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { sum } from '../numbers/pieces';
import { money } from '../i18n/format';
import { words } from './messages';

export type Totals = Schemas['CurrencySummaryDto'];
type Step = [label: string, amount: number];

/** Figures that add up down the page, to the last. Only the first is shown where it is 0. */
function Ladder({
  title,
  currency,
  steps,
  total,
}: {
  title: string;
  currency: string;
  steps: Step[];
  total: Step;
}): ReactNode {
  const row = ([label, amount]: Step): ReactNode => (
    <tr key={label}>
      <th scope="row">{label}</th>
      <td>{money(amount || 0, currency)}</td>
    </tr>
  );
  return (
    <table className="ladder">
      <caption>{title}</caption>
      <tbody>{steps.filter(([, amount], at) => at === 0 || amount !== 0).map(row)}</tbody>
      <tfoot>{row(total)}</tfoot>
    </table>
  );
}

export function Ladders({
  currencies,
  isSafe = false,
}: {
  currencies: Record<string, Totals>;
  isSafe?: boolean;
}): ReactNode {
  return Object.entries(currencies).map(([code, sums]) => {
    const handled: Step[] = isSafe
      ? [
          [words.fromLanes, sums.received],
          [words.fromBank, sum([sums.loaded, -sums.received])],
          [words.toLanes, -sums.sent],
          [words.toBank, sum([sums.sent, -sums.withdrawn])],
        ]
      : [
          [words.loaded, sums.loaded],
          [words.inserted, sums.inserted],
          [words.change, -sums.change],
          [words.withdrawn, -sums.withdrawn],
        ];
    const cash: Step[] = [
      [words.opening, sums.opening],
      ...handled,
      [words.surplus, sums.surplus],
      [words.shortfall, -sums.shortfall],
      [words.implied, sums.implied],
    ];
    const trade: Step[] = [
      [words.revenue, sums.revenue],
      [words.rounding, sums.rounding],
      [words.payouts, -sums.payouts],
      [words.underpaid, sums.underpaid],
      [words.overpaid, -sums.overpaid],
      [words.repaid, -sums.repaid],
    ];
    return (
      <Fragment key={code}>
        <Ladder
          title={words.cash(code)}
          currency={code}
          steps={cash}
          total={[words.closing, sums.closing]}
        />
        {(sums.exchanged > 0 || trade.some(([, amount]) => amount !== 0)) && (
          <Ladder
            title={words.trade(code)}
            currency={code}
            steps={[...trade, [words.exchanged, -sums.exchanged]]}
            total={[words.net, sum([sums.inserted, -sums.change])]}
          />
        )}
      </Fragment>
    );
  });
}

export function addTotals(
  summaries: { currencies: Record<string, Totals> }[],
): Record<string, Totals> {
  const all: Record<string, Totals> = {};
  for (const [code, totals] of summaries.flatMap(({ currencies }) => Object.entries(currencies))) {
    const columns = Object.keys(totals) as (keyof Totals)[];
    all[code] = Object.fromEntries(
      columns.map((column) => [column, sum([all[code]?.[column] ?? 0, totals[column]])]),
    ) as Totals;
  }
  return all;
}
