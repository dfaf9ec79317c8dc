import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, Redirect, useLocation } from 'wouter';
import { fetchMachines, MAX_MACHINES, SELDOM } from '../api/queries';
import { useShop } from '../api/app-context';
import { DateChoice } from '../forms/field';
import { Loaded, Notice, Title } from '../layout/primitives';
import { dayAfter, longDate, today } from '../i18n/format';
import { dayAtHand, fetchClosings, fetchOpenPeriods, mayBeOpenOn, standingsOn } from './day-status';
import { Standings } from './day-status-list';
import { words } from './messages';

/** What is closed comes from the closings, and only what is open from the entries. */
export function StoreDay({ day }: { day: string | undefined }): ReactNode {
  const { store, timeZone } = useShop();
  const listed = useQuery({
    queryKey: ['machines', store?.id],
    queryFn: () => fetchMachines(store?.id, MAX_MACHINES),
  });
  const machines = listed.data?.machines ?? [];
  const open = machines.filter((machine) => mayBeOpenOn(machine, day ?? '9999'));
  const periods = useQuery({
    queryKey: ['open periods', open.map(({ id, lastClosing }) => [id, lastClosing?.number])],
    queryFn: ({ signal }) => fetchOpenPeriods(open, signal),
    enabled: !!listed.data,
    ...SELDOM,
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
  const opened = { data: periods.data, error: listed.error ?? periods.error };
  if (!day)
    return (
      <Loaded query={opened}>
        {(found) => <Redirect to={`/day/${dayAtHand(machines, found, today(timeZone))}`} replace />}
      </Loaded>
    );
  return (
    <>
      <div className="heading">
        <Title>{longDate(day)}</Title>
        <div className="actions">
          <Link className="button" href={`/day/${dayAfter(day, -1)}`} aria-label={words.dayBefore}>
            ‹
          </Link>
          <DateChoice
            date={day}
            onChange={(chosen) => navigate(`/day/${chosen}`, { replace: true })}
          />
          <Link className="button" href={`/day/${dayAfter(day, 1)}`} aria-label={words.dayAfter}>
            ›
          </Link>
        </div>
      </div>
      <Loaded query={closings}>
        {([ofDay, pending]) => (
          <Loaded query={opened}>
            {(found) => (
              <Standings
                day={day}
                standings={standingsOn(day, machines, ofDay, found)}
                pending={pending}
              />
            )}
          </Loaded>
        )}
      </Loaded>
      {listed.data?.next && <Notice tone="plain">{words.chooseStore(MAX_MACHINES)}</Notice>}
    </>
  );
}
