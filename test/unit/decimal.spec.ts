import fc from 'fast-check';
import { readExact, readNearest } from '../../src/platform/common/decimal.js';
import { MAX_AMOUNT, toMajor } from '../../src/platform/common/units.js';
import { convert, roundToStep } from '../../src/money/arithmetic.js';

it.each([
  [0.30000000000000004, 300],
  [1.0005, 1001],
  ['1.00049999999999999999', 1000],
  ['0.50', 500],
  [5e-4, 1],
  [5e-7, 0],
  [-1e-17, 0],
  [-2.5, -2500],
  [1e21, 1e24],
])('reads %p as %p thousandths', (sent, units) => {
  expect(readNearest(sent, 3).units).toBe(units);
});

it.each(['3,200', '3 200', '', ' 1', '1e3', '0x10', '١٢', true, null, NaN, Infinity])(
  'does not read %p',
  (sent) => {
    expect(readNearest(sent, 3)).toBeUndefined();
  },
);

it('writes every amount as a JSON number that reads back the same', () => {
  const property = fc.property(fc.integer({ min: 0, max: MAX_AMOUNT }), (amount) => {
    expect(readExact(JSON.parse(JSON.stringify(toMajor(amount))), 3)).toBe(amount);
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});

it.each([
  [2490, 0],
  [2500, 5000],
  [7490, 5000],
  [7500, 10_000],
])('rounds %p thousandths to %p in steps of 5', (amount, rounded) => {
  expect(roundToStep(amount, 5000)).toBe(rounded);
});

it('cuts a conversion to thousandths, also where the product passes 2^53', () => {
  expect(convert(10, 389_479_999)).toBe(3894);
  expect(convert(999_999_999_999, 999_999_999)).toBe(999_999_998_999_000);
});
