import { parse } from 'csv-parse/sync';
import { LedgerReadRepository } from '../../src/ledger/ledger-read.repository.js';
import { LOGGER } from '../../src/platform/telemetry/logger.js';
import { range, refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { shared, STORED_PROFILES } from '../support/scratch.js';

const NOTHING = {
  opening: 0,
  loaded: 0,
  inserted: 0,
  change: 0,
  withdrawn: 0,
  recounted: 0,
  closing: 0,
  revenue: 0,
  rounding: 0,
  payouts: 0,
  owed: 0,
  exchanged: 0,
  surplus: 0,
  shortfall: 0,
  implied: 0,
  underpaid: 0,
  overpaid: 0,
  repaid: 0,
  writtenOff: 0,
  received: 0,
  sent: 0,
  refunds: 0,
};

async function twoDaysOfTrade(profile: string) {
  const { api } = await startApp(profile, { CHANGE_SOLVER: 'fewest' });
  setClock('2026-12-17T12:00:00Z');
  await api.load({ 5: 2, 10: 1, 20: 1, 200: 2, 500: 1 });
  setClock('2026-12-18T09:30:00Z');
  await api.post('Checkout', { inserted: { 10: 1 }, price: 3203, currency: 'EUR' });
  await api.load({ 100: 3 });
  setClock('2026-12-18T12:00:00Z');
  await api.post('Stock/Withdraw', { 100: 1 }, '=1+1');
  await api.post('Stock/Recount', { 100: 1, 5: 2 });
  return { api };
}

describe.each(STORED_PROFILES)('the ledger on %s', (profile) => {
  const traded = shared(() => twoDaysOfTrade(profile));

  it('records a sale in full', async () => {
    const { api } = traded;
    expect(await api.ledger('&kind=SALE')).toEqual([
      {
        sequence: 2,
        at: '2026-12-18T09:30:00.000Z',
        kind: 'sale',
        idempotencyKey: null,
        in: { EUR: { 10: 1 } },
        out: { HUF: { 200: 2, 500: 1, 20: 1, 10: 1, 5: 1 } },
        sale: {
          currency: 'EUR',
          rate: 414,
          paid: 4140,
          price: 3203,
          priceCurrency: 'HUF',
          changeTotal: 935,
          rounding: 2,
        },
        cancel: null,
        payout: null,
        cashbox: { in: { EUR: { 10: 1 } }, out: {} },
        owed: 0,
        refersTo: null,
        note: null,
        occurredAt: null,
        receipt: null,
        refundOf: null,
        reverses: null,
        implied: false,
        writtenOff: 0,
        by: null,
        counterpart: null,
      },
    ]);
  });

  it.each([
    ['limit=2', [1, 2], 2],
    ['limit=3&after=2', [3, 4, 5], null],
    ['after=99', [], null],
    ['kind=load&limit=1', [1], 1],
    ['kind=load&after=1', [3], null],
    ['from=2026-12-18T09:30:00Z&to=2026-12-18T12:00:00Z', [2, 3], null],
    ['from=2026-12-18T10:30:00+01:00', [2, 3, 4, 5], null],
    ['from=2026-12-18T04:30:00.0000001-05:00', [4, 5], null],
    ['to=2026-01-01', [], null],
    ['order=newest&limit=2', [5, 4], 4],
    ['order=Newest&limit=3&after=4', [3, 2, 1], null],
    ['order=newest&kind=load&to=2026-12-18T12:00Z', [3, 1], null],
    ['idempotencyKey=%3D1%2B1', [4], null],
    ['idempotencyKey=%3D1%2B1&kind=sale', [], null],
    ['idempotencyKey=unknown', [], null],
  ])('answers %s with the entries %j, and a next of %j', async (query, sequences, next) => {
    const page = await traded.api.ok('GET', `Ledger?${query}`);
    expect(page.entries.map(({ sequence }) => sequence)).toEqual(sequences);
    expect(page.next).toBe(next);
  });

  it.each([
    'limit=0',
    'limit=1001',
    'after=-1',
    'kind=gift',
    'order=up',
    'idempotencyKey=',
    'from=2026-02-30',
    'to=18/12/2026',
    'from=2026-12-18T25:00Z',
    'from=2026-12-20&to=2026-12-18',
  ])('refuses %s', async (query) => {
    expect(await traded.api.get(`Ledger?${query}`)).toMatchObject(refusal(400, 'INVALID_REQUEST'));
  });

  it('sums up a period', async () => {
    const { api } = traded;
    expect(await api.ok('GET', 'Ledger/Summary?from=2026-12-18T00:00Z')).toEqual({
      sales: 1,
      timeZone: expect.any(String),
      currencies: {
        HUF: {
          ...NOTHING,
          opening: 940,
          loaded: 300,
          inserted: 0,
          change: 935,
          withdrawn: 100,
          recounted: -95,
          shortfall: 95,
          exchanged: 4140,
          closing: 110,
          revenue: 3203,
          rounding: 2,
        },
        EUR: { ...NOTHING, inserted: 10, closing: 10, exchanged: -10 },
      },
    });
  });

  it('sums up a period without entries', async () => {
    expect(await traded.api.ok('GET', 'Ledger/Summary?to=2026-01-01')).toEqual({
      sales: 0,
      timeZone: expect.any(String),
      currencies: { HUF: NOTHING },
    });
  });

  it('keeps time in order when the clock goes back', async () => {
    setClock('2026-12-18T12:00:00Z');
    const lane = await traded.api.newMachine('clock');
    await lane.load({ 5: 1 });
    setClock('2026-12-18T11:00:00Z');
    await lane.load({ 5: 1 });
    expect((await lane.ledger()).at(-1).at).toBe('2026-12-18T12:00:00.000Z');
  });

  it('keeps a note as it was sent', async () => {
    const lane = await traded.api.newMachine('notes');
    const note = `Műszak 2: "'); -- <b>`;
    await lane.ok('POST', `Stock?note=${encodeURIComponent(note)}`, { 5: 1 });
    await lane.ok('POST', 'Payout?note=bottles', { amount: 5 });
    expect((await lane.ledger()).map((entry) => entry.note)).toEqual([note, 'bottles']);
  });

  it.each([
    ['is empty', ''],
    ['has two lines', 'a%0Ab'],
    ['is too long', 'x'.repeat(201)],
  ])('refuses a note that %s', async (_, note) => {
    const lane = await traded.api.newMachine('bad-notes');
    expect(await lane.post(`Stock?note=${note}`, {})).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /note/),
    );
    expect(await lane.ledger()).toEqual([]);
  });

  it('exports a row for each denomination, with amounts as numbers', async () => {
    const { api } = traded;
    const { body, headers } = await api.get('Ledger/Export?from=2026-12-18T12:00Z');
    expect(headers).toMatchObject({
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': 'attachment; filename="ledger-default.csv"',
    });
    expect(body.split('\r\n')).toEqual([
      'sequence,at,kind,idempotencyKey,direction,currency,denomination,count,amount',
      "4,2026-12-18T12:00:00.000Z,withdrawal,'=1+1,out,HUF,100,1,-100",
      '5,2026-12-18T12:00:00.000Z,recount,,in,HUF,5,1,5',
      '5,2026-12-18T12:00:00.000Z,recount,,out,HUF,100,1,-100',
      '',
    ]);
  });

  it.each([
    [
      'marks keys that a spreadsheet would misread as text',
      ['+A1', '-A1', '@SUM(A1)', '007', '1e5', '2026-12-18', "'x"],
      "'",
    ],
    ['quotes a key that has separators', ['a,"b";c'], ''],
    ['has every entry of a ledger that is read in many slices', range(300).map((n) => `k${n}`), ''],
  ])('has an export that %s', async (_, keys, mark) => {
    const { api } = await startApp(profile);
    for (const key of keys) await api.post('Stock', { 5: 1 }, key);
    const rows = parse(await api.ok('GET', 'Ledger/Export'), { columns: true });
    expect(rows.map((row) => row.idempotencyKey)).toEqual(keys.map((key) => mark + key));
  });
});

it('pages backwards across the slices in which it reads', async () => {
  const { api } = await startApp();
  await Promise.all(range(130).map(() => api.load({})));
  const first = await api.ok('GET', 'Ledger?order=newest');
  const second = await api.ok('GET', `Ledger?order=newest&after=${first.next}`);
  expect(first.next).toBe(31);
  expect(second.next).toBeNull();
  expect([...first.entries, ...second.entries].reverse()).toEqual(await api.ledger());
});

it.each([
  ['hu-HU', "1;2026-12-18 10:30:00;load;'dec 18;in;EUR;0,5;3;1,5"],
  ['de_de', "1;2026-12-18 10:30:00;load;'dec 18;in;EUR;0,5;3;1,5"],
  ['en-US', "1,2026-12-18 10:30:00,load,'dec 18,in,EUR,0.5,3,1.5"],
])('exports for %s', async (locale, row) => {
  const { api } = await startApp('InMemory', { TZ: 'Europe/Budapest' });
  setClock('2026-12-18T09:30:00Z');
  await api.post('Stock?currency=EUR', { 0.5: 3 }, 'dec 18');
  expect((await api.ok('GET', `Ledger/Export?locale=${locale}`)).split('\r\n')[1]).toBe(row);
});

it.each(['xx', 'not a locale'])('refuses an export for the locale "%s"', async (locale) => {
  const { api } = await startApp();
  expect(await api.get(`Ledger/Export?locale=${locale}`)).toMatchObject(
    refusal(400, 'INVALID_REQUEST', /locale/),
  );
});

it('names its time zone in a summary', async () => {
  const { api } = await startApp('InMemory', { TZ: 'Europe/Budapest' });
  expect((await api.ok('GET', 'Ledger/Summary')).timeZone).toBe('Europe/Budapest');
});

it('exports no formula, even to a spreadsheet that splits at semicolons', async () => {
  const { api } = await startApp();
  for (const key of ['a;=1+1;b', 'a; @x', 'a;"-1', '=1;+2']) await api.post('Stock', { 5: 1 }, key);
  const cells = (await api.ok('GET', 'Ledger/Export')).split(/[;,]|\r\n/);
  expect(cells.filter((cell) => /^[\s"]*[=+\-@]/.test(cell))).toEqual([]);
  expect(cells).toContain("'=1+1");
});

it('breaks off an export that fails, so that it cannot pass for a whole one', async () => {
  const { app, api } = await startApp();
  await api.load({ 5: 1 });
  jest
    .spyOn(app.get(LedgerReadRepository), 'page')
    .mockRejectedValue(new Error('The disk is gone.'));
  const logged = jest.spyOn(app.get(LOGGER), 'error');
  await expect(api.get('Ledger/Export')).rejects.toThrow(/aborted|ECONNRESET|hang up/);
  expect(logged).toHaveBeenCalledWith(
    expect.objectContaining({ machine: 'default', cause: 'The disk is gone.' }),
    'reply broken off',
  );
});

it('marks the same keys as text with and without a locale', async () => {
  const { api } = await startApp();
  const keys = ['1-Dec', '12:30 PM', '$5'];
  for (const key of keys) await api.post('Stock', { 5: 1 }, key);
  for (const path of ['Ledger/Export', 'Ledger/Export?locale=en-US']) {
    const rows = parse(await api.ok('GET', path), { columns: true });
    expect(rows.map((row) => row.idempotencyKey)).toEqual(keys.map((key) => `'${key}`));
  }
});
