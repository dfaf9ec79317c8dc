import { dice, plus, worth } from '../../../harness/device/pretend-device.js';
import { range } from '../../support/api.js';
import { faultsOf, startApp } from '../../support/app.js';
import { setClock } from '../../support/clock.js';
import { pretendLane } from '../../support/lane.js';
import { STORED_PROFILES } from '../../support/scratch.js';
import { close, journalBalances, openStore, unbrokenClosings } from '../../support/store.js';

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

it.each(STORED_PROFILES)(
  "accounts for every piece of a store's week, and for those that go missing, on %s",
  async (profile) => {
    const { app, api } = await startApp(profile, { TZ: 'UTC' });
    const { safe } = await openStore(api, 'shop', { lanes: 0 });
    const roll = dice(7);
    // What the test itself has seen at the store's two doors, and what lies in the safe.
    let [fromBank, fromCustomers, inSafe] = [{}, {}, {}];
    const lanes = [];
    for (const n of range(6)) {
      const pretend = await pretendLane(api, `lane-${n}`, n % 2 ? 'device' : 'service', n);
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
          await lane.ok(
            'POST',
            `Ledger/${slip.headers['ledger-sequence']}/Reverse?note=wrong lane`,
          );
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

    const storeHolds = async () =>
      (await api.ok('GET', 'Machines?store=shop')).machines.reduce(
        (sum, { stock }) => plus(sum, stock.HUF ?? {}),
        {},
      );
    expect(await storeHolds()).toEqual(plus(fromBank, fromCustomers));
    const journal = await journalBalances(api, '?store=shop');
    expect([journal['cash HUF'], journal['outside HUF'], journal['transfer HUF']]).toEqual([
      worth(await storeHolds()),
      -worth(fromBank),
      undefined,
    ]);
    expect(
      (await unbrokenClosings(safe)).reduce((sum, { reversals }) => sum + reversals, 0),
    ).toBeGreaterThan(5);

    const [takings, lost] = [
      { 50: 9, 200: 9 },
      { 50: 1, 200: 4 },
    ];
    await close(lanes[0].api, { takings: { HUF: takings } });
    const counted = plus(plus(inSafe, takings), lost, -1);
    expect(await close(safe, { counted: { cashbox: { HUF: counted } } })).toMatchObject({
      discrepancy: 850,
      needsApproval: true,
    });
    expect((await safe.ledger('&kind=recount')).at(-1)).toMatchObject({
      in: {},
      out: { HUF: lost },
    });
    expect(await storeHolds()).toEqual(plus(plus(fromBank, fromCustomers), lost, -1));
    for (const id of ['shop-safe', ...range(6).map((n) => `lane-${n}`)])
      expect(await faultsOf(app, id)).toEqual([]);
  },
);
