import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { isSafeOf, useAppData, useLaneName } from '../api/app-context';
import { FETCH_ONCE, MAX_MACHINES, useMachines } from '../api/queries';
import type { Closing, Machine } from '../api/types';
import {
  describeFindings,
  describeOtherDays,
  describeOtherDaysOfAll,
  describeUncounted,
  isPending,
  reportPath,
  sumByCurrency,
} from '../cash-report/review';
import { PrintedSheet } from '../cash-report/sheet-parts';
import { common } from '../i18n/common';
import {
  addDays,
  datesOfMonth,
  displayName,
  formatDate,
  formatDayOfMonth,
  formatMoney,
  formatMonth,
  formatSignedAmounts,
  today,
} from '../i18n/format';
import { Notice, PageTitle, QueryResult } from '../layout/primitives';
import { dayStatuses, fetchClosings, useClosingsOfDay } from './day-status';
import { describeElsewhere } from './day-status-list';
import { JournalDownload } from './downloads';
import { messages } from './messages';
import { useOverdueLanes } from './overdue-lanes';
import { SheetTable } from './sheet-table';
import { StepLink } from './step-link';

// The printable sheet of a store's day or month. It rests on closings, so no open lane is on it.

/** `period` is a day like 2026-12-18, or a month like 2026-12. */
export function StoreSheet({ period }: { period: string }): ReactNode {
  const { store } = useAppData();
  const machines = useMachines(store?.id);
  const isMonth = period.length === 7;
  const title = isMonth ? formatMonth(period) : formatDate(period);
  return (
    <>
      <div className="actions">
        <StepLink screen="sheet" period={period} by={-1} />
        <StepLink screen="sheet" period={period} by={1} />
        <button className="primary" onClick={() => window.print()}>
          {common.print}
        </button>
        {isMonth && <JournalDownload month={period} />}
      </div>
      <PrintedSheet runningHead={`${store ? displayName(store) : common.allLanes}, ${title}`}>
        <PageTitle>{isMonth ? messages.monthSheet : messages.daySheet}</PageTitle>
        <QueryResult query={machines}>
          {(page) =>
            isMonth ? (
              <Month month={period} machines={page.machines} />
            ) : (
              <Day day={period} machines={page.machines} />
            )
          }
        </QueryResult>
      </PrintedSheet>
    </>
  );
}

/** The sales of past days that the sheet lacks, because their lane was not closed. */
function useUnclosedSales(): { lane: string; date: string; remark: string }[] {
  const laneName = useLaneName();
  return (useOverdueLanes().data ?? []).flatMap(({ lane, days }) =>
    days.map(({ date, sales, revenue, currency }) => ({
      lane: lane.id,
      date,
      remark: messages.missingFromSheet(laneName(lane), sales, formatMoney(revenue, currency)),
    })),
  );
}

function Day({ day, machines }: { day: string; machines: Machine[] }): ReactNode {
  const laneName = useLaneName();
  const unclosed = useUnclosedSales().filter(({ date }) => date === day);
  return (
    <QueryResult query={useClosingsOfDay(day, machines)}>
      {({ closings: all, around }) => (
        <SheetTable
          heading={common.lane}
          rows={dayStatuses(day, machines, all, around).map(({ machine, closings, elsewhere }) => ({
            title: laneName(machine),
            href: closings[0] ? reportPath(closings.at(-1)!) : `/day/${day}`,
            closings,
            remarks: [
              ...closings.flatMap((closing) => remarksOn(closing, machine.safe)),
              ...closings.map((closing) => describeOtherDays(closing)),
              ...unclosed.filter(({ lane }) => lane === machine.id).map(({ remark }) => remark),
              ...elsewhere.map((closing) => describeElsewhere(day, closing)),
            ].filter(Boolean),
          }))}
        />
      )}
    </QueryResult>
  );
}

function Month({ month, machines }: { month: string; machines: Machine[] }): ReactNode {
  const { store, stores, timeZone } = useAppData();
  const { from, to } = datesOfMonth(month);
  const query = useQuery({
    queryKey: ['month', store?.id, month],
    // The month of a whole chain would be too large to read, so a sheet has one store or few lanes.
    queryFn: async () => (await fetchClosings({ store: store?.id, from, to })).reverse(),
    enabled: machines.length < MAX_MACHINES || !!store,
    ...FETCH_ONCE,
  });
  const unclosed = useUnclosedSales();
  const laneName = useLaneName();
  if (!query.isEnabled) return <Notice tone="plain">{messages.tooManyLanes}</Notice>;
  const days = Array.from({ length: 31 }, (_, index) => addDays(from, index));
  const remarksOf = (closing: Closing): string => {
    const isSafe = isSafeOf(stores, closing.machine);
    const remarks = remarksOn(closing, isSafe).join('; ');
    const machine = {
      id: closing.machine,
      name: closing.names.machine,
      safe: isSafe,
      store: closing.store,
    };
    return remarks && `${laneName(machine)}: ${remarks}`;
  };
  return (
    <QueryResult query={query}>
      {(all) => (
        <SheetTable
          heading={common.day}
          rows={days
            .filter(
              (day) =>
                day <= to &&
                day <= today(timeZone) &&
                (day >= (all[0]?.day ?? to) || unclosed.some(({ date }) => date <= day)),
            )
            .map((day) => {
              const closings = all.filter((closing) => closing.day === day);
              const remarks = [
                ...unclosed.filter(({ date }) => date === day).map(({ remark }) => remark),
                ...closings.map(remarksOf),
                describeOtherDaysOfAll(day, closings),
              ].filter(Boolean);
              return { title: formatDayOfMonth(day), href: `/sheet/${day}`, closings, remarks };
            })}
        />
      )}
    </QueryResult>
  );
}

function remarksOn(closing: Closing, isSafe: boolean): string[] {
  const corrected = sumByCurrency([closing], ({ implied }) => implied);
  const found = describeFindings(closing);
  return [
    found && closing.note ? `${found} (${closing.note})` : found,
    describeUncounted(closing, isSafe),
    corrected.length > 0 && messages.corrected(formatSignedAmounts(corrected)),
    isPending(closing) && messages.waiting,
  ].filter((remark): remark is string => !!remark);
}
