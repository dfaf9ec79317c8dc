import { AuditService } from '../../src/back-office/audit/audit.service.js';
import { startApp } from '../support/app.js';
import { pretendLane } from '../support/lane.js';

const EITHER_WAY = [
  'overflow',
  'worn note',
  'cancel',
  'payout',
  'lost reply',
  'power cut while paying',
  'paid too little',
  'paid too much',
  'paid past a stuck tube',
  'settled',
  'written off',
];
const EVENTS = {
  service: [...EITHER_WAY, 'refusal', 'power cut before the reply', 'sold after all'],
  device: EITHER_WAY,
};

describe.each([
  ['InMemory', 2000],
  ['SQLite', 400],
  ['Postgres', 400],
])('a pretend device on %s, for %d customers', (profile, customers) => {
  it.each(['service', 'device'])(
    'equals the books after each, when the %s decides',
    async (decider) => {
      const { app, api } = await startApp(profile);
      const lane = await pretendLane(api, 'default', decider, profile.length);
      for (let served = 0; served < customers; served++) {
        await lane.next();
        await lane.expectBooksToMatch();
      }
      expect([...lane.kiosk.events].sort()).toEqual([...EVENTS[decider]].sort());
      const { inserted, change, revenue, rounding, payouts, owed, recounted } = await api.summary();
      expect([inserted - change, recounted]).toEqual([revenue + rounding - payouts + owed, 0]);
      expect(await app.get(AuditService).audit('default', () => {})).toEqual([]);
    },
  );
});
