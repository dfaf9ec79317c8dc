import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Redirect, useLocation } from 'wouter';
import { useAppData } from '../api/app-context';
import { hasUnclosedEntries, MAX_MACHINES, POLL_SLOWLY, useMachines } from '../api/queries';
import { DatePicker } from '../forms/field';
import { formatDate, today } from '../i18n/format';
import { Notice, PageTitle, QueryResult } from '../layout/primitives';
import { businessDay } from './day-status';
import { DayStatusList } from './day-status-list';
import { messages } from './messages';
import { fetchOpenPeriods } from './open-period';
import { StepLink } from './step-link';

/** Shows which machines of the store are open, closed or approved on one business day. */
export function StoreDay({ day }: { day: string | undefined }): ReactNode {
  const { store, timeZone } = useAppData();
  const machinePage = useMachines(store?.id);
  const machines = machinePage.data?.machines ?? [];
  const periods = useQuery({
    queryKey: [
      'open periods',
      machines.map((machine) => [
        machine.id,
        machine.lastClosing?.number,
        hasUnclosedEntries(machine),
      ]),
    ],
    queryFn: ({ signal }) => fetchOpenPeriods(machines, timeZone, signal),
    enabled: !!machinePage.data,
    ...POLL_SLOWLY,
  });
  const [, navigate] = useLocation();
  return (
    <>
      {day && (
        <div className="heading">
          <PageTitle>{formatDate(day)}</PageTitle>
          <div className="actions">
            <StepLink screen="day" period={day} by={-1} />
            <DatePicker
              date={day}
              onChange={(chosen) => navigate(`/day/${chosen}`, { replace: true })}
            />
            <StepLink screen="day" period={day} by={1} />
          </div>
        </div>
      )}
      <QueryResult query={{ data: periods.data, error: machinePage.error ?? periods.error }}>
        {(found) =>
          day ? (
            <DayStatusList day={day} machines={machines} periods={found} />
          ) : (
            <Redirect to={`/day/${businessDay(machines, found, today(timeZone))}`} replace />
          )
        }
      </QueryResult>
      {machinePage.data?.next && <Notice tone="plain">{messages.chooseStore(MAX_MACHINES)}</Notice>}
    </>
  );
}
