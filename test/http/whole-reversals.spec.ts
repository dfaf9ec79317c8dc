import { range, refusal } from '../support/api.js';
import { faultsOf, sharedApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { STORED_PROFILES } from '../support/scratch.js';
import { close, sellExactly } from '../support/store.js';

const REFILL = { withdraw: { 1000: 2 }, load: { 100: 10 } };

const reverse = (lane, sequence, key?) =>
  lane.post(`Ledger/${sequence}/Reverse?whole=true&note=a slip`, undefined, key);
const preview = (lane, sequence, whole = true) =>
  lane.ok('GET', `Ledger/${sequence}/Reversal?whole=${whole}`);
const reversedIn = async (machine) =>
  (await machine.ledger()).flatMap(({ reverses }) => reverses ?? []);

// All entries then have one time, so that only their requests tell them apart.
beforeEach(() => setClock('2026-12-01T12:00Z'));

describe.each(STORED_PROFILES)('a whole reversal on %s', (profile) => {
  const service = sharedApp(profile);

  /** Entries 1 and 2 are sales, 3 is the refill's withdrawal, and 4 its load. */
  async function refilled() {
    const shop = await service.newShop({ float: { 100: 10 } });
    await sellExactly(shop.lane, 1000);
    await sellExactly(shop.lane, 1000);
    await shop.lane.ok('POST', 'Stock/Refill', REFILL);
    return shop;
  }

  it.each([3, 4])(
    'of entry %i undoes both halves of a refill, in the safe too',
    async (sequence) => {
      const { lane, safe } = await refilled();
      expect(await reverse(lane, sequence)).toMatchObject({
        body: { 1000: 2 },
        headers: { 'ledger-sequence': '6' },
      });
      expect([await reversedIn(lane), await safe.stock()]).toEqual([[4, 3], { 100: 10 }]);
      for (const { machine } of [lane, safe])
        expect(await faultsOf(service.app, machine)).toEqual([]);
    },
  );

  it.each([
    ['an adjustment', 'Stock/Adjust', 'withdraw'],
    ['a closing', 'Closings', 'takings'],
  ])(
    'undoes each currency of %s, and leaves its counts and its neighbours',
    async (_, path, out) => {
      const lane = await service.newLane();
      await lane.load({ 100: 5 });
      await lane.ok('POST', path, {
        counted: { cashbox: { EUR: { 5: 2 } } },
        [out]: { EUR: { 5: 2 }, HUF: { 100: 1 } },
        load: { HUF: { 200: 1 } },
      });
      await lane.load({ 500: 1 });
      await reverse(lane, 2);
      expect(await reversedIn(lane)).toEqual([5, 4, 3]);
      expect((await service.api.ok('GET', `Machines/${lane.machine}`)).stock).toEqual({
        HUF: { 100: 5, 500: 1 },
        EUR: { 5: 2 },
      });
      expect(await faultsOf(service.app, lane.machine)).toEqual([]);
    },
  );

  it('undoes only the one entry of a plain load', async () => {
    const lane = await service.newLane();
    await lane.load({ 100: 1 });
    await lane.load({ 100: 2 });
    await lane.ok('POST', 'Stock/Refill', { withdraw: { 100: 1 }, load: {} });
    await reverse(lane, 2);
    expect(await reversedIn(lane)).toEqual([2]);
  });

  it("undoes a safe's bag, and not the lane's transfers just before it", async () => {
    const { safe } = await refilled();
    await safe.ok('POST', 'Stock/Adjust', { load: { HUF: { 5: 1 }, EUR: { 5: 1 } } });
    await reverse(safe, 5);
    expect(await reversedIn(safe)).toEqual([5, 4]);
  });

  it('is booked once, when it is retried or sent several times at once', async () => {
    const { lane } = await refilled();
    const replies = await Promise.all(
      range(6).map((n) => reverse(lane, 3 + (n % 2), `key ${n % 3}`)),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 409, 409, 409, 409]);
    expect(await reversedIn(lane)).toEqual([4, 3]);
  });

  it('refuses the key of a single reversal', async () => {
    const { lane } = await refilled();
    await lane.post('Ledger/3/Reverse?note=a slip', undefined, 'undo');
    expect(await reverse(lane, 3, 'undo')).toMatchObject(refusal(422, 'IDEMPOTENCY_KEY_REUSED'));
  });

  it('is previewed with its entries, which books nothing', async () => {
    const { lane } = await refilled();
    const { entries, refusal: refused } = await preview(lane, 4);
    expect([entries, refused]).toEqual([(await lane.ledger()).slice(2), null]);
    expect((await preview(lane, 4, false)).entries).toMatchObject([{ sequence: 4 }]);
  });

  it('gives 404 for an entry that does not exist, as its preview does', async () => {
    const { lane } = await refilled();
    for (const reply of [await reverse(lane, 5), await lane.get('Ledger/5/Reversal')])
      expect(reply).toMatchObject(refusal(404, 'ENTRY_NOT_FOUND'));
  });

  /** Each makes the obstacle, and may return another machine and entry to reverse than the refill. */
  const OBSTACLES = {
    'a sale has paid one of its pieces': [
      { code: 'INSUFFICIENT_STOCK', values: { denomination: 100, held: 9, asked: 10 } },
      async ({ lane }) =>
        void (await lane.ok('POST', 'Checkout', { inserted: { 200: 1 }, price: 100 })),
    ],
    'its takings have been deposited': [
      { code: 'INSUFFICIENT_STOCK', reason: 'SAFE_LACKS_PIECES' },
      async ({ safe }) => void (await safe.ok('POST', 'Stock/Withdraw', { 1000: 1 })),
    ],
    'the safe has been counted': [
      { reason: 'COUNTED_SINCE' },
      async ({ safe }) => void (await safe.ok('POST', 'Stock/Recount', { 1000: 2 })),
    ],
    'one half is undone already': [
      { reason: 'ALREADY_REVERSED', values: { sequence: 4 } },
      async ({ lane }) => void (await lane.ok('POST', 'Ledger/4/Reverse?note=a slip')),
    ],
    'the lane has left the store': [
      { reason: 'LEFT_STORE' },
      async ({ lane }) => {
        await close(lane);
        await service.api.ok('PATCH', `Machines/${lane.machine}`, { store: null });
      },
    ],
    'the entry is a sale': [{ reason: 'WRONG_KIND' }, ({ lane }) => [lane, 2]],
    "the entry is the safe's side": [{ reason: 'SAFE_SIDE' }, ({ safe }) => [safe, 2]],
    'the entry is a reversal': [
      { reason: 'IS_REVERSAL' },
      ({ lane }) => reverse(lane, 3).then(() => [lane, 5]),
    ],
  };

  it.each(Object.keys(OBSTACLES))('undoes nothing, as its preview says, if %s', async (name) => {
    const [expected, obstruct] = OBSTACLES[name];
    const shop = await refilled();
    const [machine, sequence] = (await obstruct(shop)) ?? [shop.lane, 3];
    const ledgers = () => Promise.all([shop.lane.ledger(), shop.safe.ledger()]);
    const before = await ledgers();

    const { refusal: foreseen } = await preview(machine, sequence);
    expect(foreseen).toMatchObject({ code: 'NOT_REVERSIBLE', ...expected });
    expect((await reverse(machine, sequence)).body).toMatchObject(foreseen);
    expect(await ledgers()).toEqual(before);
  });
});
