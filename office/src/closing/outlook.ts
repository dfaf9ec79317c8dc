import { answer, api, type Machine, type Pieces } from '../api/client';
import { fetchMachines, fetchPlan, hasUnclosedEntries, MAX_MACHINES } from '../api/queries';

/** What a closing's proposal rests on. It is read once, so that no figure changes under the clerk's hands. */
export interface Outlook {
  day: string;
  /** Tomorrow's float by the plan, if there is one. */
  target: Pieces | null;
  /** The lane's part of its safe, so that the first lane to close does not take all the coins. */
  share: Pieces | undefined;
}

export async function fetchOutlook(
  { id, safe: isSafe, store }: Machine,
  home: string,
  signal: AbortSignal,
): Promise<Outlook> {
  const [{ day }, plan, listed] = await Promise.all([
    answer(api.GET('/api/v1/Closings/Current', { params: { query: { machine: id } }, signal })),
    isSafe ? null : fetchPlan(id, 300, signal),
    isSafe || store === null ? null : fetchMachines(store, MAX_MACHINES),
  ]);
  const safe = listed?.machines.find((machine) => machine.safe);
  const lanes =
    listed?.machines.filter((lane) => lane.id === id || (!lane.safe && hasUnclosedEntries(lane)))
      .length || 1;
  const parts = Object.entries(safe?.stock[home] ?? {}).map(([value, count]) => [
    value,
    Math.floor(count / lanes),
  ]);
  return {
    day,
    target: plan?.target ?? null,
    share: safe && (Object.fromEntries(parts) as Pieces),
  };
}
