import { dice, plus, worth } from '../../harness/device/pretend-device.js';
import { range } from '../support/api.js';
import { faultsOf, startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { KIOSKS, pretendLane } from '../support/lane.js';
import { shared, STORED_PROFILES } from '../support/scratch.js';
import { close, journalBalances, openStore, unbrokenClosings } from '../support/store.js';

const DELIVERY = {
  5: 300,
  10: 300,
  20: 300,
  50: 300,
  100: 300,
  200: 300,
  500: 60,
  1000: 60,
  2000: 60,
  5000: 30,
};

/** Six lanes and a safe trade for seven days, with a delivery and closings on each. */
async function playWeek(profile: string) {
  const { app, api } = await startApp(profile, { TZ: 'UTC' });
  const { safe } = await openStore(api, 'shop', { lanes: 0 });
  const roll = dice(7);
  // What the test itself has seen at the store's two doors, and what lies in the safe.
  let [fromBank, fromCustomers, inSafe] = [{}, {}, {}];
  const lanes = [];
  for (const n of range(6)) {
    const pretend = await pretendLane(api, `lane-${n}`, Object.keys(KIOSKS)[n % 4], n);
    await api.ok('PATCH', `Machines/lane-${n}`, { store: 'shop' });
    const { kiosk } = pretend;
    const holds = () => plus(kiosk.device.recycler, kiosk.device.cashbox);
    const change = async (act) => {
      const before = holds();
      await act();
      return plus(holds(), before, -1);
    };
    lanes.push({ ...pretend, api: api.on(`lane-${n}`), holds, change });
  }

  for (const day of range(7)) {
    setClock(Date.parse('2026-12-01T08:00Z') + day * 86_400_000);
    await safe.ok('POST', `Stock?note=bag ${day}`, DELIVERY);
    [fromBank, inSafe] = [plus(fromBank, DELIVERY), plus(inSafe, DELIVERY)];
    for (const { kiosk, api: lane, change, catchUp, expectBooksToMatch } of lanes) {
      inSafe = plus(inSafe, await change(() => kiosk.refill(kiosk.device.capacity)), -1);
      if (roll() < 0.4) {
        const slip = await lane.post(roll() < 0.5 ? 'Stock' : 'Stock/Withdraw', { 100: 7 });
        await lane.ok('POST', `Ledger/${slip.headers['ledger-sequence']}/Reverse?note=wrong lane`);
      }
      for (let served = 0; served < 6; served++)
        fromCustomers = plus(fromCustomers, await change(() => kiosk.serveCustomer()));
      await catchUp();
      const { recycler, cashbox } = kiosk.device;
      await close(lane, {
        counted: { recycler: { HUF: recycler }, cashbox: { HUF: cashbox } },
        takings: { HUF: cashbox },
      });
      [inSafe, kiosk.device.cashbox] = [plus(inSafe, cashbox), {}];
      await expectBooksToMatch();
    }
    const deposit = Object.fromEntries(Object.entries(inSafe).filter(([value]) => value >= 5000));
    expect(
      await close(safe, { counted: { cashbox: { HUF: inSafe } }, takings: { HUF: deposit } }),
    ).toMatchObject({ discrepancy: 0 });
    [fromBank, inSafe] = [plus(fromBank, deposit, -1), plus(inSafe, deposit, -1)];
  }

  return { app, api, safe, lane: lanes[0].api, fromBank, fromCustomers, inSafe };
}

async function storeHolds(api) {
  const { machines } = await api.ok('GET', 'Machines?store=shop');
  return machines.reduce((sum, { stock }) => plus(sum, stock.HUF ?? {}), {});
}

describe.each(STORED_PROFILES)("a store's week on %s", (profile) => {
  const LOST = { 50: 1, 200: 4 };

  /** The books at the week's end, and then a lane's takings of which a part never reaches the safe. */
  const week = shared(async () => {
    const played = await playWeek(profile);
    const { api, safe, lane, inSafe } = played;
    const atEnd = {
      held: await storeHolds(api),
      journal: await journalBalances(api, '?store=shop'),
      safeClosings: await unbrokenClosings(safe),
    };
    const takings = { 50: 9, 200: 9 };
    await close(lane, { takings: { HUF: takings } });
    const counted = plus(plus(inSafe, takings), LOST, -1);
    const afterLoss = await close(safe, { counted: { cashbox: { HUF: counted } } });
    return { ...played, ...atEnd, afterLoss };
  });

  it('ends with every piece that came from the bank or the customers', () => {
    expect(week.held).toEqual(plus(week.fromBank, week.fromCustomers));
  });

  it("has a journal that adds up to the store's cash", () => {
    expect(week.journal['cash HUF']).toBe(worth(week.held));
    expect(week.journal['outside HUF']).toBe(-worth(week.fromBank));
    expect(week.journal['transfer HUF']).toBeUndefined();
  });

  it("shows the undone transfers in the safe's closings", () => {
    expect(week.safeClosings.reduce((sum, { reversals }) => sum + reversals, 0)).toBeGreaterThan(5);
  });

  it('shows takings that go missing on the way to the safe, piece by piece', async () => {
    expect(week.afterLoss).toMatchObject({ discrepancy: 850, needsApproval: true });
    expect((await week.safe.ledger('&kind=recount')).at(-1)).toMatchObject({
      in: {},
      out: { HUF: LOST },
    });
    expect(await storeHolds(week.api)).toEqual(plus(week.held, LOST, -1));
  });

  it('leaves books in which verify finds no fault', async () => {
    for (const id of ['shop-safe', ...range(6).map((n) => `lane-${n}`)])
      expect(await faultsOf(week.app, id)).toEqual([]);
  });
});
