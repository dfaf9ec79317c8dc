import { ReceiptsService } from '../../src/checkout/receipts/receipts.service.js';
import { range } from '../support/api.js';
import { faultsOf, sharedApp, startApp, startAt } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { quickPlace, STORED_PROFILES, withSettings } from '../support/scratch.js';
import { close, sellExactly } from '../support/store.js';

const [MINUTE, DAY] = [60_000, 86_400_000];
const NOON = Date.parse('2026-12-01T12:00Z');
const FLOAT = { 100: 100, 500: 100, 5000: 100 };

async function laneIn(api, store) {
  await api.ok('PUT', `Stores/${store}`, { tolerance: 500 });
  const lane = await api.newMachine(`${store}-lane`, { store });
  await lane.load(FLOAT);
  return lane;
}

async function reasonsOf(lane, body?) {
  const { approvalReasons, needsApproval } = await close(lane, body);
  expect(needsApproval).toBe(approvalReasons.length > 0);
  return approvalReasons;
}

const countShort = (lane, value, missing) =>
  lane.ok('POST', 'Stock/Recount', { ...FLOAT, [value]: FLOAT[value] - missing });

const reportPayout = (lane, value, fields = {}) =>
  lane.ok('POST', 'Payout', {
    amount: value,
    dispensed: { [value]: 1 },
    secondsAgo: 3 * 86_400,
    ...fields,
  });

/** A sale for 100 euros, which were taken at that rate. */
const reportEuros = (lane, rate) =>
  lane.ok('POST', 'Checkout', {
    inserted: { 100: 1 },
    currency: 'EUR',
    price: 100 * rate,
    dispensed: {},
    rate,
  });

beforeEach(() => setClock(NOON));

describe.each(STORED_PROFILES)('with a tolerance of 500, on %s,', (profile) => {
  const service = sharedApp(profile, { TZ: 'UTC' });
  let made = 0;
  const newLane = () => laneIn(service.api, `reasons-${++made}`);

  describe('a shortfall', () => {
    it('that 40 late payouts explain leaves no discrepancy, and needs approval', async () => {
      const lane = await newLane();
      await countShort(lane, 5000, 40);
      for (let sent = 0; sent < 40; sent++) await reportPayout(lane, 5000);
      expect(await close(lane)).toMatchObject({
        discrepancy: 0,
        approvalReasons: ['EXPLAINED_SHORTFALL'],
        needsApproval: true,
      });
      expect(await faultsOf(service.app, lane.machine)).toEqual([]);
    });

    it('that one late cancel of 500 euros explains needs approval', async () => {
      const lane = await newLane();
      await countShort(lane, 5000, 40);
      const cancel = { inserted: { 500: 1 }, currency: 'EUR', rate: 400, secondsAgo: 60 };
      await lane.ok('POST', 'Checkout/Cancel', { ...cancel, dispensed: { 5000: 40 } });
      expect(await reasonsOf(lane)).toEqual(['EXPLAINED_SHORTFALL']);
    });

    it('that a jam report explains needs approval', async () => {
      const lane = await newLane();
      await lane.ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 0 });
      await countShort(lane, 5000, 1);
      await lane.ok('POST', 'Ledger/2/Dispensed', { 100: 1, 5000: 1 });
      expect(await reasonsOf(lane)).toEqual(['OVERPAID', 'EXPLAINED_SHORTFALL']);
    });

    it('of a closed day needs approval again when it is explained', async () => {
      const lane = await newLane();
      await countShort(lane, 5000, 1);
      expect(await reasonsOf(lane)).toEqual(['DISCREPANCY']);
      setClock(NOON + DAY);
      await reportPayout(lane, 5000);
      expect(await reasonsOf(lane)).toEqual(['EXPLAINED_SHORTFALL']);
    });

    it('of just the tolerance may be explained, once a day', async () => {
      const lane = await newLane();
      const explain = async (missing) => {
        setClock(Date.now() + MINUTE);
        await countShort(lane, 500, missing);
        await reportPayout(lane, 500, { secondsAgo: 30 });
        return reasonsOf(lane);
      };
      expect([await explain(1), await explain(2)]).toEqual([[], ['EXPLAINED_SHORTFALL']]);
      setClock(NOON + DAY);
      expect(await explain(3)).toEqual([]);
    });
  });

  it('a surplus that late sales explain needs no approval', async () => {
    const lane = await newLane();
    await countShort(lane, 5000, -1);
    const sale = { inserted: { 5000: 1 }, price: 5000, dispensed: {}, secondsAgo: 60 };
    await lane.ok('POST', 'Checkout', sale);
    expect(await reasonsOf(lane)).toEqual([]);
  });

  it('what is overpaid adds up over the closings of a day', async () => {
    const lane = await newLane();
    const overpay = async () => {
      await lane.ok('POST', 'Checkout', {
        inserted: { 100: 1 },
        price: 100,
        dispensed: { 500: 1 },
      });
      return reasonsOf(lane);
    };
    expect([await overpay(), await overpay()]).toEqual([[], ['OVERPAID']]);
    setClock(NOON + DAY);
    expect(await overpay()).toEqual([]);
  });

  describe('a reported rate', () => {
    it('of 455 against 414 needs approval', async () => {
      const lane = await newLane();
      const cancel = { inserted: { 100: 1 }, currency: 'EUR', rate: 455 };
      await lane.ok('POST', 'Checkout/Cancel', { ...cancel, dispensed: { 5000: 9, 500: 1 } });
      expect(await close(lane)).toMatchObject({ discrepancy: 0, approvalReasons: ['RATE'] });
    });

    it('may give away the tolerance, once a day', async () => {
      const lane = await newLane();
      const closeAt = (rate) => reportEuros(lane, rate).then(() => reasonsOf(lane));
      expect([await closeAt(419), await closeAt(415)]).toEqual([[], ['RATE']]);
    });

    it('does not become fair by having been closed before', async () => {
      const lane = await newLane();
      await lane.ok('POST', 'Checkout', {
        inserted: { 1: 1 },
        currency: 'EUR',
        price: 455,
        dispensed: {},
        rate: 455,
      });
      expect(await reasonsOf(lane)).toEqual([]);
      setClock(NOON + DAY);
      await reportEuros(lane, 455);
      expect(await reasonsOf(lane)).toEqual(['RATE']);
    });

    it.each([
      [29, []],
      [31, ['RATE']],
    ])('that was replaced through the API %i days ago gives %j', async (days, reasons) => {
      const { api } = await startApp(profile, { TZ: 'UTC' });
      await api.ok('PUT', 'Currencies/EUR/Rate', { rate: 390 });
      setClock(NOON + days * DAY);
      const lane = await laneIn(api, 'shop');
      await reportEuros(lane, 414);
      expect(await reasonsOf(lane)).toEqual(reasons);
    });

    it.each([
      ['is not closed yet', () => {}],
      ['is closed', close],
    ])('is fair if the settings had it for a payment that %s', async (_, afterwards) => {
      const place = await quickPlace(profile, { TZ: 'UTC' });
      const before = await startAt(place);
      const laneBefore = await laneIn(before.api, 'shop');
      await reportEuros(laneBefore, 414);
      await afterwards(laneBefore);
      await before.close();
      const lane = (await startAt(withSettings(place, { RATE_EUR: '390' }))).api.on('shop-lane');
      await reportEuros(lane, 414);
      expect(await reasonsOf(lane)).toEqual([]);
    });
  });

  describe('a reported refund', () => {
    const sell = (lane, receipt) =>
      lane.ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 100, receipt });
    const refund = (lane, refundOf) => reportPayout(lane, 100, { refundOf, secondsAgo: 0 });

    it('of all that was paid needs no approval', async () => {
      const lane = await newLane();
      await sell(lane, 'Whole');
      await refund(lane, 'WHOLE');
      expect(await reasonsOf(lane)).toEqual([]);
    });

    it('needs approval at both lanes that have paid it, however small', async () => {
      const lanes = [await newLane(), await newLane()];
      await sell(lanes[0], 'Twice');
      for (const lane of lanes) await refund(lane, 'twice');
      for (const lane of lanes) expect(await reasonsOf(lane)).toEqual(['REFUND']);
    });

    it('of an unknown receipt needs approval, in the closing that covers it only', async () => {
      const lane = await newLane();
      await refund(lane, 'Unknown');
      expect([await reasonsOf(lane), await reasonsOf(lane)]).toEqual([['REFUND'], []]);
    });

    it('needs none if its sale has arrived from another lane by the closing', async () => {
      const [lane, other] = [await newLane(), await newLane()];
      await refund(lane, 'Waiting');
      await sell(other, 'Waiting');
      expect(await reasonsOf(lane)).toEqual([]);
    });

    it('is looked up once for each receipt', async () => {
      const lane = await newLane();
      const lookUp = jest.spyOn(service.app.get(ReceiptsService), 'isRefundedTooMuch');
      for (const n of range(6)) await refund(lane, `Again ${n % 2}`);
      await close(lane);
      expect(lookUp).toHaveBeenCalledTimes(2);
    });
  });

  describe('an empty lane that leaves its store', () => {
    async function handoverOf(status, { laterMs = 0, hasSold = true, isRetired = false } = {}) {
      const { api } = service;
      const store = await service.newStore({ tolerance: 500 });
      const lane = await service.newLane({ store });
      if (hasSold) {
        await sellExactly(lane);
        await close(lane, { takings: { HUF: { 100: 1 } } });
      }
      if (status) await api.ok('PUT', `Machines/${lane.machine}/Status`, status);
      setClock(NOON + laterMs);
      if (isRetired) await api.ok('PATCH', `Machines/${lane.machine}`, { retired: true });
      await api.ok('PATCH', `Machines/${lane.machine}`, { store: null });
      return (await api.ok('GET', `Closings?store=${store}&pending=true`)).closings;
    }
    const WAITING = [{ handedOver: true, approvalReasons: ['HANDOVER'] }];

    it('needs approval there if reports wait', async () => {
      expect(await handoverOf({ waiting: 10 })).toMatchObject(WAITING);
    });

    it('needs approval there if reports wait and none has ever arrived', async () => {
      expect(await handoverOf({ waiting: 10 }, { hasSold: false })).toMatchObject(WAITING);
    });

    it('needs approval there if it is silent', async () => {
      expect(await handoverOf({}, { laterMs: 3 * MINUTE })).toMatchObject(WAITING);
    });

    it.each([
      ['had reports waiting', { waiting: 10 }, 0],
      ['was silent', {}, 3 * MINUTE],
    ])('needs approval there if it %s when it was retired', async (_, status, laterMs) => {
      expect(await handoverOf(status, { laterMs, isRetired: true })).toMatchObject(WAITING);
    });

    it('needs none if it had caught up when it was retired', async () => {
      expect(await handoverOf({}, { isRetired: true })).toEqual([]);
    });

    it.each([
      ['has caught up', {}],
      ['has never sent a status', undefined],
    ])('needs none if it %s', async (_, status) => {
      expect(await handoverOf(status)).toEqual([]);
    });
  });
});
