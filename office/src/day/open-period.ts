import { api, unwrap } from '../api/client';
import { serviceNow } from '../api/clock';
import { fetchLedger, hasUnclosedEntries } from '../api/queries';
import type { Machine, Schemas } from '../api/types';
import { movedAt } from '../i18n/describe-entry';
import { toIsoDate } from '../i18n/format';

/** What is booked before this hour belongs to the evening before. */
const EVENING_ENDS_AT_MS = 4 * 3_600_000;

const SAME_REQUEST_MS = 60_000;

export function businessDayOf(timeMs: number, timeZone: string): string {
  return toIsoDate(timeMs - EVENING_ENDS_AT_MS, timeZone);
}

/** What no closing of a machine covers yet. Its `day` is the one that the page would close it into. */
export interface OpenPeriod extends Pick<Schemas['CurrentClosingDto'], 'day' | 'sales'> {
  days: Schemas['SalesOfDateDto'][];
  /** The business day on which it began. */
  since: string;
  /** Set if the service would choose another day, so that the closing has to name it. */
  explicitDay?: string;
}

/**
 * A machine with sales is closed into their day. One without follows its store's evening, as the
 * service does, but the page also knows that the evening lasts past midnight and ends by morning.
 */
export async function fetchOpenPeriod(
  { id: machine, store, safe, lastClosing }: Machine,
  machines: Machine[],
  timeZone: string,
  signal: AbortSignal,
): Promise<OpenPeriod> {
  const current = await unwrap(
    api.GET('/api/v1/Closings/Current', { params: { query: { machine } }, signal }),
  );
  const { sales, firstSequence } = current;
  const days = current.days ?? [];
  if (sales > 0 || store === null)
    return { day: current.day, sales, days, since: days[0]?.date ?? current.day };

  const [first] = (await fetchLedger({ machine, after: firstSequence - 1, limit: 1 })).entries;
  // A forgotten lane's takings reach the safe next morning, and belong to the day of that lane's closing.
  const cause = machines.find(({ id }) => id === first?.counterpart?.machine)?.lastClosing;
  const firstMs = Math.min(serviceNow(), first ? Date.parse(movedAt(first)) : Infinity);
  const isFromClosing =
    safe &&
    cause &&
    cause.day > (lastClosing?.day ?? '') &&
    Math.abs(Date.parse(cause.at) - firstMs) < SAME_REQUEST_MS;
  const began = isFromClosing ? cause.day : businessDayOf(firstMs, timeZone);
  const isFollowing = machines.some(
    (other) => other.store === store && other.lastClosing?.day === current.day,
  );
  const evening = isFollowing ? current.day : businessDayOf(serviceNow(), timeZone);
  const day = began > evening ? began : evening;
  const since = began > (lastClosing?.day ?? '') ? began : day;
  return { day, sales, days, since, explicitDay: day === current.day ? undefined : day };
}

/** Fetches one period at a time, since each makes the service read a machine's entries. */
export async function fetchOpenPeriods(
  machines: Machine[],
  timeZone: string,
  signal: AbortSignal,
): Promise<Record<string, OpenPeriod>> {
  const periods: Record<string, OpenPeriod> = {};
  for (const machine of machines.filter(hasUnclosedEntries))
    periods[machine.id] = await fetchOpenPeriod(machine, machines, timeZone, signal);
  return periods;
}
