import { sharedApp } from '../support/app.js';

describe.each([
  [{ ROUNDING_MODE: 'half-up' }, [0, 10, 20, 20], 10],
  [{ ROUNDING_MODE: 'half-down' }, [0, 10, 10, 20], 10],
  [{ ROUNDING_MODE: 'customer' }, [0, 10, 10, 10], 20],
  [{ ROUNDING_NEVER_FREE: 'true' }, [10, 10, 20, 20], 10],
])('rounding to 10 with %j', (rule, costs, payout) => {
  const service = sharedApp('InMemory', { ROUNDING_TARGET: 'price', ROUNDING_STEP: '10', ...rule });

  async function laneWithTens() {
    const lane = await service.newLane();
    await lane.load({ 10: 100 });
    return lane;
  }

  it(`makes prices of 0, 1, 14, 15 and 19 cost 0, ${costs.join(', ')}`, async () => {
    const lane = await laneWithTens();
    const quote = (price) => lane.ok('POST', 'Checkout/Quote', { inserted: { 50: 1 }, price });
    const quotes = await Promise.all([0, 1, 14, 15, 19].map(quote));
    expect(quotes.map(({ changeTotal }) => 50 - changeTotal)).toEqual([0, ...costs]);
  });

  it(`pays ${payout} for a payout of 11`, async () => {
    const lane = await laneWithTens();
    expect(await lane.ok('POST', 'Payout', { amount: 11 })).toEqual({ 10: payout / 10 });
  });

  it('is named in the list of currencies', async () => {
    const { roundingMode } = await service.api.ok('GET', 'Currencies');
    expect(roundingMode).toBe(rule.ROUNDING_MODE ?? 'half-up');
  });
});
