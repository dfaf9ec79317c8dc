import { range, refusal } from '../support/api.js';
import { sharedApp, startAt } from '../support/app.js';
import { quickPlace, STORED_PROFILES, withSettings } from '../support/scratch.js';

const SALE = { inserted: { 100: 1 }, price: 95 };
const EXACT = { inserted: { 1000: 1 }, price: 1000 };
const EUROS = { inserted: { 5: 1 }, price: 2070 };
const CANCEL = { inserted: { 1000: 1 } };

describe.each(STORED_PROFILES)('a booking with an idempotency key, on %s', (profile) => {
  const service = sharedApp(profile);

  it('gives the first reply again for each kind of movement, however the stock has changed', async () => {
    const api = await service.newLane();
    const movements = [
      ['Stock', { 5: 9 }],
      ['Checkout', SALE],
      ['Stock/Withdraw', { 5: 2 }],
      ['Stock/Recount', { 10: 1 }],
    ] as const;
    const first = [];
    for (const [path, body] of movements) first.push(await api.post(path, body, path));
    for (const [at, [path, body]] of movements.entries()) {
      const again = await api.post(path, body, path);
      expect(first[at].headers).not.toHaveProperty('idempotent-replayed');
      expect(again.headers).toMatchObject({
        'idempotent-replayed': 'true',
        'ledger-sequence': `${at + 1}`,
      });
      expect(again.body).toEqual(first[at].body);
    }
    expect((await api.post('Stock', { 10: 1 })).headers['ledger-sequence']).toBe('5');
    expect(await api.stock()).toEqual({ 10: 2 });
  });

  it('is replayed for a request that is only spelled otherwise', async () => {
    const api = await service.newLane();
    await api.post('Checkout', { inserted: { 100: 1, 5: 1 }, price: 105 }, 'a"b');
    const respelled = '{"PRICE": "105.0", "currency": 0, "Inserted": {"5.0": "1", "100": 1.0}}';
    const { headers } = await api.post('checkout/', respelled, '"a\\"b"');
    expect(headers['idempotent-replayed']).toBe('true');
  });

  it.each([
    ['another price', ['Checkout', EXACT], ['Checkout', { ...EXACT, price: 999 }]],
    ['another count', ['Stock', { 5: 1 }], ['Stock', { 5: 2 }]],
    ['another currency', ['Stock', { 5: 1 }], ['Stock?currency=EUR', { 5: 1 }]],
    [
      'the default currency after euros',
      ['Checkout', { ...EUROS, currency: 'EUR' }],
      ['Checkout', EUROS],
    ],
    ['another kind of movement', ['Stock', { 5: 1 }], ['Stock/Withdraw', { 5: 1 }]],
    ['a cancel after the sale', ['Checkout', EXACT], ['Checkout/Cancel', CANCEL]],
    ['a sale after the cancel', ['Checkout/Cancel', CANCEL], ['Checkout', EXACT]],
    ['the sale with dispensed', ['Checkout', EXACT], ['Checkout', { ...EXACT, dispensed: {} }]],
    ['the sale with stacked', ['Checkout', EXACT], ['Checkout', { ...EXACT, stacked: {} }]],
  ])('refuses its key to %s', async (_, first, second) => {
    const api = await service.newLane();
    expect((await api.post(...first, 'k')).status).toBe(200);
    expect(await api.post(...second, 'k')).toMatchObject(refusal(422, 'IDEMPOTENCY_KEY_REUSED'));
  });

  it('keeps its first note when the retry has another', async () => {
    const api = await service.newLane();
    await api.post('Stock?note=first', { 5: 1 }, 'k');
    expect((await api.post('Stock?note=other', { 5: 1 }, 'k')).status).toBe(200);
    expect(await api.ledger()).toMatchObject([{ note: 'first' }]);
  });

  it('books once when the same key arrives many times at once', async () => {
    const api = await service.newLane();
    await api.load({ 5: 50 });
    const replies = await Promise.all(range(40).map(() => api.post('Checkout', SALE, 'same')));
    expect(replies.map(({ body }) => body)).toEqual(range(40).map(() => ({ 5: 1 })));
    expect(replies.filter(({ headers }) => !headers['idempotent-replayed'])).toHaveLength(1);
    expect(await api.stock()).toEqual({ 5: 49, 100: 1 });
  });

  it('does not remember a refusal', async () => {
    const api = await service.newLane();
    expect(await api.post('Checkout', SALE, 'k')).toMatchObject(refusal(400, 'CHANGE_UNAVAILABLE'));
    await api.load({ 5: 1 });
    expect(await api.post('Checkout', SALE, 'k')).toMatchObject({ status: 200, body: { 5: 1 } });
  });

  it('takes keys of 1 to 255 printable ASCII characters', async () => {
    const api = await service.newLane();
    for (const key of ['', '""', 'x'.repeat(256), 'kulcs-é']) {
      expect(await api.post('Stock', { 5: 1 }, key)).toMatchObject(
        refusal(400, 'INVALID_REQUEST', /Idempotency-Key/),
      );
    }
    const keys = ['x'.repeat(255), "'); DROP TABLE stock; --", 'a, b'];
    for (const key of keys) await api.post('Stock', { 5: 1 }, key);
    expect((await api.ledger()).map(({ idempotencyKey }) => idempotencyKey)).toEqual(keys);
  });
});

it.each(STORED_PROFILES)('replays after a restart with other settings, on %s', async (profile) => {
  const place = await quickPlace(profile);
  const payment = { inserted: { 1: 1 }, price: 404, currency: 'EUR' };
  const before = await startAt(place);
  await before.api.load({ 10: 1 });
  await before.api.post('Checkout', payment, 'k');
  await before.close();

  for (const settings of [{ RATE_EUR: '300' }, { DENOMINATIONS_EUR: '5,10' }]) {
    const { api, close } = await startAt(withSettings(place, settings));
    expect(await api.post('Checkout', payment, 'k')).toMatchObject({
      body: { 10: 1 },
      headers: { 'idempotent-replayed': 'true' },
    });
    await close();
  }
});

it.each(STORED_PROFILES)(
  'replays what named no currency after the default has changed, on %s',
  async (profile) => {
    const place = await quickPlace(profile);
    const requests = [
      ['Stock/Refill', { load: { 5: 9, 10: 9 }, withdraw: {} }],
      ['Payout', { amount: 10 }],
      ['Checkout', { inserted: { 10: 1 }, price: 5 }],
      ['Checkout/Cancel', { inserted: { 10: 1 } }],
      ['Ledger/2/Dispensed', {}],
      ['Differences/2/Settle', { 5: 1 }],
    ];
    const before = await startAt(place);
    const replies = [];
    for (const [path, body] of requests)
      replies.push((await before.api.post(path, body, path)).body);
    await before.close();

    const { api } = await startAt(withSettings(place, { DEFAULT_CURRENCY: 'EUR' }));
    for (const [at, [path, body]] of requests.entries()) {
      expect(await api.post(path, body, path)).toMatchObject({ status: 200, body: replies[at] });
    }
    expect(
      (await api.post('Checkout', { ...requests[2][1], currency: 'EUR' }, 'Checkout')).status,
    ).toBe(422);
    expect(await api.ledger()).toHaveLength(6);
  },
);
