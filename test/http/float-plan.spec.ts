import { FloatPlanService } from '../../src/back-office/float-plan/float-plan.service.js';
import { range, refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { PROFILES } from '../support/scratch.js';

async function sell(api, count: number, payment) {
  for (let sale = 0; sale < count; sale++) await api.ok('POST', 'Checkout', payment(sale));
}

describe.each(PROFILES)('the float plan on %s', (profile) => {
  it('needs 50 sales, then plans exactly for a shop without surprises', async () => {
    const api = await (await startApp(profile)).api.newMachine('a', { cashboxOnly: [200] });
    await api.load({ 100: 170, 200: 5 });
    const payment = () => ({ inserted: { 500: 1 }, price: 300 });
    await sell(api, 49, payment);
    expect(await api.get('FloatPlan')).toMatchObject(refusal(409, 'NOT_ENOUGH_HISTORY'));
    await sell(api, 1, payment);
    expect(await api.ok('GET', 'FloatPlan')).toEqual({
      sales: 300,
      lasts: 300,
      basedOnSales: 50,
      salesLeft: 35,
      target: { 100: 600 },
      load: { 100: 530 },
      withdraw: { 200: 5, 500: 50 },
    });
    for (const sales of [0, 10_001])
      expect((await api.get(`FloatPlan?sales=${sales}`)).status).toBe(400);
  });

  it('fits the recycler, makes up for a tube with smaller pieces, and empties the cashbox', async () => {
    const api = await (
      await startApp(profile, { CHANGE_SOLVER: 'fewest' })
    ).api.newMachine('a', { capacity: { 50: 100, 100: 30, 500: 2, 5: 0, 10: 0, 20: 0, 200: 0 } });
    // A jam has paid nothing, but the plan counts what was due.
    await sell(api, 50, () => ({ inserted: { 500: 1 }, price: 400, dispensed: {} }));
    await api.load({ 100: 40 });
    expect(await api.ok('GET', 'FloatPlan?sales=50')).toMatchObject({
      lasts: 50,
      salesLeft: 30,
      target: { 50: 40, 100: 30 },
      load: { 50: 40 },
      withdraw: { 100: 10, 500: 50 },
    });
    expect(await api.ok('GET', 'FloatPlan')).toMatchObject({
      lasts: 80,
      target: { 50: 100, 100: 30 },
    });
  });

  it('allows for payouts and cancels, and counts neither as a sale', async () => {
    const api = await (await startApp(profile)).api.newMachine('a', { capacity: { 2000: 0 } });
    await api.load({ 1000: 100, 50: 50 });
    for (let turn = 0; turn < 50; turn++) {
      await api.ok('POST', 'Checkout', { inserted: { 5: 1 }, price: 5 });
      await api.ok('POST', 'Payout', { amount: 50 });
      await api.ok('POST', 'Checkout/Cancel', { inserted: { 2000: 1 } });
    }
    const { basedOnSales, target } = await api.ok('GET', 'FloatPlan?sales=100');
    expect(basedOnSales).toBe(50);
    expect([target[50] > 100, target[1000] > 200, target[2000]]).toEqual([true, true, undefined]);
  });

  it('gives the same plan twice, and moves that can be posted as they are', async () => {
    const { api } = await startApp(profile);
    await api.load(
      Object.fromEntries([5, 10, 20, 50, 100, 200, 500, 1000].map((value) => [value, 150])),
    );
    await sell(api, 60, (n) => ({
      price: 300 + 37 * n,
      ...(n % 5 ? { inserted: { 1000: 3 } } : { inserted: { 10: 1 }, currency: 'EUR' }),
    }));
    const plan = await api.ok('GET', 'FloatPlan?sales=100');
    expect(await api.ok('GET', 'FloatPlan?sales=100')).toEqual(plan);
    await api.load(plan.load);
    expect(await api.ok('POST', 'Stock/Withdraw', plan.withdraw)).toEqual(plan.target);
    expect((await api.ok('GET', 'FloatPlan?sales=100')).salesLeft).toBeGreaterThan(100);
  });
});

it('rests on the last 1,000 sales, and lets checkouts through while it works', async () => {
  const { app, api } = await startApp();
  await api.load({ 5: 100 });
  await sell(api, 20, () => ({ inserted: { 10: 1 }, price: 5 }));
  const exact = () => ({ inserted: { 20: 1 }, price: 20 });
  await Promise.all(range(20).map(() => sell(api, 50, exact)));

  const finished = [];
  const plan = app
    .get(FloatPlanService)
    .plan('default', 1000)
    .finally(() => finished.push('plan'));
  await sell(api, 3, exact).finally(() => finished.push('sales'));
  expect(await plan).toMatchObject({ basedOnSales: 1000, salesLeft: 10_000 });
  expect((await plan).target).toEqual({});
  expect(finished).toEqual(['sales', 'plan']);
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
