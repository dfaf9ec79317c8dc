import type { AppData } from '../api/app-context';
import { serviceNow } from '../api/clock';
import { fetchFloatPlan, fetchMachine, type FloatPlan, queryClient } from '../api/queries';
import type { Holdings, Pieces } from '../api/types';
import {
  addPieces,
  cashboxOf,
  firstFloat,
  isEmpty,
  recyclerOf,
  subtractPieces,
} from '../numbers/pieces';
import { fetchLastCount } from '../undo/last-count';

/** The lane's pieces at one moment, and the way from there to its float plan. */
export interface RefillList extends Record<'recycler' | 'cashbox' | 'load', Pieces> {
  withdraw: Holdings;
  plan: FloatPlan | null;
  at: string;
  lastSequence: number;
}

export async function fetchRefillList(
  id: string,
  { defaultCurrency: currency, currencies }: AppData,
  sales: number,
  signal: AbortSignal,
): Promise<RefillList> {
  const { code } = currency;
  const plan = await fetchFloatPlan(id, sales, signal);
  // The plan's own `load` and `withdraw` are of an earlier moment than this stock.
  const machine = await fetchMachine(id);
  queryClient.setQueryData(['machine', id], machine);
  const [recycler, cashbox] = [recyclerOf(machine, code), cashboxOf(machine, code)];
  const target = plan?.target ?? (isEmpty(recycler) ? firstFloat(machine, currency) : recycler);
  const takings = addPieces(cashbox, subtractPieces(recycler, target));
  // Until a repair is finished, the books have pieces in the lane that are not there.
  const isRepairing = !!(await fetchLastCount(machine, currencies))?.repair;
  return {
    plan,
    recycler,
    cashbox,
    load: subtractPieces(target, recycler),
    withdraw: plan && !isRepairing ? { ...machine.cashbox, [code]: takings } : {},
    at: new Date(serviceNow()).toISOString(),
    lastSequence: machine.lastSequence,
  };
}
