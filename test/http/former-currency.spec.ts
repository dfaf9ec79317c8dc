import { startAt } from '../support/app.js';
import { quickPlace, STORED_PROFILES, withSettings } from '../support/scratch.js';

describe.each(STORED_PROFILES)('after lev have given way to euros, on %s,', (profile) => {
  it('each difference names the currency in which it arose', async () => {
    const place = await quickPlace(profile, { DENOMINATIONS_BGN: '1,10,20' });
    const before = await startAt(withSettings(place, { DEFAULT_CURRENCY: 'BGN' }));
    await before.api.load({ 10: 5 });
    await before.api.ok('POST', 'Checkout', { inserted: { 20: 1 }, price: 10 });
    await before.api.ok('POST', 'Ledger/2/Dispensed', {});
    await before.api.ok('POST', 'Payout', { amount: 10, dispensed: {} });
    await before.close();

    const { api } = await startAt(
      withSettings(place, { DEFAULT_CURRENCY: 'EUR', RATE_BGN: '0.5' }),
    );
    const inLev = { inserted: { 20: 1 }, currency: 'BGN', dispensed: {} };
    await api.ok('POST', 'Checkout/Cancel', inLev);
    expect((await api.ok('GET', 'Differences')).differences).toMatchObject([
      { kind: 'sale', owed: 10, currency: 'BGN' },
      { kind: 'payout', owed: 10, currency: 'BGN' },
      { kind: 'cancel', owed: 10, currency: 'EUR' },
    ]);
  });

  it('a rate that was a price in lev neither excuses a reported rate nor values a loss', async () => {
    const settings = { DENOMINATIONS_BGN: '1,10', DENOMINATIONS_USD: '1,100' };
    const place = await quickPlace(profile, settings);
    const before = await startAt(withSettings(place, { DEFAULT_CURRENCY: 'BGN', RATE_USD: '1.7' }));
    await before.api.ok('PUT', 'Currencies/USD/Rate', { rate: 1.8 });
    await before.close();

    const { api } = await startAt(
      withSettings(place, { DEFAULT_CURRENCY: 'EUR', RATE_USD: '0.9' }),
    );
    await api.ok('PUT', 'Stores/shop', { tolerance: 2 });
    const lane = await api.newMachine('lane', { store: 'shop' });
    const inDollars = { inserted: { 100: 1 }, currency: 'USD', dispensed: {} };
    await lane.ok('POST', 'Checkout', { ...inDollars, price: 99, rate: 0.99 });
    const counted = { cashbox: { USD: { 100: 1, 1: 1 } } };
    expect(await lane.ok('POST', 'Closings', { counted })).toMatchObject({
      discrepancy: 0.99,
      approvalReasons: ['RATE'],
    });
  });
});
