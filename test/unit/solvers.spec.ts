import fc from 'fast-check';
import { totalCount, totalValue } from '../../src/money/pieces.js';
import { SOLVERS } from '../../src/money/solvers/solvers.module.js';
import { payableAmounts } from '../support/brute-force.js';

const HUF = [5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000, 20000];

const denominations = fc.oneof(
  fc.constantFrom([1, 3, 4], [4, 5], [20, 25, 50], [6, 10, 15], HUF.slice(0, 7)),
  fc.uniqueArray(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 6 }),
);
const count = fc.oneof(fc.nat(3), fc.nat(40), fc.constant(1_000_000));
const stocks = denominations.chain((values) =>
  fc.record(Object.fromEntries(values.map((value) => [value, count]))),
);
const caps = fc.oneof(fc.constant(Infinity), fc.integer({ min: 1, max: 12 }));

function toPieces(counts: object) {
  return new Map(
    Object.entries(counts)
      .filter(([, n]) => n > 0)
      .map(([value, n]) => [Number(value), n]),
  );
}

function solve(name: string, stock: object, amount: number, cap = Infinity) {
  const change = new SOLVERS[name]().solve(toPieces(stock), amount, cap);
  return change && Object.fromEntries(change);
}

describe.each([
  ['fewest', 0],
  ['even', 4],
])('the %s solver', (name, extraPieces) => {
  it('pays exactly, from stock and within the cap, whenever brute force can', () => {
    const property = fc.property(
      stocks,
      fc.array(fc.nat(700), { minLength: 10 }),
      caps,
      (stock, amounts, cap) => {
        const payable = payableAmounts(stock, 700);
        const isRight = (amount) => {
          const fewest = payable.get(amount);
          const isPayable = fewest !== undefined && fewest <= cap;
          const change = new SOLVERS[name]().solve(toPieces(stock), amount, cap);
          if (change === undefined) return !isPayable;
          return (
            isPayable &&
            totalValue(change) === amount &&
            totalCount(change) <= Math.min(cap, fewest + extraPieces) &&
            [...change].every(([value, taken]) => taken >= 1 && taken <= stock[value])
          );
        };
        // One `expect` for all amounts, since each costs more than the solver does.
        expect(amounts.filter((amount) => !isRight(amount))).toEqual([]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 600 });
  });

  it('decides amounts far too large to count through', () => {
    const billions = (values) => Object.fromEntries(values.map((value) => [value, 1e9]));
    expect(solve(name, billions([20, 50]), 40_000_000_030)).toEqual({ 20: 4, 50: 799_999_999 });
    expect(solve(name, billions([20, 50]), 40_000_000_005)).toBeUndefined();
    expect(solve(name, { ...billions(HUF.slice(3)), 20: 1 }, 9_000_000_010)).toBeUndefined();
  });
});

describe('the fewest solver', () => {
  it('pays where taking the largest piece first would fail', () => {
    expect(solve('fewest', { 20: 3, 50: 1 }, 60)).toEqual({ 20: 3 });
  });

  it('pays fewer pieces than taking the largest first would', () => {
    expect(solve('fewest', { 1: 9, 3: 9, 4: 9 }, 6)).toEqual({ 3: 2 });
  });

  it('prefers the larger pieces among equals', () => {
    expect(solve('fewest', { 1: 9, 3: 9, 5: 9 }, 6)).toEqual({ 1: 1, 5: 1 });
  });

  it('pays nothing with no pieces', () => {
    expect(solve('fewest', {}, 0)).toEqual({});
  });

  it('has no answer beyond the cap on pieces', () => {
    expect(solve('fewest', { 20: 3 }, 60, 2)).toBeUndefined();
  });
});

describe('the even solver', () => {
  it('spares a scarce coin where plentiful ones will do', () => {
    expect(solve('even', { 50: 100, 100: 2 }, 100)).toEqual({ 50: 2 });
    expect(solve('even', { 10: 1, 20: 100, 50: 100 }, 60)).toEqual({ 20: 3 });
  });

  it('pays the fewest pieces while all are plentiful', () => {
    expect(solve('even', { 50: 100, 100: 100 }, 100)).toEqual({ 100: 1 });
  });

  it('does not spare a note with a heap of coins', () => {
    expect(solve('even', { 5: 1_000_000, 1000: 1 }, 1000)).toEqual({ 1000: 1 });
  });

  it('does not spare a coin beyond the cap on pieces', () => {
    expect(solve('even', { 50: 100, 100: 2 }, 100, 1)).toEqual({ 100: 1 });
  });
});
