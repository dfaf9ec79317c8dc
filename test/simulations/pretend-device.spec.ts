import { faultsOf, startApp } from '../support/app.js';
import { pretendLane } from '../support/lane.js';

const CUSTOMERS = 300;
const EITHER_WAY = [
  'overflow',
  'worn note',
  'cancel',
  'payout',
  'lost reply',
  'power cut while paying',
  'power cut before the reply',
  'paid too little',
  'paid too much',
  'paid past a stuck tube',
  'settled',
  'written off',
];
const EVENTS = {
  service: [...EITHER_WAY, 'refusal', 'sold after all'],
  device: EITHER_WAY,
};

describe.each(['service', 'device'])('a pretend device whose change the %s decides', (decider) => {
  it.each([
    ['SQLite', 6],
    ['Postgres', 8],
  ])('equals the books after each customer, on %s, with seed %d', async (profile, seed) => {
    const { app, api } = await startApp(profile);
    const lane = await pretendLane(api, 'default', decider, seed);
    for (let served = 0; served < CUSTOMERS; served++) {
      await lane.next();
      await lane.expectBooksToMatch();
    }
    expect([...lane.kiosk.events].sort()).toEqual([...EVENTS[decider]].sort());
    const { inserted, change, revenue, rounding, payouts, owed, recounted } = await api.summary();
    expect(inserted - change).toBe(revenue + rounding - payouts + owed);
    expect(recounted).toBe(0);
    expect(await faultsOf(app)).toEqual([]);
  });
});
