import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { RatesRepository } from '../../src/rates/rates.repository.js';
import { eventually, range, refusal } from '../support/api.js';
import { startApp, startAt } from '../support/app.js';
import { newPlace, PROFILES, STORED_PROFILES, withSettings } from '../support/scratch.js';

const euroIn = ({ currencies }) => currencies.find(({ code }) => code === 'EUR').rate;
const euroAt = async (api) => euroIn(await api.ok('GET', 'Currencies'));
const setEuro = async (api, rate) => euroIn(await api.ok('PUT', 'Currencies/eur/Rate', { rate }));
const EURO = { inserted: { 1: 1 }, price: 390, currency: 'EUR' };

it.each(PROFILES)('sets a rate at once, and returns to the setting, on %s', async (profile) => {
  const { api } = await startApp(profile, { RATE_EUR: '400' });
  expect(await setEuro(api, '390.5')).toBe(390.5);
  expect(await api.ok('POST', 'Checkout/Quote', EURO)).toMatchObject({ rate: 390.5, paid: 390.5 });
  for (const body of [
    {},
    { rate: 0 },
    { rate: '390,5' },
    { rate: '1.050' },
    { rate: 1.0000001 },
    { rate: 1e10 },
  ]) {
    expect(await api.send('PUT', 'Currencies/EUR/Rate', body)).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /rate/),
    );
  }
  expect(await api.send('PUT', 'Currencies/HUF/Rate', { rate: 2 })).toMatchObject(
    refusal(400, 'INVALID_REQUEST'),
  );
  expect(await api.send('PUT', 'Currencies/USD/Rate', { rate: 2 })).toMatchObject(
    refusal(400, 'CURRENCY_NOT_ACCEPTED'),
  );
  expect(await setEuro(api, null)).toBe(400);
});

it.each(STORED_PROFILES)(
  'keeps a rate, for its own default currency alone, on %s',
  async (profile) => {
    const place = await newPlace(profile);
    await setEuro((await startAt(place)).api, 390);
    const francs = { DEFAULT_CURRENCY: 'CHF', DENOMINATIONS_CHF: '1' };
    expect(await euroAt((await startAt(withSettings(place, francs))).api)).toBeNull();
    expect(await euroAt((await startAt(withSettings(place, { RATE_EUR: '1' }))).api)).toBe(390);
  },
);

it('reaches another instance, where a retry still gets the first reply', async () => {
  const place = await newPlace('Postgres');
  const [first, second] = [await startAt(place), await startAt(place)];
  await first.api.load({ 5: 1, 20: 1 });
  const sold = await first.api.post('Checkout', EURO, 'k');
  await setEuro(first.api, 300);
  await eventually(async () => (await euroAt(second.api)) === 300);
  expect((await second.api.post('Checkout', EURO, 'k')).body).toEqual(sold.body);
  expect(await second.api.post('Checkout', EURO)).toMatchObject(refusal(400, 'PRICE_NOT_COVERED'));
});

it('costs a checkout no query', async () => {
  const { app, api } = await startApp();
  await setEuro(api, 390);
  const write = jest.spyOn(app.get(UnitOfWork), 'write');
  const read = jest.spyOn(app.get(UnitOfWork), 'read');
  const refresh = jest.spyOn(app.get(RatesRepository), 'all');
  await Promise.all(range(20).map(() => api.ok('POST', 'Checkout', EURO)));
  // Each read was a turn of the timer.
  expect([write.mock.calls.length, refresh.mock.calls.length]).toEqual([
    20,
    read.mock.calls.length,
  ]);
  expect(read.mock.calls.length).toBeLessThan(20);
});

it.each([
  [{ ROUNDING_MODE: 'half-up' }, [0, 10, 20, 20], 10],
  [{ ROUNDING_MODE: 'half-down' }, [0, 10, 10, 20], 10],
  [{ ROUNDING_MODE: 'customer' }, [0, 10, 10, 10], 20],
  [{ ROUNDING_NEVER_FREE: 'true' }, [10, 10, 20, 20], 10],
])(
  'with %j, prices of 1, 14, 15 and 19 cost %j, and a payout of 11 is %j',
  async (rule, costs, payout) => {
    const { api } = await startApp('InMemory', {
      ROUNDING_TARGET: 'price',
      ROUNDING_STEP: '10',
      ...rule,
    });
    await api.load({ 10: 100 });
    const quote = (price) => api.ok('POST', 'Checkout/Quote', { inserted: { 50: 1 }, price });
    const quotes = await Promise.all([0, 1, 14, 15, 19].map(quote));
    expect(quotes.map(({ changeTotal }) => 50 - changeTotal)).toEqual([0, ...costs]);
    expect(await api.ok('POST', 'Payout', { amount: 11 })).toEqual({ 10: payout / 10 });
    expect((await api.ok('GET', 'Currencies')).roundingMode).toBe(rule.ROUNDING_MODE ?? 'half-up');
  },
);
