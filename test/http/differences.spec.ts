import { range, refusal } from '../support/api.js';
import { faultsOf, sharedApp, startApp, startAt } from '../support/app.js';
import { quickPlace, STORED_PROFILES, withSettings } from '../support/scratch.js';

const REPORT = 'Ledger/2/Dispensed';
const SETTLE = 'Differences/2/Settle';

/** Makes entry 2 a sale that was told to pay a 500 and a 100. */
async function sell(api, more = {}) {
  await api.load({ 500: 1, 100: 1, ...more });
  await api.post('Checkout', { inserted: { 1000: 1 }, price: 400 }, 'receipt');
}

describe.each(STORED_PROFILES)('jams and differences on %s', (profile) => {
  const service = sharedApp(profile, { CHANGE_SOLVER: 'fewest' });

  async function afterSale(more = {}) {
    const api = await service.newLane();
    await sell(api, more);
    return { api, audit: () => faultsOf(service.app, api.machine) };
  }

  /** Only the 500 came out. */
  async function afterJam() {
    const sold = await afterSale();
    return { ...sold, reply: await sold.api.post(REPORT, { 500: 1 }) };
  }

  describe('a jam report', () => {
    it('is answered with what is owed', async () => {
      const { reply } = await afterJam();
      expect(reply).toMatchObject({ body: { owed: 100 }, headers: { 'ledger-sequence': '3' } });
    });

    it('puts the stuck piece back in the books', async () => {
      const { api } = await afterJam();
      expect(await api.stock()).toEqual({ 1000: 1, 100: 1 });
      expect(await api.summary()).toMatchObject({ change: 500, owed: 100 });
      expect((await api.ledger()).slice(2)).toMatchObject([
        { kind: 'correction', in: { HUF: { 100: 1 } }, owed: 100, refersTo: 2 },
      ]);
    });

    it('is exported as a correction', async () => {
      const { api } = await afterJam();
      expect(await api.ok('GET', 'Ledger/Export?kind=correction')).toMatch(
        /\n3,.*,correction,,in,HUF,100,1,100\r\n$/,
      );
    });

    it('opens a difference for the sale', async () => {
      const { api } = await afterJam();
      expect(await api.ok('GET', 'Differences')).toEqual({
        differences: [
          {
            sequence: 2,
            at: expect.any(String),
            kind: 'sale',
            idempotencyKey: 'receipt',
            currency: 'HUF',
            owed: 100,
          },
        ],
        next: null,
      });
    });

    it('is counted in the list of machines and in the scrape', async () => {
      const { api } = await startApp(profile, { CHANGE_SOLVER: 'fewest' });
      await sell(api);
      await api.post(REPORT, { 500: 1 });
      expect((await api.ok('GET', 'Machines')).machines[0].openDifferences).toBe(1);
      const metrics = await api.ok('GET', '/metrics');
      expect(metrics).toContain('kind="correction"} 1\n');
      expect(metrics).toContain('checkout_open_differences{machine="default"} 1\n');
    });

    it('books nothing if it agrees with the books', async () => {
      const { api } = await afterSale();
      const { body, headers } = await api.post(REPORT, { 500: 1, 100: 1, 5: 0 });
      expect(body).toEqual({ owed: 0 });
      expect(headers).not.toHaveProperty('ledger-sequence');
      expect(await api.ledger()).toHaveLength(2);
    });

    it('is refused if it contradicts an earlier report', async () => {
      const { api } = await afterSale();
      await api.ok('POST', REPORT, {});
      expect(await api.post(REPORT, { 500: 1, 100: 1 })).toMatchObject(
        refusal(409, 'ALREADY_REPORTED'),
      );
      expect(await api.ledger()).toHaveLength(3);
    });

    it('can only repeat what an entry with dispensed has said', async () => {
      const api = await service.newLane();
      await api.post('Payout', { amount: 100, dispensed: {} });
      expect(await api.ok('POST', 'Ledger/1/Dispensed', {})).toEqual({ owed: 100 });
      expect(await api.post('Ledger/1/Dispensed', { 500: 1, 100: 1 })).toMatchObject(
        refusal(409, 'ALREADY_REPORTED'),
      );
      expect(await api.ledger()).toHaveLength(1);
    });

    it.each([
      ['entry 0', 0],
      ['a load', 1],
      ['a correction', 3],
      ['an entry that is yet to come', 4],
    ])('is refused for %s', async (_, sequence) => {
      const { api } = await afterJam();
      expect(await api.post(`Ledger/${sequence}/Dispensed`, {})).toMatchObject(
        refusal(404, 'ENTRY_NOT_FOUND'),
      );
      expect(await api.ledger()).toHaveLength(3);
    });

    it('is booked once when it comes many times at once', async () => {
      const { api } = await afterSale();
      const reports = await Promise.all(range(10).map(() => api.post(REPORT, { 500: 1 })));
      expect(reports.map(({ body }) => body)).toEqual(range(10).map(() => ({ owed: 100 })));
      expect(await api.ledger()).toHaveLength(3);
    });

    it('of too much opens a negative difference, which can only be written off', async () => {
      const { api } = await afterSale({ 200: 3 });
      expect(await api.ok('POST', REPORT, { 500: 1, 200: 1 })).toEqual({ owed: -100 });
      expect((await api.post(SETTLE, { 100: 1 })).status).toBe(400);
      await api.ok('POST', SETTLE, {});
      expect(await api.differences()).toEqual({});
    });

    it('of other pieces of the same value corrects only the stock', async () => {
      const { api } = await afterSale({ 200: 3 });
      expect(await api.ok('POST', REPORT, { 200: 3 })).toEqual({ owed: 0 });
      expect(await api.differences()).toEqual({});
      expect(await api.stock()).toEqual({ 1000: 1, 500: 1, 100: 1 });
    });

    it.each([
      ['Stock/Recount', { 1000: 1, 100: 1, 50: 1 }, { 1000: 1, 100: 1, 50: 1 }],
      ['Stock/Recount?place=recycler', { 1000: 1 }, { 1000: 1 }],
      ['Stock/Recount?place=cashbox', {}, { 1000: 1, 100: 1, 50: 1 }],
      ['Stock/Recount?currency=EUR', {}, { 1000: 1, 100: 1, 50: 1 }],
      ['Payout', { amount: 5, dispensed: { 5: 1 } }, { 1000: 1, 100: 1, 50: 1 }],
    ])('leaves the right stock when it comes after %s', async (path, body, stock) => {
      const { api, audit } = await afterSale({ 50: 2 });
      await api.ok('POST', path, body);
      expect(await api.ok('POST', REPORT, { 500: 1, 50: 1 })).toEqual({ owed: 50 });
      expect(await api.stock()).toEqual(stock);
      expect(await api.summary()).toMatchObject({ owed: 50 });
      expect(await audit()).toEqual([]);
    });
  });

  it('lists the differences in pages', async () => {
    const { api } = await afterJam();
    await api.post('Payout', { amount: 100, dispensed: {} });
    expect(await api.ok('GET', 'Differences?limit=1')).toMatchObject({ next: 2 });
    expect(await api.ok('GET', 'Differences?after=2')).toMatchObject({
      differences: [{ sequence: 4 }],
      next: null,
    });
  });

  describe('a settlement', () => {
    it('closes the difference that it pays', async () => {
      const { api, audit } = await afterJam();
      expect(await api.ok('POST', `${SETTLE}?note=paid`, { 100: 1 })).toEqual({ 100: 1 });
      expect(await api.differences()).toEqual({});
      expect(await api.summary()).toMatchObject({ change: 600, owed: 0 });
      expect((await api.ledger()).slice(3)).toMatchObject([
        { kind: 'settlement', out: { HUF: { 100: 1 } }, owed: -100, refersTo: 2, note: 'paid' },
      ]);
      expect(await audit()).toEqual([]);
    });

    it('leaves nothing owed for a report that is repeated', async () => {
      const { api } = await afterJam();
      await api.ok('POST', SETTLE, { 100: 1 });
      expect(await api.ok('POST', REPORT, { 500: 1 })).toEqual({ owed: 0 });
    });

    it('is booked once when many come at once', async () => {
      const { api } = await afterJam();
      const replies = await Promise.all(range(10).map((n) => api.post(SETTLE, { 100: 1 }, `${n}`)));
      expect(replies.filter(({ body }) => body.code === 'NOT_OPEN')).toHaveLength(9);
      expect(await api.ledger()).toHaveLength(4);
    });

    it('cannot pay more than is owed', async () => {
      const { api } = await afterSale();
      await api.post(REPORT, {});
      expect(await api.post(SETTLE, { 1000: 1 })).toMatchObject(
        refusal(400, 'INVALID_REQUEST', /600 is owed/),
      );
    });

    async function partlyPaid() {
      const sold = await afterSale();
      await sold.api.post(REPORT, {});
      await sold.api.ok('POST', SETTLE, { 100: 1, 200: 1 });
      return sold;
    }

    it('of a part leaves the rest open', async () => {
      const { api } = await partlyPaid();
      expect(await api.differences()).toEqual({ 2: 300 });
    });

    it('without pieces writes off the rest', async () => {
      const { api, audit } = await partlyPaid();
      await api.ok('POST', SETTLE, {});
      expect(await api.post(SETTLE, {})).toMatchObject(refusal(409, 'NOT_OPEN'));
      expect(await api.summary()).toMatchObject({ owed: 300, recounted: 200 });
      expect(await audit()).toEqual([]);
    });
  });
});

it('writes off a difference in a currency that is no longer configured', async () => {
  const place = await quickPlace('SQLite');
  const francs = await startAt(
    withSettings(place, { DEFAULT_CURRENCY: 'CHF', DENOMINATIONS_CHF: '1' }),
  );
  await francs.api.ok('POST', 'Payout', { amount: 2, dispensed: {} });
  await francs.close();
  const { api } = await startAt(place);
  await api.ok('POST', 'Differences/1/Settle', {});
  expect((await api.ok('GET', 'Differences')).differences).toEqual([]);
});
