import { fetchFloatPlan, fetchMachines, hasUnclosedEntries, MAX_MACHINES } from '../api/queries';
import type { Machine, Pieces } from '../api/types';
import { addPieces, isEmpty, subtractPieces, toHoldings } from '../numbers/pieces';
import type { ClosingSuggestion } from './closing-draft';
import { type CountSection, piecesAt } from './count-sections';

const SALES_TOMORROW = 300;

export const NO_MOVES: ClosingSuggestion = {
  takings: {},
  load: {},
  basis: 'none',
  isLoadRationed: false,
};

/** The lane's share of the safe, so that the first lane to close does not take all the coins. */
async function fetchSafeShare({ id, store }: Machine, code: string): Promise<Pieces | undefined> {
  const machines = store === null ? [] : (await fetchMachines(store, MAX_MACHINES)).machines;
  const safe = machines.find((machine) => machine.safe);
  if (!safe) return undefined;
  const others = machines.filter(
    (lane) => lane.id !== id && !lane.safe && hasUnclosedEntries(lane),
  );
  return Object.fromEntries(
    Object.entries(safe.stock[code] ?? {}).map(([value, count]) => [
      value,
      Math.floor(count / (others.length + 1)),
    ]),
  );
}

/** Empties the cashbox, and brings the recycler to tomorrow's float if there is a plan. */
export async function suggestClosing(
  machine: Machine,
  defaultCode: string,
  sections: CountSection[],
  signal: AbortSignal,
): Promise<ClosingSuggestion> {
  const [plan, safeShare] = await Promise.all([
    fetchFloatPlan(machine.id, SALES_TOMORROW, signal),
    fetchSafeShare(machine, defaultCode),
  ]);
  const recycler = piecesAt(sections, 'recycler', defaultCode);
  const target = plan?.target ?? recycler;
  const wanted = subtractPieces(target, recycler);
  const unmet = safeShare ? subtractPieces(wanted, safeShare) : {};
  const takings = sections.map(({ currency }) => ({
    currency,
    pieces: addPieces(
      piecesAt(sections, 'cashbox', currency),
      currency === defaultCode ? subtractPieces(recycler, target) : {},
    ),
  }));
  return {
    takings: toHoldings(takings),
    load: subtractPieces(wanted, unmet),
    basis: plan ? 'plan' : 'cashbox',
    isLoadRationed: !isEmpty(unmet),
  };
}
