import { DataSource } from 'typeorm';
import { range, refusal } from '../support/api.js';
import { faultsOf, startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { PROFILES } from '../support/scratch.js';

const reverse = (api, sequence, key?) =>
  api.post(`Ledger/${sequence}/Reverse?note=a slip`, undefined, key);

describe.each(PROFILES)('reversing on %s', (profile) => {
  it('moves the same pieces back at the same places, and lowers the same column', async () => {
    const { app, api } = await startApp(profile);
    await api.newMachine('default', { capacity: { 1000: 10 } });
    await api.load({ 1000: 68 });
    await api.load({ 1000: 15 });
    const reply = await reverse(api, 2, 'undo');
    expect(reply).toMatchObject({ body: { 1000: 68 }, headers: { 'ledger-sequence': '3' } });
    expect(await api.places()).toEqual([{ 1000: 10 }, { 1000: 58 }]);
    expect(await api.summary()).toMatchObject({ loaded: 68_000, withdrawn: 0, closing: 68_000 });
    expect(await api.ledger('&refersTo=2')).toMatchObject([
      { sequence: 3, kind: 'withdrawal', reverses: 2, refersTo: null, note: 'a slip' },
    ]);
    expect(await reverse(api, 2, 'undo')).toMatchObject({
      body: reply.body,
      headers: { 'idempotent-replayed': 'true' },
    });
    expect((await reverse(api, 1, 'undo')).status).toBe(422);

    await api.ok('POST', 'Stock/Withdraw', { 1000: 60 });
    await reverse(api, 4);
    expect(await api.places()).toEqual([{ 1000: 10 }, { 1000: 58 }]);
    expect(await api.summary()).toMatchObject({ loaded: 68_000, withdrawn: 0 });
    expect(await faultsOf(app)).toEqual([]);
  });

  it('refuses with the reason, and changes nothing', async () => {
    const { api } = await startApp(profile);
    await api.load({ 100: 2 });
    await api.load({ 5: 1 });
    await reverse(api, 2);
    await api.ok('POST', 'Payout', { amount: 100 });
    await api.load({ 10: 1 }, 'EUR');
    await api.ok('POST', 'Stock/Recount?currency=EUR&place=cashbox', { 10: 1 });
    await api.ok('POST', 'Stock?place=cashbox', { 100: 5 });
    for (const [sequence, refused] of [
      [1, refusal(400, 'INSUFFICIENT_STOCK', /recycler holds 1 of denomination 100/)],
      [2, refusal(409, 'NOT_REVERSIBLE', /entry 3 has reversed it already/)],
      [3, refusal(409, 'NOT_REVERSIBLE', /a reversal itself/)],
      [4, refusal(409, 'NOT_REVERSIBLE', /a payout/)],
      [5, refusal(409, 'NOT_REVERSIBLE', /EUR has been counted since/)],
      [6, refusal(409, 'NOT_REVERSIBLE', /a recount/)],
      [8, refusal(404, 'ENTRY_NOT_FOUND')],
    ]) {
      expect(await reverse(api, sequence)).toMatchObject(refused);
    }
    for (const [query, body] of [[''], ['?note='], ['?note=%20'], ['?note=half', { 100: 2 }]]) {
      expect(await api.post(`Ledger/7/Reverse${query}`, body)).toMatchObject(
        refusal(400, 'INVALID_REQUEST', /note|body/),
      );
    }
    expect(await api.ledger()).toHaveLength(7);
  });

  it('books one of many reversals at once, and lowers a column of an earlier period', async () => {
    const { api } = await startApp(profile);
    setClock('2026-12-17T12:00Z');
    await api.load({ 100: 50 });
    await api.load({ 100: 5 });
    setClock('2026-12-18T12:00Z');
    const replies = await Promise.all(range(6).map(() => reverse(api, 2)));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409, 409]);
    const { HUF } = (await api.ok('GET', 'Ledger/Summary?from=2026-12-18T00:00Z')).currencies;
    expect(HUF).toMatchObject({ opening: 5500, loaded: -500, withdrawn: 0, closing: 5000 });
  });

  it('takes an older count of an unknown currency for one of all', async () => {
    const { app, api } = await startApp(profile);
    await api.load({ 100: 1 });
    await api.load({ 200: 1 });
    await api.ok('POST', 'Stock/Recount?currency=EUR&place=cashbox', {});
    await app.get(DataSource).query('UPDATE entry_details SET counted_currency = NULL');
    expect((await reverse(api, 2)).status).toBe(200);
    await app.get(DataSource).query('UPDATE ledger_entries SET request = NULL');
    expect(await reverse(api, 1)).toMatchObject(refusal(409, 'NOT_REVERSIBLE', /counted/));
  });
});
