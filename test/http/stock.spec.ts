import { refusal } from '../support/api.js';
import { sharedApp, startAt } from '../support/app.js';
import { quickPlace, STORED_PROFILES, withSettings } from '../support/scratch.js';

describe.each(STORED_PROFILES)('stock on %s', (profile) => {
  const service = sharedApp(profile);

  async function laneWith(pieces, settings = {}) {
    const lane = await service.newLane(settings);
    await lane.load(pieces);
    return lane;
  }

  it('grows by a load', async () => {
    const lane = await laneWith({ 100: 2, 200: 1 });
    expect(await lane.load({ 100: 1, 5: 4 })).toEqual({ 5: 4, 100: 3, 200: 1 });
  });

  it('shrinks by a withdrawal', async () => {
    const lane = await laneWith({ 5: 4, 100: 3, 200: 1 });
    expect(await lane.ok('POST', 'Stock/Withdraw', { 200: 1, 5: 1 })).toEqual({ 5: 3, 100: 3 });
  });

  it('is replaced by a recount, which books the difference', async () => {
    const lane = await laneWith({ 5: 3, 100: 3 });
    expect(await lane.ok('POST', 'Stock/Recount', { 100: 4, 50: 0 })).toEqual({ 100: 4 });
    expect((await lane.ledger()).at(-1)).toMatchObject({
      kind: 'recount',
      in: { HUF: { 100: 1 } },
      out: { HUF: { 5: 3 } },
    });
  });

  it('is kept apart for each currency', async () => {
    const lane = await service.newLane();
    await lane.load({ 0.5: 2 }, 'EUR');
    expect(await lane.load({ 5: 2 })).toEqual({ 5: 2 });
    await lane.ok('POST', 'Stock/Withdraw', { 5: 1 });
    await lane.ok('POST', 'Stock/Recount', {});
    expect(await lane.stock('EUR')).toEqual({ 0.5: 2 });
  });

  it.each([
    ['Stock', { 100: 1, 3: 1 }, 'DENOMINATION_NOT_ACCEPTED'],
    ['Stock', { 5: 1, 100: 0 }, 'INVALID_QUANTITY'],
    ['Stock', { 5: 1, 100: 1_000_001 }, 'LIMIT_EXCEEDED'],
    ['Stock?currency=USD', {}, 'CURRENCY_NOT_ACCEPTED'],
    ['Stock/Withdraw', { 5: 1, 100: 3 }, 'INSUFFICIENT_STOCK'],
    ['Stock/Withdraw', { 3: 1 }, 'DENOMINATION_NOT_ACCEPTED'],
    ['Stock/Recount', { 5: -1 }, 'INVALID_QUANTITY'],
    ['Stock/Recount', { 5: 1_000_000_001 }, 'LIMIT_EXCEEDED'],
    ['Stock/Recount', { 20000: 50_000_001 }, 'LIMIT_EXCEEDED'],
  ])('stays whole when %s refuses %j as %s', async (path, body, code) => {
    const lane = await laneWith({ 100: 2, 5: 1 });
    expect(await lane.post(path, body)).toMatchObject(refusal(400, code));
    expect(await lane.stock()).toEqual({ 100: 2, 5: 1 });
    expect(await lane.ledger()).toHaveLength(1);
  });

  it('cannot be read in an unknown currency', async () => {
    expect(await service.api.get('Stock?currency=USD')).toMatchObject(
      refusal(400, 'CURRENCY_NOT_ACCEPTED'),
    );
  });

  it.each([
    [5, 1_000_000_000],
    [20000, 50_000_000],
  ])('of denomination %d can reach %d pieces, and no more', async (value, count) => {
    const lane = await service.newLane();
    await lane.ok('POST', 'Stock/Recount', { [value]: count });
    const payment = { inserted: { [value]: 1 }, price: value };
    const beyond = refusal(400, 'LIMIT_EXCEEDED');
    expect(await lane.post('Stock', payment.inserted)).toMatchObject(beyond);
    expect(await lane.post('Checkout', payment)).toMatchObject(beyond);
    expect(await lane.post('Checkout/Quote', payment)).toMatchObject(beyond);
    expect(await lane.ok('POST', 'Stock/Withdraw', { [value]: count })).toEqual({});
  });

  it('is refilled in one go, or not at all', async () => {
    const lane = await laneWith({ 100: 5 }, { capacity: { 100: 3 } });
    const refill = (taken) =>
      lane.post('Stock/Refill?note=Monday', { load: { 5: 9 }, withdraw: { 100: taken } }, 'k');
    expect(await refill(6)).toMatchObject(refusal(400, 'INSUFFICIENT_STOCK'));
    for (const reply of [await refill(3), await refill(3)]) {
      expect(reply).toMatchObject({ body: { 5: 9, 100: 2 }, headers: { 'ledger-sequence': '3' } });
    }
    expect((await lane.ledger()).slice(1)).toMatchObject([
      { kind: 'withdrawal', note: 'Monday', idempotencyKey: null },
      { kind: 'load', note: 'Monday', idempotencyKey: 'k' },
    ]);
  });

  describe.each([
    ['Stock', { 5: 9 }],
    ['Stock/Withdraw', { 5: 1 }],
    ['Stock/Recount', { 5: 1 }],
    ['Stock/Refill', { load: { 5: 1 }, withdraw: {} }],
  ])('%s with a lastSequence', (path, body) => {
    async function booked() {
      const lane = await laneWith({ 5: 9 });
      const post = (key, seen) => lane.post(`${path}?lastSequence=${seen}`, body, key);
      const newest = async () =>
        (await service.api.ok('GET', `Machines/${lane.machine}`)).lastSequence;
      expect((await post('first', 1)).status).toBe(200);
      return { post, newest };
    }

    it('books nothing once cash has moved since', async () => {
      const { post, newest } = await booked();
      expect(await post('second', 1)).toMatchObject(refusal(409, 'CASH_MOVED'));
      expect(await newest()).toBe(2);
    });

    it('is replayed whatever lastSequence the retry has', async () => {
      const { post, newest } = await booked();
      expect((await post('first', 99)).headers['idempotent-replayed']).toBe('true');
      expect(await newest()).toBe(2);
    });
  });

  it('takes a lastSequence of 0 for a machine without entries', async () => {
    const lane = await service.newLane();
    expect((await lane.post('Stock?lastSequence=0', { 5: 9 })).status).toBe(200);
  });
});

describe.each(STORED_PROFILES)('pieces that are no longer configured, on %s', (profile) => {
  async function start() {
    const place = await quickPlace(profile);
    const before = await startAt(withSettings(place, { DENOMINATIONS_CHF: '1,2' }));
    await before.api.load({ 50: 4 });
    await before.api.load({ 2: 3 }, 'CHF');
    await before.close();
    return (await startAt(withSettings(place, { DENOMINATIONS_HUF: '10,100' }))).api;
  }

  it('are neither paid out nor loaded', async () => {
    const api = await start();
    expect(await api.post('Checkout', { inserted: { 100: 1 }, price: 50 })).toMatchObject(
      refusal(400, 'CHANGE_UNAVAILABLE'),
    );
    expect(await api.post('Stock', { 50: 1 })).toMatchObject(
      refusal(400, 'DENOMINATION_NOT_ACCEPTED'),
    );
  });

  it('stay in the stock, to be counted or taken out', async () => {
    const api = await start();
    expect(await api.stock()).toEqual({ 50: 4 });
    expect(await api.stock('CHF')).toEqual({ 2: 3 });
    expect(await api.ok('POST', 'Stock/Recount', { 50: 5 })).toEqual({ 50: 5 });
    expect(await api.ok('POST', 'Stock/Withdraw?currency=CHF', { 2: 3 })).toEqual({});
  });
});
