import { countIn, fromLines, type Holdings, toLines } from '../money/holdings.js';
import type { Pieces } from '../money/pieces.js';
import { invalidRequest } from '../platform/common/app-error.js';
import type { Amount } from '../platform/common/units.js';
import type { Currency } from '../platform/config/money.config.js';
import type { Machine } from './machine.entity.js';

export const PLACES = ['recycler', 'cashbox'] as const;
export type Place = (typeof PLACES)[number];

export function requireLane({ id, isSafe }: Machine): void {
  if (isSafe) throw invalidRequest(`The machine "${id}" is a safe, and this is for lanes.`);
}

/** What a machine's hardware can hand out. */
export interface Dispenser {
  denominations: readonly Amount[];
  maxPieces: number;
}

export function dispenserOf(machine: Machine, { code, denominations }: Currency): Dispenser {
  const cashboxOnly = machine.cashboxOnly[code];
  return {
    denominations: cashboxOnly
      ? denominations.filter((value) => !cashboxOnly.includes(value))
      : denominations,
    maxPieces: machine.maxChangePieces ?? Infinity,
  };
}

export function payablePieces(pieces: Pieces, { denominations }: Dispenser): Pieces {
  const payable = new Map<Amount, number>();
  for (const denomination of denominations) {
    const count = pieces.get(denomination);
    if (count) payable.set(denomination, count);
  }
  return payable;
}

export function denominationsInSettings(
  { capacity, cashboxOnly }: Partial<Machine>,
  currency: string,
): Amount[] {
  const tubes = capacity?.[currency]?.map(([denomination]) => denomination) ?? [];
  return [...(cashboxOnly?.[currency] ?? []), ...tubes];
}

/** The most pieces of a denomination that the recycler holds. */
export function capacityFor(machine: Machine, currency: string, denomination: Amount): number {
  return machine.capacity[currency]?.find(([listed]) => listed === denomination)?.[1] ?? Infinity;
}

/** Whether the machine never pays this denomination. Such pieces are shown as lying in the cashbox. */
export function neverPays(
  machine: Machine,
  defaultCurrency: string,
  currency: string,
  denomination: Amount,
): boolean {
  return (
    machine.isSafe ||
    currency !== defaultCurrency ||
    !!machine.cashboxOnly[currency]?.includes(denomination)
  );
}

/** The pieces that the API shows in the cashbox: those put there, and all that the machine never pays. */
export function shownInCashbox(
  { machine, held, cashbox }: { machine: Machine; held: Holdings; cashbox: Holdings },
  defaultCurrency: string,
): Holdings {
  return fromLines(
    toLines(held).map(([currency, denomination, count]) => [
      currency,
      denomination,
      neverPays(machine, defaultCurrency, currency, denomination)
        ? count
        : countIn(cashbox, currency, denomination),
    ]),
  );
}
