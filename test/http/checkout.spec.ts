import { range, refusal } from '../support/api.js';
import { sharedApp, startApp } from '../support/app.js';
import { STORED_PROFILES } from '../support/scratch.js';

const BY_PRICE = { ROUNDING_TARGET: 'price' };

const SALES = [
  {
    stock: { 200: 1, 100: 1 },
    inserted: { 1000: 3, 500: 1 },
    price: 3200,
    change: { 100: 1, 200: 1 },
    left: { 1000: 3, 500: 1 },
  },
  {
    stock: { 50: 1, 20: 3 },
    inserted: { 100: 1 },
    price: 40,
    change: { 20: 3 },
    left: { 50: 1, 100: 1 },
  },
  {
    stock: { 500: 1, 200: 3, 20: 5 },
    inserted: { 1000: 1 },
    price: 400,
    change: { 200: 3 },
    left: { 20: 5, 500: 1, 1000: 1 },
  },
  { stock: {}, inserted: { 1000: 1, 500: 1 }, price: 1000, change: { 500: 1 }, left: { 1000: 1 } },
  { stock: {}, inserted: { 1000: 1 }, price: 1000, change: {}, left: { 1000: 1 } },
  { stock: {}, inserted: { 1000: 1 }, price: 998, change: {}, left: { 1000: 1 } },
  { stock: {}, inserted: {}, price: 0, change: {}, left: {} },
  { stock: { 5: 1 }, inserted: { 200: 1 }, price: 197, change: { 5: 1 }, left: { 200: 1 } },
  {
    stock: {},
    inserted: { 1000: 1 },
    price: 1002,
    change: {},
    left: { 1000: 1 },
    settings: BY_PRICE,
  },
  { stock: { 5: 1 }, inserted: { 1000: 1 }, price: 997.5, change: { 5: 1 }, left: { 1000: 1 } },
  {
    stock: { 5: 1 },
    inserted: { 1000: 1 },
    price: 997.5,
    change: {},
    left: { 5: 1, 1000: 1 },
    settings: BY_PRICE,
  },
  {
    stock: { 0.2: 3, 0.5: 1 },
    inserted: { 5: 1 },
    price: 4.4,
    change: { 0.2: 3 },
    left: { 0.5: 1, 5: 1 },
    settings: { DEFAULT_CURRENCY: 'EUR' },
  },
  {
    stock: { 3: 2, 4: 1, 1: 2 },
    inserted: { 10: 1 },
    price: 4,
    change: { 3: 2 },
    left: { 1: 2, 4: 1, 10: 1 },
    settings: { DEFAULT_CURRENCY: 'XTS', DENOMINATIONS_XTS: '1,3,4,10' },
  },
];

// Each body also has the faults of the rows below it, which shows the order of the checks.
const REFUSALS = [
  [{ inserted: [], price: -5 }, 'INVALID_REQUEST', /inserted must be an object/],
  [
    { inserted: { 3: -2 }, price: -5, currency: 'USD' },
    'NEGATIVE_PRICE',
    'The checkout price can not be negative value: -5.',
  ],
  [
    { inserted: { 3: -2 }, price: 1200, currency: 'USD' },
    'CURRENCY_NOT_ACCEPTED',
    /"USD" is not one of/,
  ],
  [
    { inserted: { 3: -2 }, price: 1200, currency: 'CHF' },
    'CURRENCY_NOT_ACCEPTED',
    /CHF has no rate/,
  ],
  [
    { inserted: { 3: -2 }, price: 1200 },
    'DENOMINATION_NOT_ACCEPTED',
    'The given denomination 3 is not acceptable.',
  ],
  [
    { inserted: { 3: 1 }, price: 1200 },
    'DENOMINATION_NOT_ACCEPTED',
    'The given denomination 3 is not acceptable.',
  ],
  [
    { inserted: { 100: -2 }, price: 1200 },
    'INVALID_QUANTITY',
    'The amount specified for denomination 100 is invalid: -2.',
  ],
  [{ inserted: { 100: 0 }, price: 1200 }, 'INVALID_QUANTITY', /invalid: 0\.$/],
  [{ inserted: { 100: 1.5 }, price: 1200 }, 'INVALID_QUANTITY', /invalid: 1\.5\.$/],
  [{ inserted: { 5: 1_000_001 }, price: 1200 }, 'LIMIT_EXCEEDED', /1000000/],
  [{ inserted: { 5: 1 }, price: 1e12 + 1 }, 'LIMIT_EXCEEDED', /price/],
  [
    { inserted: { 1000: 1 }, price: 1200 },
    'PRICE_NOT_COVERED',
    'The total value of coins given 1000 does not cover the price 1200.',
  ],
  [{ inserted: { 1000: 1 }, price: 1002 }, 'PRICE_NOT_COVERED', /price 1002\.$/],
  [{ inserted: { 2: 1 }, price: 900, currency: 'EUR' }, 'PRICE_NOT_COVERED', /given 828 does/],
  [
    { inserted: { 20000: 1 }, price: 5 },
    'CHANGE_UNAVAILABLE',
    'The machine cannot return 19995 based on the denominations stored in it.',
  ],
] as const;

describe.each(STORED_PROFILES)('checkout on %s', (profile) => {
  const SETTINGS = { CHANGE_SOLVER: 'fewest', DENOMINATIONS_CHF: '1,2' };
  const service = sharedApp(profile, SETTINGS);
  const start = async (settings?) =>
    settings ? (await startApp(profile, { ...SETTINGS, ...settings })).api : service.newLane();

  it('refuses a quote for change that has been dispensed', async () => {
    const paid = { inserted: { 100: 1 }, price: 100, dispensed: {} };
    expect(await service.api.post('Checkout/Quote', paid)).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /A quote takes no dispensed/),
    );
  });

  it("takes a rate of null as today's", async () => {
    const lane = await start();
    await lane.ok('POST', 'Checkout', {
      inserted: { 1: 1 },
      currency: 'EUR',
      price: 414,
      rate: null,
    });
    expect(await lane.ledger()).toMatchObject([{ sale: { rate: 414 } }]);
  });

  it.each(SALES)(
    'pays $change for $price from $inserted',
    async ({ stock, inserted, price, change, left, settings }) => {
      const api = await start(settings);
      expect(await api.load(stock)).toEqual(stock);
      expect((await api.ok('POST', 'Checkout/Quote', { inserted, price })).change).toEqual(change);
      expect(await api.ok('POST', 'Checkout', { inserted, price })).toEqual(change);
      expect(await api.stock()).toEqual(left);
    },
  );

  it('pays forints for euros, which it stores apart', async () => {
    const api = await start();
    await api.load({ 10: 5, 20: 1, 100: 1, 1000: 1 });
    const change = await api.ok('POST', 'Checkout', {
      inserted: { 10: 1 },
      price: 3000,
      currency: 'EUR',
    });
    expect(change).toEqual({ 20: 1, 100: 1, 1000: 1, 10: 2 });
    expect(await api.stock()).toEqual({ 10: 3 });
    expect(await api.stock('EUR')).toEqual({ 10: 1 });
  });

  it('lets euros cover a rounded price when they do so rounded', async () => {
    const api = await start(BY_PRICE);
    const pay = (price) => api.post('Checkout', { inserted: { 2: 1 }, price, currency: 'EUR' });
    for (const price of [828, 832]) expect((await pay(price)).body).toEqual({});
    expect(await pay(833)).toMatchObject(refusal(400, 'PRICE_NOT_COVERED'));
  });

  it('quotes a conversion exactly, without booking it', async () => {
    const api = await start({ RATE_EUR: '375' });
    const change = await api.load({ 5: 1, 10: 1, 50: 1, 100: 1, 200: 1 });
    const payment = { inserted: { 2: 1, 0.2: 1, 0.1: 1 }, price: 500, currency: 'EUR' };
    expect(await api.ok('POST', 'Checkout/Quote', payment)).toEqual({
      currency: 'EUR',
      rate: 375,
      paid: 862.5,
      price: 500,
      changeTotal: 365,
      rounding: -2.5,
      change,
    });
    expect(await api.ledger()).toHaveLength(1);
    expect(await api.ok('POST', 'Checkout', payment)).toEqual(change);
  });

  it.each(REFUSALS)('refuses %j as %s, just as a quote does', async (body, code, detail) => {
    const api = await start();
    const stock = await api.load({ 20: 5000, 50: 5000 });
    const reply = await api.post('Checkout', body);
    expect(reply).toMatchObject(refusal(400, code, detail));
    expect(reply.body).toMatchObject({ type: 'about:blank', title: 'Bad Request' });
    expect(reply.headers['content-type']).toMatch(/^application\/problem\+json/);
    expect((await api.post('Checkout/Quote', body)).body).toEqual(reply.body);
    expect(await api.stock()).toEqual(stock);
  });

  describe('at a lane with cashboxOnly and maxChangePieces', () => {
    async function limitedLane() {
      const lane = await service.newLane({ cashboxOnly: [1000], maxChangePieces: 2 });
      await lane.load({ 1000: 5, 500: 3 });
      return lane;
    }

    it.each(['Checkout', 'Checkout/Quote'])(
      'refuses change of too many pieces at %s',
      async (path) => {
        const lane = await limitedLane();
        expect(await lane.post(path, { inserted: { 2000: 1 }, price: 500 })).toMatchObject(
          refusal(400, 'CHANGE_UNAVAILABLE'),
        );
      },
    );

    it('pays smaller notes in place of a cashboxOnly one', async () => {
      const lane = await limitedLane();
      expect(await lane.ok('POST', 'Checkout', { inserted: { 1000: 2 }, price: 1000 })).toEqual({
        500: 2,
      });
    });
  });

  it('never overdraws a scarce coin with 200 checkouts at once', async () => {
    const api = await start();
    await api.load({ 5: 37 });
    const replies = await Promise.all(
      range(200).map(() => api.post('Checkout', { inserted: { 100: 1 }, price: 95 })),
    );
    expect(replies.filter(({ status }) => status === 200)).toHaveLength(37);
    expect(replies.filter(({ body }) => body.code === 'CHANGE_UNAVAILABLE')).toHaveLength(163);
    expect(await api.stock()).toEqual({ 100: 37 });
    expect((await api.ledger()).map(({ sequence }) => sequence - 1)).toEqual(range(38));
  });
});
