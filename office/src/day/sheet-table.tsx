import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { useManualEntries } from '../api/queries';
import type { Closing, Entry } from '../api/types';
import { sumByCurrency } from '../cash-report/review';
import { Bags } from '../cash-report/sheet-parts';
import type { Totals } from '../cash-report/totals-tables';
import { Summary } from '../forms/confirm-dialog';
import { common } from '../i18n/common';
import { formatMoney } from '../i18n/format';
import { QueryResult, TableHead } from '../layout/primitives';
import { sum } from '../numbers/pieces';
import { messages } from './messages';

interface SheetRow {
  title: string;
  href: string;
  closings: Closing[];
  remarks: string[];
}

export function SheetTable({ heading, rows }: { heading: string; rows: SheetRow[] }): ReactNode {
  const { stores } = useAppData();
  const all = rows.flatMap(({ closings }) => closings);
  const safeIds = stores.flatMap(({ safe }) =>
    all.some(({ machine }) => machine === safe) ? [safe!] : [],
  );
  const sumOf = (pick: (totals: Totals) => number): string =>
    sumByCurrency(all, pick)
      .map(([code, amount]) => formatMoney(amount, code))
      .join(' + ');
  return (
    <>
      <table className="sheet">
        <TableHead titles={[heading, common.revenue, messages.surplusOrShortfall]} />
        {rows.map(({ title, href, closings, remarks }, index) => (
          <tbody key={index}>
            <tr>
              <th scope="row" className="wraps">
                <Link href={href}>{title}</Link>
              </th>
              {closings.length > 0 ? (
                <Figures closings={closings} />
              ) : (
                <td colSpan={2} className="muted wraps">
                  {remarks.join(' · ') || messages.noClosing}
                </td>
              )}
            </tr>
            {closings.length > 0 && remarks.length > 0 && (
              <tr>
                <td colSpan={3} className="muted remarks">
                  {remarks.join(' · ')}
                </td>
              </tr>
            )}
          </tbody>
        ))}
        <tfoot>
          <tr>
            <th scope="row">{common.inAll}</th>
            <Figures closings={all} />
          </tr>
        </tfoot>
      </table>
      <Summary
        rows={[
          [common.refunds, sumOf(({ refunds }) => refunds ?? 0)],
          [common.otherPayouts, sumOf(({ payouts, refunds }) => sum([payouts, -(refunds ?? 0)]))],
        ]}
      />
      <p className="muted">{messages.onlyClosed}</p>
      {safeIds.map((id) => (
        <BagsOfSafe key={id} closings={all.filter(({ machine }) => machine === id)} />
      ))}
    </>
  );
}

function Figures({ closings }: { closings: Closing[] }): ReactNode {
  const cell = (sums: [code: string, amount: number][], withSign: boolean): ReactNode => (
    <td>
      {sums.map(([code, amount]) => (
        <div key={code}>{formatMoney(amount, code, withSign)}</div>
      ))}
      {closings.length > 0 && sums.length === 0 && '–'}
    </td>
  );
  const revenues = sumByCurrency(closings, ({ revenue }) => revenue);
  const differences = sumByCurrency(closings, ({ recounted }) => recounted);
  return (
    <>
      {cell(revenues, false)}
      {cell(differences, true)}
    </>
  );
}

function BagsOfSafe({ closings }: { closings: Closing[] }): ReactNode {
  const query = useManualEntries({
    machine: closings[0]!.machine,
    firstSequence: Math.min(...closings.map(({ firstSequence }) => firstSequence)),
    lastSequence: Math.max(...closings.map(({ lastSequence }) => lastSequence)),
  });
  const isCovered = ({ sequence }: Entry): boolean =>
    closings.some(
      ({ firstSequence, lastSequence }) => sequence >= firstSequence && sequence <= lastSequence,
    );
  return (
    <QueryResult query={query}>
      {(entries) => <Bags entries={entries?.filter(isCovered) ?? []} closing={closings[0]!} />}
    </QueryResult>
  );
}
