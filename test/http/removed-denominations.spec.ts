import { refusal } from '../support/api.js';
import { startAt } from '../support/app.js';
import { quickPlace, shared, withSettings } from '../support/scratch.js';
import { openStore } from '../support/store.js';

describe('once the coins of 5 and 10 are no longer accepted,', () => {
  const service = shared(async () => {
    const place = await quickPlace();
    const before = await startAt(place);
    await openStore(before.api, 'holding', { lanes: 0, float: { 5: 50 } });
    await before.api.ok('PUT', 'Stores/packing', { packs: { 5: 50 } });
    await (await before.api.newMachine('holding')).load({ 5: 9, 100: 9 });
    await (await before.api.newMachine('set-up', { capacity: { 5: 250 } })).load({ 100: 9 });
    await before.close();
    return startAt(
      withSettings(place, { DENOMINATIONS_HUF: '20,50,100,200', ROUNDING_STEP: '10' }),
    );
  });

  describe.each([
    ['holds the 5', 'holding'],
    ['has a capacity for the 5', 'set-up'],
  ])('a lane that %s', (_, id) => {
    const requestsNaming = (coin) => [
      ['PUT', `Machines/${id}/Status`, { without: [coin] }],
      ['GET', `BlockedBills?machine=${id}&without=${coin}`],
      ['POST', `Payout/Quote?machine=${id}&without=${coin}`, { amount: 100 }],
      ['POST', `Checkout?machine=${id}&without=${coin}`, { inserted: { 200: 1 }, price: 100 }],
      ['PATCH', `Machines/${id}`, { capacity: { [coin]: 250 } }],
      ['PATCH', `Machines/${id}`, { cashboxOnly: [coin] }],
    ];

    it.each(requestsNaming(5))('may name it in %s %s %j', async (...request) => {
      expect(await service.api.send(...request)).toMatchObject({ status: 200 });
    });

    it.each(requestsNaming(10))('may not name the 10 in %s %s %j', async (...request) => {
      expect(await service.api.send(...request)).toMatchObject(
        refusal(400, 'DENOMINATION_NOT_ACCEPTED', /10/),
      );
    });
  });

  describe.each([
    ['has a pack of the 5', 'packing'],
    ['holds the 5 in its safe', 'holding'],
  ])('a store that %s', (_, id) => {
    it('may send a pack of it', async () => {
      const packs = { 5: 50, 100: 40 };
      expect(await service.api.ok('PUT', `Stores/${id}`, { packs })).toMatchObject({ packs });
    });

    it('may not send a pack of the 10', async () => {
      expect(await service.api.send('PUT', `Stores/${id}`, { packs: { 10: 50 } })).toMatchObject(
        refusal(400, 'DENOMINATION_NOT_ACCEPTED', /10/),
      );
    });
  });
});
