import { AuditService } from '../../src/back-office/audit/audit.service.js';
import { range, refusal } from '../support/api.js';
import { startApp, startAt } from '../support/app.js';
import { newPlace, PROFILES, withSettings } from '../support/scratch.js';

const REPORT = 'Ledger/2/Dispensed';
const SETTLE = 'Differences/2/Settle';

describe.each(PROFILES)('jams and differences on %s', (profile) => {
  /** Entry 2 is a sale that was told to pay a 500 and a 100. */
  async function afterSale(more = {}) {
    const { app, api } = await startApp(profile, { CHANGE_SOLVER: 'fewest' });
    await api.load({ 500: 1, 100: 1, ...more });
    await api.post('Checkout', { inserted: { 1000: 1 }, price: 400 }, 'receipt');
    return { api, audit: () => app.get(AuditService).audit('default', () => {}) };
  }

  it('corrects a jam, lists what is owed, and settles it', async () => {
    const { api, audit } = await afterSale();
    expect(await api.post(REPORT, { 500: 1 })).toMatchObject({
      body: { owed: 100 },
      headers: { 'ledger-sequence': '3' },
    });
    expect(await api.stock()).toEqual({ 1000: 1, 100: 1 });
    expect(await api.summary()).toMatchObject({ change: 500, owed: 100 });
    expect(await api.ok('GET', 'Differences')).toEqual({
      differences: [
        { sequence: 2, at: expect.any(String), kind: 'sale', idempotencyKey: 'receipt', owed: 100 },
      ],
      next: null,
    });
    expect((await api.ok('GET', 'Machines')).machines[0].openDifferences).toBe(1);
    expect(await api.ok('GET', '/metrics')).toMatch(
      /kind="correction"\} 1\n[^]*checkout_open_differences\{machine="default"\} 1\n/,
    );

    expect(await api.ok('POST', `${SETTLE}?note=paid`, { 100: 1 })).toEqual({ 100: 1 });
    expect(await api.differences()).toEqual({});
    expect(await api.summary()).toMatchObject({ change: 600, owed: 0 });
    expect((await api.ledger()).slice(2)).toMatchObject([
      { kind: 'correction', in: { HUF: { 100: 1 } }, owed: 100, refersTo: 2 },
      { kind: 'settlement', out: { HUF: { 100: 1 } }, owed: -100, refersTo: 2, note: 'paid' },
    ]);
    expect(await api.ok('GET', 'Ledger/Export?kind=correction')).toMatch(
      /\n3,.*,correction,,in,HUF,100,1,100\r\n$/,
    );
    expect(await api.ok('POST', REPORT, { 500: 1 })).toEqual({ owed: 0 });
    expect(await audit()).toEqual([]);
  });

  it('books nothing for what it knows, and refuses another story', async () => {
    const { api } = await afterSale();
    const same = await api.post(REPORT, { 500: 1, 100: 1, 5: 0 });
    expect([same.body, same.headers['ledger-sequence']]).toEqual([{ owed: 0 }, undefined]);
    await api.post(REPORT, {});
    await api.post('Payout', { amount: 100, dispensed: {} });
    expect(await api.ok('POST', 'Ledger/4/Dispensed', {})).toEqual({ owed: 100 });
    for (const path of [REPORT, 'Ledger/4/Dispensed']) {
      expect(await api.post(path, { 500: 1, 100: 1 })).toMatchObject(
        refusal(409, 'ALREADY_REPORTED'),
      );
    }
    for (const sequence of [0, 1, 3, 5]) {
      expect(await api.post(`Ledger/${sequence}/Dispensed`, {})).toMatchObject(
        refusal(404, 'ENTRY_NOT_FOUND'),
      );
    }
    expect(await api.ledger()).toHaveLength(4);
    expect(await api.ok('GET', 'Differences?limit=1')).toMatchObject({ next: 2 });
    expect(await api.ok('GET', 'Differences?after=2')).toMatchObject({
      differences: [{ sequence: 4 }],
      next: null,
    });
  });

  it('books one of many reports at once, and one of many settlements', async () => {
    const { api } = await afterSale();
    const reports = await Promise.all(range(10).map(() => api.post(REPORT, { 500: 1 })));
    expect(reports.map(({ body }) => body)).toEqual(range(10).map(() => ({ owed: 100 })));
    const settlements = await Promise.all(
      range(10).map((n) => api.post(SETTLE, { 100: 1 }, `${n}`)),
    );
    expect(settlements.filter(({ body }) => body.code === 'NOT_OPEN')).toHaveLength(9);
    expect(await api.ledger()).toHaveLength(4);
  });

  it('takes a part payment, and writes off the rest', async () => {
    const { api, audit } = await afterSale();
    await api.post(REPORT, {});
    expect(await api.post(SETTLE, { 1000: 1 })).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /600 is owed/),
    );
    await api.ok('POST', SETTLE, { 100: 1, 200: 1 });
    expect(await api.differences()).toEqual({ 2: 300 });
    await api.ok('POST', SETTLE, {});
    expect(await api.post(SETTLE, {})).toMatchObject(refusal(409, 'NOT_OPEN'));
    expect(await api.summary()).toMatchObject({ owed: 300, recounted: 200 });
    expect(await audit()).toEqual([]);
  });

  it('opens a negative difference for too much, and none for other pieces of the same value', async () => {
    const over = await afterSale({ 200: 3 });
    expect(await over.api.ok('POST', REPORT, { 500: 1, 200: 1 })).toEqual({ owed: -100 });
    expect((await over.api.post(SETTLE, { 100: 1 })).status).toBe(400);
    await over.api.ok('POST', SETTLE, {});
    const even = await afterSale({ 200: 3 });
    expect(await even.api.ok('POST', REPORT, { 200: 3 })).toEqual({ owed: 0 });
    expect([await over.api.differences(), await even.api.differences()]).toEqual([{}, {}]);
    expect(await even.api.stock()).toEqual({ 1000: 1, 500: 1, 100: 1 });
  });

  it.each([
    ['Stock/Recount', { 1000: 1, 100: 1, 50: 1 }, { 1000: 1, 100: 1, 50: 1 }],
    ['Stock/Recount?place=recycler', { 1000: 1 }, { 1000: 1 }],
    ['Stock/Recount?place=cashbox', {}, { 1000: 1, 100: 1, 50: 1 }],
    ['Stock/Recount?currency=EUR', {}, { 1000: 1, 100: 1, 50: 1 }],
    ['Payout', { amount: 5, dispensed: { 5: 1 } }, { 1000: 1, 100: 1, 50: 1 }],
  ])('has the right stock when a report comes after %s', async (path, body, stock) => {
    const { api, audit } = await afterSale({ 50: 2 });
    await api.ok('POST', path, body);
    expect(await api.ok('POST', REPORT, { 500: 1, 50: 1 })).toEqual({ owed: 50 });
    expect(await api.stock()).toEqual(stock);
    expect(await api.summary()).toMatchObject({ owed: 50 });
    expect(await audit()).toEqual([]);
  });
});

it('writes off a difference in a currency that is no longer configured', async () => {
  const place = await newPlace('SQLite');
  const francs = await startAt(
    withSettings(place, { DEFAULT_CURRENCY: 'CHF', DENOMINATIONS_CHF: '1' }),
  );
  await francs.api.ok('POST', 'Payout', { amount: 2, dispensed: {} });
  await francs.close();
  const { api } = await startAt(place);
  await api.ok('POST', 'Differences/1/Settle', {});
  expect((await api.ok('GET', 'Differences')).differences).toEqual([]);
});
