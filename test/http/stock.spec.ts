import { refusal } from '../support/api.js';
import { startApp, startAt } from '../support/app.js';
import { newPlace, PROFILES, STORED_PROFILES, withSettings } from '../support/scratch.js';

describe.each(PROFILES)('stock on %s', (profile) => {
  it('loads, withdraws and recounts each currency apart', async () => {
    const { api } = await startApp(profile);
    await api.load({ 0.5: 2 }, 'EUR');
    await api.load({ 100: 2, 200: 1 });
    expect(await api.load({ 100: 1, 5: 4 })).toEqual({ 5: 4, 100: 3, 200: 1 });
    expect(await api.ok('POST', 'Stock/Withdraw', { 200: 1, 5: 1 })).toEqual({ 5: 3, 100: 3 });
    expect(await api.ok('POST', 'Stock/Recount', { 100: 4, 50: 0 })).toEqual({ 100: 4 });
    expect((await api.ledger()).at(-1)).toMatchObject({
      kind: 'recount',
      in: { HUF: { 100: 1 } },
      out: { HUF: { 5: 3 } },
    });
    expect(await api.stock('EUR')).toEqual({ 0.5: 2 });
  });

  it('refuses the whole of a movement when one part is wrong', async () => {
    const { api } = await startApp(profile);
    await api.load({ 100: 2, 5: 1 });
    const cases = [
      ['Stock', { 100: 1, 3: 1 }, 'DENOMINATION_NOT_ACCEPTED'],
      ['Stock', { 5: 1, 100: 0 }, 'INVALID_QUANTITY'],
      ['Stock', { 5: 1, 100: 1_000_001 }, 'LIMIT_EXCEEDED'],
      ['Stock?currency=USD', {}, 'CURRENCY_NOT_ACCEPTED'],
      ['Stock/Withdraw', { 5: 1, 100: 3 }, 'INSUFFICIENT_STOCK'],
      ['Stock/Withdraw', { 3: 1 }, 'DENOMINATION_NOT_ACCEPTED'],
      ['Stock/Recount', { 5: -1 }, 'INVALID_QUANTITY'],
      ['Stock/Recount', { 5: 1_000_000_001 }, 'LIMIT_EXCEEDED'],
      ['Stock/Recount', { 20000: 50_000_001 }, 'LIMIT_EXCEEDED'],
    ] as const;
    for (const [path, body, code] of cases)
      expect(await api.post(path, body)).toMatchObject(refusal(400, code));
    expect(await api.get('Stock?currency=USD')).toMatchObject(
      refusal(400, 'CURRENCY_NOT_ACCEPTED'),
    );
    expect(await api.stock()).toEqual({ 100: 2, 5: 1 });
    expect(await api.ledger()).toHaveLength(1);
  });

  it('holds up to its limits, and takes nothing beyond them', async () => {
    const { api } = await startApp(profile);
    for (const [value, count] of [
      [5, 1_000_000_000],
      [20000, 50_000_000],
    ]) {
      await api.ok('POST', 'Stock/Recount', { [value]: count });
      const payment = { inserted: { [value]: 1 }, price: value };
      for (const reply of [
        api.post('Stock', payment.inserted),
        api.post('Checkout', payment),
        api.post('Checkout/Quote', payment),
      ]) {
        expect(await reply).toMatchObject(refusal(400, 'LIMIT_EXCEEDED'));
      }
      expect(await api.ok('POST', 'Stock/Withdraw', { [value]: count })).toEqual({});
    }
  });
});

it.each(STORED_PROFILES)(
  'keeps pieces that are no longer configured, without paying them out, on %s',
  async (profile) => {
    const place = await newPlace(profile);
    const before = await startAt(withSettings(place, { DENOMINATIONS_CHF: '1,2' }));
    await before.api.load({ 50: 4 });
    await before.api.load({ 2: 3 }, 'CHF');
    await before.close();

    const { api } = await startAt(withSettings(place, { DENOMINATIONS_HUF: '10,100' }));
    expect(await api.stock()).toEqual({ 50: 4 });
    expect(await api.stock('CHF')).toEqual({ 2: 3 });
    expect(await api.post('Checkout', { inserted: { 100: 1 }, price: 50 })).toMatchObject(
      refusal(400, 'CHANGE_UNAVAILABLE'),
    );
    expect(await api.post('Stock', { 50: 1 })).toMatchObject(
      refusal(400, 'DENOMINATION_NOT_ACCEPTED'),
    );
    expect(await api.ok('POST', 'Stock/Recount', { 50: 5 })).toEqual({ 50: 5 });
    expect(await api.ok('POST', 'Stock/Withdraw?currency=CHF', { 2: 3 })).toEqual({});
  },
);
