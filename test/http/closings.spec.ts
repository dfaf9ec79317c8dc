import { range, refusal } from '../support/api.js';
import { faultsOf, startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { PROFILES } from '../support/scratch.js';
import { close, journalBalances, unbrokenClosings } from '../support/store.js';

const EXACT = { inserted: { 100: 1 }, price: 100 };
const sell = (api) => api.ok('POST', 'Checkout', EXACT);

describe.each(PROFILES)('closings on %s', (profile) => {
  const start = (environment = {}) => startApp(profile, { TZ: 'Europe/Budapest', ...environment });

  it('books the counts, the takings and the float, and never changes', async () => {
    const { app, api } = await start();
    await api.newMachine('default', { name: 'Főbejárat', cashboxOnly: [10000] });
    await api.load({ 100: 42, 10000: 3 });
    const body = {
      counted: { recycler: { HUF: { 100: 41 } }, cashbox: { HUF: { 10000: 3 }, EUR: {} } },
      takings: { HUF: { 10000: 3 } },
      load: { HUF: { 100: 50 } },
    };
    const first = await api.post('Closings?note=evening&lastSequence=1', body, 'k');
    expect(first.headers['ledger-sequence']).toBe('6');
    expect(first.body).toMatchObject({
      ...{
        machine: 'default',
        store: null,
        number: 1,
        firstSequence: 1,
        lastSequence: 6,
        by: null,
        note: 'evening',
      },
      names: { machine: 'Főbejárat', store: null, by: null },
      currencies: {
        HUF: { opening: 0, loaded: 39_200, shortfall: 100, withdrawn: 30_000, closing: 9100 },
      },
      counts: [
        { place: 'recycler', currency: 'HUF', expected: { 100: 42 }, counted: { 100: 41 } },
        { place: 'cashbox', currency: 'EUR', expected: {}, counted: {} },
        { place: 'cashbox', currency: 'HUF', expected: { 10000: 3 }, counted: { 10000: 3 } },
      ],
      ...{ takings: body.takings, load: body.load, stock: { HUF: { 100: 91 } } },
      ...{
        discrepancy: 100,
        currency: 'HUF',
        tolerance: null,
        needsApproval: false,
        approval: null,
      },
      seal: expect.stringMatching(/^[0-9a-f]{64}$/),
      previousSeal: null,
    });
    expect(
      (await api.ledger()).map(({ kind, idempotencyKey }) => `${kind} ${idempotencyKey}`),
    ).toEqual([
      'load null',
      'recount null',
      'recount null',
      'recount null',
      'withdrawal null',
      'load k',
    ]);

    await sell(api);
    await api.ok('PATCH', 'Machines/default', { name: 'Renamed' });
    expect(await api.ok('GET', 'Closings/1')).toEqual(first.body);
    expect(await api.ok('GET', 'Closings/Current')).toMatchObject({
      firstSequence: 7,
      lastSequence: 7,
      sales: 1,
      currencies: { HUF: { opening: 9100 } },
    });
    const respelled = {
      LOAD: { huf: { 100: '50' } },
      takings: body.takings,
      counted: { Cashbox: { EUR: {}, HUF: { 10000: 3, 5: 0 } }, recycler: body.counted.recycler },
    };
    expect(await api.post('Closings?lastSequence=1', respelled, 'k')).toMatchObject({
      body: first.body,
      headers: { 'idempotent-replayed': 'true' },
    });
    expect((await api.post('Closings', {}, 'k')).status).toBe(422);
    const { number, day, at, lastSequence } = first.body;
    expect((await api.ok('GET', 'Machines/default')).lastClosing).toEqual({
      number,
      day,
      at,
      lastSequence,
    });

    expect(await close(api)).toMatchObject({
      number: 2,
      firstSequence: 7,
      lastSequence: 8,
      counts: [],
      previousSeal: first.body.seal,
    });
    expect((await api.ledger()).at(-1)).toMatchObject({ kind: 'withdrawal', in: {}, out: {} });
    expect(await faultsOf(app)).toEqual([]);
  });

  it('books nothing of a closing that is refused', async () => {
    const { api } = await start();
    await api.load({ 100: 2 });
    const counted = { recycler: { HUF: { 100: 1 } } };
    for (const [query, body, refused] of [
      ['', { counted, takings: { HUF: { 100: 2 } } }, refusal(400, 'INSUFFICIENT_STOCK')],
      ['', { counted, load: { HUF: { 3: 1 } } }, refusal(400, 'DENOMINATION_NOT_ACCEPTED')],
      ['', { counted, load: { USD: {} } }, refusal(400, 'CURRENCY_NOT_ACCEPTED')],
      ['', { counted, day: '2999-01-01' }, refusal(400, 'INVALID_REQUEST', /future/)],
      ['', { day: '2026-02-30' }, refusal(400, 'INVALID_REQUEST', /day must be/)],
      ['', { takings: { 100: 1 } }, refusal(400, 'INVALID_REQUEST', /by currency/)],
      ['', { takings: { HUF: {}, huf: {} } }, refusal(400, 'INVALID_REQUEST', /twice/)],
      ['', { counted: { HUF: {} } }, refusal(400, 'INVALID_REQUEST', /recycler, cashbox/)],
      [
        '',
        { counted: { recycler: { EUR: { 1: 1 } } } },
        refusal(400, 'INVALID_REQUEST', /cashbox/),
      ],
      ['?lastSequence=0', { counted }, refusal(409, 'CASH_MOVED')],
      ['?machine=nobody', {}, refusal(404, 'MACHINE_NOT_FOUND')],
    ]) {
      expect(await api.post(`Closings${query}`, body)).toMatchObject(refused);
    }
    expect(await api.get('Closings/1')).toMatchObject(refusal(404, 'CLOSING_NOT_FOUND'));
    expect([(await api.ledger()).length, await api.stock()]).toEqual([1, { 100: 2 }]);
  });

  it.each([
    [
      'after midnight',
      ['12-21T10:00Z', '12-21T15:00Z', '12-21T22:59Z', '12-22T00:30Z'],
      '12-22T01:15Z',
      '12-21',
    ],
    ['the next morning', ['12-21T10:00Z'], '12-22T07:00Z', '12-21'],
    ['on a tie', ['12-21T22:59Z', '12-21T23:00Z'], '12-22T01:15Z', '12-22'],
    [
      'on the day with 23 hours',
      ['03-28T23:00Z', '03-29T21:59Z', '03-29T22:00Z'],
      '03-29T23:00Z',
      '03-29',
    ],
    [
      'on the day with 25 hours',
      ['10-24T22:00Z', '10-25T22:59Z', '10-25T23:00Z'],
      '10-26T00:30Z',
      '10-25',
    ],
    ['without a sale', [], '12-21T23:30Z', '12-22'],
  ])('is of the day of most of its sales, %s', async (_, sales, closedAt, day) => {
    const { api } = await start();
    for (const at of sales) {
      setClock(`2026-${at}`);
      await sell(api);
    }
    setClock(`2026-${closedAt}`);
    const expected = { day: `2026-${day}`, sales: sales.length };
    expect([await api.ok('GET', 'Closings/Current'), await close(api)]).toMatchObject([
      expected,
      expected,
    ]);
  });

  it('goes back seven days at first, and never to a day before the last', async () => {
    const { app, api } = await start();
    setClock('2026-12-01T12:00Z');
    await api.load({ 100: 5 });
    setClock('2026-12-17T12:00Z');
    await sell(api);
    setClock('2026-12-19T12:00Z');
    expect(await close(api, { day: '2026-12-18' })).toMatchObject({
      day: '2026-12-18',
      firstSequence: 2,
      currencies: { HUF: { opening: 500, loaded: 0 } },
    });
    expect(await api.post('Closings', { day: '2026-12-17' })).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /before/),
    );
    expect(await journalBalances(api)).toEqual({
      'cash HUF': 600,
      'outside HUF': -500,
      'revenue HUF': -100,
    });
    expect(await faultsOf(app)).toEqual([]);
  });

  it('adds up with euros, and lets nothing hide in a net figure', async () => {
    const { api } = await start();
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

  it('lists the latest day first, and writes the journal the oldest first', async () => {
    const { api } = await start();
    const lanes = [api, await api.newMachine('007')];
    for (const day of range(12)) {
      for (const [at, lane] of lanes.entries()) {
        setClock(Date.parse('2026-11-01T12:00Z') + day * 86_400_000 + at);
        await close(lane, day === 0 ? { load: { EUR: { 0.5: 3 } } } : {});
      }
    }
    const listed = async (query) => {
      const names = [];
      for (let after = ''; after !== null;) {
        const page = await api.ok('GET', `Closings?${query}${after && `&after=${after}`}`);
        names.push(...page.closings.map(({ machine, number }) => `${machine}/${number}`));
        after = page.next;
      }
      return names;
    };
    const all = range(12).flatMap((n) => [`007/${12 - n}`, `default/${12 - n}`]);
    expect([await listed('limit=5'), await listed('limit=24')]).toEqual([all, all]);
    expect(await listed('machine=007&limit=1&from=2026-11-02&to=2026-11-03')).toEqual([
      '007/3',
      '007/2',
    ]);
    expect(await listed('pending=true')).toEqual([]);
    for (const query of [
      'after=3',
      'from=yesterday',
      'from=2026-11-02&to=2026-11-01',
      'pending=yes',
    ]) {
      expect(await api.get(`Closings?${query}`)).toMatchObject(refusal(400, 'INVALID_REQUEST'));
    }
    expect((await api.ok('GET', 'Closings/Export?locale=hu-HU')).split('\r\n')).toEqual([
      'day;voucher;store;machine;debit;credit;currency;amount',
      '2026-11-01;default/1;;default;cash;outside;EUR;1,5',
      "2026-11-01;'007/1;;'007;cash;outside;EUR;1,5",
      '',
    ]);
  });

  it('goes on selling while it is worked out, and leaves no entry between two closings', async () => {
    const { app, api } = await start();
    await Promise.all(
      range(8).map(async () => {
        for (let sale = 0; sale < 50; sale++) await sell(api);
      }),
    );
    const selling = range(4).map(async () => {
      for (let sale = 0; sale < 25; sale++) await sell(api);
    });
    await Promise.all([...selling, ...range(5).map(() => close(api))]);
    await close(api);
    const closings = await unbrokenClosings(api);
    expect([closings.length, closings.reduce((sum, { sales }) => sum + sales, 0)]).toEqual([
      6, 500,
    ]);
    expect(await faultsOf(app)).toEqual([]);
  });

  it('shows the age of the oldest sale that no closing covers', async () => {
    const { api } = await start();
    const age = async () =>
      /^checkout_unclosed_sale_age_seconds.* (\d+)$/m.exec(await api.ok('GET', '/metrics'))?.[1];
    setClock('2026-12-18T08:00Z');
    await sell(api);
    setClock('2026-12-19T21:00Z');
    await sell(api);
    expect(await age()).toBe(`${37 * 3600}`);
    await close(api);
    expect(await age()).toBeUndefined();
  });
});
