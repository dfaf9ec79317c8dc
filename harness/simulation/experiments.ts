import { type Amount, toMajor } from '../../src/platform/common/units.js';
import type { SolverName } from '../../src/platform/config/profiles.js';
import { type Pieces, totalCount, totalValue } from '../../src/money/pieces.js';
import { median } from '../report.js';
import { FLAT_FLOAT, fromMajor, type Shop, SUPERMARKET, VENDING_MACHINE } from './shops.js';
import { SimulatedMachine } from './simulated-machine.js';

export const PLANNED_SALES = 300;
/** Days are seeded from 0 and histories from here, so no planner has seen a day it is tried on. */
const FIRST_HISTORY_SEED = 1_000_000;
const LONGEST_DAY = 10_000;
const STRETCH = 200;
const MAX_FLAT_SCALE = 20;
const COINS = [5, 10, 20, 50, 100, 200].map(fromMajor);

export interface FloatResult {
  /** In major units. */
  value: number;
  /** The share of days on which it served all the planned sales. */
  lasted: number;
}

function seeds(count: number): number[] {
  return Array.from({ length: count }, (_, seed) => seed);
}

function tryFloat(
  machine: SimulatedMachine,
  float: Pieces,
  days: number,
  day: number | Amount[] = PLANNED_SALES,
): FloatResult {
  const sales = Array.isArray(day) ? day.length : day;
  const lasted = seeds(days).filter((seed) => machine.salesServed(float, seed, day) === sales);
  return { value: toMajor(totalValue(float)), lasted: lasted.length / days };
}

/** `lasted` is for the number of sales that the plan says it lasts. */
export async function tryPlan(
  shop: Shop,
  solver: SolverName,
  history: number,
  days: number,
  /** The shop as it was, until so many sales ago. */
  before?: { shop: Shop; salesAgo: number },
): Promise<FloatResult & { lasts: number }> {
  const machine = new SimulatedMachine(shop, solver);
  const seed = FIRST_HISTORY_SEED + history;
  const visits = machine.history(seed, before?.salesAgo);
  if (before)
    visits.push(
      ...new SimulatedMachine(before.shop, solver).history(2 * seed, 1000 - before.salesAgo),
    );
  const { target, lasts } = await (await machine.plannerAfter(visits)).target(PLANNED_SALES);
  return { ...tryFloat(machine, target, days, lasts), lasts };
}

/** The sales that full tubes get through on 19 days of 20. */
export function lastsFromBrim(shop: Shop, solver: SolverName, days: number): number {
  const machine = new SimulatedMachine(shop, solver);
  const served = seeds(days).map((day) => machine.salesServed(machine.fullTubes, day, LONGEST_DAY));
  return served.sort((a, b) => a - b)[Math.floor(days / 20)]!;
}

/** After each stretch of the prices, plans for the next, and plays that many times. */
export async function tryPrices(
  prices: Amount[],
  solver: SolverName,
  history: number,
  tries: number,
): Promise<FloatResult[]> {
  const machine = new SimulatedMachine(VENDING_MACHINE, solver);
  const results: FloatResult[] = [];
  for (let sold = STRETCH; sold + STRETCH <= prices.length; sold += STRETCH) {
    const visits = machine
      .history(FIRST_HISTORY_SEED + history, prices.slice(0, sold))
      .slice(0, 1000);
    const { target } = await (await machine.plannerAfter(visits)).target(STRETCH);
    results.push(tryFloat(machine, target, tries, prices.slice(sold, sold + STRETCH)));
  }
  return results;
}

/** The smallest multiple of the flat float, in tenths, that lasts on that share of days. */
export function scaleFlatFloat(share: number, days: number): FloatResult & { scale: number } {
  const machine = new SimulatedMachine(SUPERMARKET, 'fewest');
  for (let tenths = 10; tenths <= 10 * MAX_FLAT_SCALE; tenths++) {
    const float = new Map(
      [...FLAT_FLOAT].map(([value, count]) => [value, Math.round((count * tenths) / 10)]),
    );
    const result = tryFloat(machine, float, days);
    if (result.lasted >= share) return { ...result, scale: tenths / 10 };
  }
  throw new Error(`No flat float up to ${MAX_FLAT_SCALE} times the usual one lasts.`);
}

/** What the planner says of the flat float, and the median of that many days. */
export async function trySalesLeft(
  shop: Shop,
  history: number,
  days: number,
): Promise<{ predicted: number; simulated: number }> {
  const machine = new SimulatedMachine(shop, 'fewest');
  const planner = await machine.plannerAfter(machine.history(FIRST_HISTORY_SEED + history));
  return {
    predicted: await planner.salesLeft(FLAT_FLOAT),
    simulated: median(seeds(days).map((day) => machine.salesServed(FLAT_FLOAT, day, LONGEST_DAY))),
  };
}

export interface DrainResult {
  /** Medians, counted in sales served. */
  firstEmptyTube: number;
  firstRefusal: number;
  piecesPerSale: number;
}

export function drainFlatFloat(solver: SolverName, days: number): DrainResult {
  const machine = new SimulatedMachine(SUPERMARKET, solver);
  const played = seeds(days).map((day) => machine.play(FLAT_FLOAT, day, LONGEST_DAY));
  const untilEmpty = played.map(
    (sales) =>
      sales.findIndex(({ recycler }) => COINS.some((coin) => !recycler.has(coin))) + 1 ||
      sales.length,
  );
  const payouts = played.flat().map(({ change }) => totalCount(change));
  return {
    firstEmptyTube: median(untilEmpty),
    firstRefusal: median(played.map((sales) => sales.length)),
    piecesPerSale: payouts.reduce((sum, pieces) => sum + pieces) / payouts.length,
  };
}
