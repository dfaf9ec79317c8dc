import { Fragment, type ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { common } from '../i18n/common';
import { formatMoney } from '../i18n/format';
import { sum } from '../numbers/pieces';
import { messages } from './messages';

export type Totals = Schemas['CurrencySummaryDto'];
type AmountRow = [label: string, amount: number];

interface TotalsTableProps {
  title: string;
  currency: string;
  rows: AmountRow[];
  total: AmountRow;
}

/** Rows that add up to a total. A row of 0 is hidden, unless it is the first. */
function TotalsTable({ title, currency, rows, total }: TotalsTableProps): ReactNode {
  const row = ([label, amount]: AmountRow): ReactNode => (
    <tr key={label}>
      <th scope="row">{label}</th>
      <td>{formatMoney(amount || 0, currency)}</td>
    </tr>
  );
  return (
    <table className="totals">
      <caption>{title}</caption>
      <tbody>{rows.filter(([, amount], i) => i === 0 || amount !== 0).map(row)}</tbody>
      <tfoot>{row(total)}</tfoot>
    </table>
  );
}

/** A sum is negative if more was undone than booked. */
function netLabel(label: string, amount: number): string {
  return amount < 0 ? messages.lessUndone(label) : label;
}

interface TotalsTablesProps {
  currencies: Record<string, Totals>;
  isSafe?: boolean;
}

export function TotalsTables({ currencies, isSafe = false }: TotalsTablesProps): ReactNode {
  return Object.entries(currencies).map(([code, totals]) => {
    const transfers: AmountRow[] = isSafe
      ? [
          [messages.fromLanes, totals.received],
          [messages.fromBank, sum([totals.loaded, -totals.received])],
          [messages.toLanes, -totals.sent],
          [messages.toBank, sum([totals.sent, -totals.withdrawn])],
        ]
      : [
          [netLabel(common.floatPutIn, totals.loaded), totals.loaded],
          [messages.inserted, totals.inserted],
          [messages.change, -totals.change],
          [netLabel(common.takenOut, totals.withdrawn), -totals.withdrawn],
        ];
    const cash: AmountRow[] = [
      [messages.opening, totals.opening],
      ...transfers,
      [common.surplus, totals.surplus],
      [common.shortfall, -totals.shortfall],
      [messages.implied, totals.implied],
    ];
    const refunds = totals.refunds ?? 0;
    const trade: AmountRow[] = [
      [common.revenue, totals.revenue],
      [messages.rounding, totals.rounding],
      [common.refunds, -refunds],
      [refunds ? common.otherPayouts : messages.payouts, sum([refunds, -totals.payouts])],
      [messages.underpaid, totals.underpaid],
      [messages.overpaid, -totals.overpaid],
      [messages.repaid, -totals.repaid],
    ];
    return (
      <Fragment key={code}>
        <TotalsTable
          title={messages.cash(code)}
          currency={code}
          rows={cash}
          total={[messages.closing, totals.closing]}
        />
        {(totals.exchanged > 0 || trade.some(([, amount]) => amount !== 0)) && (
          <TotalsTable
            title={messages.trade(code)}
            currency={code}
            rows={[...trade, [messages.exchanged, -totals.exchanged]]}
            total={[messages.net, sum([totals.inserted, -totals.change])]}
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
      columns.map((column) => [column, sum([all[code]?.[column] ?? 0, totals[column] ?? 0])]),
    ) as Totals;
  }
  return all;
}
