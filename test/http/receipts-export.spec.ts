import { parse } from 'csv-parse/sync';
import { range, refusal } from '../support/api.js';
import { sharedApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { OPERATOR_KEY, STORED_PROFILES } from '../support/scratch.js';
import { staffed } from '../support/staff.js';
import { close } from '../support/store.js';

const HEAD = 'machine,sequence,time,kind,receipt,refundOf,idempotencyKey,currency,amount,owed';
const sell = (lane, receipt) =>
  lane.ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 100, receipt });

async function receiptsOf(api, query = '') {
  const rows = parse(await api.ok('GET', `Receipts/Export${query}`), { columns: true });
  return rows.map(({ receipt }) => receipt);
}

describe.each(STORED_PROFILES)("the receipts' export on %s", (profile) => {
  const service = sharedApp(profile, { OPERATOR_KEY, TZ: 'Europe/Budapest' });

  it('has a row for each sale, cancel and payout, and none for other entries', async () => {
    setClock('2026-12-18T10:00Z');
    const lane = await service.newLane();
    await lane.load({ 100: 50 });
    await lane.post('Checkout', { inserted: { 500: 1 }, price: 300, receipt: 'R-1' }, 'jammed');
    await lane.ok('POST', 'Checkout/Cancel', {
      inserted: { 1: 1 },
      currency: 'EUR',
      dispensed: { 100: 4 },
      secondsAgo: 60,
    });
    await lane.ok('POST', 'Payout', { amount: 99.5, receipt: 'R-2', refundOf: 'R-1' });
    await lane.ok('POST', 'Ledger/2/Dispensed', { 100: 1 });
    await lane.ok('POST', 'Differences/2/Settle', { 100: 1 });
    expect((await lane.ok('GET', 'Receipts/Export')).split('\r\n')).toEqual([
      HEAD,
      `${lane.machine},2,2026-12-18T10:00:00.000Z,sale,R-1,,jammed,HUF,300,100`,
      `${lane.machine},3,2026-12-18T09:59:00.000Z,cancel,,,,HUF,0,15`,
      `${lane.machine},4,2026-12-18T10:00:00.000Z,payout,R-2,R-1,,HUF,-99.5,0`,
      '',
    ]);
  });

  it("is written for a locale's spreadsheet, with a mark for its accents", async () => {
    setClock('2026-12-18T10:00Z');
    const lane = await service.newLane();
    await lane.ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 99.5, receipt: 'Ő;1' });
    expect((await lane.ok('GET', 'Receipts/Export?locale=hu-HU')).split('\r\n')).toEqual([
      `\uFEFF${HEAD.replaceAll(',', ';')}`,
      `${lane.machine};1;2026-12-18 11:00:00;sale;"Ő;1";;;HUF;99,5;0`,
      '',
    ]);
  });

  it('marks the receipts that a spreadsheet would not take as text', async () => {
    const lane = await service.newLane();
    const receipts = ['=1+1', '0042', '12/3', '1E5'];
    for (const receipt of receipts) await sell(lane, receipt);
    expect(await receiptsOf(lane)).toEqual(receipts.map((receipt) => `'${receipt}`));
  });

  it('selects by the time of the booking, so that a late report is in the next file', async () => {
    const lane = await service.newLane();
    setClock('2026-12-17T20:00Z');
    await sell(lane, 'evening');
    setClock('2026-12-17T23:30Z');
    const late = { inserted: {}, price: 0, dispensed: {}, secondsAgo: 7200, receipt: 'late' };
    await lane.ok('POST', 'Checkout', late);
    expect(await receiptsOf(lane, '?to=2026-12-17T23:00Z')).toEqual(['evening']);
    expect(await receiptsOf(lane, '?from=2026-12-17T23:00Z')).toEqual(['late']);
  });

  it('goes through all lanes of a store, also one with more than a slice and a retired one', async () => {
    const { store, lanes } = await service.newShop({ lanes: 2 });
    const many = range(210).map((n) => `R-${n}`);
    for (const receipt of many) await sell(lanes[0], receipt);
    await sell(lanes[1], 'last');
    await close(lanes[1], { takings: { HUF: { 100: 1 } } });
    await service.api.ok('PATCH', `Machines/${lanes[1].machine}`, { retired: true });
    expect(await receiptsOf(service.api, `?store=${store}`)).toEqual([...many, 'last']);
  });

  describe('after a lane has moved', () => {
    async function moved() {
      const { store: old, lane } = await service.newShop();
      const present = await service.newStore();
      await sell(lane, 'closed');
      await close(lane);
      await sell(lane, 'handed over');
      await service.api.ok('PATCH', `Machines/${lane.machine}`, { store: present });
      await sell(lane, 'moved');
      return { old, present, lane };
    }

    it('leaves each payment with the store that it was made in', async () => {
      const { old, present, lane } = await moved();
      expect(await receiptsOf(service.api, `?store=${old}`)).toEqual(['closed', 'handed over']);
      expect(await receiptsOf(service.api, `?store=${present}`)).toEqual(['moved']);
      expect(await receiptsOf(lane)).toEqual(['closed', 'handed over', 'moved']);
    });

    it("shows the old store's clerk none of the new store's payments", async () => {
      const { old, lane } = await moved();
      const clerk = await staffed(service.app, service.api, 'clerk', 'clerk', [old]);
      for (const api of [clerk, clerk.on(lane.machine)])
        expect(await receiptsOf(api)).toEqual(['closed', 'handed over']);
    });
  });

  it('covers every lane if neither a lane nor a store is named', async () => {
    await sell(await service.newLane(), 'in no store');
    await sell((await service.newShop()).lane, 'in a store');
    expect(await receiptsOf(service.api)).toEqual(
      expect.arrayContaining(['in no store', 'in a store']),
    );
  });

  it.each([
    ['machine=nobody', 404, 'MACHINE_NOT_FOUND'],
    ['store=nowhere', 404, 'STORE_NOT_FOUND'],
    ['from=2026-12-19&to=2026-12-17', 400, 'INVALID_REQUEST'],
    ['from=yesterday', 400, 'INVALID_REQUEST'],
  ])('refuses %s before it sends a row', async (query, status, code) => {
    expect(await service.api.get(`Receipts/Export?${query}`)).toMatchObject(refusal(status, code));
  });
});
