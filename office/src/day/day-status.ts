import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useAppData } from '../api/app-context';
import { api, fetchAllPages, nullOn, unwrap } from '../api/client';
import { serviceNow } from '../api/clock';
import { isInUse, POLL_SLOWLY } from '../api/queries';
import type { paths } from '../api/schema';
import type { Closing, Machine } from '../api/types';
import { sortByName } from '../i18n/format';
import { isEmpty, sum } from '../numbers/pieces';
import type { OpenPeriod } from './open-period';

export interface DayStatus {
  machine: Pick<Machine, 'id' | 'name' | 'safe' | 'store'>;
  /** The day's closings, oldest first. */
  closings: Closing[];
  /** Closings of other days that cover some of this day. */
  elsewhere: Closing[];
  /** The period that is not closed yet, if it has to be closed before this day is done. */
  open?: OpenPeriod;
  /** Sales of this day that came after its closing, and wait for a later day's. */
  laterSales: number;
}

const JUST_CLOSED_MS = 12 * 3_600_000;

type ClosingsQuery = NonNullable<paths['/api/v1/Closings']['get']['parameters']['query']>;

/** The latest day comes first. */
export function fetchClosings(query: ClosingsQuery): Promise<Closing[]> {
  return fetchAllPages<Closing, string>(async (after) => {
    const { closings, next } = await unwrap(
      api.GET('/api/v1/Closings', {
        params: { query: { ...query, after, limit: query.limit ?? 1000 } },
      }),
    );
    return [closings, query.limit ? null : next];
  });
}

export function fetchClosing(machine: string, number: number): Promise<Closing> {
  return unwrap(
    api.GET('/api/v1/Closings/{number}', { params: { path: { number }, query: { machine } } }),
  );
}

export function salesOn(day: string, { days }: Pick<Closing, 'days'>): number {
  return sum((days ?? []).map(({ date, sales }) => (date === day ? sales : 0)));
}

/** A forgotten closing leaves a day's sales in the machine's closing before or after that day's place. */
async function fetchClosingsAround(
  day: string,
  machines: Machine[],
  ofDay: Closing[],
): Promise<Closing[]> {
  const around = machines.map(async ({ id, lastClosing }) => {
    if (!lastClosing) return [];
    const own = ofDay.find(({ machine }) => machine === id);
    const [upToDay] = own ? [own] : await fetchClosings({ machine: id, to: day, limit: 1 });
    const number = (upToDay?.number ?? 0) + 1;
    // A 403 is expected for a closing that the lane made in another store.
    const next =
      number <= lastClosing.number && (await fetchClosing(id, number).catch(nullOn(403)));
    return [upToDay, next].filter(
      (closing): closing is Closing => !!closing && closing.day !== day,
    );
  });
  return (await Promise.all(around)).flat();
}

/** The business day that staff are working on, which can still be yesterday after midnight. */
export function businessDay(
  machines: Machine[],
  periods: Record<string, OpenPeriod>,
  calendarDay: string,
): string {
  const salesByDay = new Map<string, number>();
  for (const { day, sales } of Object.values(periods))
    salesByDay.set(day, (salesByDay.get(day) ?? 0) + sales);
  const [busiest] =
    [...salesByDay].sort((a, b) => b[1] - a[1] || a[0].localeCompare(b[0]))[0] ?? [];
  const justClosed = machines.flatMap(({ lastClosing: last }) =>
    last && last.day <= calendarDay && serviceNow() - Date.parse(last.at) < JUST_CLOSED_MS
      ? [last.day]
      : [],
  );
  return busiest ?? justClosed.sort().at(-1) ?? calendarDay;
}

/** Lists the lanes, then the safe. Lanes that have left the store are taken from their closings. */
export function dayStatuses(
  day: string,
  machines: Machine[],
  closings: Closing[],
  around: Closing[],
  periods: Record<string, OpenPeriod> = {},
): DayStatus[] {
  const former = closings.map(({ machine: id, names, store }) => ({
    id,
    name: names.machine,
    safe: false,
    store,
  }));
  const all = sortByName([
    ...new Map(
      [...former, ...machines.filter(isInUse)].map((machine) => [machine.id, machine]),
    ).values(),
  ]);
  const wereTakings = closings.some(({ takings }) => !isEmpty(takings));
  return [...all.filter(({ safe }) => !safe), ...all.filter(({ safe }) => safe)].map((machine) => {
    const own = closings.filter((closing) => closing.machine === machine.id).reverse();
    const isSafeSkipped = machine.safe && own.length === 0 && wereTakings;
    const elsewhere = around.filter(
      (closing) =>
        closing.machine === machine.id &&
        (salesOn(day, closing) > 0 || (isSafeSkipped && closing.day > day)),
    );
    const period = periods[machine.id];
    const hasUnclosedTakings = isSafeSkipped && elsewhere.length === 0;
    const isOpen =
      period &&
      (period.day <= day || (period.since <= day && own.length === 0) || hasUnclosedTakings);
    const laterSales = period && !isOpen ? salesOn(day, period) : 0;
    return { machine, closings: own, elsewhere, open: isOpen ? period : undefined, laterSales };
  });
}

/** Fetches the day's closings, and those that have some of its sales. */
export function useClosingsOfDay(
  day: string,
  machines: Machine[],
): UseQueryResult<{ closings: Closing[]; around: Closing[] }> {
  const { store } = useAppData();
  return useQuery({
    queryKey: [
      'closings',
      store?.id,
      day,
      machines.map(({ id, lastClosing }) => [id, lastClosing?.number]),
    ],
    queryFn: async () => {
      const closings = await fetchClosings({ store: store?.id, from: day, to: day });
      return { closings, around: await fetchClosingsAround(day, machines, closings) };
    },
    ...POLL_SLOWLY,
  });
}
