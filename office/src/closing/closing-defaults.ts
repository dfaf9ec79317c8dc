import { api, type Machine, type Pieces, unwrap } from '../api/client';
import { fetchFloatPlan, fetchMachines, hasUnclosedEntries, MAX_MACHINES } from '../api/queries';
import { businessDay, fetchOpenPeriods, mayBeOpenOn } from '../day/day-status';
import { addDays } from '../i18n/format';

/** What a closing is prefilled from. Fetched once, so that no figure changes on the screen. */
export interface ClosingDefaults {
  day: string;
  /** The day to send in the request. Set only if the service would choose another day. */
  explicitDay: string | undefined;
  /** Tomorrow's float according to the float plan, or null without a plan. */
  target: Pieces | null;
  /** The lane's share of the safe, so that the first lane to close does not take all the coins. */
  safeShare: Pieces | undefined;
}

export async function fetchClosingDefaults(
  machine: Machine,
  defaultCode: string,
  signal: AbortSignal,
): Promise<ClosingDefaults> {
  const { id, safe: isSafe, store } = machine;
  const [{ day, sales }, plan, page] = await Promise.all([
    unwrap(api.GET('/api/v1/Closings/Current', { params: { query: { machine: id } }, signal })),
    isSafe ? null : fetchFloatPlan(id, 300, signal),
    isSafe || store === null ? null : fetchMachines(store, MAX_MACHINES),
  ]);
  const explicitDay =
    page && sales === 0
      ? await previousDayIfStillOpen(machine, day, page.machines, signal)
      : undefined;
  const safe = page?.machines.find((other) => other.safe);
  const lanes =
    page?.machines.filter((lane) => lane.id === id || (!lane.safe && hasUnclosedEntries(lane)))
      .length || 1;
  const shares = Object.entries(safe?.stock[defaultCode] ?? {}).map(([value, count]) => [
    value,
    Math.floor(count / lanes),
  ]);
  return {
    day: explicitDay ?? day,
    explicitDay,
    target: plan?.target ?? null,
    safeShare: safe && (Object.fromEntries(shares) as Pieces),
  };
}

/**
 * Keeps a lane without sales on the others' day. After midnight it would start a new day,
 * and the safe's closing would follow it there.
 */
async function previousDayIfStillOpen(
  lane: Machine,
  day: string,
  machines: Machine[],
  signal: AbortSignal,
): Promise<string | undefined> {
  const dayBefore = addDays(day, -1);
  if ((lane.lastClosing?.day ?? '') > dayBefore) return undefined;
  const open = machines.filter((other) => !other.safe && mayBeOpenOn(other, dayBefore));
  const current = businessDay([], await fetchOpenPeriods(open, signal), day);
  return current === dayBefore ? dayBefore : undefined;
}
