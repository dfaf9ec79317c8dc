import { DataSource } from 'typeorm';
import { range, refusal } from '../support/api.js';
import { faultsOf, sharedApp, startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { STORED_PROFILES } from '../support/scratch.js';

const reverse = (api, sequence, key?) =>
  api.post(`Ledger/${sequence}/Reverse?note=a slip`, undefined, key);

describe.each(STORED_PROFILES)('a reversal on %s', (profile) => {
  const service = sharedApp(profile);

  /** Ten notes lie in the recycler, and 58 in the cashbox. */
  async function overflowingLane() {
    const lane = await service.newLane({ capacity: { 1000: 10 } });
    await lane.load({ 1000: 68 });
    return lane;
  }

  describe.each([
    ['load', 'Stock', 15, 'withdrawal'],
    ['withdrawal', 'Stock/Withdraw', 60, 'load'],
  ])('of a %s', (_, path, count, opposite) => {
    async function reversed() {
      const lane = await overflowingLane();
      await lane.ok('POST', path, { 1000: count });
      return { lane, reply: await reverse(lane, 2, 'undo') };
    }

    it('moves the same pieces back at the same places', async () => {
      const { lane, reply } = await reversed();
      expect(reply).toMatchObject({ body: { 1000: 68 }, headers: { 'ledger-sequence': '3' } });
      expect(await lane.places()).toEqual([{ 1000: 10 }, { 1000: 58 }]);
      expect(await faultsOf(service.app, lane.machine)).toEqual([]);
    });

    it('lowers the column that the entry raised', async () => {
      const { lane } = await reversed();
      expect(await lane.summary()).toMatchObject({ loaded: 68_000, withdrawn: 0, closing: 68_000 });
    });

    it('is found by the entry that it reverses', async () => {
      const { lane } = await reversed();
      expect(await lane.ledger('&refersTo=2')).toMatchObject([
        { sequence: 3, kind: opposite, reverses: 2, refersTo: null, note: 'a slip' },
      ]);
    });

    it('is replayed for that entry only', async () => {
      const { lane, reply } = await reversed();
      expect(await reverse(lane, 2, 'undo')).toMatchObject({
        body: reply.body,
        headers: { 'idempotent-replayed': 'true' },
      });
      expect((await reverse(lane, 1, 'undo')).status).toBe(422);
    });
  });

  describe('is refused', () => {
    async function laneWithSevenEntries() {
      const lane = await service.newLane();
      await lane.load({ 100: 2 });
      await lane.load({ 5: 1 });
      await reverse(lane, 2);
      await lane.ok('POST', 'Payout', { amount: 100 });
      await lane.load({ 10: 1 }, 'EUR');
      await lane.ok('POST', 'Stock/Recount?currency=EUR&place=cashbox', { 10: 1 });
      await lane.ok('POST', 'Stock?place=cashbox', { 100: 5 });
      return lane;
    }

    it.each([
      [
        'a load that has been paid out',
        1,
        refusal(400, 'INSUFFICIENT_STOCK', /recycler holds 1 of denomination 100/),
      ],
      ['a reversed entry', 2, refusal(409, 'NOT_REVERSIBLE', /entry 3 has reversed it already/)],
      ['a reversal', 3, refusal(409, 'NOT_REVERSIBLE', /a reversal itself/)],
      ['a payout', 4, refusal(409, 'NOT_REVERSIBLE', /a payout/)],
      [
        'a load that has been counted',
        5,
        refusal(409, 'NOT_REVERSIBLE', /EUR has been counted since/),
      ],
      ['a recount', 6, refusal(409, 'NOT_REVERSIBLE', /a recount/)],
      ['an unknown entry', 8, refusal(404, 'ENTRY_NOT_FOUND')],
    ])('for %s', async (_, sequence, refused) => {
      const lane = await laneWithSevenEntries();
      expect(await reverse(lane, sequence)).toMatchObject(refused);
      expect(await lane.ledger()).toHaveLength(7);
    });

    it.each([
      ['without a note', '', undefined],
      ['with an empty note', '?note=', undefined],
      ['with a blank note', '?note=%20', undefined],
      ['with a body', '?note=half', { 100: 2 }],
    ])('%s', async (_, query, body) => {
      const lane = await overflowingLane();
      expect(await lane.post(`Ledger/1/Reverse${query}`, body)).toMatchObject(
        refusal(400, 'INVALID_REQUEST', /note|body/),
      );
      expect(await lane.ledger()).toHaveLength(1);
    });
  });

  it('is booked once when it comes many times at once', async () => {
    const lane = await overflowingLane();
    await lane.load({ 1000: 1 });
    const replies = await Promise.all(range(6).map(() => reverse(lane, 2)));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409, 409]);
    expect(await lane.stock()).toEqual({ 1000: 68 });
  });

  it("of an earlier period's load is a negative load in this one", async () => {
    setClock('2026-12-17T12:00Z');
    const lane = await service.newLane();
    await lane.load({ 100: 50 });
    await lane.load({ 100: 5 });
    setClock('2026-12-18T12:00Z');
    await reverse(lane, 2);
    const { HUF } = (await lane.ok('GET', 'Ledger/Summary?from=2026-12-18T00:00Z')).currencies;
    expect(HUF).toMatchObject({ opening: 5500, loaded: -500, withdrawn: 0, closing: 5000 });
  });

  it('takes an older count of an unknown currency for one of all', async () => {
    const { app, api } = await startApp(profile);
    await api.load({ 100: 1 });
    await api.load({ 200: 1 });
    await api.ok('POST', 'Stock/Recount?currency=EUR&place=cashbox', {});
    await app.get(DataSource).query('UPDATE entry_details SET counted_currency = NULL');
    expect((await reverse(api, 2)).status).toBe(200);
    await app.get(DataSource).query('UPDATE ledger_entries SET request = NULL');
    expect(await reverse(api, 1)).toMatchObject(refusal(409, 'NOT_REVERSIBLE', /counted/));
  });
});
