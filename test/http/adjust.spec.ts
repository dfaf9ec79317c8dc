import { refusal } from '../support/api.js';
import { faultsOf, sharedApp } from '../support/app.js';
import { STORED_PROFILES } from '../support/scratch.js';
import { close, sellExactly } from '../support/store.js';

const COUNTED = { recycler: { HUF: { 100: 7 } }, cashbox: { HUF: { 100: 2 }, EUR: { 5: 1 } } };
const [OUT, IN] = [{ EUR: { 5: 1 }, HUF: { 100: 2 } }, { HUF: { 200: 3 } }];
const VISIT = { counted: COUNTED, withdraw: OUT, load: IN };

describe.each(STORED_PROFILES)('Adjust on %s', (profile) => {
  const service = sharedApp(profile);

  /** A lane with ten coins in its recycler, and a safe. */
  async function shop() {
    const made = await service.newShop({ tolerance: 500, float: { 100: 10, 200: 3 } });
    await made.lane.load({ 100: 10 });
    return made;
  }

  it('books the entries that a closing books', async () => {
    const [adjusted, closed] = [await shop(), await shop()];
    await adjusted.lane.ok('POST', 'Stock/Adjust?note=Visit', VISIT);
    await close(closed.lane, { counted: COUNTED, takings: OUT, load: IN }, '?note=Visit');
    const comparable = async (machine) =>
      (await machine.ledger()).map((entry) => ({
        ...entry,
        at: undefined,
        counterpart: entry.counterpart?.sequence,
      }));
    expect(await comparable(adjusted.lane)).toHaveLength(7);
    expect(await comparable(adjusted.lane)).toEqual(await comparable(closed.lane));
    expect(await comparable(adjusted.safe)).toEqual(await comparable(closed.safe));
    expect(await faultsOf(service.app, adjusted.lane.machine)).toEqual([]);
  });

  it('returns the machine as it then is, with no closing', async () => {
    const { lane } = await shop();
    await lane.ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 0, dispensed: {} });
    const { body, headers } = await lane.post('Stock/Adjust', VISIT);
    expect(body).toMatchObject({
      stock: { HUF: { 100: 7, 200: 3 } },
      openDifferences: 1,
      lastSequence: Number(headers['ledger-sequence']),
      lastClosing: null,
    });
    expect(body).toEqual(await service.api.ok('GET', `Machines/${lane.machine}`));
  });

  it('brings a retired lane back, and says so', async () => {
    const lane = await service.newLane({ retired: true });
    const machine = await lane.ok('POST', 'Stock/Adjust', { load: IN });
    expect(machine).toMatchObject({ retired: false });
    expect(machine).toEqual(await service.api.ok('GET', `Machines/${lane.machine}`));
  });

  it('is one count for both places, so that a piece in the other place is no discrepancy', async () => {
    const { lane } = await shop();
    const counted = { recycler: { HUF: { 100: 2 } }, cashbox: { HUF: { 100: 7 } } };
    await lane.ok('POST', 'Stock/Adjust', { counted });
    expect(await lane.places()).toEqual([{ 100: 2 }, { 100: 7 }]);
    expect(await close(lane)).toMatchObject({ discrepancy: 100, needsApproval: false });
  });

  it('keeps both places as counted when a waiting sale is reported', async () => {
    const { lane } = await shop();
    const counted = { recycler: { HUF: { 100: 7 } }, cashbox: { HUF: { 1000: 1 } } };
    await lane.ok('POST', 'Stock/Adjust', { counted });
    const paid = { inserted: { 1000: 1 }, stacked: { 1000: 1 }, dispensed: { 100: 3 } };
    await lane.ok('POST', 'Checkout', { ...paid, price: 700, secondsAgo: 600 });
    expect(await lane.places()).toEqual([{ 100: 7 }, { 1000: 1 }]);
    expect(await close(lane)).toMatchObject({ discrepancy: 0, needsApproval: false });
  });

  it('books a bag with two currencies at a safe', async () => {
    const { safe } = await shop();
    const load = { HUF: { 100: 50 }, EUR: { 5: 2 } };
    expect(await safe.ok('POST', 'Stock/Adjust?note=Bag 1', { load })).toMatchObject({
      stock: { HUF: { 100: 50, 200: 3 }, EUR: { 5: 2 } },
    });
  });

  it('gives a retry the first reply, in any order of its fields, and books once', async () => {
    const { lane } = await shop();
    const first = await lane.post('Stock/Adjust?lastSequence=1', VISIT, 'visit');
    await sellExactly(lane);
    const again = { load: IN, withdraw: { huf: { 100: 2 }, eur: { 5: 1 } }, counted: COUNTED };
    expect(await lane.post('Stock/Adjust?lastSequence=1', again, 'visit')).toMatchObject({
      body: first.body,
      headers: { 'idempotent-replayed': 'true', 'ledger-sequence': '7' },
    });
    expect(await lane.ledger()).toHaveLength(8);
  });

  it.each([
    ['another adjustment', 'Stock/Adjust', { load: { HUF: { 200: 1 } } }],
    ['a closing of the same cash', 'Closings', { load: IN }],
  ])('refuses its key to %s', async (_, path, body) => {
    const { lane } = await shop();
    await lane.post('Stock/Adjust', { load: IN }, 'visit');
    const reply = await lane.post(path, body, 'visit');
    expect(reply).toMatchObject(refusal(422, 'IDEMPOTENCY_KEY_REUSED'));
  });

  it('moves nothing with an empty body', async () => {
    const { lane } = await shop();
    expect(await lane.ok('POST', 'Stock/Adjust', {})).toMatchObject({
      stock: { HUF: { 100: 10 } },
      lastSequence: 2,
    });
  });

  it.each([
    ['the safe lacks the load', '', { load: { HUF: { 200: 4 } } }, 400, 'INSUFFICIENT_STOCK'],
    [
      'it takes out more than it counted',
      '',
      { withdraw: { HUF: { 100: 10 } } },
      400,
      'INSUFFICIENT_STOCK',
    ],
    ['cash has moved since', '?lastSequence=0', {}, 409, 'CASH_MOVED'],
    ['a piece is unknown', '', { load: { HUF: { 3: 1 } } }, 400, 'DENOMINATION_NOT_ACCEPTED'],
    ['its pieces have no currency', '', { load: { 200: 3 } }, 400, 'INVALID_REQUEST'],
    ["it has a closing's takings", '', { takings: OUT }, 400, 'INVALID_REQUEST'],
    ['it names one place for all', '?place=cashbox', {}, 400, 'INVALID_REQUEST'],
  ])('books nothing if %s', async (_, query, change, status, code) => {
    const { lane, safe } = await shop();
    const reply = await lane.post(`Stock/Adjust${query}`, { ...VISIT, ...change });
    expect(reply).toMatchObject(refusal(status, code));
    expect([(await lane.ledger()).length, (await safe.ledger()).length]).toEqual([1, 2]);
  });
});
