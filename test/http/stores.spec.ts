import { refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { shared, STORED_PROFILES } from '../support/scratch.js';
import { close, journalBalances, openStore } from '../support/store.js';

const SALE = { inserted: { 100: 1 }, price: 500 };

const idsOf = ({ machines, lanes, summaries }) =>
  (machines ?? lanes ?? summaries).map(({ id }) => id);

describe.each(STORED_PROFILES)('stores on %s', (profile) => {
  async function openShop() {
    const { api } = await startApp(profile);
    await openStore(api, 'shop', { float: { 100: 1 } });
    return { api };
  }

  it('keep the settings that a PUT leaves out', async () => {
    const { api } = await openShop();
    const store = { id: 'shop', name: 'Store shop', tolerance: 500, safe: 'shop-safe', packs: {} };
    expect(await api.ok('PUT', 'Stores/SHOP', { tolerance: '500', safe: 'shop-safe' })).toEqual(
      store,
    );
    expect(await api.ok('GET', 'Stores')).toEqual({ stores: [store], next: null });
  });

  describe('with a lane and a safe', () => {
    const shop = shared(openShop);

    it('show the safe as a machine with only a cashbox', async () => {
      expect(await shop.api.ok('GET', 'Machines/shop-safe')).toMatchObject({
        safe: true,
        store: 'shop',
        cashbox: { HUF: { 100: 1 } },
      });
    });

    it('keep the lane when its PUT leaves the store out', async () => {
      expect(await shop.api.ok('PUT', 'Machines/shop-1', {})).toMatchObject({
        safe: false,
        store: 'shop',
      });
    });

    it.each(['Machines', 'Summaries', 'Overview'])(
      'keep the safe out of %s, for older programs',
      async (path) => {
        expect(idsOf(await shop.api.ok('GET', path)).sort()).toEqual(['default', 'shop-1']);
      },
    );

    it('keep the safe out of the scrape', async () => {
      expect(await shop.api.ok('GET', '/metrics')).not.toContain('shop-safe');
    });

    it.each([
      ['Machines', ['shop-1', 'shop-safe']],
      ['Summaries', ['shop-1', 'shop-safe']],
      ['Overview', ['shop-1']],
    ])('narrow %s down to %j', async (path, ids) => {
      expect(idsOf(await shop.api.ok('GET', `${path}?store=shop`))).toEqual(ids);
    });

    it.each(['Machines', 'Summaries', 'Overview'])('must exist to narrow %s down', async (path) => {
      expect(await shop.api.get(`${path}?store=other`)).toMatchObject(
        refusal(404, 'STORE_NOT_FOUND'),
      );
    });

    it('must exist to get a lane', async () => {
      expect(await shop.api.send('PUT', 'Machines/new', { store: 'other' })).toMatchObject(
        refusal(404, 'STORE_NOT_FOUND'),
      );
      expect((await shop.api.get('Machines/new')).status).toBe(404);
    });

    it.each([
      ['POST', 'Checkout', SALE],
      ['POST', 'Checkout/Quote', SALE],
      ['POST', 'Checkout/Cancel', { inserted: {} }],
      ['POST', 'Payout', { amount: 100, dispensed: { 100: 1 } }],
      ['POST', 'Ledger/1/Dispensed', {}],
      ['POST', 'Stock?place=recycler', { 100: 1 }],
      ['GET', 'BlockedBills', undefined],
      ['GET', 'FloatPlan', undefined],
    ])('refuse %s %s at the safe', async (method, path, body) => {
      expect(await shop.api.on('shop-safe').send(method, path, body)).toMatchObject(
        refusal(400, 'INVALID_REQUEST', /safe/),
      );
    });

    it.each([
      ["give the safe a lane's setting", 'PATCH', 'Machines/shop-safe', { maxPayout: 5 }],
      ['let the safe leave', 'PATCH', 'Machines/shop-safe', { store: null }],
      ['take a second safe', 'PUT', 'Stores/shop', { safe: 'second' }],
      ['give up the safe', 'PUT', 'Stores/shop', { safe: null }],
      ['make a lane a safe', 'PUT', 'Stores/other', { safe: 'default' }],
    ])('refuse to %s', async (_, method, path, body) => {
      expect(await shop.api.send(method, path, body)).toMatchObject(
        refusal(400, 'INVALID_REQUEST', /safe/),
      );
      expect((await shop.api.get('Stores/other')).status).toBe(404);
    });
  });

  describe('that close after midnight, three weeks after their first transfer,', () => {
    async function closed() {
      const { api } = await startApp(profile, { TZ: 'Europe/Budapest' });
      setClock('2026-12-01T12:00Z');
      const { lane, safe } = await openStore(api, 'shop', { float: { 100: 60 } });
      await lane.load({ 100: 50 });
      setClock('2026-12-21T12:00Z');
      await lane.ok('POST', 'Checkout', { inserted: { 500: 1 }, price: 300 });
      setClock('2026-12-21T23:30Z');
      const closings = [await close(lane, { takings: { HUF: { 500: 1 } } }), await close(safe)];
      return { api, safe, closings };
    }

    it("close the safe on their lanes' day, for twelve hours", async () => {
      const { safe, closings } = await closed();
      expect(closings).toMatchObject([{ day: '2026-12-21' }, { day: '2026-12-21' }]);
      setClock('2026-12-22T11:31Z');
      expect((await close(safe)).day).toBe('2026-12-22');
    });

    it('leave no transfer out of their first closings', async () => {
      const { api, closings } = await closed();
      expect(closings).toMatchObject([{ firstSequence: 1 }, { firstSequence: 1 }]);
      expect(await journalBalances(api, '?store=shop')).toEqual({
        'cash HUF': 6300,
        'outside HUF': -6000,
        'revenue HUF': -300,
      });
    });
  });
});
