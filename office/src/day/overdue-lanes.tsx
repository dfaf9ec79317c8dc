import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData, useLaneName } from '../api/app-context';
import { serviceNow } from '../api/clock';
import { fetchMachines, hasUnclosedEntries, MAX_MACHINES, POLL_SLOWLY } from '../api/queries';
import type { Machine, Schemas } from '../api/types';
import { addDays, formatDate } from '../i18n/format';
import { Notice } from '../layout/primitives';
import { messages } from './messages';
import { businessDayOf, fetchOpenPeriods } from './open-period';

/** Each lane that is looked at makes the service read its open entries. */
const MAX_LOOKED_AT = 20;

interface OverdueLane {
  lane: Machine;
  /** Its sales of past days that no closing covers, oldest first. */
  days: Schemas['SalesOfDateDto'][];
}

/** The lanes that were not closed on an evening. A lane in no store that was never closed needs no closing. */
export function useOverdueLanes(): UseQueryResult<OverdueLane[]> {
  const { store, timeZone } = useAppData();
  return useQuery({
    queryKey: ['overdue lanes', store?.id],
    queryFn: async ({ signal }) => {
      const yesterday = addDays(businessDayOf(serviceNow(), timeZone), -1);
      const closedOn = (lane: Machine): string => lane.lastClosing?.day ?? '';
      const lanes = (await fetchMachines(store?.id, MAX_MACHINES)).machines
        .filter((lane) => !lane.safe && (lane.store ?? lane.lastClosing))
        .filter((lane) => hasUnclosedEntries(lane) && closedOn(lane) < yesterday)
        .slice(0, MAX_LOOKED_AT);
      const periods = await fetchOpenPeriods(lanes, timeZone, signal);
      return lanes.flatMap((lane) => {
        const days = periods[lane.id]!.days.filter(
          ({ date }) => date > closedOn(lane) && date <= yesterday,
        );
        return days.length > 0 ? { lane, days } : [];
      });
    },
    ...POLL_SLOWLY,
  });
}

export function OverdueLanes(): ReactNode {
  const { data: overdue = [] } = useOverdueLanes();
  const laneName = useLaneName();
  if (overdue.length === 0) return null;
  return (
    <Notice tone="warn">
      <strong>{messages.notClosed}</strong>
      <ul>
        {overdue.map(({ lane, days }) => (
          <li key={lane.id}>
            <Link href={`/day/${days[0]!.date}`}>
              {laneName(lane)}, {formatDate(days[0]!.date)}
            </Link>
          </li>
        ))}
      </ul>
    </Notice>
  );
}
