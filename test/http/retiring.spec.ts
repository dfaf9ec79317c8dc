import { refusal } from '../support/api.js';
import { sharedApp } from '../support/app.js';
import { STORED_PROFILES } from '../support/scratch.js';
import { close } from '../support/store.js';

const invalid = (detail) => refusal(400, 'INVALID_REQUEST', detail);

describe.each(STORED_PROFILES)('a lane that leaves its store or retires, on %s', (profile) => {
  const service = sharedApp(profile);

  /** A lane that has taken a coin from its store's safe. */
  async function start() {
    const { store, lane } = await service.newShop({ float: { 100: 1 } });
    await lane.load({ 100: 1 });
    const patch = (change) => service.api.send('PATCH', `Machines/${lane.machine}`, change);
    return { store, lane, patch };
  }

  /** The same lane, closed and in no store. It has paid its coin for a payout of 200, and owes the rest. */
  async function owing() {
    const { lane, patch } = await start();
    await close(lane);
    await patch({ store: null });
    await lane.ok('POST', 'Payout', { amount: 200, dispensed: { 100: 1 } });
    const [sequence] = Object.keys(await lane.differences());
    return { lane, patch, writeOff: () => lane.ok('POST', `Differences/${sequence}/Settle`, {}) };
  }

  async function retired() {
    const { lane, patch, writeOff } = await owing();
    await writeOff();
    await close(lane);
    expect((await patch({ retired: true })).status).toBe(200);
    return lane;
  }

  const overview = async () =>
    (await service.api.ok('GET', 'Overview?limit=100')).lanes.map(({ id }) => id);

  it('brings a retired safe back by sending it cash', async () => {
    const { lane, safe } = await service.newShop();
    await service.api.ok('PATCH', `Machines/${safe.machine}`, { retired: true });
    await lane.ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 100 });
    await lane.ok('POST', 'Stock/Withdraw', { 100: 1 });
    expect(await service.api.ok('GET', `Machines/${safe.machine}`)).toMatchObject({
      retired: false,
      stock: { HUF: { 100: 1 } },
    });
  });

  it('cannot leave with a transfer that no closing covers', async () => {
    const { patch } = await start();
    expect(await patch({ store: null })).toMatchObject(invalid(/no closing covers/));
  });

  it('leaves its closings with the store', async () => {
    const { store, lane, patch } = await start();
    await close(lane);
    expect((await patch({ store: null })).status).toBe(200);
    expect((await service.api.ok('GET', `Closings?store=${store}`)).closings).toMatchObject([
      { machine: lane.machine, store, handedOver: true },
      { machine: lane.machine, store, handedOver: false },
    ]);
  });

  it('cannot retire with a transfer that no closing covers', async () => {
    const { lane, patch } = await start();
    await lane.ok('POST', 'Stock/Recount?currency=HUF', {});
    expect(await patch({ retired: true })).toMatchObject(invalid(/no closing covers/));
  });

  it('cannot retire with cash', async () => {
    const { lane, patch } = await start();
    await close(lane);
    expect(await patch({ retired: true })).toMatchObject(invalid(/holds cash/));
  });

  it('cannot retire with an open difference', async () => {
    const { patch } = await owing();
    expect(await patch({ retired: true })).toMatchObject(invalid(/open differences/));
  });

  it('cannot retire with entries after its last closing', async () => {
    const { patch, writeOff } = await owing();
    await writeOff();
    expect(await patch({ retired: true })).toMatchObject(invalid(/after its last closing/));
  });

  it('stays retired after a PUT that leaves that out', async () => {
    const { machine } = await retired();
    expect(await service.api.ok('PUT', `Machines/${machine}`, {})).toMatchObject({ retired: true });
  });

  it('is not scraped once it is retired', async () => {
    const { machine } = await retired();
    expect(await service.api.ok('GET', '/metrics')).not.toContain(machine);
  });

  it('is out of the overview from its retirement until its next booking', async () => {
    const lane = await retired();
    expect(await overview()).not.toContain(lane.machine);
    await lane.load({});
    expect(await overview()).toContain(lane.machine);
  });
});
