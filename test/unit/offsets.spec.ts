import { holdingsToJson } from '../../src/money/holdings.js';
import { offsetsAgainst } from '../../src/stock/offsets.js';
import { amount, entry, holdings, lane, outline, pieces } from '../support/cash.js';

const RECYCLER = { sequence: 7, currency: 'HUF', place: 'recycler' };
const CASHBOX = { sequence: 8, currency: 'HUF', place: 'cashbox' };
/** The 500 stays in the recycler, and the 1000 goes to the cashbox. */
const SALE = entry('sale', { in: { 500: 1, 1000: 1 }, stacked: { 1000: 1 }, out: { 100: 2 } });
const STOCKED = lane({ recycler: { 100: 9 } });

function offsetsOf(count, state, report, counts = [count]) {
  return offsetsAgainst(count, state, report, {
    counts,
    defaultCurrency: 'HUF',
    reportName: 'a late report',
  });
}

describe('a report that comes after a count', () => {
  it('of the recycler is undone there alone', () => {
    const { before, after } = offsetsOf(RECYCLER, STOCKED, SALE);
    expect(before).toEqual([]);
    expect(outline(after)).toEqual([
      { kind: 'recount', offsets: 7, in: { 100: 2 }, out: { 500: 1 } },
    ]);
  });

  it('of the cashbox is undone there alone', () => {
    const { after } = offsetsOf(CASHBOX, STOCKED, SALE);
    expect(outline(after)).toEqual([{ kind: 'recount', offsets: 8, out: { 1000: 1 } }]);
    expect(after[0].cashbox.out).toEqual(holdings({ 1000: 1 }));
  });

  it('first gets back the pieces that it paid and that the count did not find', () => {
    const { before, after } = offsetsOf(RECYCLER, lane({ recycler: { 100: 1 } }), SALE);
    expect(outline(before)).toEqual([{ kind: 'recount', offsets: 7, in: { 100: 1 } }]);
    expect(outline(after)).toEqual([
      { kind: 'recount', offsets: 7, in: { 100: 1 }, out: { 500: 1 } },
    ]);
  });

  it('gets no offset for a place that it did not touch', () => {
    expect(offsetsOf(CASHBOX, STOCKED, entry('payout', { out: { 100: 1 } }))).toEqual({
      before: [],
      after: [],
    });
  });

  it('gets no offset if it gave back the very pieces that came in', () => {
    const cancel = entry('cancel', { in: { 100: 2 }, out: { 100: 2 } });
    expect(offsetsOf(RECYCLER, STOCKED, cancel)).toEqual({ before: [], after: [] });
  });

  it('has its cashboxOnly pieces offset against the count of the cashbox', () => {
    const state = lane({ cashboxOnly: { HUF: [amount(20_000)] } });
    const sale = entry('sale', { in: { 20_000: 1 } });
    expect(offsetsOf(RECYCLER, state, sale).after).toEqual([]);
    expect(outline(offsetsOf(CASHBOX, state, sale).after)).toMatchObject([{ out: { 20_000: 1 } }]);
  });

  it('has its euros offset against the count of euros', () => {
    const sale = { ...entry('sale', { out: { 100: 1 } }), in: holdings({ 2: 1 }, 'EUR') };
    const { after } = offsetsOf({ ...CASHBOX, currency: 'EUR' }, STOCKED, sale);
    expect(after.map(({ out }) => holdingsToJson(out))).toEqual([{ EUR: { 2: 1 } }]);
  });

  it('has offsets that are implied, and say why', () => {
    expect(offsetsOf(RECYCLER, STOCKED, SALE).after).toMatchObject([
      { implied: true, note: 'Offsets a late report: the recycler has been counted since.' },
    ]);
  });
});

describe('a late report whose stacked note a jam report has claimed', () => {
  const claimed = { ...CASHBOX, claim: { claimed: pieces({ 1000: 1 }), unexplained: pieces() } };

  it('puts the stuck note back in the recycler', () => {
    expect(outline(offsetsOf(claimed, STOCKED, SALE).after)).toEqual([
      { kind: 'recount', offsets: 8, out: { 1000: 1 } },
      { kind: 'recount', offsets: 8, in: { 1000: 1 } },
    ]);
  });

  it("only explains the recycler's surplus if that was counted too", () => {
    const { after } = offsetsOf(claimed, STOCKED, SALE, [RECYCLER, claimed]);
    expect(outline(after).at(-1)).toEqual({ kind: 'recount', offsets: 7, out: { 1000: 1 } });
  });
});
