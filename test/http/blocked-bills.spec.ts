import fc from 'fast-check';
import { range, refusal } from '../support/api.js';
import { sharedApp, startApp } from '../support/app.js';
import { payableAmounts } from '../support/brute-force.js';
import { STORED_PROFILES } from '../support/scratch.js';

describe.each(STORED_PROFILES)('the accepted denominations on %s', (profile) => {
  const service = sharedApp(profile);

  it.each([
    ['only the smallest coin in an empty machine', {}, '', [5]],
    [
      'those up to the price in an empty machine',
      {},
      '?price=1000',
      [5, 10, 20, 50, 100, 200, 500, 1000],
    ],
    ['those that the stock can give any change for', { 5: 1, 10: 1 }, '', [5, 10, 20]],
    ['foreign ones, by their worth', { 5: 1, 10: 1 }, '?currency=EUR', [0.01, 0.02, 0.05]],
  ])('are %s', async (_, stock, query, accepted) => {
    const lane = await service.newLane();
    await lane.load(stock);
    expect(await lane.ok('GET', `BlockedBills${query}`)).toEqual(accepted);
  });

  it('are only the smallest coin in a machine that was never loaded', async () => {
    expect(await service.api.ok('GET', 'BlockedBills')).toEqual([5]);
  });

  it.each([
    ['price=-5', 'NEGATIVE_PRICE'],
    ['currency=USD', 'CURRENCY_NOT_ACCEPTED'],
  ])('are refused for %s', async (query, code) => {
    expect(await service.api.get(`BlockedBills?${query}`)).toMatchObject(refusal(400, code));
  });
});

it.each([
  { values: [5, 10, 20, 50, 100, 200], step: 5 },
  { values: [1, 3, 4, 12], step: 1 },
  { values: [4, 5, 23], step: 4 },
  { values: [20, 25, 50, 100], step: 20 },
  { values: [1, 2, 5, 10, 20, 50], step: 5 },
])('agrees with brute force on $values in steps of $step', async ({ values, step }) => {
  const foreign = [1, 2, 7, 30];
  const rate = 3.25;
  const { api } = await startApp('InMemory', {
    DENOMINATIONS_HUF: values.join(),
    DENOMINATIONS_EUR: foreign.join(),
    RATE_EUR: `${rate}`,
    ROUNDING_STEP: `${step}`,
  });
  const machines = fc.record({
    stock: fc.record(Object.fromEntries(values.map((value) => [value, fc.nat(5)]))),
    cashboxOnly: fc.subarray(values, { maxLength: 1 }),
    maxChangePieces: fc.option(fc.integer({ min: 1, max: 6 }), { freq: 2 }),
  });

  const property = fc.asyncProperty(machines, fc.nat(60), async ({ stock, ...settings }, due) => {
    await api.newMachine('default', settings);
    await api.ok('POST', 'Stock/Recount', stock);
    for (const [currency, pieces, worth] of [
      ['HUF', values, 1],
      ['EUR', foreign, rate],
    ] as const) {
      const succeeds = (piece, price) => {
        const tubes = { ...stock };
        if (currency === 'HUF') tubes[piece]++;
        for (const value of settings.cashboxOnly) delete tubes[value];
        const change = Math.round((piece * worth - price) / step) * step;
        return payableAmounts(tubes, change).get(change) <= (settings.maxChangePieces ?? Infinity);
      };
      expect(await api.ok('GET', `BlockedBills?currency=${currency}`)).toEqual(
        pieces.filter((piece) =>
          range(Math.floor((piece * worth) / step)).every((k) => succeeds(piece, (k + 1) * step)),
        ),
      );
      expect(await api.ok('GET', `BlockedBills?currency=${currency}&price=${due}`)).toEqual(
        pieces.filter((piece) => piece * worth < due || succeeds(piece, due)),
      );
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 60 });
});
