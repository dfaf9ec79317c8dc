import { range, refusal } from '../support/api.js';
import { sharedApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { STORED_PROFILES } from '../support/scratch.js';
import { openStore, sellExactly } from '../support/store.js';

const FIRST_EVENING = Date.parse('2026-03-02T19:00:00Z');
const setDay = (day: number) => setClock(FIRST_EVENING + day * 86_400_000);

/** A store whose lane got a first float of 500 hundreds, and then 100 on each of that many evenings. */
async function storeAfter(service, days: number, eachEvening?) {
  setDay(0);
  const { api } = service;
  const shop = await service.newShop({ lanes: 2, float: { 100: 100_000 } });
  await shop.lane.load({ 100: 500 });
  for (const day of range(days)) {
    setDay(day + 1);
    await shop.lane.load({ 100: 100 });
    await eachEvening?.(shop, day + 1);
  }
  const order = (query = '') => api.ok('GET', `Stores/${shop.store}/ChangeOrder${query}`);
  const leaveInSafe = async (pieces) => shop.safe.ok('POST', 'Stock/Recount', pieces);
  return { api, ...shop, order, leaveInSafe };
}

/** A week takes 700. After 14 days the margin is 50 for the short history, 26.5 for chance and 10.5 for uneven days. */
const KEEP = { 100: 787 };

describe.each(STORED_PROFILES)('the change order on %s', (profile) => {
  const service = sharedApp(profile);

  it.each([
    ['only a first float', () => {}],
    ['only takings since', ({ lane }) => lane.ok('POST', 'Stock/Withdraw', { 100: 50 })],
    [
      'only a refill that was undone',
      async ({ lane }) => {
        await sellExactly(lane);
        await lane.load({ 100: 100 });
        await lane.ok('POST', 'Ledger/3/Reverse?note=slip');
      },
    ],
    ['no refill for eight weeks', ({ lane }) => lane.load({ 100: 100 }).then(() => setDay(70))],
  ])('has not enough history with %s, and so deposits nothing', async (_, then) => {
    const shop = await storeAfter(service, 0);
    setDay(7);
    await then(shop);
    expect(await shop.api.get(`Stores/${shop.store}/ChangeOrder`)).toMatchObject(
      refusal(409, 'NOT_ENOUGH_HISTORY', /learns from refills/),
    );
  });

  it("keeps a week's drain with its margin", async () => {
    const { order } = await storeAfter(service, 14);
    expect(await order()).toEqual({
      keep: KEEP,
      order: {},
      deposit: { 100: 100_000 - 1900 - 787 },
      daysLeft: 7,
      basedOnDays: 14,
    });
  });

  it('rounds the order up, and the deposit down, to whole packs', async () => {
    const { api, store, order, leaveInSafe } = await storeAfter(service, 14);
    await api.ok('PUT', `Stores/${store}`, { packs: { 100: 50, 200: 40, 1000: 100 } });
    await leaveInSafe({ 100: 301, 200: 119, 1000: 99, 5000: 3 });
    const { order: ordered, deposit } = await order();
    expect({ ordered, deposit }).toEqual({ ordered: { 100: 500 }, deposit: { 200: 80, 5000: 3 } });
  });
});

describe('the change order', () => {
  const service = sharedApp();
  const after = (days, eachEvening?) => storeAfter(service, days, eachEvening);

  it.each([
    [0, 0],
    [300, 2],
    [786, 6],
    [787, 7],
  ])('says that %i pieces last %i days', async (held, daysLeft) => {
    const { order, leaveInSafe } = await after(14);
    await leaveInSafe({ 100: held });
    expect(await order()).toMatchObject({ daysLeft });
  });

  it('orders nothing once its order has been delivered', async () => {
    const { safe, order, leaveInSafe } = await after(14);
    await leaveInSafe({});
    await safe.load((await order()).order);
    expect(await order()).toMatchObject({ order: {}, deposit: {}, daysLeft: 7 });
  });

  it('takes the pace of a short history for a longer stretch', async () => {
    const { order } = await after(7);
    expect((await order('?days=31')).keep[100]).toBeGreaterThan(3100);
  });

  it.each([
    ['a first float', ({ lanes }) => lanes[1].load({ 100: 5000 })],
    [
      'a first float in two parts',
      async ({ lanes }) => {
        await lanes[1].load({ 100: 3000 });
        await lanes[1].load({ 100: 2000 });
      },
    ],
    [
      'a first float that replaces an undone one',
      async ({ lanes }) => {
        await lanes[1].load({ 100: 50_000 });
        await lanes[1].ok('POST', 'Ledger/1/Reverse?note=slip');
        await lanes[1].load({ 100: 5000 });
      },
    ],
    [
      'a first float after a load of nothing',
      async ({ lanes }) => {
        await lanes[1].load({});
        await lanes[1].ok('POST', 'Stock/Recount', {});
        await lanes[1].load({ 100: 5000 });
      },
    ],
    [
      'an undone load',
      async ({ lane }) => {
        const { headers } = await lane.post('Stock', { 100: 9000 });
        await lane.ok('POST', `Ledger/${headers['ledger-sequence']}/Reverse?note=slip`);
      },
    ],
    [
      'an undone withdrawal',
      async ({ lane }) => {
        const { headers } = await lane.post('Stock/Withdraw', { 100: 1000 });
        await lane.ok('POST', `Ledger/${headers['ledger-sequence']}/Reverse?note=slip`);
      },
    ],
    ['a deposit', ({ safe }) => safe.ok('POST', 'Stock/Withdraw', { 100: 5000 })],
    [
      'foreign cash',
      async ({ safe, lane }) => {
        await safe.load({ 2: 50 }, 'EUR');
        await lane.load({ 2: 50 }, 'EUR');
      },
    ],
  ])('takes %s for no demand', async (_, book) => {
    const { order } = await after(14, (store, day) => day === 10 && book(store));
    expect((await order()).keep).toEqual(KEEP);
  });

  it("takes a refill after a lane's first customer for demand", async () => {
    const { order } = await after(14, async ({ lanes }, day) => {
      if (day !== 10) return;
      await lanes[1].load({ 100: 5 });
      await sellExactly(lanes[1]);
      await lanes[1].load({ 100: 1000 });
    });
    expect((await order()).keep[100]).toBeGreaterThan(1700);
  });

  it('keeps enough for a piece that goes out before it comes back', async () => {
    const { order } = await after(7, async ({ lane }) => {
      await lane.ok('POST', 'Stock/Withdraw', { 100: 100 });
    });
    expect((await order()).keep).toEqual({ 100: 125 });
  });

  it('keeps more of a cheap coin whose days are uneven', async () => {
    const { order } = await after(14, async ({ safe, lane }, day) => {
      await safe.load({ 5: 10, 10: 10 });
      await lane.load(day % 7 === 0 ? { 5: 10, 10: 70 } : { 5: 10 });
    });
    const { keep } = await order();
    expect(keep[10]).toBeGreaterThan(1.4 * keep[5]);
  });

  it('forgets what is older than eight weeks', async () => {
    const { order } = await after(60, ({ lane }, day) => day === 2 && lane.load({ 100: 9000 }));
    expect(await order()).toMatchObject({ keep: { 100: 739 }, basedOnDays: 56 });
  });

  it('needs seven days', async () => {
    const { api, store } = await after(6);
    expect(await api.get(`Stores/${store}/ChangeOrder`)).toMatchObject(
      refusal(409, 'NOT_ENOUGH_HISTORY', /7 days.*has 6/),
    );
  });

  it.each([
    ['bare/ChangeOrder', refusal(400, 'INVALID_REQUEST', /no safe/)],
    ['nowhere/ChangeOrder', refusal(404, 'STORE_NOT_FOUND')],
    ['shop/ChangeOrder?days=0', refusal(400, 'INVALID_REQUEST', /days/)],
    ['shop/ChangeOrder?days=32', refusal(400, 'INVALID_REQUEST', /days/)],
  ])('refuses %s', async (path, refused) => {
    const { api } = service;
    await openStore(api, 'shop');
    await api.ok('PUT', 'Stores/bare', {});
    expect(await api.get(`Stores/${path}`)).toMatchObject(refused);
  });
});

describe("a store's packs", () => {
  const service = sharedApp();
  const put = async (...bodies) => {
    const store = await service.newStore();
    let reply;
    for (const body of bodies) reply = await service.api.send('PUT', `Stores/${store}`, body);
    return reply;
  };

  it.each([
    ['are empty at first', [{}], {}],
    ['stay when they are left out', [{ packs: { 100: '50' } }, { name: 'Shop' }], { 100: 50 }],
    ['are replaced as a whole', [{ packs: { 100: 50 } }, { packs: { 5: 40 } }], { 5: 40 }],
    ['are cleared by null', [{ packs: { 100: 50 } }, { packs: null }], {}],
  ])('%s', async (_, bodies, packs) => {
    expect((await put(...bodies)).body.packs).toEqual(packs);
  });

  it.each([
    [{ 100: 0 }, 'INVALID_QUANTITY'],
    [{ 100: 2.5 }, 'INVALID_QUANTITY'],
    [{ 300: 50 }, 'DENOMINATION_NOT_ACCEPTED'],
    [[50], 'INVALID_REQUEST'],
  ])('cannot be %j', async (packs, code) => {
    expect(await put({ packs })).toMatchObject(refusal(400, code));
  });
});
