import { DataSource } from 'typeorm';
import { refusal } from '../support/api.js';
import { faultsOf, sharedApp, startApp } from '../support/app.js';
import { STORED_PROFILES } from '../support/scratch.js';
import { close, openStore } from '../support/store.js';

const reverse = (machine, sequence) => machine.post(`Ledger/${sequence}/Reverse?note=slip`);

describe.each(STORED_PROFILES)('a transfer between a safe and a lane, on %s', (profile) => {
  const service = sharedApp(profile);

  const newShop = () => service.newShop({ float: { 100: 60 } });

  /** The lane has taken 50 of the safe's 60 hundreds, with a request that was sent twice. */
  async function afterLoad() {
    const { lane, safe } = await newShop();
    await lane.post('Stock?note=float', { 100: 50 }, 'k');
    await lane.post('Stock', { 100: 50 }, 'k');
    return { lane, safe };
  }

  it('is booked once on each side, with a link to the other', async () => {
    const { lane, safe } = await afterLoad();
    expect(await lane.ledger()).toMatchObject([
      { kind: 'load', idempotencyKey: 'k', counterpart: { machine: safe.machine, sequence: 2 } },
    ]);
    expect((await safe.ledger()).slice(1)).toMatchObject([
      {
        kind: 'withdrawal',
        idempotencyKey: null,
        note: 'float',
        counterpart: { machine: lane.machine, sequence: 1 },
      },
    ]);
    expect(await safe.stock()).toEqual({ 100: 10 });
  });

  it('is summed up as sent on one side, and as received on the other', async () => {
    const { lane, safe } = await afterLoad();
    expect(await safe.summary()).toMatchObject({ sent: 5000, received: 0, loaded: 6000 });
    expect(await lane.summary()).toMatchObject({ received: 5000 });
  });

  it.each([
    ['Stock', { 100: 50 }],
    ['Stock/Refill', { withdraw: { 100: 1 }, load: { 100: 12 } }],
    ['Closings', { takings: { HUF: { 100: 1 } }, load: { HUF: { 100: 12 } } }],
  ])('is booked on neither side if the safe lacks pieces for %s', async (path, body) => {
    const { lane, safe } = await afterLoad();
    expect(await lane.post(path, body)).toMatchObject(
      refusal(
        400,
        'INSUFFICIENT_STOCK',
        new RegExp(`safe "${safe.machine}" holds \\d+ of denomination 100`),
      ),
    );
    expect(await lane.ledger()).toHaveLength(1);
    expect(await safe.ledger()).toHaveLength(2);
  });

  it('is not made of an empty load', async () => {
    const { lane, safe } = await newShop();
    await lane.load({});
    expect(await lane.ledger()).toMatchObject([{ counterpart: null }]);
    expect(await safe.ledger()).toHaveLength(1);
  });

  it('may load the pieces that the same refill withdraws', async () => {
    const { lane, safe } = await afterLoad();
    await lane.ok('POST', 'Stock/Refill', { withdraw: { 100: 2 }, load: { 100: 12 } });
    expect(await safe.stock()).toEqual({});
    expect(await lane.stock()).toEqual({ 100: 60 });
    for (const { machine } of [lane, safe])
      expect(await faultsOf(service.app, machine)).toEqual([]);
  });

  it('is reversed on both sides', async () => {
    const { lane, safe } = await newShop();
    for (const count of [10, 20]) await lane.load({ 100: count });
    expect((await reverse(lane, 1)).status).toBe(200);
    expect((await safe.ledger()).slice(3)).toMatchObject([
      { kind: 'load', reverses: 2, counterpart: { sequence: 3 } },
    ]);
    expect(await safe.stock()).toEqual({ 100: 40 });
    expect(await safe.summary()).toMatchObject({ withdrawn: 2000, sent: 2000, loaded: 6000 });
  });

  it('is not made by reversing a load from before the lane joined the store', async () => {
    const lane = await service.newLane();
    await lane.load({ 5: 1 });
    const { store, safe } = await newShop();
    await service.api.ok('PATCH', `Machines/${lane.machine}`, { store });
    expect((await reverse(lane, 1)).status).toBe(200);
    expect(await safe.ledger()).toHaveLength(1);
  });

  it('cannot be reversed at the safe', async () => {
    const { safe } = await afterLoad();
    expect(await reverse(safe, 2)).toMatchObject(refusal(409, 'NOT_REVERSIBLE', /safe's side/));
  });

  it('cannot be reversed once the safe has been counted', async () => {
    const { lane, safe } = await afterLoad();
    await safe.ok('POST', 'Stock/Recount', { 100: 10 });
    expect(await reverse(lane, 1)).toMatchObject(
      refusal(409, 'NOT_REVERSIBLE', new RegExp(`counted since, in "${safe.machine}"`)),
    );
  });

  it('cannot be reversed once the lane has left the store', async () => {
    const { lane } = await afterLoad();
    await close(lane);
    await service.api.ok('PATCH', `Machines/${lane.machine}`, { store: null });
    expect(await reverse(lane, 1)).toMatchObject(refusal(409, 'NOT_REVERSIBLE', /left the store/));
  });

  it('is a fault for verify if one side has lost its link', async () => {
    const { app, api } = await startApp(profile);
    const { lane } = await openStore(api, 'shop', { float: { 100: 60 } });
    await lane.load({ 100: 1 });
    await app.get(DataSource).query(`DELETE FROM entry_links WHERE machine_id = 'shop-safe'`);
    expect(await faultsOf(app, 'shop-1')).toEqual([
      'entry 1 does not match its counterpart, entry 2 of shop-safe',
    ]);
  });
});
