import { refusal } from '../support/api.js';
import { sharedApp, startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { STORED_PROFILES } from '../support/scratch.js';
import { close, eventfulDay, journalBalances, journalRows, sellExactly } from '../support/store.js';

const linesOf = async (api) =>
  (await journalRows(api, '?detail=true')).map(({ day, debit, credit, amount, date, note }) =>
    [day, debit, credit, amount, date, note].join(' ').trim(),
  );

describe.each(STORED_PROFILES)('the detailed journal on %s', (profile) => {
  const service = sharedApp(profile, { TZ: 'Europe/Budapest' });

  beforeEach(() => setClock('2026-11-30T22:00Z'));

  it('has a row of revenue for each date', async () => {
    const api = await service.newLane();
    await sellExactly(api, 200);
    setClock('2026-11-30T23:00Z');
    await sellExactly(api, 500);
    await close(api);
    expect(await linesOf(api)).toEqual([
      '2026-12-01 cash revenue 200 2026-11-30',
      '2026-12-01 cash revenue 500 2026-12-01',
    ]);
  });

  it('has a row for each bag, and one for all transfers', async () => {
    const { safe, lane } = await service.newShop();
    await safe.ok('POST', 'Stock?note=Bag 1', { 100: 50 });
    for (const count of [1, 2]) await lane.load({ 100: count });
    await safe.ok('POST', 'Stock/Withdraw?note=Bag 2', { 100: 10 });
    setClock('2026-12-01T09:00Z');
    await close(safe, { takings: { HUF: { 100: 20 } } }, '?note=Bag 3');
    expect(await linesOf(safe)).toEqual([
      '2026-12-01 cash outside 5000 2026-11-30 Bag 1',
      '2026-12-01 transfer cash 300 2026-12-01',
      '2026-12-01 outside cash 1000 2026-11-30 Bag 2',
      '2026-12-01 outside cash 2000 2026-12-01 Bag 3',
    ]);
  });

  it('shows a bag that was undone, and its undoing', async () => {
    const api = await service.newLane();
    await api.ok('POST', 'Stock?note=Bag 1', { 100: 50 });
    await api.ok('POST', 'Ledger/1/Reverse?note=Wrong safe');
    await close(api);
    expect(await linesOf(api)).toEqual([
      '2026-11-30 cash outside 5000 2026-11-30 Bag 1',
      '2026-11-30 outside cash 5000 2026-11-30 Wrong safe',
    ]);
  });

  it('adds up in every account as the short one does', async () => {
    const { api } = await startApp(profile, { TZ: 'Europe/Budapest' });
    await eventfulDay(api);
    expect(await journalBalances(api, '?detail=true')).toEqual(await journalBalances(api));
  });
});

describe('the form of the detailed journal', () => {
  const service = sharedApp();

  it.each([
    ['=1+1', "'=1+1"],
    ['004711', "'004711"],
    ['március 5.', "'március 5."],
    ['Győző zsákja', 'Győző zsákja'],
  ])('keeps the note %s as text', async (note, cell) => {
    const api = await service.newLane();
    await close(api, { load: { HUF: { 5: 1 } } }, `?note=${encodeURIComponent(note)}`);
    const journal = await api.ok('GET', 'Closings/Export?detail=true&locale=hu-HU');
    expect(journal.split(';').at(-1)).toBe(`${cell}\r\n`);
  });

  it.each([
    ['', 'day,voucher,store,machine,debit,credit,currency,amount,date,note\r\n'],
    ['&locale=hu-HU', '\uFEFFday;voucher;store;machine;debit;credit;currency;amount;date;note\r\n'],
  ])('has a byte-order mark only for a spreadsheet: "%s"', async (locale, heading) => {
    const api = await service.newLane();
    expect(await api.ok('GET', `Closings/Export?detail=true${locale}`)).toBe(heading);
  });

  it('refuses a locale by its length, before reading it', async () => {
    const api = await service.newLane();
    expect(await api.get(`Closings/Export?locale=en-x${'-a'.repeat(5000)}`)).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /too long/),
    );
  });

  it('refuses a detail that is neither true nor false', async () => {
    const api = await service.newLane();
    expect(await api.get('Closings/Export?detail=yes')).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /detail must be true or false/),
    );
  });
});
