import { DataSource } from 'typeorm';
import { faultsOf, sharedApp } from '../support/app.js';
import { STORED_PROFILES } from '../support/scratch.js';

const STUCK = { inserted: { 500: 1 }, price: 400 };
const PAID_BY_DEVICE = { inserted: { 200: 1 }, price: 100, dispensed: { 100: 1 } };

describe.each(STORED_PROFILES)('a jam that is reported late, on %s', (profile) => {
  const service = sharedApp(profile);

  async function lane(hundreds) {
    const api = await service.newLane();
    await api.load({ 100: hundreds });
    const sell = async (sale) => (await api.post('Checkout', sale)).headers['ledger-sequence'];
    const report = (sequence) => api.ok('POST', `Ledger/${sequence}/Dispensed`, {});
    const hundredsByPlace = async () => {
      expect(await faultsOf(service.app, api.machine)).toEqual([]);
      return (await api.places()).map((pieces) => pieces[100] ?? 0);
    };
    return { api, sell, report, hundredsByPlace };
  }

  it('invents no coin that the device has paid out since', async () => {
    const { api, sell, report, hundredsByPlace } = await lane(1);
    const jammed = await sell(STUCK);
    await sell(PAID_BY_DEVICE);
    expect(await report(jammed)).toEqual({ owed: 100 });
    expect(await hundredsByPlace()).toEqual([0, 0]);
    expect(await api.summary()).toMatchObject({ recounted: 0, owed: 100 });
  });

  it.each([
    [0, 1],
    [1, 0],
  ])('offsets one such coin once, when jam %d is reported before %d', async (...order) => {
    const { sell, report, hundredsByPlace } = await lane(2);
    const jams = [await sell(STUCK), await sell(STUCK)];
    await sell(PAID_BY_DEVICE);
    for (const at of order) await report(jams[at]);
    expect(await hundredsByPlace()).toEqual([1, 0]);
  });

  it('leaves a later jam the coin that turned up after it', async () => {
    const { api, sell, report, hundredsByPlace } = await lane(1);
    const first = await sell(STUCK);
    await sell(PAID_BY_DEVICE);
    await api.load({ 100: 1 });
    const second = await sell(STUCK);
    await sell(PAID_BY_DEVICE);
    for (const jam of [first, second]) await report(jam);
    expect(await hundredsByPlace()).toEqual([0, 0]);
  });

  it.each([
    [[{ 100: 1 }], [0, 1]],
    [
      [{ 100: 1 }, {}],
      [1, 0],
    ],
  ])('follows counts of the cashbox that found %j', async (counts, expected) => {
    const { api, sell, report, hundredsByPlace } = await lane(1);
    const jammed = await sell(STUCK);
    for (const count of counts) await api.ok('POST', 'Stock/Recount?place=cashbox', count);
    await report(jammed);
    expect(await hundredsByPlace()).toEqual(expected);
  });

  it('gives the cashbox back the coin that the books took from there in its place', async () => {
    const { api, sell, report, hundredsByPlace } = await lane(1);
    await api.ok('POST', 'Stock?place=cashbox', { 100: 1 });
    const jammed = await sell(STUCK);
    await sell(PAID_BY_DEVICE);
    await report(jammed);
    expect(await hundredsByPlace()).toEqual([0, 1]);
  });

  it('gives it back only once when a count of the cashbox has done so', async () => {
    const { api, sell, report, hundredsByPlace } = await lane(1);
    await api.ok('POST', 'Stock?place=cashbox', { 100: 5 });
    const jammed = await sell(STUCK);
    await sell(PAID_BY_DEVICE);
    await api.ok('POST', 'Stock/Recount?place=cashbox', { 100: 5 });
    await report(jammed);
    expect(await hundredsByPlace()).toEqual([0, 5]);
  });

  it("takes neither an earlier jam's offset nor its surplus for a find", async () => {
    const { api, sell, report, hundredsByPlace } = await lane(1);
    await api.load({ 200: 1 });
    const earlier = await sell({ inserted: { 500: 1 }, price: 300 });
    await api.ok('POST', 'Stock/Recount', { 100: 2, 200: 1, 500: 1 });
    const jammed = await sell(STUCK);
    await api.ok('POST', `Ledger/${earlier}/Dispensed`, { 100: 2 });
    await report(jammed);
    expect(await hundredsByPlace()).toEqual([2, 0]);
  });

  it("takes no clerk's note for a surplus", async () => {
    const { api, sell, report, hundredsByPlace } = await lane(2);
    await api.ok('POST', 'Stock?place=cashbox', { 100: 1 });
    const jammed = await sell(STUCK);
    const note = 'Paid out, though the books did not hold them.';
    await api.ok('POST', `Stock/Withdraw?place=cashbox&note=${note}`, { 100: 1 });
    await report(jammed);
    expect(await hundredsByPlace()).toEqual([2, 0]);
  });

  it('finds a count by version 1.0, which has no details', async () => {
    const { api, sell, report, hundredsByPlace } = await lane(1);
    const jammed = await sell(STUCK);
    await api.ok('POST', 'Stock/Recount', { 100: 1, 500: 1 });
    await service.app
      .get(DataSource)
      .query(`DELETE FROM entry_details WHERE machine_id = '${api.machine}'`);
    await report(jammed);
    expect(await hundredsByPlace()).toEqual([1, 0]);
  });

  describe('after a report that agreed, and a count that missed the coin', () => {
    async function reported() {
      const { api, sell, report } = await lane(1);
      const jammed = await sell(STUCK);
      await api.ok('POST', `Ledger/${jammed}/Dispensed`, { 100: 1 });
      await api.ok('POST', 'Stock/Recount', { 500: 1 });
      await report(jammed);
      return { api, jammed };
    }

    it('is offset with a note that claims nothing of what the count found', async () => {
      const { api } = await reported();
      expect((await api.ledger()).at(-1).note).toBe(
        'Offsets the correction of entry 2: the recycler has been counted since.',
      );
    });

    it('still opens a difference that can be written off', async () => {
      const { api, jammed } = await reported();
      await api.ok('POST', `Differences/${jammed}/Settle`, {});
      expect(await api.ledger(`&refersTo=${jammed}&order=newest`)).toMatchObject([
        { kind: 'settlement', writtenOff: 100 },
        { kind: 'correction', writtenOff: 0 },
      ]);
    });
  });
});
