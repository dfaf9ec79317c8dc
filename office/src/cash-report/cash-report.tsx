import type { ReactNode } from 'react';
import type { Closing, Entry } from '../api/client';
import { ComparisonTable } from '../closing/count-sections';
import { Summary, type SummaryRow } from '../forms/confirm-dialog';
import { common } from '../i18n/common';
import {
  formatDate,
  formatDateTime,
  formatHoldings,
  formatMoney,
  formatNumber,
} from '../i18n/format';
import { PageTitle } from '../layout/primitives';
import { messages } from './messages';
import { placesWithCounts } from './review';
import { TotalsTables } from './totals-tables';

interface CashReportProps {
  closing: Closing;
  /** Its entries with cash from or to the bank. */
  bags: Entry[];
  isSafe: boolean;
}

/** The printable report. It uses only what the closing has sealed, so that a reprint is identical. */
export function CashReport({ closing, bags, isSafe }: CashReportProps): ReactNode {
  const { names, store, timeZone, currency, tolerance, approval, exchanges } = closing;
  const nameWithId = (name: string | null, id: string): string => (name ? `${name} (${id})` : id);
  const person = (id: string | null, name: string | null = null): string | undefined =>
    id === 'operator' ? common.operator : id ? nameWithId(name, id) : undefined;
  const approved =
    approval &&
    [person(approval.by), formatDateTime(approval.at, timeZone), approval.note]
      .filter(Boolean)
      .join(', ');
  return (
    <article className="card medium paper">
      <PageTitle>{messages.title}</PageTitle>
      <Summary
        rows={presentRows([
          [common.store, store && nameWithId(names.store, store)],
          [isSafe ? common.safe : common.lane, nameWithId(names.machine, closing.machine)],
          [messages.number, String(closing.number)],
          [messages.businessDay, formatDate(closing.day)],
          [messages.closedAt, formatDateTime(closing.at, timeZone)],
          [messages.closedBy, person(closing.by, names.by)],
          [messages.entries, `${closing.firstSequence}–${closing.lastSequence}`],
          [messages.sales, !isSafe && formatNumber(closing.sales)],
          [common.note, closing.note],
        ])}
      />
      <div className="flow">
        {placesWithCounts(closing, isSafe).map(({ title, count }) => (
          <section key={title}>
            <h2>{count ? title : `${title}: ${common.notCounted}`}</h2>
            {count && <ComparisonTable {...count} />}
          </section>
        ))}
        <TotalsTables currencies={closing.currencies} isSafe={isSafe} />
        {bags.length > 0 && (
          <section>
            <h2>{messages.bags}</h2>
            <Summary rows={bags.map((bag) => bagRow(bag, currency))} />
          </section>
        )}
        {exchanges.length > 0 && (
          <section>
            <h2>{messages.foreign}</h2>
            <Summary
              rows={exchanges.map(({ lowestRate, highestRate, ...taken }) => [
                messages.atRate(
                  formatMoney(taken.inserted, taken.currency),
                  [...new Set([lowestRate, highestRate])].map(formatNumber).join('–'),
                ),
                formatMoney(taken.paid, taken.paidCurrency),
              ])}
            />
          </section>
        )}
        <section>
          <h2>{messages.review}</h2>
          <Summary
            rows={presentRows([
              [messages.discrepancy, formatMoney(closing.discrepancy, currency)],
              [messages.tolerance, tolerance !== null && formatMoney(tolerance, currency)],
              ...Object.entries(closing.currencies).map(([code, { writtenOff }]): OptionalRow => [
                messages.writtenOff(code),
                writtenOff !== 0 && formatMoney(writtenOff, code),
              ]),
              [messages.reversals, closing.reversals > 0 && formatNumber(closing.reversals)],
              [
                messages.openDifferences,
                closing.openDifferences > 0 && formatNumber(closing.openDifferences),
              ],
              [
                messages.approval,
                store &&
                  (approved ?? (closing.needsApproval ? messages.waiting : messages.notNeeded)),
              ],
            ])}
          />
        </section>
      </div>
      <p className="seal">
        {messages.seal} <code>{closing.seal.replace(/.{8}(?!$)/g, '$& ')}</code>
      </p>
      <p className="signatures">
        <span>{messages.countedBy}</span>
        <span>{messages.checkedBy}</span>
      </p>
    </article>
  );
}

function bagRow({ sequence, kind, note, reverses, ...moved }: Entry, currency: string): SummaryRow {
  const isIn = kind === 'load';
  const way = reverses ? messages.undoes(reverses) : isIn ? messages.fromBank : messages.toBank;
  return [
    `${sequence}. ${[way, note].filter(Boolean).join(': ')}`,
    formatHoldings(isIn ? moved.in : moved.out, currency),
  ];
}

type OptionalRow = [label: string, figure: string | false | null | undefined];

function presentRows(rows: OptionalRow[]): SummaryRow[] {
  return rows.filter((row): row is SummaryRow => !!row[1]);
}
