import { DataSource } from 'typeorm';
import { AuditService } from '../../src/back-office/audit/audit.service.js';
import { refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { PROFILES } from '../support/scratch.js';

describe.each(PROFILES)('recycler and cashbox on %s', (profile) => {
  async function machineWith(settings = {}) {
    const { app, api } = await startApp(profile);
    await api.newMachine('default', settings);
    const audit = () => app.get(AuditService).audit('default', () => {});
    return { app, api, audit };
  }

  it('overflows, pays from the recycler alone, and withdraws from the cashbox first', async () => {
    const { api, audit } = await machineWith({ capacity: { 1000: 2 } });
    expect(await api.load({ 1000: 5 })).toEqual({ 1000: 5 });
    expect(await api.places()).toEqual([{ 1000: 2 }, { 1000: 3 }]);
    for (const [path, body] of [
      ['Checkout', { inserted: { 5000: 1 }, price: 2000 }],
      ['Checkout/Quote', { inserted: { 5000: 1 }, price: 2000 }],
      ['Payout', { amount: 3000 }],
    ]) {
      expect(await api.post(path, body)).toMatchObject(refusal(400, 'CHANGE_UNAVAILABLE'));
    }
    expect(await api.ok('GET', 'BlockedBills?price=2000')).not.toContain(5000);
    expect(await api.ok('GET', '/metrics')).toMatch(
      /pieces_held\{.*"1000"\} 5\n[^]*pieces_payable\{machine="default",currency="HUF",denomination="1000"\} 2\n/,
    );
    await api.ok('POST', 'Stock/Withdraw', { 1000: 4 });
    expect(await api.places()).toEqual([{ 1000: 1 }, {}]);
    expect((await api.ledger()).map(({ cashbox }) => cashbox)).toEqual([
      { in: { HUF: { 1000: 3 } }, out: {} },
      { in: {}, out: { HUF: { 1000: 3 } } },
    ]);
    expect(await audit()).toEqual([]);
  });

  it('fills the recycler before it pays, and moves nothing when the capacity is lowered', async () => {
    const { api } = await machineWith({ capacity: { 100: 2 } });
    await api.load({ 100: 2 });
    await api.ok('POST', 'Checkout', { inserted: { 100: 2 }, price: 100 });
    await api.newMachine('default', { capacity: { 100: 0 } });
    expect(await api.places()).toEqual([{ 100: 1 }, { 100: 2 }]);
  });

  it('believes what the device says it stacked', async () => {
    const { api } = await machineWith({ capacity: { 1000: 0 } });
    const payment = { inserted: { 1000: 1, 500: 1 }, price: 1000, stacked: { 500: 1 } };
    for (const path of ['Checkout', 'Checkout/Quote']) {
      expect(await api.post(path, payment)).toMatchObject(refusal(400, 'CHANGE_UNAVAILABLE'));
      expect(await api.post(path, { ...payment, stacked: { 500: 2 } })).toMatchObject(
        refusal(400, 'INVALID_REQUEST', /stacked/),
      );
    }
    await api.ok('POST', 'Checkout', { ...payment, price: 1500 });
    expect(await api.places()).toEqual([{ 1000: 1 }, { 500: 1 }]);
  });

  it('loads, withdraws and recounts one place alone, whatever its capacity', async () => {
    const { api, audit } = await machineWith({ capacity: { 100: 1 } });
    expect(await api.ok('POST', 'Stock?place=recycler', { 100: 4 })).toEqual({ 100: 4 });
    expect(await api.ok('POST', 'Stock?place=Cashbox', { 100: 1, 5: 2 })).toEqual({ 100: 1, 5: 2 });
    expect(await api.post('Stock/Withdraw?place=cashbox', { 100: 2 })).toMatchObject(
      refusal(400, 'INSUFFICIENT_STOCK', /cashbox holds 1/),
    );
    expect(await api.ok('POST', 'Stock/Withdraw?place=recycler', { 100: 1 })).toEqual({ 100: 3 });
    await api.ok('POST', 'Stock/Recount?place=recycler', { 100: 5 });
    await api.ok('POST', 'Stock/Recount?place=cashbox', { 5: 3 });
    expect(await api.places()).toEqual([{ 100: 5 }, { 5: 3 }]);
    await api.ok('POST', 'Stock/Recount', { 100: 6, 5: 1 });
    expect(await api.places()).toEqual([{ 100: 5 }, { 100: 1, 5: 1 }]);
    expect(await audit()).toEqual([]);
  });

  it('shows foreign pieces and cashboxOnly ones in the cashbox, and pays the latter again', async () => {
    const { api } = await machineWith({ cashboxOnly: [1000] });
    await api.load({ 1000: 2, 5: 1 });
    await api.load({ 2: 1 }, 'EUR');
    for (const [query, body] of [
      ['', { 1000: 1 }],
      ['&currency=EUR', { 2: 1 }],
    ]) {
      for (const path of ['Stock', 'Stock/Withdraw', 'Stock/Recount']) {
        expect((await api.post(`${path}?place=recycler${query}`, body)).status).toBe(400);
      }
    }
    await api.ok('POST', 'Stock/Recount?place=recycler', {});
    await api.ok('POST', 'Stock/Withdraw?place=cashbox', { 1000: 1 });
    const { stock, cashbox } = await api.ok('GET', 'Machines/default');
    expect([stock, cashbox]).toEqual(Array(2).fill({ HUF: { 1000: 1 }, EUR: { 2: 1 } }));
    await api.newMachine('default');
    expect(await api.ok('POST', 'Payout', { amount: 1000 })).toEqual({ 1000: 1 });
  });

  it('refills in one go, or not at all', async () => {
    const { api } = await machineWith({ capacity: { 100: 3 } });
    await api.load({ 100: 5 });
    const refill = (taken) =>
      api.post('Stock/Refill?note=Monday', { load: { 5: 9 }, withdraw: { 100: taken } }, 'k');
    expect(await refill(6)).toMatchObject(refusal(400, 'INSUFFICIENT_STOCK'));
    for (const reply of [await refill(3), await refill(3)]) {
      expect(reply).toMatchObject({ body: { 5: 9, 100: 2 }, headers: { 'ledger-sequence': '3' } });
    }
    expect((await api.ledger()).slice(1)).toMatchObject([
      { kind: 'withdrawal', note: 'Monday', idempotencyKey: null },
      { kind: 'load', note: 'Monday', idempotencyKey: 'k' },
    ]);
  });

  it('reads a cashbox count above the stock as the stock, after version 1.0 has taken pieces out', async () => {
    const { app, api, audit } = await machineWith({ capacity: { 100: 1 } });
    await api.load({ 100: 4 });
    await api.ok('POST', 'Stock/Withdraw', { 100: 3 });
    // What that withdrawal leaves when version 1.0 books it.
    await app.get(DataSource).query('DELETE FROM entry_details WHERE sequence = 2');
    await app.get(DataSource).query('UPDATE stock SET cashbox = 3');
    expect([await api.places(), await audit()]).toEqual([[{}, { 100: 1 }], []]);
    await api.load({ 100: 2 });
    expect([await api.places(), await audit()]).toEqual([[{ 100: 1 }, { 100: 2 }], []]);
  });
});
