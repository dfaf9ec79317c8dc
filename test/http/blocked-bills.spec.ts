import fc from 'fast-check';
import { range, refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { payableAmounts } from '../support/brute-force.js';
import { PROFILES } from '../support/scratch.js';

it.each(PROFILES)('lists the accepted denominations on %s', async (profile) => {
  const { api } = await startApp(profile);
  expect(await api.ok('GET', 'BlockedBills')).toEqual([5]);
  expect(await api.ok('GET', 'BlockedBills?price=1000')).toEqual([
    5, 10, 20, 50, 100, 200, 500, 1000,
  ]);
  await api.load({ 5: 1, 10: 1 });
  expect(await api.ok('GET', 'BlockedBills')).toEqual([5, 10, 20]);
  expect(await api.ok('GET', 'BlockedBills?currency=EUR')).toEqual([0.01, 0.02, 0.05]);
  expect(await api.get('BlockedBills?price=-5')).toMatchObject(refusal(400, 'NEGATIVE_PRICE'));
  expect(await api.get('BlockedBills?currency=USD')).toMatchObject(
    refusal(400, 'CURRENCY_NOT_ACCEPTED'),
  );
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
