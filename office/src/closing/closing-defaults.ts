import { answer, api, type Machine, type Pieces } from '../api/client';
import { fetchMachines, fetchPlan, hasUnclosedEntries, MAX_MACHINES } from '../api/queries';
import { dayAtHand, fetchOpenPeriods, mayBeOpenOn } from '../day/day-status';
import { dayAfter } from '../i18n/format';

/** What a closing's proposal rests on. It is read once, so that no figure changes under the clerk's hands. */
export interface Outlook {
  day: string;
  /** Set where the service would choose another day by itself. */
  namedDay: string | undefined;
  /** Tomorrow's float by the plan, if there is one. */
  target: Pieces | null;
  /** The lane's part of its safe, so that the first lane to close does not take all the coins. */
  share: Pieces | undefined;
}

export async function fetchOutlook(
  machine: Machine,
  home: string,
  signal: AbortSignal,
): Promise<Outlook> {
  const { id, safe: isSafe, store } = machine;
  const [{ day, sales }, plan, listed] = await Promise.all([
    answer(api.GET('/api/v1/Closings/Current', { params: { query: { machine: id } }, signal })),
    isSafe ? null : fetchPlan(id, 300, signal),
    isSafe || store === null ? null : fetchMachines(store, MAX_MACHINES),
  ]);
  const namedDay =
    listed && sales === 0
      ? await eveningOfOthers(machine, day, listed.machines, signal)
      : undefined;
  const safe = listed?.machines.find((other) => other.safe);
  const lanes =
    listed?.machines.filter((lane) => lane.id === id || (!lane.safe && hasUnclosedEntries(lane)))
      .length || 1;
  const parts = Object.entries(safe?.stock[home] ?? {}).map(([value, count]) => [
    value,
    Math.floor(count / lanes),
  ]);
  return {
    day: namedDay ?? day,
    namedDay,
    target: plan?.target ?? null,
    share: safe && (Object.fromEntries(parts) as Pieces),
  };
}

/** A lane without sales that closes first after midnight would begin a new day, and take the safe with it. */
async function eveningOfOthers(
  lane: Machine,
  day: string,
  machines: Machine[],
  signal: AbortSignal,
): Promise<string | undefined> {
  const dayBefore = dayAfter(day, -1);
  if ((lane.lastClosing?.day ?? '') > dayBefore) return undefined;
  const open = machines.filter((other) => !other.safe && mayBeOpenOn(other, dayBefore));
  const atHand = dayAtHand([], await fetchOpenPeriods(open, signal), day);
  return atHand === dayBefore ? dayBefore : undefined;
}
