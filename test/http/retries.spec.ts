import { range, refusal } from '../support/api.js';
import { startApp, startAt } from '../support/app.js';
import { newPlace, PROFILES, STORED_PROFILES, withSettings } from '../support/scratch.js';

const SALE = { inserted: { 100: 1 }, price: 95 };

describe.each(PROFILES)('retries on %s', (profile) => {
  it('gives the first reply again for each kind of movement, however the stock has changed', async () => {
    const { api } = await startApp(profile);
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

  it('compares requests by meaning', async () => {
    const { api } = await startApp(profile);
    await api.post('Checkout', { inserted: { 100: 1, 5: 1 }, price: 105 }, 'a"b');
    const respelled = '{"PRICE": "105.0", "currency": 0, "Inserted": {"5.0": "1", "100": 1.0}}';
    expect((await api.post('checkout/', respelled, '"a\\"b"')).headers['idempotent-replayed']).toBe(
      'true',
    );

    await api.post('Stock', { 5: 1 }, 'load');
    const others = [
      api.post('Checkout', { inserted: { 100: 1, 5: 1 }, price: 104 }, 'a"b'),
      api.post('Stock', { 5: 2 }, 'load'),
      api.post('Stock?currency=EUR', { 5: 1 }, 'load'),
      api.post('Stock/Withdraw', { 5: 1 }, 'load'),
    ];
    for (const reply of others)
      expect(await reply).toMatchObject(refusal(422, 'IDEMPOTENCY_KEY_REUSED'));
  });

  it('books once when the same key arrives many times at once', async () => {
    const { api } = await startApp(profile);
    await api.load({ 5: 50 });
    const replies = await Promise.all(range(40).map(() => api.post('Checkout', SALE, 'same')));
    expect(replies.map(({ body }) => body)).toEqual(range(40).map(() => ({ 5: 1 })));
    expect(replies.filter(({ headers }) => !headers['idempotent-replayed'])).toHaveLength(1);
    expect(await api.stock()).toEqual({ 5: 49, 100: 1 });
  });

  it('does not remember a refusal', async () => {
    const { api } = await startApp(profile);
    expect(await api.post('Checkout', SALE, 'k')).toMatchObject(refusal(400, 'CHANGE_UNAVAILABLE'));
    await api.load({ 5: 1 });
    expect(await api.post('Checkout', SALE, 'k')).toMatchObject({ status: 200, body: { 5: 1 } });
  });

  it('takes keys of 1 to 255 printable ASCII characters', async () => {
    const { api } = await startApp(profile);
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
  const place = await newPlace(profile);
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
