import { randomUUID } from 'node:crypto';
import { range, refusal } from '../support/api.js';
import { faultsOf, sharedApp, startApp, startAt } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { OPERATOR_KEY, quickPlace, STORED_PROFILES, withSettings } from '../support/scratch.js';
import { staffed } from '../support/staff.js';
import { close, expectToAddUp, journalBalances, openStore } from '../support/store.js';

const FLOAT = { 100: 500, 1000: 50 };
const sale = (receipt) => ({ inserted: { 1000: 3 }, price: 3000, receipt });
const moreThanPaid = (values) => ({
  status: 400,
  body: { code: 'INVALID_REQUEST', reason: 'MORE_THAN_PAID', values },
});
const lookUp = (api, receipt) => api.ok('GET', `Receipts?receipt=${encodeURIComponent(receipt)}`);

describe.each(STORED_PROFILES)('receipts on %s', (profile) => {
  const service = sharedApp(profile, { OPERATOR_KEY });

  async function newLane(settings = {}) {
    const lane = await service.newLane(settings);
    await lane.load(FLOAT);
    return lane;
  }

  /** A lane that has sold for 3,000 under a new receipt. */
  async function afterSale(settings = {}) {
    const [lane, receipt] = [await newLane(settings), `R-${randomUUID()}`];
    await lane.ok('POST', 'Checkout', sale(receipt));
    const refund = (amount, more = {}) => ({ amount, refundOf: receipt, ...more });
    return { lane, receipt, refund, find: () => lookUp(service.api, receipt) };
  }

  const asKiosk = async ({ machine }) =>
    service.api.as((await service.api.ok('POST', `Machines/${machine}/Key`)).key);

  describe('an entry', () => {
    it.each([
      ['Checkout', sale('Ő-1')],
      ['Checkout/Cancel', { inserted: { 100: 1 }, receipt: 'Ő-1' }],
      ['Payout', { amount: 100, receipt: 'Ő-1' }],
    ])('of %s has the receipt as it was sent', async (path, body) => {
      const lane = await newLane();
      await lane.ok('POST', path, body);
      expect(await lane.ledger()).toMatchObject([
        { receipt: null, refundOf: null },
        { receipt: 'Ő-1', refundOf: null },
      ]);
    });

    it.each([
      ['1042', '1042'],
      ['12345678901234567890123', '12345678901234567890123'],
      ['"0042"', '0042'],
      ['" R-1\\r\\n"', 'R-1'],
      [`"${'😀'.repeat(100)}"`, '😀'.repeat(100)],
      ['null', null],
    ])('reads the receipt %s', async (json, receipt) => {
      const lane = await newLane();
      await lane.ok('POST', 'Payout', `{"amount":100,"receipt":${json}}`);
      expect((await lane.ledger())[1].receipt).toBe(receipt);
    });

    it.each(['of 1', 'x for 7 stacked 5', "a refundOf b', --"])(
      'with the receipt "%s" is replayed, and verifies',
      async (receipt) => {
        const lane = await newLane();
        const cancel = () => lane.post('Checkout/Cancel', { inserted: { 100: 1 }, receipt }, 'k');
        await cancel();
        expect((await cancel()).headers['idempotent-replayed']).toBe('true');
        expect(await faultsOf(service.app, lane.machine)).toEqual([]);
      },
    );
  });

  describe.each(['receipt', 'refundOf'])('a bad %s', (field) => {
    it.each([
      ['', /is empty/],
      ['  ', /is empty/],
      ['x'.repeat(101), /at most 100 characters/],
      ['R\n1', /on one line/],
      ['R\u20281', /on one line/],
      ['R\u00001', /on one line/],
      [1.5, /text or a whole number/],
      [true, /text or a whole number/],
      [['R-1'], /text or a whole number/],
    ])('of %j is refused, and books nothing', async (value, cause) => {
      const lane = await newLane();
      const reply = await lane.post('Payout', { amount: 100, dispensed: {}, [field]: value });
      expect(reply).toMatchObject(refusal(400, 'INVALID_REQUEST', cause));
      expect(reply.body.values).toEqual({ field });
      expect(await lane.ledger()).toHaveLength(1);
    });
  });

  it('refuses refundOf in a sale', async () => {
    expect(await service.api.post('Checkout', { ...sale('R-1'), refundOf: 'R-0' })).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /"refundOf" is unknown/),
    );
  });

  describe('a retry', () => {
    it('is replayed with another spelling of its receipts', async () => {
      const { lane, receipt, refund } = await afterSale();
      await lane.post('Payout', refund(3000, { receipt: 'Back' }), 'k');
      const again = { amount: 3000, refundOf: ` ${receipt.toUpperCase()}`, receipt: 'back ' };
      expect(await lane.post('Payout', again, 'k')).toMatchObject({
        headers: { 'idempotent-replayed': 'true' },
        body: { 1000: 3 },
      });
    });

    it.each([
      ['Checkout', sale('A'), { receipt: 'B' }],
      ['Checkout', sale('A'), { receipt: undefined }],
      ['Checkout/Cancel', { inserted: {} }, { receipt: 'A' }],
      ['Payout', { amount: 0, refundOf: 'A' }, { refundOf: 'B' }],
      ['Payout', { amount: 0, refundOf: 'A' }, { refundOf: undefined, receipt: 'A' }],
    ])('of %s %j is refused with %j', async (path, body, change) => {
      const lane = await newLane();
      await lane.post(path, body, 'k');
      expect(await lane.post(path, { ...body, ...change }, 'k')).toMatchObject(
        refusal(422, 'IDEMPOTENCY_KEY_REUSED'),
      );
    });
  });

  describe('a refund', () => {
    it('is refused above what is left, and books nothing', async () => {
      const { lane, refund } = await afterSale();
      await lane.ok('POST', 'Payout', refund(2900));
      expect(await lane.post('Payout', refund(2900))).toMatchObject(
        moreThanPaid({ amount: 2900, refundable: 100 }),
      );
      expect(await lane.ledger()).toHaveLength(3);
    });

    it('may take all that is left, at another lane', async () => {
      const { lane, refund, find } = await afterSale();
      await lane.ok('POST', 'Payout', refund(2900));
      await (await newLane()).ok('POST', 'Payout', refund(100));
      expect(await find()).toMatchObject({ paid: 3000, refunded: 3000, refundable: 0 });
    });

    it('of an unknown receipt is refused', async () => {
      expect(await (await newLane()).post('Payout', { amount: 100, refundOf: '?' })).toMatchObject(
        moreThanPaid({ amount: 100, refundable: 0 }),
      );
    });

    it('that has been paid already is booked above what is left', async () => {
      const { lane, refund, find } = await afterSale();
      await lane.ok('POST', 'Payout', refund(4000, { dispensed: { 1000: 4 } }));
      expect(await find()).toMatchObject({ refunded: 4000, refundable: -1000 });
    });

    it("is still bound by a kiosk's maxPayout", async () => {
      const { lane, refund } = await afterSale({ maxPayout: 1000 });
      expect(await (await asKiosk(lane)).post('Payout', refund(2000))).toMatchObject(
        refusal(403, 'FORBIDDEN', /maxPayout/),
      );
    });

    it('that a kiosk has paid above its maxPayout counts with the cash that left', async () => {
      const { lane, refund, find } = await afterSale({ maxPayout: 1000 });
      await (await asKiosk(lane)).ok('POST', 'Payout', refund(2000, { dispensed: { 1000: 2 } }));
      expect(await find()).toMatchObject({ refunded: 2000, refundable: 1000 });
      expect(await faultsOf(service.app, lane.machine)).toEqual([]);
    });

    it('counts once if its own receipt is the one that it refunds', async () => {
      const { lane, receipt, refund, find } = await afterSale();
      await lane.ok('POST', 'Payout', refund(100, { receipt: receipt.toUpperCase() }));
      expect(await find()).toMatchObject({ refunded: 100, entries: { length: 2 } });
    });

    it('is paid once when many lanes ask at the same moment', async () => {
      const { refund } = await afterSale();
      const lanes = await Promise.all(range(8).map(() => newLane()));
      const replies = await Promise.all(lanes.map((lane) => lane.post('Payout', refund(2900))));
      expect(replies.map(({ status }) => status).sort()).toEqual([200, ...Array(7).fill(400)]);
    });

    it('is shown apart from other payouts, in the summary, the closing and the journal', async () => {
      const { lane, refund } = await afterSale();
      await lane.ok('POST', 'Payout', refund(1000));
      await lane.ok('POST', 'Payout', { amount: 300 });
      const closing = await close(lane);
      expectToAddUp(closing);
      for (const figures of [await lane.summary(), closing.currencies.HUF])
        expect(figures).toMatchObject({ payouts: 1300, refunds: 1000 });
      expect(await journalBalances(lane)).toMatchObject({
        'payouts HUF': 300,
        'refunds HUF': 1000,
      });
    });
  });

  describe("a payout's quote", () => {
    it('gives the change and the rounding of the payout, and books nothing', async () => {
      const { lane, refund } = await afterSale();
      const quote = await lane.ok('POST', 'Payout/Quote', refund(1098));
      expect(quote).toEqual({ change: { 100: 1, 1000: 1 }, rounding: -2 });
      expect(await lane.ledger()).toHaveLength(2);
      expect(await lane.ok('POST', 'Payout', refund(1098))).toEqual(quote.change);
    });

    it.each([
      ['MORE_THAN_PAID', { amount: 3100 }],
      ['FORBIDDEN', { amount: 9000 }],
      ['CHANGE_UNAVAILABLE', { amount: 50 }],
      ['INVALID_FIELD', { amount: 100, secondsAgo: 1 }],
    ])('gives the same %s as the payout', async (cause, body) => {
      const { lane, refund } = await afterSale({ maxPayout: 5000 });
      const kiosk = await asKiosk(lane);
      const quote = await kiosk.post('Payout/Quote', refund(0, body));
      expect(quote.body.reason ?? quote.body.code).toBe(cause);
      expect(quote.body).toEqual((await kiosk.post('Payout', refund(0, body))).body);
    });

    it('takes no dispensed', async () => {
      expect(await service.api.post('Payout/Quote', { amount: 5, dispensed: {} })).toMatchObject(
        refusal(400, 'INVALID_REQUEST', /send that to Payout/),
      );
    });
  });

  describe('a lookup', () => {
    it('gives zeros for an unknown receipt', async () => {
      expect(await lookUp(service.api, 'unknown')).toEqual({
        paid: 0,
        refunded: 0,
        refundable: 0,
        entries: [],
      });
    });

    it.each(['Receipts', 'Receipts?receipt=', 'Receipts?receipt=%20'])(
      'of %s is refused',
      async (path) => {
        expect(await service.api.get(path)).toMatchObject(
          refusal(400, 'INVALID_REQUEST', /^receipt is (required|empty)\.$/),
        );
      },
    );

    it('ignores letter case, outer spaces, and the form of accents and spaces', async () => {
      await (await newLane()).ok('POST', 'Checkout', sale('Győr/Straße 1'));
      for (const spelling of [' GYŐR/STRASSE 1 '.normalize('NFD'), 'GYŐR/STRAẞE\u00a01'])
        expect((await lookUp(service.api, spelling)).paid).toBe(3000);
    });

    it('adds up the prices of its sales, and lists its entries with the newest first', async () => {
      const { lane, receipt, refund, find } = await afterSale();
      const other = await newLane();
      await lane.ok('POST', 'Checkout/Cancel', { inserted: { 100: 1 }, receipt });
      await lane.ok('POST', 'Checkout', {
        inserted: { 1: 1 },
        currency: 'EUR',
        price: 413,
        receipt,
      });
      setClock(Date.now() + 1000);
      await other.ok('POST', 'Payout', refund(100));
      const listed = async (api) =>
        (await api.ledger()).slice(1).map((entry) => ({ machine: api.machine, entry }));
      expect(await find()).toEqual({
        paid: 3413,
        refunded: 100,
        refundable: 3313,
        entries: [...(await listed(lane)), ...(await listed(other))].reverse(),
      });
    });

    it('lists 100 entries at most, and adds up all', async () => {
      const { lane, receipt, find } = await afterSale();
      await Promise.all(range(100).map(() => lane.ok('POST', 'Checkout', sale(receipt))));
      const { paid, entries } = await find();
      expect([paid, entries.length, entries[0].entry.sequence]).toEqual([303_000, 100, 102]);
    });

    it("by a clerk has the whole service's sums, and only the entries of their store", async () => {
      const { receipt, refund } = await afterSale();
      const { store, lane } = await service.newShop();
      await lane.ok('POST', 'Payout', refund(100, { dispensed: { 100: 1 } }));
      const clerk = await staffed(service.app, service.api, 'clerk', 'clerk', [store]);
      expect(await lookUp(clerk, receipt)).toMatchObject({
        refundable: 2900,
        entries: [{ machine: lane.machine }],
      });
    });
  });
});

describe('a sale for 3,000 forints, once prices are in euros,', () => {
  async function lookUpUnder(settings) {
    const place = await quickPlace();
    const before = await startAt(place);
    await before.api.ok('POST', 'Checkout', sale('R-1'));
    await before.close();
    const { api } = await startAt(withSettings(place, { DEFAULT_CURRENCY: 'EUR', ...settings }));
    return lookUp(api, 'R-1');
  }

  it("can be refunded at today's rate", async () => {
    expect(await lookUpUnder({ RATE_HUF: '0.0025' })).toMatchObject({ paid: 7.5, refundable: 7.5 });
  });

  it('cannot be refunded while the forint has no rate', async () => {
    expect(await lookUpUnder({})).toMatchObject({ paid: 0, entries: { length: 1 } });
  });
});

it("a machine's key reads its own machine, and no other", async () => {
  const { api } = await startApp('InMemory', { OPERATOR_KEY });
  await openStore(api, 'shop', { lanes: 2 });
  await api.ok('PATCH', 'Machines/shop-1', { maxPayout: 5000 });
  const kiosk = api.as((await api.ok('POST', 'Machines/shop-1/Key')).key);
  expect(await kiosk.ok('GET', 'Machines/shop-1')).toMatchObject({ maxPayout: 5000 });
  for (const path of ['Machines/shop-2', 'Machines/shop-safe', 'Machines'])
    expect(await kiosk.get(path)).toMatchObject(refusal(403, 'FORBIDDEN'));
});
