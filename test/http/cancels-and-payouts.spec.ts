import { refusal } from '../support/api.js';
import { sharedApp } from '../support/app.js';
import { OPERATOR_KEY, STORED_PROFILES } from '../support/scratch.js';

const CANCEL = 'Checkout/Cancel';
const ALL = { 1000: 1, 500: 1, 200: 2, 50: 1, 20: 1, 10: 1, 5: 1 };
const THOUSAND = { 1000: 1 };

const EXAMPLES = [
  {
    title: "a cancel gives back the customer's own pieces",
    stock: { 500: 1 },
    path: CANCEL,
    body: { inserted: { 100: 5 } },
    reply: { 100: 5 },
  },
  {
    title: 'a cancel pays other pieces for a stacked note',

    settings: { capacity: { 5000: 0 } },
    stock: { 1000: 5 },
    path: CANCEL,
    body: { inserted: { 5000: 1 } },
    reply: { 1000: 5 },
  },
  {
    title: 'a cancel pays other pieces to stay within maxChangePieces',

    settings: { maxChangePieces: 2 },
    stock: { 500: 1 },
    path: CANCEL,
    body: { inserted: { 100: 5 } },
    reply: { 500: 1 },
  },
  {
    title: 'a cancel of euros is paid in forints',

    stock: { 200: 2, 10: 1, 5: 1 },
    path: CANCEL,
    body: { inserted: { 1: 1 }, currency: 'EUR' },
    reply: { 200: 2, 10: 1, 5: 1 },
    entry: {
      cancel: { currency: 'EUR', rate: 414, paid: 414, rounding: -1 },
      sale: null,
      payout: null,
    },
  },
  {
    title: 'a cancel that paid nothing owes it all',
    path: CANCEL,
    body: { inserted: { 5000: 1 }, dispensed: {} },
    reply: {},
    owed: 5000,
  },
  {
    title: 'a payout is rounded',

    stock: ALL,
    path: 'Payout',
    body: { amount: 1983 },
    reply: ALL,
    totals: { payouts: 1983, rounding: -2 },
    entry: { payout: { amount: 1983, rounding: -2 } },
  },
  {
    title: 'a sale books the change that the device chose',

    stock: { 100: 3, 200: 1 },
    body: { inserted: { 500: 1, 5: 0 }, price: '200.000', dispensed: { 100: 3, 200: 0 } },
    reply: { 100: 3 },
  },
  {
    title: 'a sale finds a dispensed piece that the books lack',

    body: { inserted: { 500: 1 }, price: 300, dispensed: { 200: 1 } },
    reply: { 200: 1 },
    totals: { recounted: 200 },
  },
  {
    title: 'a sale that is short by the rounding owes nothing',
    body: { inserted: THOUSAND, price: 1002, dispensed: {} },
    reply: {},
    totals: { rounding: -2 },
  },
  {
    title: 'a sale that is short by more is owed the rounded rest',

    body: { inserted: THOUSAND, price: 1003, dispensed: {} },
    reply: {},
    owed: -5,
    entry: { sale: { rounding: 2, changeTotal: 0 } },
  },
  {
    title: 'a sale that is not covered is owed the rest',
    body: { inserted: THOUSAND, price: 1500, dispensed: {} },
    reply: {},
    owed: -500,
  },
  {
    title: 'a payout that the device made is booked past every limit',

    settings: { capacity: { 100: 1 }, maxChangePieces: 1 },
    stock: { 100: 2 },
    path: 'Payout',
    body: { amount: 300, dispensed: { 100: 3 } },
    reply: { 100: 3 },
    entry: { cashbox: { out: { HUF: { 100: 1 } } } },
    totals: { recounted: 100, closing: 0 },
  },
];

describe.each(STORED_PROFILES)(
  'cancels, payouts and what the device dispensed, on %s',
  (profile) => {
    const service = sharedApp(profile, { OPERATOR_KEY });

    describe.each(EXAMPLES)('$title', (example) => {
      const {
        settings,
        stock = {},
        path = 'Checkout',
        body,
        reply,
        owed = 0,
        totals,
        entry,
      } = example;
      // A piece that the books lack is found by a recount, ahead of the entry itself.
      const sequence = totals?.recounted ? 3 : 2;

      async function book() {
        const lane = await service.newLane(settings);
        await lane.load(stock);
        return { lane, first: await lane.post(path, body, 'k') };
      }

      it('in the reply, which a retry gets again', async () => {
        const { lane, first } = await book();
        expect(first.body).toEqual(reply);
        expect(first.headers['ledger-sequence']).toBe(`${sequence}`);
        const again = await lane.post(path, body, 'k');
        expect(again.body).toEqual(reply);
        expect(again.headers['idempotent-replayed']).toBe('true');
        expect(await lane.ledger()).toHaveLength(sequence);
      });

      it('in the books', async () => {
        const { lane } = await book();
        expect((await lane.ledger()).at(-1)).toMatchObject({
          sequence,
          idempotencyKey: 'k',
          owed,
          ...entry,
        });
        expect(await lane.differences()).toEqual(owed ? { [sequence]: owed } : {});
        const { sales, currencies } = await lane.ok('GET', 'Ledger/Summary');
        const { inserted, change, revenue, rounding, payouts } = currencies.HUF;
        expect(currencies.HUF).toMatchObject({ owed, ...totals });
        expect(sales).toBe(path === 'Checkout' ? 1 : 0);
        if (!currencies.EUR) expect(inserted - change).toBe(revenue + rounding - payouts + owed);
      });
    });

    it('refuses a cancel of a stacked note that no other pieces can pay', async () => {
      const lane = await service.newLane();
      expect(await lane.post(CANCEL, { inserted: { 500: 1 }, stacked: { 500: 1 } })).toMatchObject(
        refusal(400, 'CHANGE_UNAVAILABLE'),
      );
    });

    describe('maxPayout', () => {
      async function laneWith(maxPayout?) {
        const lane = await service.newLane({ maxPayout });
        await lane.load({ 100: 20 });
        const { key } = await service.api.ok('POST', `Machines/${lane.machine}/Key`);
        return { lane, kiosk: lane.as(key) };
      }

      it("allows a machine's key no payout until it is set", async () => {
        const { kiosk } = await laneWith();
        expect(await kiosk.post('Payout', { amount: 0 })).toMatchObject(
          refusal(403, 'FORBIDDEN', /maxPayout/),
        );
      });

      it("is the most that a machine's key may pay", async () => {
        const { kiosk } = await laneWith(200);
        expect(await kiosk.post('Payout', { amount: 201 })).toMatchObject(
          refusal(403, 'FORBIDDEN'),
        );
        expect(await kiosk.ok('POST', 'Payout', { amount: 200 })).toEqual({ 100: 2 });
      });

      it('does not stop the retry of a payout that it allowed before', async () => {
        const { lane, kiosk } = await laneWith(200);
        await kiosk.post('Payout', { amount: 200 }, 'k');
        await service.api.newMachine(lane.machine, { maxPayout: null });
        expect((await kiosk.post('Payout', { amount: 200 }, 'k')).body).toEqual({ 100: 2 });
        expect(await lane.summary()).toMatchObject({ change: 200, payouts: 200 });
      });

      it('books cash that has left beyond it as a difference', async () => {
        const { lane, kiosk } = await laneWith();
        await kiosk.ok('POST', 'Payout', { amount: 300, dispensed: { 100: 3 } });
        expect(await lane.differences()).toEqual({ 2: -300 });
        expect(await lane.summary()).toMatchObject({
          change: 300,
          payouts: 0,
          rounding: 0,
          owed: -300,
        });
      });

      it('does not bind the operator', async () => {
        const { lane } = await laneWith();
        await lane.ok('POST', 'Payout', { amount: 1000 });
        expect(await lane.summary()).toMatchObject({ change: 1000, payouts: 1000, owed: 0 });
      });
    });
  },
);
