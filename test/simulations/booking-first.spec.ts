import { faultsOf, startApp } from '../support/app.js';
import { pretendLane } from '../support/lane.js';
import { byLength } from '../support/long-runs.js';

/** The profile, the seed and the number of customers. */
const RUNS = byLength({
  usual: [
    ['SQLite', 6, 300],
    ['Postgres', 8, 300],
  ],
  long: [
    ['SQLite', 6, 400],
    ['Postgres', 8, 400],
    ['InMemory', 8, 2000],
  ],
});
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

describe.each(['service', 'device'])(
  'a kiosk of release 1.3, whose change the %s decides',
  (decider) => {
    it.each(RUNS)(
      'equals the books after each customer, on %s, with seed %d, for %d customers',
      async (profile, seed, customers) => {
        const { app, api } = await startApp(profile);
        const lane = await pretendLane(api, 'default', decider, seed);
        for (let served = 0; served < customers; served++) {
          await lane.next();
          await lane.expectBooksToMatch();
        }
        expect([...lane.kiosk.events].sort()).toEqual([...EVENTS[decider]].sort());
        const { inserted, change, revenue, rounding, payouts, owed, recounted } =
          await api.summary();
        expect(inserted - change).toBe(revenue + rounding - payouts + owed);
        expect(recounted).toBe(0);
        expect(await faultsOf(app)).toEqual([]);
      },
    );
  },
);
