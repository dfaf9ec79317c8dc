import { FloatPlanService } from '../../src/back-office/float-plan/float-plan.service.js';
import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { range, refusal } from '../support/api.js';
import { sharedApp, startApp } from '../support/app.js';
import { shared, STORED_PROFILES } from '../support/scratch.js';

async function sell(api, count: number, payment) {
  for (let sale = 0; sale < count; sale++) await api.ok('POST', 'Checkout', payment(sale));
}

describe.each(STORED_PROFILES)('the float plan on %s', (profile) => {
  const service = sharedApp(profile);

  /** A lane whose every customer needs two hundreds. */
  async function steadyLane(sales: number) {
    const lane = await service.newLane({ cashboxOnly: [200] });
    await lane.load({ 100: 170, 200: 5 });
    await sell(lane, sales, () => ({ inserted: { 500: 1 }, price: 300 }));
    return lane;
  }

  it('needs 50 sales', async () => {
    const lane = await steadyLane(49);
    expect(await lane.get('FloatPlan')).toMatchObject(refusal(409, 'NOT_ENOUGH_HISTORY'));
  });

  it('is exact for a shop without surprises', async () => {
    const lane = await steadyLane(50);
    expect(await lane.ok('GET', 'FloatPlan')).toEqual({
      sales: 300,
      lasts: 300,
      basedOnSales: 50,
      salesLeft: 35,
      target: { 100: 600 },
      load: { 100: 530 },
      withdraw: { 200: 5, 500: 50 },
    });
  });

  it('is empty for a lane that could pay none of its customers', async () => {
    const lane = await service.newLane({ maxChangePieces: 1 });
    await sell(lane, 50, () => ({ inserted: { 500: 1 }, price: 200, dispensed: {} }));
    expect(await lane.ok('GET', 'FloatPlan')).toMatchObject({ lasts: 0, target: {}, load: {} });
  });

  it.each([0, 10_001])('is not made for %d sales', async (sales) => {
    expect((await service.api.get(`FloatPlan?sales=${sales}`)).status).toBe(400);
  });

  describe('for a recycler whose tube of hundreds is too small', () => {
    const small = shared(async () => {
      const { api } = await startApp(profile, { CHANGE_SOLVER: 'fewest' });
      const lane = await api.newMachine('a', {
        capacity: { 50: 100, 100: 30, 500: 2, 5: 0, 10: 0, 20: 0, 200: 0 },
      });
      // A jam has paid nothing, but the plan counts what was due.
      await sell(lane, 50, () => ({ inserted: { 500: 1 }, price: 400, dispensed: {} }));
      await lane.load({ 100: 40 });
      return { lane };
    });

    it('makes up for it with smaller pieces', async () => {
      expect(await small.lane.ok('GET', 'FloatPlan?sales=50')).toMatchObject({
        lasts: 50,
        salesLeft: 30,
        target: { 50: 40, 100: 30 },
        load: { 50: 40 },
      });
    });

    it('withdraws what has overflowed into the cashbox', async () => {
      const { withdraw } = await small.lane.ok('GET', 'FloatPlan?sales=50');
      expect(withdraw).toEqual({ 100: 10, 500: 50 });
    });

    it('says how long full tubes last, when that is less than was asked', async () => {
      expect(await small.lane.ok('GET', 'FloatPlan')).toMatchObject({
        lasts: 80,
        target: { 50: 100, 100: 30 },
      });
    });
  });

  it('allows for payouts and cancels, without counting them as sales', async () => {
    const api = await service.newLane({ capacity: { 2000: 0 } });
    await api.load({ 1000: 100, 50: 50 });
    for (let turn = 0; turn < 50; turn++) {
      await api.ok('POST', 'Checkout', { inserted: { 5: 1 }, price: 5 });
      await api.ok('POST', 'Payout', { amount: 50 });
      await api.ok('POST', 'Checkout/Cancel', { inserted: { 2000: 1 } });
    }
    const { basedOnSales, target } = await api.ok('GET', 'FloatPlan?sales=100');
    expect(basedOnSales).toBe(50);
    expect(target[50]).toBeGreaterThan(100);
    expect(target[1000]).toBeGreaterThan(200);
    expect(target[2000]).toBeUndefined();
  });

  async function laneWithVariedSales() {
    const api = await service.newLane();
    await api.load(
      Object.fromEntries([5, 10, 20, 50, 100, 200, 500, 1000].map((value) => [value, 150])),
    );
    await sell(api, 60, (n) => ({
      price: 300 + 37 * n,
      ...(n % 5 ? { inserted: { 1000: 3 } } : { inserted: { 10: 1 }, currency: 'EUR' }),
    }));
    return { api, plan: await api.ok('GET', 'FloatPlan?sales=100') };
  }

  it('is the same when it is asked for again', async () => {
    const { api, plan } = await laneWithVariedSales();
    expect(await api.ok('GET', 'FloatPlan?sales=100')).toEqual(plan);
  });

  it('has moves that reach its target when they are posted as they are', async () => {
    const { api, plan } = await laneWithVariedSales();
    await api.load(plan.load);
    expect(await api.ok('POST', 'Stock/Withdraw', plan.withdraw)).toEqual(plan.target);
    expect((await api.ok('GET', 'FloatPlan?sales=100')).salesLeft).toBeGreaterThan(100);
  });
});

describe('the plan for a lane whose last 1,000 sales needed no change', () => {
  const exact = () => ({ inserted: { 20: 1 }, price: 20 });
  const busy = shared(async () => {
    const { app, api } = await startApp();
    await api.load({ 5: 100 });
    await sell(api, 20, () => ({ inserted: { 10: 1 }, price: 5 }));
    await Promise.all(range(20).map(() => sell(api, 50, exact)));
    return {
      api,
      plan: () => app.get(FloatPlanService).plan('default', 1000, app.get(UnitOfWork).longRead()),
    };
  });

  it('ignores the sales before those', async () => {
    const plan = await busy.plan();
    expect(plan).toMatchObject({ basedOnSales: 1000, salesLeft: 10_000 });
    expect(plan.target).toEqual({});
  });

  it('lets checkouts through while it is worked out', async () => {
    const finished = [];
    await Promise.all([
      busy.plan().then(() => finished.push('plan')),
      sell(busy.api, 3, exact).then(() => finished.push('sales')),
    ]);
    expect(finished).toEqual(['sales', 'plan']);
  });
});

it('does not count on pieces that the device stacks though their tube has room', async () => {
  const { api } = await startApp();
  await api.load({ 500: 200 });
  await sell(api, 180, (n) => {
    const inserted = n % 3 === 2 ? { 1000: 1 } : { 500: 1 };
    return { inserted, stacked: inserted, price: 500 };
  });
  expect((await api.ok('GET', 'FloatPlan')).target[500]).toBeGreaterThanOrEqual(100);
});

it('counts on those that it stacks only because their tube is full', async () => {
  const api = await (await startApp()).api.newMachine('a', { capacity: { 500: 20 } });
  await api.load({ 500: 20 });
  await sell(api, 90, (n) => ({
    inserted: n % 3 === 2 ? { 1000: 1 } : { 500: 1 },
    stacked: n % 3 === 1 ? { 500: 1 } : {},
    price: 500,
  }));
  await api.ok('POST', 'Stock/Withdraw?place=recycler', { 1000: 30 });
  expect(await api.ok('GET', 'FloatPlan')).toMatchObject({ lasts: 300, salesLeft: 10_000 });
});
