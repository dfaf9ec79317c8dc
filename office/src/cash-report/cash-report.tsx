import type { ReactNode } from 'react';
import type { Closing, Entry } from '../api/types';
import { useStaff } from '../auth/use-staff';
import { ComparisonTable } from '../closing/count-result';
import { Summary, type SummaryRow } from '../forms/confirm-dialog';
import { common } from '../i18n/common';
import { formatDate, formatDateTime, formatMoney, formatNumber } from '../i18n/format';
import { PageTitle } from '../layout/primitives';
import { isEmpty } from '../numbers/pieces';
import { messages } from './messages';
import { closedMachineName, describeOtherDays, placesWithCounts, uncountedPlaces } from './review';
import { Bags, PrintedSheet } from './sheet-parts';
import { TotalsTables } from './totals-tables';

interface CashReportProps {
  closing: Closing;
  /** What people have booked in it. */
  entries: Entry[];
  isSafe: boolean;
}

/** The printable report. All but the approval is sealed, so that a reprint is identical. */
export function CashReport({ closing, entries, isSafe }: CashReportProps): ReactNode {
  const { names, store, timeZone, currency, tolerance, approval, exchanges } = closing;
  const nameWithId = (name: string | null, id: string): string => (name ? `${name} (${id})` : id);
  const person = (id: string | null, name: string | null = null): string | undefined =>
    id === 'operator' ? common.operator : id ? nameWithId(name, id) : undefined;
  const approver = useStaff().data?.find(({ id }) => id === approval?.by);
  const approved =
    approval &&
    [person(approval.by, approver?.name), formatDateTime(approval.at, timeZone), approval.note]
      .filter(Boolean)
      .join(', ');
  const approverBooked = entries.filter(({ by }) => approval?.by && by === approval.by);
  const uncounted = uncountedPlaces(closing, isSafe);
  const otherDays = describeOtherDays(closing);
  const hasCountedCash = closing.counts.some(
    ({ expected, counted }) => !isEmpty({ ...expected, ...counted }),
  );
  const place = closedMachineName(closing, isSafe);
  return (
    <PrintedSheet
      runningHead={[place, common.closing(closing.number), formatDate(closing.day)].join(', ')}
    >
      <PageTitle>{messages.title}</PageTitle>
      <Summary
        rows={[
          [common.store, store && nameWithId(names.store, store)],
          [isSafe ? common.safe : common.lane, nameWithId(names.machine, closing.machine)],
          [messages.number, String(closing.number)],
          [common.businessDay, formatDate(closing.day)],
          [messages.closedAt, formatDateTime(closing.at, timeZone)],
          [messages.closedBy, person(closing.by, names.by)],
          [common.entries, `${closing.firstSequence}–${closing.lastSequence}`],
          [messages.sales, !isSafe && formatNumber(closing.sales)],
          [common.note, closing.note],
        ]}
      />
      {otherDays && <strong>{otherDays}.</strong>}
      <div className="flow">
        {placesWithCounts(closing, isSafe).map(({ place, code, count }) => (
          <section key={place + code}>
            <h2>{`${place}, ${code}${count ? '' : `: ${common.notCounted}`}`}</h2>
            {count && <ComparisonTable {...count} />}
          </section>
        ))}
        <TotalsTables currencies={closing.currencies} isSafe={isSafe} />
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
            rows={[
              [messages.notCounted, uncounted.join('; ')],
              [
                messages.discrepancy,
                hasCountedCash || closing.discrepancy > 0
                  ? formatMoney(closing.discrepancy, currency)
                  : common.notKnown,
              ],
              [messages.tolerance, tolerance !== null && formatMoney(tolerance, currency)],
              ...Object.entries(closing.currencies).map(([code, { writtenOff }]): SummaryRow => [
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
              [messages.approverBooked, approverBooked.map(({ sequence }) => sequence).join(', ')],
            ]}
          />
        </section>
      </div>
      {isSafe && <Bags entries={entries} closing={closing} />}
      <p className="seal">
        {messages.seal} <code>{closing.seal.replace(/.{8}(?!$)/g, '$& ')}</code>
      </p>
      <p className="signatures">
        <span>{hasCountedCash ? messages.countedBy : messages.closedBy}</span>
        <span>{messages.checkedBy}</span>
      </p>
    </PrintedSheet>
  );
}
