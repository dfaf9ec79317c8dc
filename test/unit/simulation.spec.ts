import {
  drainFlatFloat,
  lastsFromBrim,
  tryPlan,
  trySalesLeft,
} from '../../harness/simulation/experiments.js';
import * as shops from '../../harness/simulation/shops.js';
import { tryChangeOrder } from '../../harness/simulation/store-weeks.js';

const DAYS = 100;

describe.each([
  ['fewest', 130_000],
  ['even', 140_000],
] as const)('with the %s solver, on days that the planner has not seen', (solver, most) => {
  it.each([shops.SUPERMARKET, shops.USUAL_RECYCLER])(
    'a plan for the $name lasts, on little cash',
    async (shop) => {
      const { lasts, lasted, value } = await tryPlan(shop, solver, 0, DAYS);
      expect(lasts).toBe(300);
      expect(lasted).toBeGreaterThanOrEqual(0.99);
      expect(value).toBeLessThanOrEqual(most);
    },
  );

  it.each([shops.STATION_KIOSK, shops.EURO_BAKERY, shops.REFUND_DESK])(
    'a plan for the $name lasts as well',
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

it('even puts off the first empty tube, for few more pieces and no earlier refusal', () => {
  const [fewest, even] = [drainFlatFloat('fewest', 200), drainFlatFloat('even', 200)];
  expect(even.firstEmptyTube / fewest.firstEmptyTube).toBeGreaterThanOrEqual(1.15);
  expect(even.piecesPerSale / fewest.piecesPerSale).toBeLessThanOrEqual(1.1);
  expect(even.firstRefusal / fewest.firstRefusal).toBeGreaterThanOrEqual(0.98);
});

it('a safe that follows its change order has every piece, on little cash', async () => {
  const { sufficed, cashRatio } = await tryChangeOrder(shops.STATION_KIOSK, 0, 8);
  expect(sufficed).toBeGreaterThanOrEqual(0.98);
  expect(cashRatio).toBeLessThanOrEqual(1.6);
});
