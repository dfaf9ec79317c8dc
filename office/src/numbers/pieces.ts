import type { Entry, Holdings, Machine, Pieces, Schemas } from '../api/types';

/** Adds in whole thousandths, as the service does, to avoid floating-point errors. */
export function sum(amounts: number[]): number {
  return amounts.reduce((total, amount) => total + Math.round(amount * 1000), 0) / 1000;
}

export function totalValue(pieces: Pieces): number {
  return sum(Object.entries(pieces).map(([value, count]) => Number(value) * count));
}

/** Positive for a surplus, and negative for a shortfall. */
export function valueDifference(counted: Pieces, expected: Pieces): number {
  return sum([totalValue(counted), -totalValue(expected)]);
}

export function cashboxOf(machine: Machine, currency: string): Pieces {
  return machine.cashbox[currency] ?? {};
}

export function recyclerOf(machine: Machine, currency: string): Pieces {
  return subtractPieces(machine.stock[currency] ?? {}, cashboxOf(machine, currency));
}

/** The given denominations plus those in `held`, ascending. Old settings can leave such pieces. */
export function mergeDenominations(denominations: number[], ...held: Pieces[]): number[] {
  const values = held.flatMap((pieces) => Object.keys(pieces).map(Number));
  return [...new Set([...denominations, ...values])].sort((a, b) => a - b);
}

/** The smallest denomination comes first. */
export function countsOf(pieces: Pieces): [value: number, count: number][] {
  return mergeDenominations([], pieces).map((value) => [value, pieces[value]!]);
}

export function tubesOf(
  machine: Machine,
  { code, denominations }: Schemas['CurrencyDto'],
): number[] {
  const payable = denominations.filter(
    (value) => !machine.cashboxOnly.includes(value) && machine.capacity[value] !== 0,
  );
  return mergeDenominations(payable, recyclerOf(machine, code));
}

export function addPieces(pieces: Pieces, more: Pieces, sign = 1): Pieces {
  const counts = mergeDenominations([], pieces, more).map(
    (value) => [value, (pieces[value] ?? 0) + sign * (more[value] ?? 0)] as const,
  );
  return Object.fromEntries(counts.filter(([, count]) => count > 0));
}

/** Counts that would be 0 or negative are left out. */
export function subtractPieces(pieces: Pieces, others: Pieces): Pieces {
  return addPieces(pieces, others, -1);
}

/** The smaller count of each denomination. */
export function commonPieces(pieces: Pieces, others: Pieces): Pieces {
  return subtractPieces(pieces, subtractPieces(pieces, others));
}

/** Leaves out the currencies without pieces. */
export function toHoldings(lists: { currency: string; pieces: Pieces }[]): Holdings {
  const filled = lists.filter(({ pieces }) => !isEmpty(pieces));
  return Object.fromEntries(filled.map(({ currency, pieces }) => [currency, pieces]));
}

export function isEmpty(pieces: object): boolean {
  return Object.keys(pieces).length === 0;
}

/** A guess for a lane with no sales to plan from: many small pieces, and few large ones. */
export function firstFloat(
  machine: Pick<Machine, 'capacity' | 'cashboxOnly'>,
  { denominations }: Schemas['CurrencyDto'],
): Pieces {
  const usual = (value: number): number => {
    const multiple = Math.round(value / denominations[0]!);
    return multiple <= 40 ? 120 : multiple <= 400 ? 15 : multiple <= 1000 ? 4 : 0;
  };
  const counts = denominations
    .filter((value) => !machine.cashboxOnly.includes(value))
    .map((value) => [value, Math.min(usual(value), machine.capacity[value] ?? Infinity)]);
  return addPieces(Object.fromEntries(counts) as Pieces, {});
}

/** Returns an empty list for a currency that is no longer configured. */
export function denominationsOf(currencies: Schemas['CurrencyDto'][], currency: string): number[] {
  return currencies.find(({ code }) => code === currency)?.denominations ?? [];
}

/** The part of a lane's load that its safe lacks, even after it has received the lane's withdrawal. */
export function missingInSafe(
  safe: Machine | undefined,
  currency: string,
  load: Pieces,
  withdrawn: Pieces,
): Pieces {
  return safe ? subtractPieces(load, addPieces(safe.stock[currency] ?? {}, withdrawn)) : {};
}

export function addHoldings(holdings: Holdings, more: Holdings, sign = 1): Holdings {
  return toHoldings(
    Object.keys({ ...holdings, ...more }).map((currency) => ({
      currency,
      pieces: addPieces(holdings[currency] ?? {}, more[currency] ?? {}, sign),
    })),
  );
}

export function subtractHoldings(holdings: Holdings, others: Holdings): Holdings {
  return addHoldings(holdings, others, -1);
}

export function commonHoldings(holdings: Holdings, others: Holdings): Holdings {
  return subtractHoldings(holdings, subtractHoldings(holdings, others));
}

/** What some entries have brought in, or taken out. */
export function totalMoved(
  entries: Pick<Entry, 'in' | 'out'>[],
  direction: 'in' | 'out',
): Holdings {
  return entries.reduce((all: Holdings, entry) => addHoldings(all, entry[direction]), {});
}

/** The value that came in, less the value that went out. Currencies with 0 are left out. */
export function netValues(entries: Entry[]): [currency: string, amount: number][] {
  const [cameIn, wentOut] = [totalMoved(entries, 'in'), totalMoved(entries, 'out')];
  return Object.keys({ ...cameIn, ...wentOut })
    .map((code): [string, number] => [
      code,
      valueDifference(cameIn[code] ?? {}, wentOut[code] ?? {}),
    ])
    .filter(([, amount]) => amount !== 0);
}
