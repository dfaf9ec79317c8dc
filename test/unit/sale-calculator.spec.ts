import { currenciesWith } from '../../harness/currencies.js';
import { SaleCalculator } from '../../src/checkout/sale-calculator.js';
import { piecesToJson } from '../../src/money/pieces.js';
import { FewestSolver } from '../../src/money/solvers/fewest.solver.js';
import { PAR } from '../../src/platform/common/units.js';
import { amount, cash, lane, outline, pieces, placesAfter } from '../support/cash.js';

const calculator = new SaleCalculator(currenciesWith(), new FewestSolver());
const COINS = { 5: 9, 10: 9, 20: 9, 50: 9, 100: 9, 200: 9 };
const STOCKED = lane({ recycler: COINS });

const sell = (state, inserted, price, more = {}) =>
  calculator.sell(state, { inserted: cash(inserted), price: amount(price), ...more });
const changeOf = ({ change }) => piecesToJson(change);
const refused = (code) => expect.objectContaining({ code });

describe('a sale', () => {
  it('is one entry, with the pieces that came in and the change', () => {
    expect(outline(sell(STOCKED, { 1000: 1 }, 700).entries)).toEqual([
      { kind: 'sale', in: { 1000: 1 }, out: { 100: 1, 200: 1 } },
    ]);
  });

  it.each([
    [197, { 5: 1 }],
    [197.5, { 5: 1 }],
    [198, {}],
  ])('rounds the change from 200 for a price of %d to %j', (price, change) => {
    expect(changeOf(sell(STOCKED, { 200: 1 }, price))).toEqual(change);
  });

  it("pays change with the customer's own pieces", () => {
    expect(changeOf(sell(lane(), { 100: 1, 200: 1 }, 200))).toEqual({ 100: 1 });
  });

  it('is refused if the cash does not cover the price', () => {
    expect(() => sell(STOCKED, { 1000: 1 }, 1002)).toThrow(refused('PRICE_NOT_COVERED'));
  });

  it('rounds the price first with ROUNDING_TARGET=price', () => {
    const hungarian = new SaleCalculator(
      currenciesWith({ ROUNDING_TARGET: 'price' }),
      new FewestSolver(),
    );
    const { sale } = hungarian.sell(STOCKED, { inserted: cash({ 1000: 1 }), price: amount(1002) });
    expect(sale).toMatchObject({ paid: amount(1000), price: amount(1002), changeTotal: 0 });
  });

  it('names the rounded price if only that is not covered', () => {
    const settings = { ROUNDING_TARGET: 'price', ROUNDING_NEVER_FREE: 'true', RATE_EUR: '200' };
    const neverFree = new SaleCalculator(currenciesWith(settings), new FewestSolver());
    const cent = { inserted: cash({ 0.01: 1 }, 'EUR'), price: amount(1) };
    expect(() => neverFree.sell(STOCKED, cent)).toThrow('given 2 does not cover the price 5');
  });

  it('is refused for a denomination that is not configured', () => {
    expect(() => sell(STOCKED, { 3: 1 }, 3)).toThrow(refused('DENOMINATION_NOT_ACCEPTED'));
  });

  it('is refused at a safe', () => {
    expect(() => sell(lane({ isSafe: true }), { 5: 1 }, 5)).toThrow('is a safe');
  });

  it('is refused for a price of "3.200" when the cash covers both of its readings', () => {
    expect(() => sell(STOCKED, { 5000: 1 }, 3.2, { sentPrice: '3.200' })).toThrow('ambiguous');
  });
});

describe('the change', () => {
  const HUNDRED = amount(100);

  it.each([
    ['lies in the cashbox', lane({ cashbox: { 100: 2 } }), {}],
    ['is cashboxOnly', lane({ recycler: { 100: 2 }, cashboxOnly: { HUF: [HUNDRED] } }), {}],
    ['the device cannot pay just now', lane({ recycler: { 100: 2 } }), { without: [HUNDRED] }],
    ['would pass maxChangePieces', lane({ recycler: { 100: 2 }, maxChangePieces: 1 }), {}],
  ])('has no piece that %s', (_, state, more) => {
    expect(() => sell(state, { 500: 1 }, 300, more)).toThrow(refused('CHANGE_UNAVAILABLE'));
  });

  it('has no inserted piece that the device has stacked', () => {
    const stacked = pieces({ 100: 1 });
    expect(() => sell(lane(), { 100: 1, 200: 1 }, 200, { stacked })).toThrow(
      refused('CHANGE_UNAVAILABLE'),
    );
  });
});

describe('inserted pieces', () => {
  const nearlyFull = lane({ recycler: { 1000: 1 }, capacity: { HUF: [[amount(1000), 2]] } });

  it('fill their tube, and the rest goes to the cashbox', () => {
    expect(placesAfter(nearlyFull, sell(nearlyFull, { 1000: 3 }, 3000).entries)).toEqual({
      recycler: { 1000: 2 },
      cashbox: { 1000: 2 },
    });
  });

  it('go where the device says, whatever the capacity', () => {
    const { entries } = sell(nearlyFull, { 1000: 3 }, 3000, { stacked: pieces() });
    expect(placesAfter(nearlyFull, entries)).toEqual({ recycler: { 1000: 4 }, cashbox: {} });
  });
});

describe('a sale in euros', () => {
  const payEuro = (more) =>
    calculator.sell(STOCKED, { inserted: cash({ 1: 1 }, 'EUR'), price: amount(300), ...more });

  it("gets forints as change, at today's rate", () => {
    expect(changeOf(payEuro({}))).toEqual({ 5: 1, 10: 1, 100: 1 });
  });

  it.each([
    [455, 455],
    [456, 414],
    [373, 373],
    [372, 414],
  ])('whose customer was shown a rate of %d is booked at %d', (shown, booked) => {
    expect(payEuro({ shownRate: shown * PAR, dispensed: pieces() }).sale.rate).toBe(booked * PAR);
  });
});

describe('a sale that the device has paid', () => {
  it.each([
    ['all of the change', 700, { 100: 1, 200: 1 }, 0],
    ['too little', 700, { 200: 1 }, 100],
    ['too much', 700, { 200: 2 }, -100],
    ['nothing, for cash that did not cover the price', 1200, {}, -200],
  ])('is booked when that was %s', (_, price, dispensed, owed) => {
    const { entries } = sell(STOCKED, { 1000: 1 }, price, { dispensed: pieces(dispensed) });
    expect(entries).toMatchObject([{ kind: 'sale', owed: amount(owed), reportedByDevice: true }]);
  });
});

describe('a cancel', () => {
  it("returns the customer's own pieces", () => {
    expect(changeOf(calculator.cancel(STOCKED, { inserted: cash({ 20: 5 }) }))).toEqual({ 20: 5 });
  });

  it('returns other pieces for a stacked note', () => {
    const stacked = { inserted: cash({ 500: 1 }), stacked: pieces({ 500: 1 }) };
    expect(changeOf(calculator.cancel(STOCKED, stacked))).toEqual({ 100: 1, 200: 2 });
  });

  it('returns rounded forints for euros', () => {
    const result = calculator.cancel(STOCKED, { inserted: cash({ 1: 1 }, 'EUR') });
    expect(changeOf(result)).toEqual({ 5: 1, 10: 1, 200: 2 });
    expect(result.entries[0].figures.cancel.rounding).toBe(amount(-1));
  });
});

describe('a payout', () => {
  it('is rounded as change is, and keeps the amount that was asked', () => {
    const result = calculator.payOut(STOCKED, { amount: amount(102) });
    expect(changeOf(result)).toEqual({ 100: 1 });
    expect(result.entries[0].figures).toEqual({
      payout: { amount: amount(102), rounding: amount(2) },
    });
  });

  it('is refused if no pieces make the amount', () => {
    expect(() =>
      calculator.payOut(lane({ recycler: { 200: 1 } }), { amount: amount(100) }),
    ).toThrow(refused('CHANGE_UNAVAILABLE'));
  });
});
