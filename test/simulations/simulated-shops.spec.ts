import {
  drainFlatFloat,
  lastsFromBrim,
  tryPlan,
  trySalesLeft,
} from '../../harness/simulation/experiments.js';
import * as shops from '../../harness/simulation/shops.js';
import { tryChangeOrder } from '../../harness/simulation/store-weeks.js';
import { shared } from '../support/scratch.js';

const DAYS = 100;

describe.each([
  ['fewest', 130_000],
  ['even', 140_000],
] as const)('with the %s solver, on days that the planner has not seen', (solver, most) => {
  describe.each([shops.SUPERMARKET, shops.USUAL_RECYCLER])('a plan for the $name', (shop) => {
    const plan = shared(() => tryPlan(shop, solver, 0, DAYS));

    it('lasts 300 sales on 99% of days', () => {
      expect(plan.lasts).toBe(300);
      expect(plan.lasted).toBeGreaterThanOrEqual(0.99);
    });

    it(`needs at most ${most} forints`, () => {
      expect(plan.value).toBeLessThanOrEqual(most);
    });
  });

  it.each([shops.STATION_KIOSK, shops.EURO_BAKERY, shops.REFUND_DESK])(
    'a plan for the $name lasts on 95% of days',
    async (shop) => {
      expect((await tryPlan(shop, solver, 0, DAYS)).lasted).toBeGreaterThanOrEqual(0.95);
    },
  );

  it('a plan lasts from 100 sales after a price rise', async () => {
    const before = { shop: shops.CANTEEN, salesAgo: 100 };
    expect(
      (await tryPlan(shops.DEARER_CANTEEN, solver, 0, DAYS, before)).lasted,
    ).toBeGreaterThanOrEqual(0.95);
  });
});

it('says how long a recycler lasts that is too small', async () => {
  const { lasts, lasted } = await tryPlan(shops.SMALL_RECYCLER, 'fewest', 0, DAYS);
  expect(lasted).toBeGreaterThanOrEqual(0.95);
  expect(lasts).toBeLessThan(300);
  expect(lasts).toBeGreaterThanOrEqual(0.9 * lastsFromBrim(shops.SMALL_RECYCLER, 'fewest', DAYS));
});

it.each([shops.SUPERMARKET, shops.SMALL_RECYCLER])(
  'predicts the sales left in the $name within 15%',
  async (shop) => {
    const { predicted, simulated } = await trySalesLeft(shop, 0, DAYS);
    expect(Math.abs(predicted / simulated - 1)).toBeLessThanOrEqual(0.15);
  },
);

describe('on a flat float, the even solver against the fewest', () => {
  const drained = shared(async () => ({
    fewest: drainFlatFloat('fewest', 200),
    even: drainFlatFloat('even', 200),
  }));
  const ratioOf = (figure) => drained.even[figure] / drained.fewest[figure];

  it('puts off the first empty tube', () => {
    expect(ratioOf('firstEmptyTube')).toBeGreaterThanOrEqual(1.15);
  });

  it('pays few more pieces', () => {
    expect(ratioOf('piecesPerSale')).toBeLessThanOrEqual(1.1);
  });

  it('refuses no sooner', () => {
    expect(ratioOf('firstRefusal')).toBeGreaterThanOrEqual(0.98);
  });
});

describe('a safe that follows its change order', () => {
  const safe = shared(() => tryChangeOrder(shops.STATION_KIOSK, 0, 8));

  it('has every piece on 98% of days', () => {
    expect(safe.sufficed).toBeGreaterThanOrEqual(0.98);
  });

  it('holds little more cash than hindsight would', () => {
    expect(safe.cashRatio).toBeLessThanOrEqual(1.6);
  });
});
