import fc from 'fast-check';
import { currenciesWith } from '../../harness/currencies.js';
import { SaleCalculator } from '../../src/checkout/sale-calculator.js';
import { roundingOf } from '../../src/ledger/sale-figures.js';
import { totalValue } from '../../src/money/pieces.js';
import { FewestSolver } from '../../src/money/solvers/fewest.solver.js';

const STEP = 5000;
const machine = { cashboxOnly: {}, capacity: {}, maxChangePieces: null };
const state = { machine, held: new Map([['HUF', new Map([[STEP, 1e6]])]]), cashbox: new Map() };
const cash = fc.oneof(
  fc.integer({ min: 1, max: 40 }).map((n) => ({ currency: 'HUF', pieces: new Map([[STEP, n]]) })),
  fc.integer({ min: 1, max: 50 }).map((n) => ({ currency: 'EUR', pieces: new Map([[10, n]]) })),
);
const amounts = fc.oneof(
  fc.nat(200_000),
  fc.nat(80).map((n) => (n * STEP) / 2),
);

describe.each(['half-up', 'half-down', 'customer'])('rounding %s', (mode) => {
  const settings = { ROUNDING_TARGET: 'price', ROUNDING_MODE: mode, RATE_EUR: '389.47' };
  const calculator = new SaleCalculator(currenciesWith(settings), new FewestSolver());
  const check = (property) => fc.assert(property, { seed: 5, numRuns: 1500 });

  /** What the shop gains. Foreign cash is rounded once more than the price. */
  function expectFair(gain: number, roundings: number) {
    if (mode === 'customer') expect(gain).toBeLessThanOrEqual(0);
    expect(Math.abs(gain)).toBeLessThanOrEqual(
      roundings * (mode === 'customer' ? STEP - 1 : STEP / 2),
    );
  }

  it('conserves the value of a sale, whoever picks the change', () => {
    check(
      fc.property(cash, amounts, (inserted, price) => {
        const reported = calculator.sell(state, { inserted, price, dispensed: new Map() });
        const { owed } = reported.entries[0];
        expect(Math.abs(owed % STEP)).toBe(0);
        expectFair(reported.sale.paid - price - owed, inserted.currency === 'HUF' ? 1 : 2);
        try {
          const { sale, change } = calculator.sell(state, { inserted, price });
          expect(totalValue(change)).toBe(owed);
          expect(price + roundingOf(sale) + totalValue(change)).toBe(sale.paid);
        } catch (error) {
          expect([error.code, reported.sale.paid < price]).toEqual(['PRICE_NOT_COVERED', true]);
        }
      }),
    );
  });

  it('conserves the value of a cancel', () => {
    check(
      fc.property(cash, (inserted) => {
        const { entries, change } = calculator.cancel(state, { inserted });
        const { paid, rounding } = entries[0].figures.cancel;
        expect(totalValue(change) + rounding).toBe(paid);
        expectFair(rounding, 1);
      }),
    );
  });

  it('conserves the value of a payout', () => {
    check(
      fc.property(amounts, (amount) => {
        const { entries, change } = calculator.payOut(state, { amount });
        const { rounding } = entries[0].figures.payout;
        expect(totalValue(change) + rounding).toBe(amount);
        expectFair(rounding, 1);
      }),
    );
  });
});
