import { faultsOf, startApp } from './app.js';
import { pretendLane } from './lane.js';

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

/** Each way has a file of its own, since these are the longest tests and so can run side by side. */
export function describeDeviceDays(decider: 'service' | 'device') {
  it.each([
    ['InMemory', 2000],
    ['SQLite', 400],
    ['Postgres', 400],
  ])(
    `a pretend device equals the books after each customer when the ${decider} decides, on %s, for %d`,
    async (profile, customers) => {
      const { app, api } = await startApp(profile);
      const lane = await pretendLane(api, 'default', decider, profile.length);
      for (let served = 0; served < customers; served++) {
        await lane.next();
        await lane.expectBooksToMatch();
      }
      expect([...lane.kiosk.events].sort()).toEqual([...EVENTS[decider]].sort());
      const { inserted, change, revenue, rounding, payouts, owed, recounted } = await api.summary();
      expect([inserted - change, recounted]).toEqual([revenue + rounding - payouts + owed, 0]);
      expect(await faultsOf(app)).toEqual([]);
    },
  );
}
