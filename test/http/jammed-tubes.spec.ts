import { refusal } from '../support/api.js';
import { sharedApp } from '../support/app.js';
import { STORED_PROFILES } from '../support/scratch.js';

const SALE = { inserted: { 1000: 1 }, price: 700 };

describe.each(STORED_PROFILES)('a tube that a request names in `without`, on %s', (profile) => {
  const service = sharedApp(profile);

  async function laneWith(pieces = { 100: 5, 200: 5 }) {
    const lane = await service.newLane();
    await lane.load(pieces);
    return lane;
  }

  it('is left out of a quote', async () => {
    const lane = await laneWith();
    expect((await lane.ok('POST', 'Checkout/Quote?without=200', SALE)).change).toEqual({ 100: 3 });
  });

  it('is left out of the change, even if the sale is refused for that', async () => {
    const lane = await laneWith();
    expect(await lane.ok('POST', 'Checkout?without=200', SALE)).toEqual({ 100: 3 });
    expect(await lane.post('Checkout?without=200', SALE)).toMatchObject(
      refusal(400, 'CHANGE_UNAVAILABLE'),
    );
  });

  it('is left out of a payout', async () => {
    const lane = await laneWith({ 100: 50, 200: 1 });
    expect(await lane.ok('POST', 'Payout?without=100', { amount: 200 })).toEqual({ 200: 1 });
  });

  it('still takes in the piece of a cancel, which is paid back in others', async () => {
    const lane = await laneWith();
    const cancel = { inserted: { 200: 1 } };
    expect(await lane.ok('POST', 'Checkout/Cancel?without=200', cancel)).toEqual({ 100: 2 });
    expect(await lane.places()).toEqual([{ 100: 3, 200: 6 }, {}]);
  });

  it('may differ in a retry', async () => {
    const lane = await laneWith();
    await lane.post('Checkout?without=200', SALE, 'k');
    expect((await lane.post('Checkout?without=100,200', SALE, 'k')).body).toEqual({ 100: 3 });
  });

  it('blocks the notes that need it at a given price', async () => {
    const lane = await laneWith({ 100: 2, 200: 5 });
    expect(await lane.ok('GET', 'BlockedBills?price=300')).toContain(1000);
    expect(await lane.ok('GET', 'BlockedBills?price=300&without=200, 500')).not.toContain(1000);
  });

  it('blocks the coins that need it at some price', async () => {
    const lane = await laneWith({ 5: 1 });
    expect(await lane.ok('GET', 'BlockedBills')).toEqual([5, 10]);
    expect(await lane.ok('GET', 'BlockedBills?without=5')).toEqual([5]);
  });

  it.each(['', '200;500', '200,', '300', '1.000', '0'])('cannot be "%s"', async (without) => {
    const lane = await laneWith();
    expect((await lane.post(`Payout?without=${without}`, { amount: 200 })).status).toBe(400);
  });
});
