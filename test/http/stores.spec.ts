import { DataSource } from 'typeorm';
import { range, refusal } from '../support/api.js';
import { faultsOf, startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { PROFILES } from '../support/scratch.js';
import { close, journalBalances, openStore } from '../support/store.js';

const idsOf = ({ machines, lanes, summaries }) =>
  (machines ?? lanes ?? summaries).map(({ id }) => id);

describe.each(PROFILES)('stores and safes on %s', (profile) => {
  it('makes a safe for good, and keeps it from older programs', async () => {
    const { api } = await startApp(profile);
    const { safe } = await openStore(api, 'shop', { float: { 100: 1 } });
    const store = { id: 'shop', name: 'Store shop', tolerance: 500, safe: 'shop-safe', packs: {} };
    expect(await api.ok('PUT', 'Stores/SHOP', { tolerance: '500', safe: 'shop-safe' })).toEqual(
      store,
    );
    expect(await api.ok('GET', 'Stores')).toEqual({ stores: [store], next: null });
    expect(await api.ok('GET', 'Machines/shop-safe')).toMatchObject({
      safe: true,
      store: 'shop',
      cashbox: { HUF: { 100: 1 } },
    });
    expect(await api.ok('PUT', 'Machines/shop-1', {})).toMatchObject({
      safe: false,
      store: 'shop',
    });
    for (const path of ['Machines', 'Summaries', 'Overview']) {
      expect(idsOf(await api.ok('GET', path))).toEqual(['default', 'shop-1']);
      expect(idsOf(await api.ok('GET', `${path}?store=shop`))).toEqual(
        path === 'Overview' ? ['shop-1'] : ['shop-1', 'shop-safe'],
      );
      expect(await api.get(`${path}?store=other`)).toMatchObject(refusal(404, 'STORE_NOT_FOUND'));
    }
    expect(await api.ok('GET', '/metrics')).not.toContain('shop-safe');

    const sale = { inserted: { 100: 1 }, price: 500 };
    for (const reply of [
      await safe.post('Checkout', sale),
      await safe.post('Checkout/Quote', sale),
      await safe.post('Checkout/Cancel', { inserted: {} }),
      await safe.post('Payout', { amount: 100, dispensed: { 100: 1 } }),
      await safe.post('Ledger/1/Dispensed', {}),
      await safe.post('Stock?place=recycler', { 100: 1 }),
      await safe.get('BlockedBills'),
      await safe.get('FloatPlan'),
      await api.send('PATCH', 'Machines/shop-safe', { maxPayout: 5 }),
      await api.send('PATCH', 'Machines/shop-safe', { store: null }),
      await api.send('PUT', 'Stores/shop', { safe: 'second' }),
      await api.send('PUT', 'Stores/shop', { safe: null }),
      await api.send('PUT', 'Stores/other', { safe: 'default' }),
    ]) {
      expect(reply).toMatchObject(refusal(400, 'INVALID_REQUEST', /safe/));
    }
    expect(await api.send('PUT', 'Machines/new', { store: 'other' })).toMatchObject(
      refusal(404, 'STORE_NOT_FOUND'),
    );
    expect((await api.get('Machines/new')).status).toBe(404);
  });

  it('books both sides of a transfer, or neither', async () => {
    const { app, api } = await startApp(profile);
    const { lane, safe } = await openStore(api, 'shop', { float: { 100: 60 } });
    await lane.post('Stock?note=float', { 100: 50 }, 'k');
    await lane.post('Stock', { 100: 50 }, 'k');
    const lacking = refusal(
      400,
      'INSUFFICIENT_STOCK',
      /safe "shop-safe" holds \d+ of denomination 100/,
    );
    expect(await lane.post('Stock', { 100: 50 })).toMatchObject(lacking);
    expect(
      await lane.post('Stock/Refill', { withdraw: { 100: 1 }, load: { 100: 12 } }),
    ).toMatchObject(lacking);
    expect(
      await lane.post('Closings', { takings: { HUF: { 100: 1 } }, load: { HUF: { 100: 12 } } }),
    ).toMatchObject(lacking);
    await lane.load({});
    expect([await lane.ledger(), (await safe.ledger()).slice(1)]).toMatchObject([
      [
        { kind: 'load', idempotencyKey: 'k', counterpart: { machine: 'shop-safe', sequence: 2 } },
        { counterpart: null },
      ],
      [
        {
          kind: 'withdrawal',
          idempotencyKey: null,
          note: 'float',
          counterpart: { machine: 'shop-1', sequence: 1 },
        },
      ],
    ]);
    expect([await safe.stock(), await safe.summary(), await lane.summary()]).toMatchObject([
      { 100: 10 },
      { sent: 5000, received: 0, loaded: 6000 },
      { received: 5000 },
    ]);
    await lane.ok('POST', 'Stock/Refill', { withdraw: { 100: 2 }, load: { 100: 12 } });
    expect([await safe.stock(), await lane.stock()]).toEqual([{}, { 100: 60 }]);
    expect([await faultsOf(app, 'shop-1'), await faultsOf(app, 'shop-safe')]).toEqual([[], []]);
  });

  it('reverses a transfer at its lane, on both sides, until either is counted', async () => {
    const { api } = await startApp(profile);
    await api.load({ 5: 1 });
    const { safe } = await openStore(api, 'shop', { float: { 100: 60 } });
    await api.ok('PATCH', 'Machines/default', { store: 'shop' });
    for (const count of [10, 20]) await api.load({ 100: count });
    const reverse = (machine, sequence) => machine.post(`Ledger/${sequence}/Reverse?note=slip`);
    expect(await reverse(safe, 2)).toMatchObject(refusal(409, 'NOT_REVERSIBLE', /safe's side/));
    for (const sequence of [1, 2]) expect((await reverse(api, sequence)).status).toBe(200);
    expect((await safe.ledger()).slice(3)).toMatchObject([
      { kind: 'load', reverses: 2, counterpart: { sequence: 5 } },
    ]);
    expect([await safe.stock(), await safe.summary()]).toMatchObject([
      { 100: 40 },
      { withdrawn: 2000, sent: 2000, loaded: 6000 },
    ]);
    await safe.ok('POST', 'Stock/Recount', { 100: 40 });
    expect(await reverse(api, 3)).toMatchObject(
      refusal(409, 'NOT_REVERSIBLE', /counted since, in "shop-safe"/),
    );
  });

  it('lets a lane leave its store, or retire, only with its books closed', async () => {
    const { api } = await startApp(profile);
    const { lane } = await openStore(api, 'shop', { float: { 100: 1 } });
    const patch = (change) => api.send('PATCH', 'Machines/shop-1', change);
    await lane.load({ 100: 1 });
    expect(await patch({ store: null })).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /no closing covers/),
    );
    await lane.ok('POST', 'Stock/Recount?currency=HUF', {});
    expect(await patch({ retired: true })).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /no closing covers/),
    );
    await close(lane, { counted: { recycler: { HUF: { 100: 1 } } } });
    expect(await patch({ retired: true })).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /holds cash/),
    );
    expect((await patch({ store: null })).status).toBe(200);
    expect(await lane.post('Ledger/1/Reverse?note=slip')).toMatchObject(
      refusal(409, 'NOT_REVERSIBLE', /left the store/),
    );
    expect((await api.ok('GET', 'Closings?store=shop')).closings).toMatchObject([
      { machine: 'shop-1', store: 'shop', handedOver: true },
      { machine: 'shop-1', store: 'shop', handedOver: false },
    ]);

    await lane.ok('POST', 'Payout', { amount: 200, dispensed: { 100: 1 } });
    expect(await patch({ retired: true })).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /open differences/),
    );
    await lane.ok('POST', 'Differences/5/Settle', {});
    expect(await patch({ retired: true })).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /after its last closing/),
    );
    await close(lane);
    await patch({ retired: true });
    expect(await api.ok('PUT', 'Machines/shop-1', {})).toMatchObject({ retired: true });
    expect(idsOf(await api.ok('GET', 'Overview'))).toEqual(['default']);
    expect(await api.ok('GET', '/metrics')).not.toContain('shop-1');
    await lane.load({});
    expect(idsOf(await api.ok('GET', 'Overview'))).toEqual(['default', 'shop-1']);
  });

  it('says which closings need approval, and takes it once', async () => {
    const { api } = await startApp(profile, { DENOMINATIONS_CHF: '1' });
    const { lanes, safe } = await openStore(api, 'shop', {
      lanes: 5,
      tolerance: 500,
      float: { 100: 60 },
    });
    const count = (pieces) => ({ counted: { recycler: { HUF: pieces } } });
    await lanes[0].ok('POST', 'Stock/Recount', { 100: 3 });
    const first = await lanes[0].post('Closings', count({}), 'k');
    expect(first.body).toMatchObject({ discrepancy: 600, tolerance: 500, needsApproval: true });
    expect([
      await close(lanes[1], count({ 100: 5 })),
      await close(lanes[1], count({ 100: 5, 5: 1 })),
    ]).toMatchObject([
      { discrepancy: 500, needsApproval: false },
      { discrepancy: 5, needsApproval: true },
    ]);
    expect(await close(lanes[2], { counted: { cashbox: { CHF: { 1: 1 } } } })).toMatchObject({
      discrepancy: 0,
      needsApproval: true,
    });
    expect(
      await close(lanes[3], { counted: { cashbox: { EUR: { 1: 1 } } }, load: { HUF: { 100: 1 } } }),
    ).toMatchObject({ discrepancy: 414, needsApproval: false });
    expect((await close(safe)).needsApproval).toBe(false);
    expect((await close(safe, { takings: { HUF: { 100: 1 } } }, '?note=bag 7')).needsApproval).toBe(
      true,
    );
    await lanes[4].load({ 100: 1 });
    await lanes[4].ok('POST', 'Ledger/1/Reverse?note=slip');
    expect(await close(lanes[4])).toMatchObject({ reversals: 1, needsApproval: true });

    const approve = (lane, query = '?note=seen') => lane.post(`Closings/1/Approve${query}`);
    expect(await approve(lanes[0], '')).toMatchObject(refusal(400, 'INVALID_REQUEST', /note/));
    const replies = await Promise.all(range(4).map(() => approve(lanes[0])));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
    expect(await approve(lanes[1])).toMatchObject(refusal(409, 'NOT_OPEN'));
    const approval = { by: null, at: expect.any(String), note: 'seen' };
    expect((await lanes[0].post('Closings', count({}), 'k')).body).toEqual({
      ...first.body,
      approval,
    });
    expect((await api.ok('GET', 'Closings?store=shop&pending=true')).closings).toHaveLength(4);
    expect(await api.ok('GET', '/metrics')).toContain(
      'checkout_closings_pending{store="shop"} 4\n',
    );
  });

  it("closes a safe after midnight on its lanes' day, and leaves no transfer out", async () => {
    const { api } = await startApp(profile, { TZ: 'Europe/Budapest' });
    setClock('2026-12-01T12:00Z');
    const { lane, safe } = await openStore(api, 'shop', { float: { 100: 60 } });
    await lane.load({ 100: 50 });
    setClock('2026-12-21T12:00Z');
    await lane.ok('POST', 'Checkout', { inserted: { 500: 1 }, price: 300 });
    setClock('2026-12-21T23:30Z');
    expect(await close(lane, { takings: { HUF: { 500: 1 } } })).toMatchObject({
      day: '2026-12-21',
      firstSequence: 1,
    });
    expect(await close(safe)).toMatchObject({ day: '2026-12-21', firstSequence: 1 });
    expect(await journalBalances(api, '?store=shop')).toEqual({
      'cash HUF': 6300,
      'outside HUF': -6000,
      'revenue HUF': -300,
    });
    setClock('2026-12-22T11:31Z');
    expect((await close(safe)).day).toBe('2026-12-22');
  });

  it('has verify hold each counterpart against its other side', async () => {
    const { app, api } = await startApp(profile);
    const { lane } = await openStore(api, 'shop', { float: { 100: 60 } });
    await lane.load({ 100: 1 });
    await app.get(DataSource).query(`DELETE FROM entry_links WHERE machine_id = 'shop-safe'`);
    expect(await faultsOf(app, 'shop-1')).toEqual([
      'entry 1 does not match its counterpart, entry 2 of shop-safe',
    ]);
  });
});
