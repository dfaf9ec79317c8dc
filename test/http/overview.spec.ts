import { setTimeout } from 'node:timers/promises';
import { FloatPlanService } from '../../src/back-office/float-plan/float-plan.service.js';
import { eventually, range, refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { busyLane } from '../support/office.js';
import { shared, STORED_PROFILES } from '../support/scratch.js';

const standings = ({ lanes }) => lanes.map(({ id, salesLeft }) => `${id} ${salesLeft}`);

/** One request works out only as many lanes as it has time for. */
const untilWorkedOut = (api) =>
  eventually(async () => (await api.ok('GET', 'Overview')).pending === 0);

describe.each(STORED_PROFILES)('the overview on %s', (profile) => {
  describe('of four lanes, of which c is low and b has an open difference', () => {
    const fleet = shared(async () => {
      const { api } = await startApp(profile);
      await busyLane(api, 'a', 400, { name: 'Első' });
      await (await busyLane(api, 'b', 600)).post('Payout', { amount: 0, dispensed: { 500: 1 } });
      await busyLane(api, 'c', 20);
      await busyLane(api, 'd', 200);
      await untilWorkedOut(api);
      return { api };
    });

    it('ranks them by urgency', async () => {
      const { lanes } = await fleet.api.ok('GET', 'Overview');
      expect(lanes.map(({ id }) => id)).toEqual(['c', 'b', 'd', 'a', 'default']);
    });

    it('comes in pages', async () => {
      const page = await fleet.api.ok('GET', 'Overview?after=2&limit=2');
      expect(standings(page)).toEqual(['d 100', 'a 200']);
      expect(page).toMatchObject({ total: 5, pending: 0, next: 4 });
    });

    it('has no page of more than 100', async () => {
      expect(await fleet.api.get('Overview?limit=101')).toMatchObject(
        refusal(400, 'INVALID_REQUEST'),
      );
    });

    it('finds a name without its accents', async () => {
      expect(standings(await fleet.api.ok('GET', 'Overview?search=ELSO'))).toEqual(['a 200']);
    });
  });

  async function seenLow() {
    const { api } = await startApp(profile);
    const low = await busyLane(api, 'c', 20);
    await busyLane(api, 'd', 200);
    await untilWorkedOut(api);
    expect(standings(await api.ok('GET', 'Overview?limit=2'))).toEqual(['c 10', 'd 100']);
    return { api, low };
  }

  it('follows a refill', async () => {
    const { api, low } = await seenLow();
    await low.load({ 100: 280 });
    expect(standings(await api.ok('GET', 'Overview?limit=2'))).toEqual(['d 100', 'c 150']);
  });

  it("follows a change of a lane's settings", async () => {
    const { api } = await seenLow();
    await api.newMachine('c', { maxChangePieces: 1 });
    expect(standings(await api.ok('GET', 'Overview?search=c'))).toEqual(['c 0']);
  });

  it('sums up each machine', async () => {
    const { api } = await startApp(profile);
    for (const n of range(3)) await (await api.newMachine(`lane-${n}`)).load({ 5: n + 1 });
    const { summaries, next } = await api.ok(
      'GET',
      'Summaries?after=default&limit=2&from=2020-01-01',
    );
    expect(summaries[1]).toEqual({
      id: 'lane-1',
      name: null,
      ...(await api.on('lane-1').ok('GET', 'Ledger/Summary')),
    });
    expect(next).toBe('lane-1');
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
  expect(standings(page)).toEqual(['z 7', 'y 200']);
  expect(page.pending).toBe(1);
});

it.each(STORED_PROFILES)('searches more machines than it reads at once, on %s', async (profile) => {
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

it('puts a lane that awaits its first float before those in order, and after one that runs low', async () => {
  const { api } = await startApp();
  await busyLane(api, 'calm', 400);
  await busyLane(api, 'low', 20);
  await api.newMachine('new');
  await untilWorkedOut(api);
  const { lanes } = await api.ok('GET', 'Overview');
  expect(lanes.map(({ id }) => id)).toEqual(['low', 'new', 'calm', 'default']);
});
