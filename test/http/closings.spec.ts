import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { range, refusal } from '../support/api.js';
import { faultsOf, sharedApp, startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { STORED_PROFILES } from '../support/scratch.js';
import { close, journalBalances, sellExactly, unbrokenClosings } from '../support/store.js';

const invalid = (detail) => refusal(400, 'INVALID_REQUEST', detail);

describe.each(STORED_PROFILES)('a closing on %s', (profile) => {
  const service = sharedApp(profile, { TZ: 'Europe/Budapest' });

  describe('with counts, takings and a float', () => {
    const BODY = {
      counted: { recycler: { HUF: { 100: 41 } }, cashbox: { HUF: { 10000: 3 }, EUR: {} } },
      takings: { HUF: { 10000: 3 } },
      load: { HUF: { 100: 50 } },
    };

    async function closed() {
      const lane = await service.newLane({ name: 'Főbejárat', cashboxOnly: [10000] });
      await lane.load({ 100: 42, 10000: 3 });
      const { headers, body } = await lane.post('Closings?note=evening&lastSequence=1', BODY, 'k');
      return { lane, headers, closing: body };
    }

    it('is answered with its record', async () => {
      const { lane, closing } = await closed();
      expect(closing).toMatchObject({
        machine: lane.machine,
        store: null,
        number: 1,
        firstSequence: 1,
        lastSequence: 6,
        by: null,
        note: 'evening',
        names: { machine: 'Főbejárat', store: null, by: null },
        currencies: {
          HUF: { opening: 0, loaded: 39_200, shortfall: 100, withdrawn: 30_000, closing: 9100 },
        },
        counts: [
          { place: 'recycler', currency: 'HUF', expected: { 100: 42 }, counted: { 100: 41 } },
          { place: 'cashbox', currency: 'EUR', expected: {}, counted: {} },
          { place: 'cashbox', currency: 'HUF', expected: { 10000: 3 }, counted: { 10000: 3 } },
        ],
        takings: BODY.takings,
        load: BODY.load,
        stock: { HUF: { 100: 91 } },
        discrepancy: 100,
        currency: 'HUF',
        tolerance: null,
        needsApproval: false,
        approval: null,
        seal: expect.stringMatching(/^[0-9a-f]{64}$/),
        previousSeal: null,
      });
    });

    it('books an entry for each of them, the last with its key', async () => {
      const { lane, headers } = await closed();
      expect(headers['ledger-sequence']).toBe('6');
      expect(
        (await lane.ledger()).map(({ kind, idempotencyKey }) => `${kind} ${idempotencyKey}`),
      ).toEqual([
        'load null',
        'recount null',
        'recount null',
        'recount null',
        'withdrawal null',
        'load k',
      ]);
    });

    it('never changes afterwards', async () => {
      const { lane, closing } = await closed();
      await sellExactly(lane);
      await service.api.ok('PATCH', `Machines/${lane.machine}`, { name: 'Renamed' });
      expect(await lane.ok('GET', 'Closings/1')).toEqual(closing);
    });

    it('opens the next period with what it left', async () => {
      const { lane } = await closed();
      await sellExactly(lane);
      expect(await lane.ok('GET', 'Closings/Current')).toMatchObject({
        firstSequence: 7,
        lastSequence: 7,
        sales: 1,
        currencies: { HUF: { opening: 9100 } },
      });
    });

    it('is replayed for a retry that is spelled otherwise', async () => {
      const { lane, closing } = await closed();
      await sellExactly(lane);
      const respelled = {
        LOAD: { huf: { 100: '50' } },
        takings: BODY.takings,
        counted: { Cashbox: { EUR: {}, HUF: { 10000: 3, 5: 0 } }, recycler: BODY.counted.recycler },
      };
      expect(await lane.post('Closings?lastSequence=1', respelled, 'k')).toMatchObject({
        body: closing,
        headers: { 'idempotent-replayed': 'true' },
      });
    });

    it('refuses its key to another closing', async () => {
      const { lane } = await closed();
      expect((await lane.post('Closings', {}, 'k')).status).toBe(422);
    });

    it("is shown as the machine's last closing", async () => {
      const { lane, closing } = await closed();
      const { number, day, at, lastSequence } = closing;
      const { lastClosing } = await service.api.ok('GET', `Machines/${lane.machine}`);
      expect(lastClosing).toEqual({ number, day, at, lastSequence });
    });

    it('is chained to the next closing by its seal', async () => {
      const { lane, closing } = await closed();
      await sellExactly(lane);
      expect(await close(lane)).toMatchObject({
        number: 2,
        firstSequence: 7,
        lastSequence: 8,
        counts: [],
        previousSeal: closing.seal,
      });
      expect(await faultsOf(service.app, lane.machine)).toEqual([]);
    });
  });

  it('ends with an empty withdrawal if it has nothing else to book', async () => {
    const lane = await service.newLane();
    await sellExactly(lane);
    await close(lane);
    const last = (await lane.ledger()).at(-1);
    expect(last).toEqual(expect.objectContaining({ kind: 'withdrawal', in: {}, out: {} }));
  });

  const counted = { recycler: { HUF: { 100: 1 } } };

  it.each([
    [
      'takings above the count',
      '',
      { counted, takings: { HUF: { 100: 2 } } },
      refusal(400, 'INSUFFICIENT_STOCK'),
    ],
    [
      'an unknown piece',
      '',
      { counted, load: { HUF: { 3: 1 } } },
      refusal(400, 'DENOMINATION_NOT_ACCEPTED'),
    ],
    [
      'an unknown currency',
      '',
      { counted, load: { USD: {} } },
      refusal(400, 'CURRENCY_NOT_ACCEPTED'),
    ],
    ['a day in the future', '', { counted, day: '2999-01-01' }, invalid(/future/)],
    ['a day that does not exist', '', { day: '2026-02-30' }, invalid(/day must be/)],
    ['takings without a currency', '', { takings: { 100: 1 } }, invalid(/by currency/)],
    ['a currency given twice', '', { takings: { HUF: {}, huf: {} } }, invalid(/twice/)],
    ['a count without a place', '', { counted: { HUF: {} } }, invalid(/recycler, cashbox/)],
    ['euros in the recycler', '', { counted: { recycler: { EUR: { 1: 1 } } } }, invalid(/cashbox/)],
    ['cash that has moved', '?lastSequence=0', { counted }, refusal(409, 'CASH_MOVED')],
  ])('books nothing when it is refused for %s', async (_, query, body, refused) => {
    const lane = await service.newLane();
    await lane.load({ 100: 2 });
    expect(await lane.post(`Closings${query}`, body)).toMatchObject(refused);
    expect(await lane.get('Closings/1')).toMatchObject(refusal(404, 'CLOSING_NOT_FOUND'));
    expect(await lane.ledger()).toHaveLength(1);
    expect(await lane.stock()).toEqual({ 100: 2 });
  });

  it('is refused for an unknown machine', async () => {
    expect(await service.api.post('Closings?machine=nobody', {})).toMatchObject(
      refusal(404, 'MACHINE_NOT_FOUND'),
    );
  });

  it("goes back only seven days if it is a machine's first", async () => {
    setClock('2026-12-01T12:00Z');
    const lane = await service.newLane();
    await lane.load({ 100: 5 });
    setClock('2026-12-17T12:00Z');
    await sellExactly(lane);
    setClock('2026-12-19T12:00Z');
    expect(await close(lane, { day: '2026-12-18' })).toMatchObject({
      day: '2026-12-18',
      firstSequence: 2,
      currencies: { HUF: { opening: 500, loaded: 0 } },
    });
    expect(await journalBalances(lane)).toEqual({
      'cash HUF': 600,
      'outside HUF': -500,
      'revenue HUF': -100,
    });
    expect(await faultsOf(service.app, lane.machine)).toEqual([]);
  });

  it('cannot be of a day before that of the last closing', async () => {
    setClock('2026-12-19T12:00Z');
    const lane = await service.newLane();
    await close(lane, { day: '2026-12-18' });
    expect(await lane.post('Closings', { day: '2026-12-17' })).toMatchObject(invalid(/before/));
  });

  it('adds up euros that were taken at several rates', async () => {
    const { api } = await startApp(profile);
    await api.load({ 20: 2, 100: 1, 1000: 2, 10000: 4 });
    const tenEuros = { inserted: { 10: 1 }, currency: 'EUR', price: 3000 };
    await api.ok('POST', 'Checkout', tenEuros);
    await api.ok('PUT', 'Currencies/EUR/Rate', { rate: 400 });
    await api.ok('POST', 'Checkout', tenEuros);
    expect(await close(api)).toMatchObject({
      currencies: {
        HUF: { exchanged: 8140, change: 2140, revenue: 6000 },
        EUR: { inserted: 20, exchanged: -20 },
      },
      exchanges: [{ currency: 'EUR', inserted: 20, paid: 8140, lowestRate: 400, highestRate: 414 }],
    });
    await unbrokenClosings(api);
  });

  it('lets nothing hide in a net figure', async () => {
    const api = await service.newLane();
    await api.load({ 10000: 4 });
    await api.ok('POST', 'Stock/Recount', { 10000: 2 });
    await api.ok('POST', 'Checkout/Cancel', { inserted: { 10000: 2 }, dispensed: { 20000: 1 } });
    const owing = (await api.post('Checkout', { inserted: { 2000: 1 }, price: 700, dispensed: {} }))
      .headers['ledger-sequence'];
    await api.load({ 100: 2 });
    await api.ok('POST', 'Payout', { amount: 0, dispensed: { 100: 1 } });
    await api.ok('POST', `Differences/${owing}/Settle`, { 100: 1 });
    await api.ok('POST', `Differences/${owing}/Settle`, {});
    expect(await close(api)).toMatchObject({
      currencies: {
        HUF: {
          shortfall: 20_000,
          implied: 20_000,
          recounted: 0,
          underpaid: 1300,
          overpaid: 100,
          repaid: 100,
          owed: 1100,
          writtenOff: 1200,
        },
      },
      discrepancy: 41_200,
      openDifferences: 1,
    });
    await unbrokenClosings(api);
  });

  it('leaves out no sale that is made while it is worked out', async () => {
    const api = await service.newLane();
    await Promise.all(
      range(8).map(async () => {
        for (let sale = 0; sale < 50; sale++) await sellExactly(api);
      }),
    );
    const selling = range(4).map(async () => {
      for (let sale = 0; sale < 25; sale++) await sellExactly(api);
    });
    await Promise.all([...selling, ...range(5).map(() => close(api))]);
    await close(api);
    const closings = await unbrokenClosings(api);
    expect(closings).toHaveLength(6);
    expect(closings.reduce((sum, { sales }) => sum + sales, 0)).toBe(500);
    expect(await faultsOf(service.app, api.machine)).toEqual([]);
  });

  it('counts its own entries once if its transaction is rolled back and run again', async () => {
    const lane = await service.newLane();
    await lane.load({ 100: 5 });
    const unitOfWork = service.app.get(UnitOfWork);
    jest.spyOn(unitOfWork, 'writeUnshared').mockImplementationOnce(async (name, work) => {
      const rolledBack = (tx) => work(tx).then(() => Promise.reject(new Error('rolled back')));
      await expect(unitOfWork.writeUnshared(name, rolledBack)).rejects.toThrow('rolled back');
      return unitOfWork.writeUnshared(name, work);
    });
    const closing = await lane.ok('POST', 'Closings', { takings: { HUF: { 100: 2 } } });
    expect(closing).toMatchObject({ number: 1, currencies: { HUF: { withdrawn: 200 } } });
    expect(await faultsOf(service.app, lane.machine)).toEqual([]);
  });

  it('ends the scraped age of the oldest sale that no closing covers', async () => {
    const { api } = await startApp(profile);
    const age = async () =>
      /^checkout_unclosed_sale_age_seconds.* (\d+)$/m.exec(await api.ok('GET', '/metrics'))?.[1];
    setClock('2026-12-18T08:00Z');
    await sellExactly(api);
    setClock('2026-12-19T21:00Z');
    await sellExactly(api);
    expect(await age()).toBe(`${37 * 3600}`);
    await close(api);
    expect(await age()).toBeUndefined();
  });
});
