import { sharedApp, startApp, startAt } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { quickPlace, OPERATOR_KEY, STORED_PROFILES, withSettings } from '../support/scratch.js';
import { close, openStore } from '../support/store.js';

const NO_EUROS = { counted: { cashbox: { EUR: {} } } };

describe.each(STORED_PROFILES)("a closing's discrepancy on %s", (profile) => {
  const service = sharedApp(profile, { TZ: 'UTC', OPERATOR_KEY });
  const SHOP = { tolerance: 500, float: { 100: 100 } };

  async function start() {
    setClock('2026-11-01T12:00Z');
    const { lane } = await service.newShop(SHOP);
    await lane.load({ 100: 100 });
    return { lane };
  }

  it('is 0 when pieces only lie in the other place', async () => {
    const { lane } = await start();
    const counted = { recycler: { HUF: { 100: 3 } }, cashbox: { HUF: { 100: 97 } } };
    expect(await close(lane, { counted })).toMatchObject({
      discrepancy: 0,
      needsApproval: false,
      currencies: { HUF: { surplus: 9700, shortfall: 9700 } },
    });
  });

  it('does not net the counts of two requests', async () => {
    const { lane } = await start();
    await lane.ok('POST', 'Stock/Recount?place=cashbox', { 100: 3 });
    const counted = { recycler: { HUF: { 100: 97 } } };
    expect((await close(lane, { counted })).discrepancy).toBe(600);
  });

  it('does not net two currencies', async () => {
    const { lane } = await start();
    const counted = { recycler: { HUF: { 100: 96 } }, cashbox: { EUR: { 1: 1 } } };
    expect(await close(lane, { counted })).toMatchObject({
      discrepancy: 814,
      discrepancyRates: { EUR: 414 },
    });
  });

  describe('when a jam is reported after a count', () => {
    /** The books pay 100×8, of which none came out. */
    async function afterJam() {
      const { lane } = await start();
      const sale = await lane.post('Checkout', { inserted: { 1000: 1 }, price: 200 });
      const report = () =>
        lane.ok('POST', `Ledger/${sale.headers['ledger-sequence']}/Dispensed`, {});
      return { lane, report };
    }

    it('leaves out what the report explains', async () => {
      const { lane, report } = await afterJam();
      await lane.ok('POST', 'Stock/Recount', { 100: 100, 1000: 1 });
      await report();
      expect((await close(lane)).discrepancy).toBe(0);
    });

    it('shows a loss that the stuck pieces had hidden from the closing before', async () => {
      const { lane, report } = await afterJam();
      const counted = { recycler: { HUF: { 100: 90, 1000: 1 } }, cashbox: { HUF: { 100: 2 } } };
      expect((await close(lane, { counted })).discrepancy).toBe(0);
      await report();
      expect(await close(lane)).toMatchObject({ discrepancy: 800, needsApproval: true });
    });

    it('shows that count no more once its offsets are closed', async () => {
      const { lane, report } = await afterJam();
      await close(lane, { counted: { recycler: { HUF: { 100: 99, 1000: 1 } } } });
      await report();
      expect((await close(lane)).discrepancy).toBe(100);
      expect((await close(lane)).discrepancy).toBe(0);
    });
  });

  describe('with €500 missing', () => {
    async function withEuros() {
      // A service of its own, since a rate holds for every store.
      setClock('2026-11-01T12:00Z');
      const { api } = await startApp(profile, { TZ: 'UTC' });
      const { lane } = await openStore(api, 'shop', SHOP);
      await lane.ok('POST', 'Stock/Recount?currency=EUR', { 50: 10 });
      await close(lane);
      return { lane, setRate: (rate) => api.ok('PUT', 'Currencies/EUR/Rate', { rate }) };
    }

    it('takes the highest rate of the last 30 days', async () => {
      const { lane, setRate } = await withEuros();
      for (const rate of [420, 0.5]) await setRate(rate);
      setClock('2026-11-30T12:00Z');
      expect(await close(lane, NO_EUROS)).toMatchObject({
        discrepancy: 210_000,
        discrepancyRates: { EUR: 420 },
        needsApproval: true,
      });
    });

    it('leaves out a rate that was replaced before those days', async () => {
      const { lane, setRate } = await withEuros();
      await setRate(400);
      setClock('2026-12-01T12:01Z');
      expect((await close(lane, NO_EUROS)).discrepancyRates).toEqual({ EUR: 400 });
    });
  });

  it('takes the rate of its own sales when the setting has been lowered since', async () => {
    const place = await quickPlace(profile);
    const before = await startAt(place);
    await before.api.ok('POST', 'Checkout', { inserted: { 10: 1 }, currency: 'EUR', price: 4140 });
    await before.close();
    const { api } = await startAt(withSettings(place, { RATE_EUR: '0.5' }));
    expect((await close(api, NO_EUROS)).discrepancy).toBe(4140);
  });

  it("takes the rate of a lane's closed sales for its safe, when the setting has been lowered since", async () => {
    const place = await quickPlace(profile);
    const before = await startAt(place);
    const { lane } = await openStore(before.api);
    await lane.ok('POST', 'Checkout', { inserted: { 10: 1 }, currency: 'EUR', price: 4140 });
    await close(lane, { takings: { EUR: { 10: 1 } } });
    await before.close();
    const { api } = await startAt(withSettings(place, { RATE_EUR: '0.5' }));
    expect((await close(api.on('shop-safe'), NO_EUROS)).discrepancy).toBe(4140);
  });

  it.each([
    [5, false],
    [6, true],
  ])(
    'asks for approval when a kiosk has paid out 100×%d unasked: %s',
    async (count, needsApproval) => {
      const { lane } = await start();
      const kiosk = lane.as((await service.api.ok('POST', `Machines/${lane.machine}/Key`)).key);
      await kiosk.ok('POST', 'Payout', { amount: 100 * count, dispensed: { 100: count } });
      expect(await close(lane)).toMatchObject({ discrepancy: 0, needsApproval });
    },
  );
});
