import type { AppData } from '../api/app-context';
import { fetchFloatPlan, fetchMachines, hasUnclosedEntries, MAX_MACHINES } from '../api/queries';
import type { Machine, Pieces } from '../api/types';
import { fetchOpenPeriod, type OpenPeriod } from '../day/open-period';

/** What a closing is prefilled from. Fetched once, so that no figure changes on the screen. */
export interface ClosingDefaults {
  period: OpenPeriod;
  /** Tomorrow's float according to the float plan, or null without a plan. */
  target: Pieces | null;
  /** The lane's share of the safe, so that the first lane to close does not take all the coins. */
  safeShare: Pieces | undefined;
}

export async function fetchClosingDefaults(
  machine: Machine,
  { defaultCurrency, timeZone }: AppData,
  signal: AbortSignal,
): Promise<ClosingDefaults> {
  const { id, safe: isSafe, store } = machine;
  const machines = store === null ? [] : (await fetchMachines(store, MAX_MACHINES)).machines;
  const [period, plan] = await Promise.all([
    fetchOpenPeriod(machine, machines, timeZone, signal),
    isSafe ? null : fetchFloatPlan(id, 300, signal),
  ]);
  const safe = isSafe ? undefined : machines.find((other) => other.safe);
  const lanes =
    machines.filter((lane) => lane.id === id || (!lane.safe && hasUnclosedEntries(lane))).length ||
    1;
  const shares = Object.entries(safe?.stock[defaultCurrency.code] ?? {}).map(([value, count]) => [
    value,
    Math.floor(count / lanes),
  ]);
  return {
    period,
    target: plan?.target ?? null,
    safeShare: safe && (Object.fromEntries(shares) as Pieces),
  };
}
