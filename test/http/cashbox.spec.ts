import { DataSource } from 'typeorm';
import { refusal } from '../support/api.js';
import { faultsOf, sharedApp, startApp } from '../support/app.js';
import { STORED_PROFILES } from '../support/scratch.js';

describe.each(STORED_PROFILES)('recycler and cashbox on %s', (profile) => {
  const service = sharedApp(profile);
  const audit = (lane) => faultsOf(service.app, lane.machine);

  describe('a load of five notes into a tube for two', () => {
    async function overflowed() {
      const lane = await service.newLane({ capacity: { 1000: 2 } });
      expect(await lane.load({ 1000: 5 })).toEqual({ 1000: 5 });
      return lane;
    }

    it('overflows into the cashbox', async () => {
      const lane = await overflowed();
      expect(await lane.places()).toEqual([{ 1000: 2 }, { 1000: 3 }]);
      expect((await lane.ledger())[0].cashbox).toEqual({ in: { HUF: { 1000: 3 } }, out: {} });
    });

    it.each([
      ['Checkout', { inserted: { 5000: 1 }, price: 2000 }],
      ['Checkout/Quote', { inserted: { 5000: 1 }, price: 2000 }],
      ['Payout', { amount: 3000 }],
    ])('gives %s no third note to pay with', async (path, body) => {
      const lane = await overflowed();
      expect(await lane.post(path, body)).toMatchObject(refusal(400, 'CHANGE_UNAVAILABLE'));
    });

    it('does not unblock a note that needs three of them as change', async () => {
      const lane = await overflowed();
      expect(await lane.ok('GET', 'BlockedBills?price=2000')).not.toContain(5000);
    });

    it('is scraped as five held, of which two are payable', async () => {
      const { machine } = await overflowed();
      const labels = `{machine="${machine}",currency="HUF",denomination="1000"}`;
      const metrics = await service.api.ok('GET', '/metrics');
      expect(metrics).toContain(`checkout_pieces_held${labels} 5\n`);
      expect(metrics).toContain(`checkout_pieces_payable${labels} 2\n`);
    });

    it('is withdrawn from the cashbox first', async () => {
      const lane = await overflowed();
      await lane.ok('POST', 'Stock/Withdraw', { 1000: 4 });
      expect(await lane.places()).toEqual([{ 1000: 1 }, {}]);
      expect((await lane.ledger())[1].cashbox).toEqual({ in: {}, out: { HUF: { 1000: 3 } } });
      expect(await audit(lane)).toEqual([]);
    });
  });

  it("takes a customer's pieces in before it pays, so that they overflow a full tube", async () => {
    const lane = await service.newLane({ capacity: { 100: 2 } });
    await lane.load({ 100: 2 });
    await lane.ok('POST', 'Checkout', { inserted: { 100: 2 }, price: 100 });
    expect(await lane.places()).toEqual([{ 100: 1 }, { 100: 2 }]);
  });

  it('moves nothing when the capacity is lowered', async () => {
    const lane = await service.newLane({ capacity: { 100: 2 } });
    await lane.load({ 100: 3 });
    await service.api.newMachine(lane.machine, { capacity: { 100: 0 } });
    expect(await lane.places()).toEqual([{ 100: 2 }, { 100: 1 }]);
  });

  describe('what the device says it stacked', () => {
    const payment = { inserted: { 1000: 1, 500: 1 }, price: 1000, stacked: { 500: 1 } };
    const newLane = () => service.newLane({ capacity: { 1000: 0 } });

    it('is believed, whatever the capacity', async () => {
      const lane = await newLane();
      await lane.ok('POST', 'Checkout', { ...payment, price: 1500 });
      expect(await lane.places()).toEqual([{ 1000: 1 }, { 500: 1 }]);
    });

    it.each(['Checkout', 'Checkout/Quote'])('is no change at %s', async (path) => {
      const lane = await newLane();
      expect(await lane.post(path, payment)).toMatchObject(refusal(400, 'CHANGE_UNAVAILABLE'));
    });

    it.each(['Checkout', 'Checkout/Quote'])(
      'cannot exceed what was inserted at %s',
      async (path) => {
        const lane = await newLane();
        expect(await lane.post(path, { ...payment, stacked: { 500: 2 } })).toMatchObject(
          refusal(400, 'INVALID_REQUEST', /stacked/),
        );
      },
    );
  });

  describe('a movement that names a place', () => {
    async function loaded() {
      const lane = await service.newLane({ capacity: { 100: 1 } });
      const replies = [
        await lane.ok('POST', 'Stock?place=recycler', { 100: 4 }),
        await lane.ok('POST', 'Stock?place=Cashbox', { 100: 1, 5: 2 }),
      ];
      return { lane, replies };
    }

    it('loads that place alone, whatever its capacity', async () => {
      expect((await loaded()).replies).toEqual([{ 100: 4 }, { 100: 1, 5: 2 }]);
    });

    it('withdraws from that place alone', async () => {
      const { lane } = await loaded();
      expect(await lane.post('Stock/Withdraw?place=cashbox', { 100: 2 })).toMatchObject(
        refusal(400, 'INSUFFICIENT_STOCK', /cashbox holds 1/),
      );
      expect(await lane.ok('POST', 'Stock/Withdraw?place=recycler', { 100: 1 })).toEqual({
        100: 3,
      });
      expect(await audit(lane)).toEqual([]);
    });

    it('recounts that place alone', async () => {
      const { lane } = await loaded();
      await lane.ok('POST', 'Stock/Recount?place=recycler', { 100: 5 });
      await lane.ok('POST', 'Stock/Recount?place=cashbox', { 5: 3 });
      expect(await lane.places()).toEqual([{ 100: 5 }, { 5: 3 }]);
      expect(await audit(lane)).toEqual([]);
    });
  });

  it('books the difference that a recount of both places finds as a load or withdrawal would', async () => {
    const lane = await service.newLane({ capacity: { 100: 1 } });
    await lane.ok('POST', 'Stock?place=recycler', { 100: 5 });
    await lane.ok('POST', 'Stock?place=cashbox', { 5: 3 });
    await lane.ok('POST', 'Stock/Recount', { 100: 6, 5: 1 });
    expect(await lane.places()).toEqual([{ 100: 5 }, { 100: 1, 5: 1 }]);
    expect(await audit(lane)).toEqual([]);
  });

  describe('foreign pieces and cashboxOnly ones', () => {
    async function loaded() {
      const lane = await service.newLane({ cashboxOnly: [1000] });
      await lane.load({ 1000: 2, 5: 1 });
      await lane.load({ 2: 1 }, 'EUR');
      return lane;
    }

    it.each(['Stock', 'Stock/Withdraw', 'Stock/Recount'])(
      'are refused for the recycler at %s',
      async (path) => {
        const lane = await loaded();
        expect((await lane.post(`${path}?place=recycler`, { 1000: 1 })).status).toBe(400);
        expect((await lane.post(`${path}?place=recycler&currency=EUR`, { 2: 1 })).status).toBe(400);
      },
    );

    it('lie in the cashbox', async () => {
      const lane = await loaded();
      await lane.ok('POST', 'Stock/Recount?place=recycler', {});
      await lane.ok('POST', 'Stock/Withdraw?place=cashbox', { 1000: 1 });
      const { stock, cashbox } = await service.api.ok('GET', `Machines/${lane.machine}`);
      expect(stock).toEqual({ HUF: { 1000: 1 }, EUR: { 2: 1 } });
      expect(cashbox).toEqual(stock);
    });
  });

  it('pays a cashboxOnly piece again once the setting is cleared', async () => {
    const lane = await service.newLane({ cashboxOnly: [1000] });
    await lane.load({ 1000: 2 });
    await lane.ok('POST', 'Stock/Recount?place=recycler', {});
    await lane.ok('POST', 'Stock/Withdraw?place=cashbox', { 1000: 1 });
    await service.api.newMachine(lane.machine);
    expect(await lane.ok('POST', 'Payout', { amount: 1000 })).toEqual({ 1000: 1 });
  });

  it('reads a cashbox count above the stock as the stock, after version 1.0 has taken pieces out', async () => {
    const { app, api } = await startApp(profile);
    await api.newMachine('default', { capacity: { 100: 1 } });
    await api.load({ 100: 4 });
    await api.ok('POST', 'Stock/Withdraw', { 100: 3 });
    // What that withdrawal leaves when version 1.0 books it.
    await app.get(DataSource).query('DELETE FROM entry_details WHERE sequence = 2');
    await app.get(DataSource).query('UPDATE stock SET cashbox = 3');
    expect(await api.places()).toEqual([{}, { 100: 1 }]);
    expect(await faultsOf(app)).toEqual([]);
    await api.load({ 100: 2 });
    expect(await api.places()).toEqual([{ 100: 1 }, { 100: 2 }]);
    expect(await faultsOf(app)).toEqual([]);
  });
});
