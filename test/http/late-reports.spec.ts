import { DataSource } from 'typeorm';
import { refusal } from '../support/api.js';
import { faultsOf, sharedApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { OPERATOR_KEY, STORED_PROFILES } from '../support/scratch.js';
import { close } from '../support/store.js';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const NOON = Date.parse('2026-12-21T12:00Z');
const SOLD_AT = NOON - HOUR;
const SALE = { inserted: { 1000: 1 }, price: 700, dispensed: { 100: 3 } };
const COUNTED = { 100: 20, 1000: 10 };

describe.each(STORED_PROFILES)('late reports on %s', (profile) => {
  const service = sharedApp(profile, { TZ: 'UTC', RATE_EUR: '410', OPERATOR_KEY });

  /** A lane with 100×50 in a store of its own, whose ten sales of an hour ago are not reported yet. */
  async function start({ float = { 100: 50 }, settings = {} } = {}) {
    setClock(NOON - 3 * HOUR);
    const { app, api } = service;
    const store = await service.newStore({ tolerance: 500 });
    const lane = await service.newLane({ store, ...settings });
    await lane.load(float);
    setClock(NOON);
    const late = (path, body) =>
      lane.ok('POST', path, { ...body, secondsAgo: (Date.now() - SOLD_AT) / 1000 });
    const count = (pieces, query = '') => lane.ok('POST', `Stock/Recount${query}`, pieces);
    const report = async (more = {}) => {
      for (let sale = 0; sale < 10; sale++) await late('Checkout', { ...SALE, ...more });
      expect(await faultsOf(app, lane.machine)).toEqual([]);
    };
    return { app, api, lane, late, count, report };
  }

  describe('after a count', () => {
    it('explain its surplus, leaving the stock as counted', async () => {
      const { lane, count, report } = await start();
      await count(COUNTED);
      await report();
      expect(await close(lane)).toMatchObject({
        stock: { HUF: COUNTED },
        currencies: { HUF: { revenue: 7000, surplus: 7000, implied: -7000 } },
        discrepancy: 0,
      });
    });

    it.each([
      ['nothing', COUNTED, 7000, { discrepancy: 0, needsApproval: false }],
      ['three notes', { 100: 20, 1000: 7 }, 4000, { discrepancy: 3000, needsApproval: true }],
    ])("show in the next day's closing that %s was stolen", async (_, pieces, first, second) => {
      const { lane, report } = await start();
      expect((await close(lane, { counted: { recycler: { HUF: pieces } } })).discrepancy).toBe(
        first,
      );
      setClock(NOON + DAY);
      await report();
      expect(await close(lane)).toMatchObject({ stock: { HUF: pieces }, ...second });
    });

    it('find no surplus when the tube was counted empty', async () => {
      const { lane, count, report } = await start({ float: { 100: 30 } });
      await count({ 1000: 10 });
      await report();
      expect(await close(lane)).toMatchObject({ stock: { HUF: { 1000: 10 } }, discrepancy: 0 });
    });

    it('borrow nothing from the cashbox when the tube was counted empty', async () => {
      const { lane, count, report } = await start({ float: { 100: 30 } });
      await lane.ok('POST', 'Stock?place=cashbox', { 100: 5 });
      await count({ 1000: 10 }, '?place=recycler');
      await report();
      expect(await lane.places()).toEqual([{ 1000: 10 }, { 100: 5 }]);
    });

    it('leave the takings taken', async () => {
      const { lane, report } = await start();
      await close(lane, { counted: { recycler: { HUF: COUNTED } }, takings: { HUF: COUNTED } });
      await report();
      expect(await lane.stock()).toEqual({});
    });

    it('of the cashbox alone move only the recycler', async () => {
      const { lane, count, report } = await start();
      await count({ 1000: 10 }, '?place=cashbox');
      await report({ stacked: { 1000: 1 } });
      expect(await lane.places()).toEqual([{ 100: 20 }, { 1000: 10 }]);
    });

    it('of the cashbox alone take nothing from there that the recycler lacks', async () => {
      const { lane, count, late } = await start();
      await count({ 200: 2 }, '?place=cashbox');
      await late('Payout', { amount: 200, dispensed: { 200: 1 } });
      expect(await lane.places()).toEqual([{ 100: 50 }, { 200: 2 }]);
    });

    it('of the recycler alone move only the cashbox', async () => {
      const { lane, count, report } = await start({ settings: { capacity: { 1000: 0 } } });
      await count({ 100: 20 }, '?place=recycler');
      await report();
      expect(await lane.places()).toEqual([{ 100: 20 }, { 1000: 10 }]);
    });

    it('of the recycler by release 1.2 take it for one of both places', async () => {
      const { app, lane, count, report } = await start();
      await count({ 100: 20 }, '?place=recycler');
      await app
        .get(DataSource)
        .query(
          `UPDATE entry_details SET counted_place = NULL WHERE machine_id = '${lane.machine}'`,
        );
      await report({ stacked: { 1000: 1 } });
      expect(await lane.places()).toEqual([{ 100: 20 }, {}]);
    });

    it('put a note that is never paid out in the cashbox', async () => {
      const { lane, count, late } = await start({ settings: { cashboxOnly: [10000] } });
      await count({ 10000: 1 }, '?place=cashbox');
      await late('Checkout', { inserted: { 10000: 1 }, price: 9700, dispensed: { 100: 3 } });
      await late('Checkout/Cancel', { inserted: { 10000: 2 }, dispensed: { 10000: 2 } });
      expect(await lane.places()).toEqual([{ 100: 47 }, { 10000: 1 }]);
    });

    it('keep a theft of notes that are never paid out, when another count comes between them', async () => {
      const { lane, count, late } = await start({ settings: { cashboxOnly: [10000] } });
      const sale = { inserted: { 10000: 1 }, price: 10000, dispensed: {} };
      await count({ 10000: 1 }, '?place=cashbox');
      await late('Checkout', sale);
      await count({}, '?currency=EUR');
      await late('Checkout', sale);
      expect(await close(lane)).toMatchObject({
        stock: { HUF: { 10000: 1 } },
        discrepancy: 10_000,
      });
    });

    it('of the euros alone move only the forints', async () => {
      const { lane, count, late } = await start();
      await count({ 20: 1 }, '?currency=EUR');
      await late('Checkout', {
        inserted: { 20: 1 },
        currency: 'EUR',
        price: 7200,
        dispensed: { 100: 10 },
      });
      expect(await close(lane)).toMatchObject({
        stock: { HUF: { 100: 40 }, EUR: { 20: 1 } },
        discrepancy: 0,
      });
    });

    it('offset the first of many counts', async () => {
      const { lane, count, report } = await start();
      for (let again = 0; again < 20; again++) await count(COUNTED);
      await report();
      expect(await close(lane)).toMatchObject({ stock: { HUF: COUNTED }, discrepancy: 0 });
    });

    it('are offset as a payout or a cancel too', async () => {
      const { lane, count, late } = await start();
      await count({ 100: 43, 500: 1 });
      await late('Payout', { amount: 200, dispensed: { 100: 2 } });
      await late('Checkout/Cancel', { inserted: { 500: 1 }, dispensed: { 100: 5 } });
      expect(await close(lane)).toMatchObject({
        stock: { HUF: { 100: 43, 500: 1 } },
        discrepancy: 0,
      });
    });

    it('still open a difference for change that did not come out', async () => {
      const { lane, count, late } = await start();
      await count({ 100: 49, 1000: 1 });
      await late('Checkout', { ...SALE, dispensed: { 100: 1 } });
      expect(await lane.differences()).toEqual({ 3: 200 });
    });
  });

  it.each([
    ['before the sales', NOON - 90 * MINUTE],
    ['at the very time of the sales', SOLD_AT],
    ['in the future', NOON + 365 * DAY],
  ])('offset no count %s', async (_, countedAt) => {
    const { lane, count, report } = await start();
    setClock(countedAt);
    await count({ 100: 50 });
    setClock(NOON);
    await report();
    expect(await lane.stock()).toEqual(COUNTED);
    expect(await lane.ledger('&kind=recount')).toHaveLength(1);
  });

  it('go by the true time of a count after the clock has been ahead', async () => {
    const { lane, count, report } = await start();
    setClock(NOON + 365 * DAY);
    await lane.load({});
    setClock(NOON - 2 * HOUR);
    await count({ 100: 50 });
    setClock(NOON);
    await count(COUNTED);
    await report();
    expect(await close(lane)).toMatchObject({ stock: { HUF: COUNTED }, discrepancy: 0 });
  });

  describe('after a count whose time is half a minute ahead', () => {
    async function counted(pieces) {
      const started = await start();
      setClock(NOON + 30_000);
      await started.count(pieces);
      setClock(NOON);
      return started;
    }

    it('are offset if they are an hour old', async () => {
      const { lane, report } = await counted(COUNTED);
      await report();
      expect(await lane.stock()).toEqual(COUNTED);
    });

    it('are not offset if they may have followed that count', async () => {
      const { lane } = await counted({ 100: 50 });
      await lane.ok('POST', 'Checkout', { ...SALE, secondsAgo: 1 });
      expect(await lane.stock()).toEqual({ 100: 47, 1000: 1 });
    });
  });

  it('are booked as in release 1.2 without secondsAgo', async () => {
    const { lane, count } = await start();
    await count({ 100: 47, 1000: 1 });
    await lane.ok('POST', 'Checkout', SALE);
    expect(await lane.stock()).toEqual({ 100: 44, 1000: 2 });
  });

  describe('of a sale whose first attempt was booked', () => {
    /** The service orders a 500 that the lane never hears of. The lane pays five 100s, and sells on. */
    async function lineDrops() {
      const started = await start({ float: { 100: 50, 500: 1 } });
      const sale = { inserted: { 1000: 1 }, price: 500, stacked: {} };
      setClock(SOLD_AT - MINUTE);
      await started.lane.post('Checkout?without=100', sale, 'k');
      setClock(NOON);
      const reportFirst = async () => {
        const { body } = await started.lane.post(
          'Checkout',
          { ...sale, dispensed: { 100: 5 }, secondsAgo: 3660 },
          'k',
        );
        expect(body).toMatchObject({ status: 422, values: { sequence: 2 } });
        await started.lane.ok('POST', 'Ledger/2/Dispensed', { 100: 5 });
      };
      const reportStacked = () =>
        started.late('Checkout', {
          inserted: { 500: 1 },
          stacked: { 500: 1 },
          price: 500,
          dispensed: {},
        });
      return { ...started, reportFirst, reportStacked };
    }

    it('put back what came out instead, so that a tube that was counted empty finds nothing', async () => {
      const { lane, count, reportFirst } = await lineDrops();
      await count({ 500: 1, 1000: 1 });
      await reportFirst();
      expect(await close(lane)).toMatchObject({
        stock: { HUF: { 500: 1, 1000: 1 } },
        discrepancy: 4500,
      });
    });

    it.each([
      ['in the recycler', 1, [{ 100: 45, 500: 1, 1000: 1 }, { 500: 1 }]],
      ['in the cashbox', 2, [{ 100: 45, 1000: 1 }, { 500: 2 }]],
    ])(
      'tell a waiting note in the cashbox from the unpaid one that is %s',
      async (_, found, places) => {
        const { lane, count, reportFirst, reportStacked } = await lineDrops();
        await count({ 500: found }, '?place=cashbox');
        await reportFirst();
        await reportStacked();
        expect(await lane.places()).toEqual(places);
        expect((await close(lane)).discrepancy).toBe(0);
      },
    );

    it('leave the recycler as it is counted between the two reports', async () => {
      const { lane, count, reportFirst, reportStacked } = await lineDrops();
      await count({ 500: 1 }, '?place=cashbox');
      await reportFirst();
      await count({ 100: 45, 500: 1, 1000: 1 }, '?place=recycler');
      await reportStacked();
      expect(await lane.places()).toEqual([{ 100: 45, 500: 1, 1000: 1 }, { 500: 1 }]);
      expect((await close(lane)).discrepancy).toBe(0);
    });
  });

  describe('with their dates', () => {
    it.each([
      [3600, '2026-12-21T11:00:00.000Z'],
      ['0.25', '2026-12-21T11:59:59.750Z'],
      [0, '2026-12-21T12:00:00.000Z'],
      [1e30, '2026-11-21T12:00:00.000Z'],
      [null, null],
    ])('have a secondsAgo of %j as occurredAt %s', async (secondsAgo, occurredAt) => {
      const { lane } = await start();
      await lane.ok('POST', 'Checkout', { ...SALE, secondsAgo });
      expect((await lane.ledger())[1]).toMatchObject({
        at: '2026-12-21T12:00:00.000Z',
        occurredAt,
      });
    });

    it('give the next closing their own day if that is not closed yet', async () => {
      const { lane, report } = await start();
      setClock(NOON + DAY);
      await report();
      expect((await close(lane)).day).toBe('2026-12-21');
    });

    it('of a closed day are listed under their own date in a later closing', async () => {
      const { lane, report } = await start();
      await close(lane);
      setClock(NOON + DAY);
      await report();
      setClock(NOON + 2 * DAY);
      expect(await close(lane)).toMatchObject({
        day: '2026-12-22',
        days: [{ date: '2026-12-21', sales: 10, revenue: 7000 }],
        needsApproval: false,
      });
    });
  });

  describe('with a rate, while the euro is at 410', () => {
    const EUROS = { inserted: { 20: 1 }, currency: 'EUR', price: 7000, dispensed: { 100: 10 } };

    it.each([
      [400, 8000, 0],
      [369, 7380, -620],
      [451, 9020, 1020],
      [368.99, 8200, 200],
      [451.01, 8200, 200],
      [400.00000001, 8000, 0],
      ['400.000', 8000, 0],
      [0, 8200, 200],
    ])('take a rate of %j as %d paid, and %d owed', async (rate, paid, owed) => {
      const { lane } = await start();
      await lane.ok('POST', 'Checkout', { ...EUROS, rate });
      expect((await lane.ledger())[1]).toMatchObject({ sale: { paid }, owed });
    });

    it('take it for a cancel', async () => {
      const { lane } = await start();
      await lane.ok('POST', 'Checkout/Cancel', {
        inserted: { 1: 1 },
        currency: 'EUR',
        dispensed: { 100: 4 },
        rate: 400,
      });
      expect((await lane.ledger())[1]).toMatchObject({ cancel: { paid: 400 }, owed: 0 });
    });

    it('ignore it for forints', async () => {
      const { lane } = await start();
      await lane.ok('POST', 'Checkout', { ...SALE, rate: 1.05 });
      expect((await lane.ledger())[1]).toMatchObject({ sale: { rate: 1, paid: 1000 }, owed: 0 });
    });
  });

  it('are replayed when the retry has another age or rate', async () => {
    const { lane, count } = await start();
    await count({ 100: 47, 1000: 1 });
    await lane.post('Checkout', { ...SALE, secondsAgo: 3600, rate: 1 }, 'k');
    expect((await lane.post('Checkout', { ...SALE, secondsAgo: 5 }, 'k')).headers).toMatchObject({
      'idempotent-replayed': 'true',
      'ledger-sequence': '3',
    });
    expect(await lane.ledger()).toHaveLength(4);
  });

  it("are offset as a payout above the key's limit too", async () => {
    const { api, lane, count } = await start();
    const kiosk = lane.as((await api.ok('POST', `Machines/${lane.machine}/Key`)).key);
    await count({ 100: 40 });
    await kiosk.ok('POST', 'Payout', { amount: 1000, dispensed: { 100: 10 }, secondsAgo: 60 });
    expect(await close(lane)).toMatchObject({
      stock: { HUF: { 100: 40 } },
      discrepancy: 0,
      needsApproval: true,
    });
  });
});

describe('a late report that cannot be read', () => {
  const service = sharedApp();

  it.each([
    ['Checkout', { inserted: { 5: 1 }, price: 5, secondsAgo: 0 }, /secondsAgo .* needs dispensed/],
    [
      'Checkout/Quote',
      { inserted: { 5: 1 }, price: 5, secondsAgo: 9 },
      /secondsAgo .* needs dispensed/,
    ],
    [
      'Checkout/Cancel',
      { inserted: { 5: 1 }, rate: 1, dispensed: null },
      /rate .* needs dispensed/,
    ],
    ['Payout', { amount: 0, secondsAgo: 9 }, /secondsAgo .* needs dispensed/],
    ...[-1, '1 hour', '2026-12-21T11:00Z', true, {}].map((secondsAgo) => [
      'Checkout',
      { ...SALE, secondsAgo },
      /secondsAgo must be/,
    ]),
    ['Checkout', { ...SALE, secondsAgo: '3.600' }, /ambiguous/],
    ...[-400, '389,47'].map((rate) => ['Checkout', { ...SALE, rate }, /rate must be/]),
  ])('is refused at %s with %j', async (path, body, detail) => {
    const api = await service.newLane();
    expect(await api.post(path, body)).toMatchObject(refusal(400, 'INVALID_REQUEST', detail));
    expect(await api.ledger()).toEqual([]);
  });
});
