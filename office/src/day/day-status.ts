import { api, type Closing, type Machine, type Schemas, unwrap } from '../api/client';
import { hasUnclosedEntries } from '../api/queries';
import { sortByName } from '../i18n/format';

type OpenPeriod = Schemas['CurrentClosingDto'];

export interface DayStatus {
  machine: Pick<Machine, 'id' | 'name' | 'safe'>;
  /** The day's closings, oldest first. */
  closings: Closing[];
  /** The period that is not closed yet, if it belongs to this day or an earlier one. */
  open?: OpenPeriod;
}

const JUST_CLOSED_MS = 12 * 3_600_000;

export function fetchClosings(query: {
  store?: string;
  from?: string;
  to?: string;
  pending?: boolean;
}): Promise<Closing[]> {
  const page = api.GET('/api/v1/Closings', { params: { query: { ...query, limit: 1000 } } });
  return unwrap(page).then(({ closings }) => closings);
}

/** Fetches one period at a time, since each makes the service read a machine's entries. */
export async function fetchOpenPeriods(
  machines: Machine[],
  signal: AbortSignal,
): Promise<Record<string, OpenPeriod>> {
  const periods: Record<string, OpenPeriod> = {};
  for (const { id } of machines) {
    periods[id] = await unwrap(
      api.GET('/api/v1/Closings/Current', { params: { query: { machine: id } }, signal }),
    );
  }
  return periods;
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
  const [busiest, sales = 0] = [...salesByDay].sort((a, b) => b[1] - a[1])[0] ?? [];
  const justClosed = machines.flatMap(({ lastClosing: last }) =>
    last && Date.now() - Date.parse(last.at) < JUST_CLOSED_MS ? [last.day] : [],
  );
  return (sales > 0 ? busiest : justClosed.sort().at(-1)) ?? calendarDay;
}

/** A machine that has closed a later day has nothing open for `day`. */
export function mayBeOpenOn(machine: Machine, day: string): boolean {
  return hasUnclosedEntries(machine) && (machine.lastClosing?.day ?? '') <= day;
}

/** Lists the lanes, then the safe. Lanes that have left the store are taken from their closings. */
export function dayStatuses(
  day: string,
  machines: Machine[],
  closings: Closing[],
  periods: Record<string, OpenPeriod>,
): DayStatus[] {
  const former = closings.map(({ machine: id, names }) => ({
    id,
    name: names.machine,
    safe: false,
  }));
  const inUse = machines.filter(
    ({ id, name, retired, lastSequence }) =>
      !retired && (id !== 'default' || name || lastSequence > 0),
  );
  const all = sortByName([
    ...new Map([...former, ...inUse].map((machine) => [machine.id, machine])).values(),
  ]);
  const isUnderWay = Object.values(periods).some(
    (period) => period.day === day && period.sales > 0,
  );
  return [...all.filter(({ safe }) => !safe), ...all.filter(({ safe }) => safe)].map((machine) => {
    const own = closings.filter((closing) => closing.machine === machine.id).reverse();
    const period = periods[machine.id];
    // A machine without sales will be closed on the same day as the other lanes.
    const isOpen =
      period && (period.day <= day || (period.sales === 0 && own.length === 0 && isUnderWay));
    return { machine, closings: own, open: isOpen ? period : undefined };
  });
}
