import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { RatesRepository } from '../../src/rates/rates.repository.js';
import { eventually, range, refusal } from '../support/api.js';
import { sharedApp, startApp, startAt } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { quickPlace, STORED_PROFILES, withSettings } from '../support/scratch.js';

const euroIn = ({ currencies }) => currencies.find(({ code }) => code === 'EUR').rate;
const euroAt = async (api) => euroIn(await api.ok('GET', 'Currencies'));
const setEuro = async (api, rate) => euroIn(await api.ok('PUT', 'Currencies/eur/Rate', { rate }));
const EURO = { inserted: { 1: 1 }, price: 390, currency: 'EUR' };

describe.each(STORED_PROFILES)('rates on %s', (profile) => {
  const start = async (settings) => (await startApp(profile, settings)).api;

  it('are listed with the currencies', async () => {
    const api = await start({ DENOMINATIONS_CHF: '0.05,1' });
    expect(await api.ok('GET', 'Currencies')).toEqual({
      defaultCurrency: 'HUF',
      roundingStep: 5,
      roundingTarget: 'change',
      currencies: [
        {
          code: 'HUF',
          rate: 1,
          rateSetAt: null,
          configuredRate: 1,
          denominations: [5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000, 20000],
        },
        {
          code: 'EUR',
          rate: 414,
          rateSetAt: null,
          configuredRate: 414,
          denominations: [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500],
        },
        {
          code: 'CHF',
          rate: null,
          rateSetAt: null,
          configuredRate: null,
          denominations: [0.05, 1],
        },
      ],
    });
  });

  it('hold as soon as they are set', async () => {
    const api = await start({ RATE_EUR: '400' });
    expect(await setEuro(api, '390.5')).toBe(390.5);
    expect(await api.ok('POST', 'Checkout/Quote', EURO)).toMatchObject({
      rate: 390.5,
      paid: 390.5,
    });
  });

  it('return to the setting when they are set to null', async () => {
    const api = await start({ RATE_EUR: '400' });
    await setEuro(api, 390);
    expect(await setEuro(api, null)).toBe(400);
  });

  it('say when they were stored', async () => {
    const api = await start({});
    setClock('2026-12-18T07:00Z');
    const timesAfter = async (rate) =>
      (await api.ok('PUT', 'Currencies/EUR/Rate', { rate })).currencies.map((c) => c.rateSetAt);
    expect(await timesAfter(400)).toEqual([null, '2026-12-18T07:00:00.000Z']);
    expect(await timesAfter(null)).toEqual([null, null]);
  });

  describe('are refused', () => {
    const service = sharedApp(profile);
    const put = (code, body) => service.api.send('PUT', `Currencies/${code}/Rate`, body);

    it.each([
      {},
      { rate: 0 },
      { rate: '390,5' },
      { rate: '1.050' },
      { rate: 1.0000001 },
      { rate: 1e10 },
    ])('as %j', async (body) => {
      expect(await put('EUR', body)).toMatchObject(refusal(400, 'INVALID_REQUEST', /rate/));
    });

    it('for the default currency', async () => {
      expect(await put('HUF', { rate: 2 })).toMatchObject(refusal(400, 'INVALID_REQUEST'));
    });

    it('for an unknown currency', async () => {
      expect(await put('USD', { rate: 2 })).toMatchObject(refusal(400, 'CURRENCY_NOT_ACCEPTED'));
    });
  });
});

it.each(STORED_PROFILES)(
  'keeps a stored rate for its own default currency alone, on %s',
  async (profile) => {
    const place = await quickPlace(profile);
    await setEuro((await startAt(place)).api, 390);
    const francs = { DEFAULT_CURRENCY: 'CHF', DENOMINATIONS_CHF: '1' };
    expect(await euroAt((await startAt(withSettings(place, francs))).api)).toBeNull();
    expect(await euroAt((await startAt(withSettings(place, { RATE_EUR: '1' }))).api)).toBe(390);
  },
);

it('uses a new rate at another instance too, except for a retry', async () => {
  const place = await quickPlace('Postgres');
  const [first, second] = [await startAt(place), await startAt(place)];
  await first.api.load({ 5: 1, 20: 1 });
  const sold = await first.api.post('Checkout', EURO, 'k');
  await setEuro(first.api, 300);
  await eventually(async () => (await euroAt(second.api)) === 300);
  expect((await second.api.post('Checkout', EURO, 'k')).body).toEqual(sold.body);
  expect(await second.api.post('Checkout', EURO)).toMatchObject(refusal(400, 'PRICE_NOT_COVERED'));
});

it('makes no query for the rate of a checkout', async () => {
  const { app, api } = await startApp();
  await setEuro(api, 390);
  const write = jest.spyOn(app.get(UnitOfWork), 'write');
  const read = jest.spyOn(app.get(UnitOfWork), 'read');
  const refresh = jest.spyOn(app.get(RatesRepository), 'all');
  await Promise.all(range(20).map(() => api.ok('POST', 'Checkout', EURO)));
  expect(write).toHaveBeenCalledTimes(20);
  // Each read was a turn of the timer.
  expect(refresh).toHaveBeenCalledTimes(read.mock.calls.length);
  expect(read.mock.calls.length).toBeLessThan(20);
});

describe.each(STORED_PROFILES)('with MAX_RATE_CHANGE=10 on %s, a rate', (profile) => {
  const start = async () =>
    (await startApp(profile, { MAX_RATE_CHANGE: '10', DENOMINATIONS_CHF: '1' })).api;

  it.each([38_950, 428.450001, 350.549999])('of %d after 389.5 is refused', async (rate) => {
    const api = await start();
    await setEuro(api, 389.5);
    const reply = await api.send('PUT', 'Currencies/EUR/Rate', { rate });
    expect(reply).toMatchObject(refusal(400, 'INVALID_REQUEST', /MAX_RATE_CHANGE/));
    expect(reply.body).toMatchObject({
      reason: 'RATE_CHANGE_TOO_LARGE',
      values: { rate, today: 389.5, maxChange: 10 },
    });
    expect(await euroAt(api)).toBe(389.5);
    expect((await api.ok('GET', 'Events')).events).toHaveLength(1);
  });

  it.each([428.45, 350.55])('of %d after 389.5 is just accepted', async (rate) => {
    const api = await start();
    await setEuro(api, 389.5);
    expect(await setEuro(api, rate)).toBe(rate);
  });

  it('is held against the configured one at first', async () => {
    const reply = await (await start()).send('PUT', 'Currencies/EUR/Rate', { rate: 4140 });
    expect(reply.body).toMatchObject({ values: { today: 414 } });
  });

  it('may be anything for a currency that has none', async () => {
    const reply = await (await start()).send('PUT', 'Currencies/CHF/Rate', { rate: 430 });
    expect(reply).toMatchObject({ status: 200 });
  });

  it('may return to the setting from any distance', async () => {
    const api = await start();
    for (const rate of [380, 350]) await setEuro(api, rate);
    expect(await setEuro(api, null)).toBe(414);
  });
});

describe('the scrape', () => {
  const rateLines = async (api) => (await api.ok('GET', '/metrics')).match(/^checkout_rate.*/gm);

  it('has each foreign rate, and the age of a stored one', async () => {
    const { api } = await startApp('InMemory', {
      DENOMINATIONS_CHF: '1',
      RATE_CHF: '430',
      DENOMINATIONS_USD: '1',
    });
    setClock('2026-12-01T08:00Z');
    await setEuro(api, 389.5);
    setClock('2026-12-01T09:00Z');
    expect(await rateLines(api)).toEqual([
      'checkout_rate{currency="EUR"} 389.5',
      'checkout_rate{currency="CHF"} 430',
      'checkout_rate_age_seconds{currency="EUR"} 3600',
    ]);
  });
});
