import { setTimeout } from 'node:timers/promises';
import { FloatPlanService } from '../../src/back-office/float-plan/float-plan.service.js';
import { range, refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { busyLane } from '../support/office.js';
import { PROFILES } from '../support/scratch.js';

const standings = ({ lanes }) => lanes.map(({ id, salesLeft }) => `${id} ${salesLeft}`);

describe.each(PROFILES)('the overview on %s', (profile) => {
  it('ranks by urgency, searches, pages, and follows a refill', async () => {
    const { api } = await startApp(profile);
    await busyLane(api, 'a', 400, { name: 'Első' });
    await (await busyLane(api, 'b', 600)).post('Payout', { amount: 0, dispensed: { 500: 1 } });
    const low = await busyLane(api, 'c', 20);
    await busyLane(api, 'd', 200);
    const order = (await api.ok('GET', 'Overview')).lanes.map(({ id }) => id);
    expect(order).toEqual(['c', 'b', 'd', 'a', 'default']);
    const page = await api.ok('GET', 'Overview?after=2&limit=2');
    expect([standings(page), page]).toMatchObject([
      ['d 100', 'a 200'],
      { total: 5, pending: 0, next: 4 },
    ]);
    expect(standings(await api.ok('GET', 'Overview?search=ELSO'))).toEqual(['a 200']);

    await low.load({ 100: 280 });
    expect(standings(await api.ok('GET', 'Overview?after=2&limit=1'))).toEqual(['c 150']);
    await api.newMachine('c', { maxChangePieces: 1 });
    expect(standings(await api.ok('GET', 'Overview?search=c'))).toEqual(['c 0']);
    expect(await api.get('Overview?limit=101')).toMatchObject(refusal(400, 'INVALID_REQUEST'));
  });

  it('sums up each machine', async () => {
    const { api } = await startApp(profile);
    for (const n of range(3)) await (await api.newMachine(`lane-${n}`)).load({ 5: n + 1 });
    const { summaries, next } = await api.ok(
      'GET',
      'Summaries?after=default&limit=2&from=2020-01-01',
    );
    expect([summaries[1], next]).toEqual([
      { id: 'lane-1', name: null, ...(await api.on('lane-1').ok('GET', 'Ledger/Summary')) },
      'lane-1',
    ]);
    expect(
      (await api.ok('GET', 'Summaries?to=2020-01-01')).summaries[3].currencies.HUF.closing,
    ).toBe(0);
  });
});

it('fills its first page with the emptiest of the machines that it has not had time for', async () => {
  const { app, api } = await startApp();
  for (const [id, hundreds] of Object.entries({ x: 600, y: 400, z: 200 }))
    await busyLane(api, id, hundreds, {
      cashboxOnly: [5, 10, 20, 50, 1000, 2000, 5000, 10000, 20000],
    });
  jest
    .spyOn(app.get(FloatPlanService), 'salesLeft')
    .mockImplementationOnce(() => setTimeout(450, 7));
  const page = await api.ok('GET', 'Overview?limit=2');
  expect([standings(page), page.pending]).toEqual([['z 7', 'y 200'], 1]);
});

it.each(PROFILES)('searches more machines than it reads at once, on %s', async (profile) => {
  const { api } = await startApp(profile);
  await Promise.all(range(205).map((n) => api.newMachine(`lane-${n}`)));
  expect((await api.ok('GET', 'Overview')).total).toBe(206);
  expect(standings(await api.ok('GET', 'Overview?search=lane-99'))).toEqual(['lane-99 null']);
});

it('puts lanes that are alike in the order of their numbers', async () => {
  const { api } = await startApp();
  for (const n of [10, 1, 2]) await api.newMachine(`lane-${n}`);
  expect((await api.ok('GET', 'Overview?search=lane')).lanes.map(({ id }) => id)).toEqual([
    'lane-1',
    'lane-2',
    'lane-10',
  ]);
});
