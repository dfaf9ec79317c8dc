import {
  actuallyDispensed,
  correctionEntries,
  settlementEntries,
} from '../../src/differences/difference-entries.js';
import { offsetStuckPieces } from '../../src/differences/stuck-pieces.js';
import { amount, count, entry, holdings, lane, outline, pieces, stored } from '../support/cash.js';

/** Entry 2 was to pay two coins of 100. */
const PAYMENT = { sequence: 2, currency: 'HUF', out: pieces({ 100: 2 }) };
const STOCKED = lane({ recycler: { 50: 9, 100: 9 } });

describe('a jam report', () => {
  const report = (dispensed, counts = []) =>
    correctionEntries(STOCKED, PAYMENT, pieces(dispensed), {
      counts,
      defaultCurrency: 'HUF',
      later: [],
    });

  it('books nothing if the ordered pieces came out', () => {
    expect(report({ 100: 2 })).toEqual([]);
  });

  it('puts back what stayed, takes out what came instead, and owes the rest', () => {
    const entries = report({ 100: 1, 50: 1 });
    expect(outline(entries)).toEqual([{ kind: 'correction', in: { 100: 1 }, out: { 50: 1 } }]);
    expect(entries[0]).toMatchObject({ owed: amount(50), refersTo: 2 });
  });

  it('leaves a recycler that has been counted since as it is', () => {
    expect(outline(report({}, [{ sequence: 3, currency: 'HUF', place: 'recycler' }]))).toEqual([
      { kind: 'correction', in: { 100: 2 } },
      { kind: 'recount', offsets: 3, out: { 100: 2 } },
    ]);
  });

  it('decides what the entry has really paid', () => {
    expect(actuallyDispensed(PAYMENT, report({ 100: 1, 50: 1 })[0])).toEqual(
      pieces({ 50: 1, 100: 1 }),
    );
  });
});

describe('a stuck coin', () => {
  const ONE = { 100: 1 };
  const PAID_UNSEEN = entry('recount', { in: ONE, implied: true, note: 'Paid out.' });
  const BORROWED = entry('payout', { out: ONE, drawn: ONE, reportedByDevice: true });
  const FOUND = count('cashbox', { in: ONE });
  /** The later entries are numbered from 3. */
  const offsetsAfter = (...later) =>
    offsetStuckPieces(
      PAYMENT,
      pieces(ONE),
      later.map(({ used, ...each }, at) => ({ entry: stored(3 + at, each), used: pieces(used) })),
    );

  it.each([
    ['the device has paid it out since, as a surplus', [PAID_UNSEEN], 3],
    ['a person has found it in the cashbox', [FOUND], 3],
    ['the earlier of two entries has found it', [FOUND, PAID_UNSEEN], 3],
    ['a count has returned the coin that was borrowed for it', [BORROWED, FOUND], 4],
  ])('is offset if %s', (_, later, offsets) => {
    expect(outline(offsetsAfter(...later))).toEqual([{ kind: 'recount', offsets, out: ONE }]);
  });

  it('goes to the cashbox if a later payment has borrowed one from there', () => {
    const offsets = offsetsAfter(BORROWED);
    expect(outline(offsets)).toEqual([{ kind: 'recount', offsets: 3, in: ONE, out: ONE }]);
    expect(offsets[0].cashbox.in).toEqual(holdings(ONE));
  });

  it.each([
    ['nothing has turned up', []],
    ['other pieces have turned up', [count('cashbox', { in: { 50: 2 } })]],
    ['a second count has shown the find to be a miscount', [FOUND, count('cashbox', { out: ONE })]],
    ['another report has used the find', [{ ...FOUND, used: ONE }]],
    ['another report has used the coin that a count returned', [BORROWED, { ...FOUND, used: ONE }]],
  ])('is not offset if %s', (_, later) => {
    expect(offsetsAfter(...later)).toEqual([]);
  });
});

describe('a settlement of a debt of 150', () => {
  const settle = (paid, owed = 150) =>
    settlementEntries(STOCKED, PAYMENT, amount(owed), pieces(paid));

  it.each([
    ['pays part of it', { 100: 1 }, 50],
    ['pays all of it', { 50: 1, 100: 1 }, 0],
    ['closes it without pieces', {}, 0],
  ])('%s', (_, paid, stillOwed) => {
    expect(settle(paid).stillOwed).toBe(amount(stillOwed));
  });

  it('is refused above the debt', () => {
    expect(() => settle({ 100: 2 })).toThrow(
      'The pieces are worth 200, but 150 is owed for entry 2.',
    );
  });

  it("pays nothing if the debt is the customer's", () => {
    expect(() => settle({ 50: 1 }, -150)).toThrow('but -150 is owed');
  });
});
