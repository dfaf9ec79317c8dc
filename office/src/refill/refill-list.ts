import { fetchFloatPlan, fetchMachine, type FloatPlan, queryClient } from '../api/queries';
import type { Pieces, Schemas } from '../api/types';
import {
  addPieces,
  cashboxOf,
  firstFloat,
  isEmpty,
  recyclerOf,
  subtractPieces,
} from '../numbers/pieces';

/** The lane's pieces at one moment, and the way from there to its float plan. */
export interface RefillList extends Record<'recycler' | 'cashbox' | 'load' | 'withdraw', Pieces> {
  plan: FloatPlan | null;
}

export async function fetchRefillList(
  id: string,
  currency: Schemas['CurrencyDto'],
  sales: number,
  signal: AbortSignal,
): Promise<RefillList> {
  const plan = await fetchFloatPlan(id, sales, signal);
  // The plan's own `load` and `withdraw` are of an earlier moment than this stock.
  const machine = await fetchMachine(id);
  queryClient.setQueryData(['machine', id], machine);
  const [recycler, cashbox] = [
    recyclerOf(machine, currency.code),
    cashboxOf(machine, currency.code),
  ];
  const target = plan?.target ?? (isEmpty(recycler) ? firstFloat(machine, currency) : recycler);
  const withdraw = plan ? addPieces(cashbox, subtractPieces(recycler, target)) : {};
  return { plan, recycler, cashbox, load: subtractPieces(target, recycler), withdraw };
}
