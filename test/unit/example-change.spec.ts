import fc from 'fast-check';
import { changeDue, excess, pickChange, worth } from '../../examples/kiosk/change.js';
import { convert } from '../../src/money/arithmetic.js';
import { Rounding } from '../../src/money/rounding.js';
import { payableAmounts, size } from '../support/brute-force.js';

const SEEDED = { seed: 1, numRuns: 500 };

describe('the example kiosk', () => {
  const rule = fc.record({
    step: fc.constantFrom(10, 50, 5000),
    target: fc.constantFrom('change', 'price'),
    mode: fc.constantFrom('half-up', 'half-down', 'customer'),
    neverFree: fc.boolean(),
  });

  it('works out the same change as the service, under every rounding rule', () => {
    const tenthsOfStep = fc.nat(60);
    fc.assert(
      fc.property(rule, tenthsOfStep, tenthsOfStep, (drawn, ...tenths) => {
        const { step, target, neverFree } = drawn;
        const mode = target === 'price' ? drawn.mode : 'half-up';
        const [paid, price] = tenths.map((count) => (count * step) / 10);
        const service = new Rounding({ ...drawn, mode });
        const told = {
          roundingStep: step / 1000,
          roundingTarget: target,
          roundingMode: mode,
          roundingNeverFree: neverFree,
        };
        const due = service.covers(paid, price)
          ? service.change(paid - service.price(price))
          : undefined;
        expect(changeDue(paid, price, told)).toBe(due);
      }),
      { ...SEEDED, numRuns: 5000 },
    );
  });

  it('values foreign pieces as the service does', () => {
    fc.assert(
      fc.property(fc.nat(999), fc.integer({ min: 1, max: 999_999_999 }), (count, rate) => {
        expect(worth({ 0.05: count }, rate / 1e6)).toBe(convert(50 * count, rate));
      }),
      SEEDED,
    );
  });

  it('picks the most that any combination can pay, in the fewest pieces', () => {
    const levels = fc.dictionary(fc.constantFrom('5', '10', '20', '50', '100', '200'), fc.nat(9));
    fc.assert(
      fc.property(
        levels,
        fc.nat(100),
        fc.constantFrom(3, Infinity),
        (payable, steps, maxPieces) => {
          const ways = [...payableAmounts(payable, 5 * steps)].filter(
            ([, used]) => used <= maxPieces,
          );
          const [amount, used] = ways.sort(([a], [b]) => b - a)[0];
          const pieces = pickChange(5000 * steps, payable, maxPieces);
          expect([worth(pieces) / 1000, size(pieces), excess(pieces, payable)]).toEqual([
            amount,
            used,
            {},
          ]);
        },
      ),
      SEEDED,
    );
  });
});
