import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, Redirect, useLocation } from 'wouter';
import { useAppData } from '../api/app-context';
import { fetchMachines, MAX_MACHINES, POLL_SLOWLY } from '../api/queries';
import { DatePicker } from '../forms/field';
import { addDays, formatDate, today } from '../i18n/format';
import { Notice, PageTitle, QueryResult } from '../layout/primitives';
import {
  businessDay,
  dayStatuses,
  fetchClosings,
  fetchOpenPeriods,
  mayBeOpenOn,
} from './day-status';
import { DayStatusList } from './day-status-list';
import { messages } from './messages';

/** Shows which machines of the store are open, closed or approved on one business day. */
export function StoreDay({ day }: { day: string | undefined }): ReactNode {
  const { store, timeZone } = useAppData();
  const machinePage = useQuery({
    queryKey: ['machines', store?.id],
    queryFn: () => fetchMachines(store?.id, MAX_MACHINES),
  });
  const machines = machinePage.data?.machines ?? [];
  const open = machines.filter((machine) => mayBeOpenOn(machine, day ?? '9999'));
  const periods = useQuery({
    queryKey: ['open periods', open.map(({ id, lastClosing }) => [id, lastClosing?.number])],
    queryFn: ({ signal }) => fetchOpenPeriods(open, signal),
    enabled: !!machinePage.data,
    ...POLL_SLOWLY,
  });
  const closings = useQuery({
    queryKey: ['closings', store?.id, day],
    queryFn: () =>
      Promise.all([
        fetchClosings({ store: store?.id, from: day, to: day }),
        fetchClosings({ store: store?.id, pending: true }),
      ]),
    enabled: !!day,
  });
  const [, navigate] = useLocation();
  const periodsResult = { data: periods.data, error: machinePage.error ?? periods.error };
  if (!day)
    return (
      <QueryResult query={periodsResult}>
        {(found) => (
          <Redirect to={`/day/${businessDay(machines, found, today(timeZone))}`} replace />
        )}
      </QueryResult>
    );
  return (
    <>
      <div className="heading">
        <PageTitle>{formatDate(day)}</PageTitle>
        <div className="actions">
          <Link
            className="button"
            href={`/day/${addDays(day, -1)}`}
            aria-label={messages.dayBefore}
          >
            ‹
          </Link>
          <DatePicker
            date={day}
            onChange={(chosen) => navigate(`/day/${chosen}`, { replace: true })}
          />
          <Link className="button" href={`/day/${addDays(day, 1)}`} aria-label={messages.dayAfter}>
            ›
          </Link>
        </div>
      </div>
      <QueryResult query={closings}>
        {([dayClosings, pending]) => (
          <QueryResult query={periodsResult}>
            {(found) => (
              <DayStatusList
                day={day}
                statuses={dayStatuses(day, machines, dayClosings, found)}
                pending={pending}
              />
            )}
          </QueryResult>
        )}
      </QueryResult>
      {machinePage.data?.next && <Notice tone="plain">{messages.chooseStore(MAX_MACHINES)}</Notice>}
    </>
  );
}
