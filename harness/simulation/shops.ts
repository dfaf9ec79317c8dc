// The shops and their customers are invented, not measured.
import type { Payment } from '../../src/checkout/payment.js';
import { convert } from '../../src/money/arithmetic.js';
import type { CurrenciesService } from '../../src/money/currencies.service.js';
import type { Pieces } from '../../src/money/pieces.js';
import type { Random } from '../../src/platform/common/random.js';
import { type Amount, ONE_MAJOR } from '../../src/platform/common/units.js';
import type { Currency } from '../../src/platform/config/money.config.js';

/** All figures are in major units. */
export interface Shop {
  name: string;
  environment: Record<string, string>;
  /** The price is exp(N(mean, spread)), rounded to the unit and kept within min and max; or one of a list. */
  price: { mean: number; spread: number; unit: number; min: number; max: number } | number[];
  /** Each share of customers rounds the price up to a multiple, and pays that in the fewest pieces. */
  habits: { share: number; multiple: number; currency?: string }[];
  cashboxOnly: number[];
  maxChangePieces: number | null;
  capacity?: Record<number, number>;
  /** The share of customers who cancel, and the share who come to be paid a refund of such a price. */
  cancels?: number;
  payouts?: number;
}

export const SUPERMARKET: Shop = {
  name: 'supermarket',
  environment: {},
  price: { mean: 7.7, spread: 0.8, unit: 1, min: 49, max: 40_000 },
  habits: [
    { share: 0.15, multiple: 5 },
    { share: 0.2, multiple: 100 },
    { share: 0.4, multiple: 1000 },
    { share: 0.17, multiple: 5000 },
    { share: 0.08, multiple: 10_000 },
  ],
  cashboxOnly: [],
  maxChangePieces: null,
};

/** Small prices, euros now and then, and a rare large note that needs large notes as change. */
export const STATION_KIOSK: Shop = {
  name: 'station kiosk',
  environment: {},
  price: { mean: 6.4, spread: 0.5, unit: 10, min: 100, max: 4000 },
  habits: [
    { share: 0.45, multiple: 100 },
    { share: 0.3, multiple: 500 },
    { share: 0.18, multiple: 1000 },
    { share: 0.05, multiple: 5, currency: 'EUR' },
    { share: 0.02, multiple: 20_000 },
  ],
  cashboxOnly: [2000, 20_000],
  maxChangePieces: 14,
};

export const EURO_BAKERY: Shop = {
  name: 'euro bakery',
  environment: { DEFAULT_CURRENCY: 'EUR' },
  price: { mean: 1.6, spread: 0.6, unit: 0.01, min: 0.3, max: 60 },
  habits: [
    { share: 0.2, multiple: 0.1 },
    { share: 0.3, multiple: 1 },
    { share: 0.3, multiple: 5 },
    { share: 0.17, multiple: 20 },
    { share: 0.03, multiple: 50 },
  ],
  cashboxOnly: [50, 100, 200, 500],
  maxChangePieces: null,
};

/** The sizes are assumed, not from a data sheet. */
function withRecycler(size: string, coins: number): Shop {
  const tubes = [5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000];
  return {
    ...SUPERMARKET,
    name: `supermarket, ${size} recycler`,
    cashboxOnly: [10_000, 20_000],
    capacity: Object.fromEntries(tubes.map((value) => [value, value < 500 ? coins : 30])),
  };
}

export const USUAL_RECYCLER = withRecycler('usual', 250);
export const SMALL_RECYCLER = withRecycler('small', 150);

export const REFUND_DESK: Shop = {
  ...SUPERMARKET,
  name: 'refund desk',
  cancels: 0.05,
  payouts: 0.15,
};

/** Round prices that need few coins... */
export const CANTEEN: Shop = {
  ...SUPERMARKET,
  name: 'canteen',
  price: [500, 900, 1000, 1000, 1500, 1900],
};

/** ...until they rise by some 8%, past the notes that used to cover them. */
export const DEARER_CANTEEN: Shop = { ...CANTEEN, price: [540, 975, 1080, 1080, 1620, 2050] };

/** For prices that are given from outside. */
export const VENDING_MACHINE: Shop = {
  name: 'vending machine',
  environment: { DEFAULT_CURRENCY: 'USD', DENOMINATIONS_USD: '0.01,0.05,0.1,0.25,1,5,10,20' },
  price: [],
  habits: [
    { share: 0.2, multiple: 0.25 },
    { share: 0.45, multiple: 1 },
    { share: 0.25, multiple: 5 },
    { share: 0.1, multiple: 10 },
  ],
  cashboxOnly: [],
  maxChangePieces: null,
};

export function fromMajor(major: number): Amount {
  return Math.round(major * ONE_MAJOR);
}

/** 94,250 HUF. */
export const FLAT_FLOAT: Pieces = new Map(
  Object.entries({
    5: 50,
    10: 50,
    20: 50,
    50: 50,
    100: 50,
    200: 50,
    500: 20,
    1000: 20,
    2000: 10,
    5000: 5,
  }).map(([denomination, count]) => [fromMajor(Number(denomination)), count]),
);

function nextPrice({ price }: Shop, random: Random): Amount {
  if (Array.isArray(price)) return fromMajor(price[Math.floor(random() * price.length)]!);
  const { mean, spread, unit, min, max } = price;
  const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const drawn = Math.min(max, Math.max(min, Math.exp(mean + spread * normal)));
  return Math.round(drawn / unit) * fromMajor(unit);
}

export function nextCustomer(
  shop: Shop,
  currencies: CurrenciesService,
  random: Random,
  price = nextPrice(shop, random),
): Payment {
  let roll = random();
  const habit = shop.habits.find(({ share }) => (roll -= share) < 0) ?? shop.habits[0]!;
  const currency = currencies.get(habit.currency ?? currencies.default.code);
  const multiple = fromMajor(habit.multiple);
  const tendered =
    Math.ceil(price / convert(multiple, currencies.rateOf(currency.code))) * multiple;
  return { price, inserted: { currency: currency.code, pieces: largestFirst(tendered, currency) } };
}

function largestFirst(amount: Amount, { denominations }: Currency): Pieces {
  const pieces = new Map<Amount, number>();
  let rest = amount;
  for (const denomination of denominations.toReversed()) {
    if (rest >= denomination) pieces.set(denomination, Math.floor(rest / denomination));
    rest %= denomination;
  }
  return pieces;
}
