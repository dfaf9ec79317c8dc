import type { Machine, Pieces, Schemas } from '../api/client';

/** Adds in whole thousandths, as the service does. */
export function sum(amounts: number[]): number {
  return amounts.reduce((total, amount) => total + Math.round(amount * 1000), 0) / 1000;
}

export function worth(pieces: Pieces): number {
  return sum(Object.entries(pieces).map(([value, count]) => Number(value) * count));
}

export function cashboxOf(machine: Machine, currency: string): Pieces {
  return machine.cashbox[currency] ?? {};
}

export function recyclerOf(machine: Machine, currency: string): Pieces {
  const cashbox = cashboxOf(machine, currency);
  const counts = Object.entries(machine.stock[currency] ?? {}).map(
    ([value, count]) => [value, count - (cashbox[value] ?? 0)] as const,
  );
  return Object.fromEntries(counts.filter(([, count]) => count > 0));
}

/** The listed denominations and any that are held from earlier settings, ascending. */
export function withHeld(denominations: number[], held: Pieces): number[] {
  return [...new Set([...denominations, ...Object.keys(held).map(Number)])].sort((a, b) => a - b);
}

export function tubesOf(
  machine: Machine,
  { code, denominations }: Schemas['CurrencyDto'],
): number[] {
  const payable = denominations.filter(
    (value) => !machine.cashboxOnly.includes(value) && machine.capacity[value] !== 0,
  );
  return withHeld(payable, recyclerOf(machine, code));
}
