import { approvalReasons } from '../../src/closings/approval.js';
import { addUpDay } from '../../src/closings/day-sums.js';

const TOLERANCE = 500_000;
const [AT_TOLERANCE, ABOVE] = [`${TOLERANCE}`, `${TOLERANCE + 1}`];
const sums = (figures = {}) => ({ withdrawn: '0', sent: '0', overpaid: '0', ...figures });
const daySums = (sum) => ({
  discrepancyOfDay: sum,
  overpaidOfDay: sum,
  explainedOfDay: sum,
  rateGainOfDay: sum,
});

/** An uneventful closing of a lane in a store, with these changes. */
function judge(figures, circumstances = {}) {
  return approvalReasons(
    {
      tolerance: TOLERANCE,
      currencies: { HUF: sums() },
      ...daySums('0'),
      reversals: 0,
      stock: [],
      openDifferences: 0,
      ...figures,
    },
    {
      isSafe: false,
      day: '2026-12-18',
      previousDay: '2026-12-17',
      earliestEntry: '2026-12-18',
      isBehind: false,
      refundsTooMuch: false,
      ...circumstances,
    },
  );
}

const SOME_CASH = [['HUF', 5000, 1]];
const TO_OUTSIDE = { currencies: { EUR: sums({ withdrawn: '9', sent: '8' }) } };

it.each([
  ['DISCREPANCY', "the day's discrepancy is above the tolerance", { discrepancyOfDay: ABOVE }, {}],
  ['DISCREPANCY', 'it is unknown for lack of a rate', { discrepancyOfDay: null }, {}],
  ['REVERSAL', 'it has a reversal', { reversals: 1 }, {}],
  ['CASH_TO_OUTSIDE', 'a safe gave cash to the outside', TO_OUTSIDE, { isSafe: true }],
  ['BACKDATED', 'its day is before that of the last closing', {}, { previousDay: '2026-12-19' }],
  ['BACKDATED', 'its day is two days before its first entry', {}, { earliestEntry: '2026-12-20' }],
  ['OVERPAID', 'more than the tolerance was overpaid that day', { overpaidOfDay: ABOVE }, {}],
  ['HANDOVER', 'a lane leaves with cash', { handedOver: true, stock: SOME_CASH }, {}],
  [
    'HANDOVER',
    'a lane leaves with an open difference',
    { handedOver: true, openDifferences: 1 },
    {},
  ],
  ['HANDOVER', 'a lane leaves while it is behind', { handedOver: true }, { isBehind: true }],
  ['EXPLAINED_SHORTFALL', 'reports explain more than the tolerance', { explainedOfDay: ABOVE }, {}],
  ['RATE', 'customers gained more than the tolerance', { rateGainOfDay: ABOVE }, {}],
  ['REFUND', 'a receipt was refunded too much', {}, { refundsTooMuch: true }],
])('a closing has the reason %s if %s', (reason, _, figures, circumstances) => {
  expect(judge(figures, circumstances)).toEqual([reason]);
});

it('a closing has every reason that holds', () => {
  expect(judge({ reversals: 1, rateGainOfDay: ABOVE })).toEqual(['REVERSAL', 'RATE']);
});

it.each([
  ['nothing has happened', {}, {}],
  ['the machine is in no store', { tolerance: null, ...daySums(ABOVE) }, { refundsTooMuch: true }],
  ['each amount is just the tolerance', daySums(AT_TOLERANCE), {}],
  [
    'a safe gave cash only to its lanes',
    { currencies: { HUF: sums({ withdrawn: '9', sent: '9' }) } },
    { isSafe: true },
  ],
  ['a lane without a safe gave up its takings', TO_OUTSIDE, {}],
  ['a lane that stays keeps cash and a difference', { stock: SOME_CASH, openDifferences: 1 }, {}],
  ['a lane that stays is behind', {}, { isBehind: true }],
  ['a lane is handed over empty', { handedOver: true }, {}],
  ['it is the first closing', {}, { previousDay: undefined }],
  ['it is the second of its day', {}, { previousDay: '2026-12-18' }],
  ['its first entry came after midnight', {}, { earliestEntry: '2026-12-19' }],
])('a closing has no reason if %s', (_, figures, circumstances) => {
  expect(judge(figures, circumstances)).toEqual([]);
});

describe("a day's sums", () => {
  const DAY = '2026-12-18';
  const after = (figures, day = DAY) => {
    const stored = { currency: 'HUF', currencies: { HUF: sums({ overpaid: '3' }) }, ...figures };
    return addUpDay({ day, figures: JSON.stringify(stored) }, DAY, 'HUF', daySums(5n));
  };

  it.each([
    ['add the closing before', after(daySums('10')), '15'],
    ['start anew on another day', after(daySums('10'), '2026-12-17'), '5'],
    ['start anew after a handover', after({ ...daySums('10'), handedOver: true }), '5'],
    ['stay unknown', after(daySums(null)), null],
    [
      'are unknown after amounts in another default currency',
      after({ ...daySums('10'), currency: 'BGN', currencies: { BGN: sums() } }),
      null,
    ],
  ])('%s', (_, result, sum) => {
    expect(result).toEqual(daySums(sum));
  });

  it('include what a closing of release 1.3 has overpaid', () => {
    expect(after({ discrepancyOfDay: '10' })).toEqual({
      ...daySums('5'),
      discrepancyOfDay: '15',
      overpaidOfDay: '8',
    });
  });
});
