import { ClosingTally } from '../../src/closings/closing-tally.js';
import { DateTally } from '../../src/closings/date-tally.js';
import { DiscrepancyTally } from '../../src/closings/discrepancy-tally.js';
import { RateTally } from '../../src/closings/rate-tally.js';
import { sumToMajor, toCurrencySummaries } from '../../src/ledger/totals.js';
import { Calendar, DAY_MS } from '../../src/platform/common/calendar.js';
import { PAR } from '../../src/platform/common/units.js';
import { amount, count, entry, holdings, stored } from '../support/cash.js';

/** A sale for 700, paid with 1000. */
function sale({ changeTotal = 300, ...fields } = {}, row = {}) {
  const figures = {
    currency: 'HUF',
    rate: PAR,
    paid: amount(1000),
    price: amount(700),
    priceCurrency: 'HUF',
  };
  return stored(1, entry('sale', fields), { ...figures, changeTotal: amount(changeTotal), ...row });
}

/** A sale for 300, paid with one euro. */
function euroSale(rate: number, row = {}) {
  const figures = {
    currency: 'EUR',
    rate: rate * PAR,
    paid: amount(rate),
    price: amount(300),
    priceCurrency: 'HUF',
  };
  const inEuros = { ...entry('sale'), in: holdings({ 1: 1 }, 'EUR') };
  return stored(1, inEuros, { ...figures, changeTotal: amount(100), ...row });
}

function filled<Tally>(tally: Tally, entries) {
  for (const each of entries) tally.add(each);
  return tally;
}

describe("a closing's totals", () => {
  const totalsOf = (...entries) =>
    filled(new ClosingTally(0, { HUF: amount(5000) }, 'HUF'), entries).closingTotals;
  /** The figures that are not 0, apart from the opening and the closing balance. */
  function movedIn({ currencies }, currency = 'HUF') {
    const figures = Object.entries(toCurrencySummaries(currencies)[currency]);
    return Object.fromEntries(
      figures.filter(([name, sum]) => sum && !/^(opening|closing)$/.test(name)),
    );
  }
  const booked = (kind, fields, row?) => stored(1, entry(kind, fields), row);
  const COIN = { 100: 1 };
  const counterpart = { machine: 'safe', sequence: 1 };

  it.each([
    ['a sale', sale(), { inserted: 1000, change: 300, revenue: 700 }],
    [
      'a rounded sale',
      sale({}, { price: amount(702) }),
      { inserted: 1000, change: 300, revenue: 702, rounding: -2 },
    ],
    [
      'a sale that paid too little',
      sale({ changeTotal: 200, owed: amount(100) }),
      { inserted: 1000, change: 200, revenue: 700, underpaid: 100, owed: 100 },
    ],
    [
      'a sale that paid too much',
      sale({ changeTotal: 400, owed: amount(-100) }),
      { inserted: 1000, change: 400, revenue: 700, overpaid: 100, owed: -100 },
    ],
    [
      'a cancel',
      booked('cancel', {
        in: COIN,
        out: COIN,
        figures: { cancel: { currency: 'HUF', rounding: 0 } },
      }),
      { inserted: 100, change: 100 },
    ],
    [
      'a payout',
      booked('payout', {
        out: COIN,
        figures: { payout: { amount: amount(102), rounding: amount(2) } },
      }),
      { change: 100, payouts: 102, rounding: 2 },
    ],
    [
      'a correction',
      booked('correction', { in: COIN, owed: amount(100) }),
      { change: -100, underpaid: 100, owed: 100 },
    ],
    [
      'a settlement',
      booked('settlement', { out: COIN, owed: amount(-100) }),
      { change: 100, repaid: 100, owed: -100 },
    ],
    [
      'a write-off',
      booked('settlement', { refersTo: 1 }, { writtenOff: amount(100) }),
      { writtenOff: 100 },
    ],
    ['a load', booked('load', { in: COIN }), { loaded: 100 }],
    [
      'a load from the safe',
      booked('load', { in: COIN, counterpart }),
      { loaded: 100, received: 100 },
    ],
    [
      'a withdrawal to the safe',
      booked('withdrawal', { out: COIN, counterpart }),
      { withdrawn: 100, sent: 100 },
    ],
    ['the reversal of a load', booked('withdrawal', { out: COIN, reverses: 1 }), { loaded: -100 }],
    [
      'the reversal of a withdrawal',
      booked('load', { in: COIN, reverses: 1 }),
      { withdrawn: -100 },
    ],
    ['a surplus', stored(1, count('recycler', { in: COIN })), { surplus: 100, recounted: 100 }],
    [
      'a shortfall',
      stored(1, count('recycler', { out: COIN })),
      { shortfall: 100, recounted: -100 },
    ],
    [
      'an offset',
      booked('recount', { out: COIN, implied: true, note: 'Offsets.' }),
      { implied: -100, recounted: -100 },
    ],
  ])('take in %s', (_, each, moved) => {
    expect(movedIn(totalsOf(each))).toEqual(moved);
  });

  it('close at the opening balance and all that has moved', () => {
    const { currencies } = totalsOf(sale(), booked('withdrawal', { out: COIN }));
    expect(sumToMajor(currencies.HUF.closing)).toBe(5600);
  });

  it('count the sales and the reversals', () => {
    expect(totalsOf(sale(), sale(), booked('load', { reverses: 1 }))).toMatchObject({
      sales: 2,
      reversals: 1,
    });
  });

  it('keep euros apart, and exchange them for forints', () => {
    const totals = totalsOf(euroSale(400));
    expect(movedIn(totals, 'EUR')).toEqual({ inserted: 1, exchanged: -1 });
    expect(movedIn(totals)).toEqual({ exchanged: 400, change: 100, revenue: 300 });
  });

  it('have the range of the rates', () => {
    expect(totalsOf(euroSale(400), euroSale(402), euroSale(401)).exchanges).toEqual([
      {
        currency: 'EUR',
        inserted: '3000',
        paidCurrency: 'HUF',
        paid: '1203000',
        lowestRate: 400 * PAR,
        highestRate: 402 * PAR,
      },
    ]);
  });

  it('stay exact beyond 2^53', () => {
    const large = sale({}, { price: 999_999_999_999_999 });
    expect(totalsOf(...Array(11).fill(large)).currencies.HUF.revenue).toBe('10999999999999989');
  });
});

describe('what a period leaves unexplained', () => {
  const short = (sequence, row?) => stored(sequence, count('recycler', { out: { 100: 3 } }), row);
  const over = (sequence) => stored(sequence, count('cashbox', { in: { 100: 2 } }));
  const offset = (sequence, offsets) =>
    stored(
      sequence,
      entry('recount', { in: { 100: 1 }, implied: true, offsets, note: 'Offsets.' }),
    );
  const tallyOf = (entries) => filled(new DiscrepancyTally(), entries);
  const unexplained = (entries, earlier = []) =>
    sumToMajor(tallyOf(entries).unexplained(tallyOf(earlier)).get('HUF') ?? 0n);

  it('adds a shortfall and a surplus of two requests', () => {
    expect(unexplained([short(1), over(2)])).toBe(500);
  });

  it("nets one request's counts against each other", () => {
    expect(unexplained([short(1, { fingerprint: null }), over(2)])).toBe(100);
  });

  it('nets a count against its offsets', () => {
    expect(unexplained([short(1), offset(5, 1)])).toBe(200);
  });

  it("has the rest of an earlier period's count, if it offsets that count", () => {
    expect(unexplained([offset(5, 1)], [short(1), over(2)])).toBe(200);
  });

  it('has a write-off as positive, whoever owed it', () => {
    const writeOff = (owed) =>
      stored(3, entry('settlement', { refersTo: 1 }), { writtenOff: amount(owed) });
    expect(unexplained([writeOff(100), writeOff(-50)])).toBe(150);
  });

  it('reaches back to the earliest count that it offsets', () => {
    expect(tallyOf([short(4), offset(5, 1)]).earliestCount).toBe(1);
  });

  describe('and the shortfall that its offsets explain', () => {
    const explained = (entries, earlier = []) =>
      sumToMajor(tallyOf(entries).explainedShortfalls(tallyOf(earlier)).get('HUF') ?? 0n);
    const offsets = (length) => Array.from({ length }, (_, n) => offset(10 + n, 1));

    it('is their sum', () => {
      expect(explained([short(1), ...offsets(2)])).toBe(200);
    });

    it('is at most what was missing', () => {
      expect(explained([short(1), ...offsets(5)])).toBe(300);
    });

    it("is at most what one request's counts were missing together", () => {
      expect(explained([short(1, { fingerprint: null }), over(2), ...offsets(3)])).toBe(100);
    });

    it('is nothing for a surplus', () => {
      expect(explained([over(1), ...offsets(1)])).toBe(0);
    });

    it('leaves out what an earlier period has explained', () => {
      expect(explained(offsets(2), [short(1), offset(2, 1), offset(3, 1)])).toBe(100);
    });
  });
});

describe("the rates of a period's payments", () => {
  const reported = (rate, serviceRate, row?) =>
    euroSale(rate, { serviceRate: serviceRate * PAR, ...row });
  const tallyOf = (...sales) => filled(new RateTally(2), sales);
  const gain = (tally, fair) => sumToMajor(tally.gainAbove({ EUR: fair * PAR }, 'HUF'));

  it('have their highest since the given time', () => {
    const tally = tallyOf(
      euroSale(450, { atMs: 1 }),
      euroSale(402, { atMs: 2 }),
      euroSale(401, { atMs: 3 }),
    );
    expect(tally.highest('rate', 'HUF')).toEqual({ EUR: 402 * PAR });
  });

  it("do not take a reported rate for the service's own", () => {
    expect(tallyOf(reported(440, 410, { atMs: 2 })).highest('serviceRate', 'HUF')).toEqual({
      EUR: 410 * PAR,
    });
  });

  it('give customers what lies above the fair rate, and a lower rate makes none of it good', () => {
    expect(gain(tallyOf(reported(440, 410), reported(440, 410), reported(380, 410)), 420)).toBe(40);
  });

  it('give nothing at a rate that the service had at the time, however long ago', () => {
    expect(gain(tallyOf(euroSale(450), reported(440, 435)), 420)).toBe(5);
  });

  it('give an unknown amount in a former default currency', () => {
    expect(tallyOf(reported(440, 410)).gainAbove({}, 'BGN')).toBeNull();
  });
});

describe("the dates of a period's sales", () => {
  const TODAY = '2026-12-20';
  const at = (time: string) => sale({}, { atMs: Date.parse(time) });
  const reportedADayLate = (time: string) =>
    sale({ late: { occurredAtMs: Date.parse(time), byMs: DAY_MS } });
  const tallyOf = (entries, lastClosedDay = '') =>
    filled(new DateTally(new Calendar('Europe/Budapest'), lastClosedDay), entries);

  it("are those of the service's time zone, oldest first", () => {
    const sales = [at('2026-12-18T23:00Z'), at('2026-12-18T22:59Z'), at('2026-12-18T12:00Z')];
    expect(tallyOf(sales).salesByDate(TODAY)).toEqual([
      { date: '2026-12-18', currency: 'HUF', sales: 2, revenue: '1400000' },
      { date: '2026-12-19', currency: 'HUF', sales: 1, revenue: '700000' },
    ]);
  });

  it('never lie after today', () => {
    const tally = tallyOf([at('2027-01-01'), at('2027-01-02')]);
    expect(tally.salesByDate(TODAY)).toMatchObject([{ date: TODAY, sales: 2 }]);
    expect([tally.busiestDate(TODAY), tally.earliestDate(TODAY)]).toEqual([TODAY, TODAY]);
  });

  it('make the busiest one the business day', () => {
    expect(tallyOf(['2026-12-18', '2026-12-18', '2026-12-19'].map(at)).busiestDate(TODAY)).toBe(
      '2026-12-18',
    );
  });

  it('make the later one the business day on a tie', () => {
    expect(tallyOf(['2026-12-18', '2026-12-19'].map(at)).busiestDate(TODAY)).toBe('2026-12-19');
  });

  it('name no business day if nothing was sold', () => {
    expect(tallyOf([stored(1, entry('load'))]).busiestDate(TODAY)).toBeUndefined();
  });

  it('are those on which the cash moved, for late reports', () => {
    expect(tallyOf([reportedADayLate('2026-12-18')]).busiestDate(TODAY)).toBe('2026-12-18');
  });

  it('do not pull the business day back to one that is closed', () => {
    const tally = tallyOf([reportedADayLate('2026-12-18')], '2026-12-18');
    expect(tally.busiestDate(TODAY)).toBe('2026-12-19');
    expect(tally.salesByDate(TODAY)).toMatchObject([{ date: '2026-12-18' }]);
  });
});
