import { refusal } from '../support/api.js';
import { startApp, startAt } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { newPlace, PROFILES, STORED_PROFILES, withSettings } from '../support/scratch.js';

describe.each(PROFILES)('guards against slips on %s', (profile) => {
  it('changes only the settings that a PATCH names', async () => {
    const { api } = await startApp(profile);
    const settings = {
      name: 'A',
      cashboxOnly: [200],
      maxChangePieces: 9,
      capacity: { 5: 1 },
      maxPayout: 7,
    };
    await api.newMachine('a', settings);
    expect(await api.ok('PATCH', 'Machines/a', {})).toMatchObject(settings);
    expect(await api.ok('PATCH', 'Machines/a', { name: 'B' })).toMatchObject({
      ...settings,
      name: 'B',
    });
    const cleared = await api.ok('PATCH', 'Machines/a', {
      cashboxOnly: null,
      maxChangePieces: null,
    });
    expect(cleared).toMatchObject({
      ...settings,
      name: 'B',
      cashboxOnly: [],
      maxChangePieces: null,
    });
    expect(await api.send('PATCH', 'Machines/b', {})).toMatchObject(
      refusal(404, 'MACHINE_NOT_FOUND'),
    );
  });

  it('books nothing once cash has moved since lastSequence, but replays', async () => {
    const { api } = await startApp(profile);
    const newest = async () => (await api.ok('GET', 'Machines/default')).lastSequence;
    const refill = { load: { 5: 1 }, withdraw: {} };
    for (const [path, body] of Object.entries({
      '': { 5: 9 },
      '/Withdraw': { 5: 1 },
      '/Recount': { 5: 1 },
      '/Refill': refill,
    })) {
      const seen = await newest();
      const post = (key, last = seen) =>
        api.post(`Stock${path}?lastSequence=${last}`, body, key + path);
      expect((await post('first')).status).toBe(200);
      expect(await post('second')).toMatchObject(refusal(409, 'CASH_MOVED'));
      expect((await post('first', 99)).headers['idempotent-replayed']).toBe('true');
      expect(await newest()).toBe(seen + 1);
    }
  });

  it('pays without a jammed tube, which still takes pieces in', async () => {
    const { api } = await startApp(profile);
    await api.load({ 100: 5, 200: 5 });
    const sale = { inserted: { 1000: 1 }, price: 700 };
    expect((await api.ok('POST', 'Checkout/Quote?without=200', sale)).change).toEqual({ 100: 3 });
    expect((await api.post('Checkout?without=200', sale, 'k')).body).toEqual({ 100: 3 });
    expect((await api.post('Checkout?without=100,200', sale, 'k')).body).toEqual({ 100: 3 });
    expect(await api.post('Checkout?without=200', sale)).toMatchObject(
      refusal(400, 'CHANGE_UNAVAILABLE'),
    );
    expect(await api.ok('GET', 'BlockedBills?price=300')).toContain(1000);
    expect(await api.ok('GET', 'BlockedBills?price=300&without=200, 500')).not.toContain(1000);
    expect(await api.ok('POST', 'Payout?without=100', { amount: 200 })).toEqual({ 200: 1 });
    expect(await api.ok('POST', 'Checkout/Cancel?without=200', { inserted: { 200: 1 } })).toEqual({
      100: 2,
    });
    expect(await api.places()).toEqual([{ 200: 5, 1000: 1 }, {}]);

    await api.load({ 5: 1 });
    expect([
      await api.ok('GET', 'BlockedBills'),
      await api.ok('GET', 'BlockedBills?without=5'),
    ]).toEqual([[5, 10], [5]]);
    for (const without of ['', '200;500', '200,', '300', '1.000', '0']) {
      expect([
        without,
        (await api.post(`Payout?without=${without}`, { amount: 200 })).status,
      ]).toEqual([without, 400]);
    }
  });

  it('says when a rate was stored', async () => {
    const { api } = await startApp(profile);
    setClock('2026-12-18T07:00Z');
    const ages = async (rate) =>
      (await api.ok('PUT', 'Currencies/EUR/Rate', { rate })).currencies.map((c) => c.rateSetAt);
    expect([await ages(400), await ages(null)]).toEqual([
      [null, '2026-12-18T07:00:00.000Z'],
      [null, null],
    ]);
  });
});

it.each(STORED_PROFILES)(
  'replays what named no currency after the default has changed, on %s',
  async (profile) => {
    const place = await newPlace(profile);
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
    const exact = { inserted: { 5: 1 }, price: 2070 };
    await before.api.post('Checkout', { ...exact, currency: 'EUR' }, 'euros');
    expect((await before.api.post('Checkout', exact, 'euros')).status).toBe(422);
    await before.close();

    const { api } = await startAt(withSettings(place, { DEFAULT_CURRENCY: 'EUR' }));
    for (const [at, [path, body]] of requests.entries()) {
      expect(await api.post(path, body, path)).toMatchObject({ status: 200, body: replies[at] });
    }
    expect(
      (await api.post('Checkout', { ...requests[2][1], currency: 'EUR' }, 'Checkout')).status,
    ).toBe(422);
    expect(await api.ledger()).toHaveLength(7);
  },
);
