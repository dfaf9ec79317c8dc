import { needsApproval } from '../../src/closings/approval.js';

const TOLERANCE = 500_000;
const [AT_TOLERANCE, ABOVE] = [`${TOLERANCE}`, `${TOLERANCE + 1}`];
const sums = (figures = {}) => ({ withdrawn: '0', sent: '0', overpaid: '0', ...figures });

/** An uneventful closing of a lane in a store, with these changes. */
function judge({ isSafe = false, dates = {}, ...figures }) {
  return needsApproval(
    { isSafe },
    {
      tolerance: TOLERANCE,
      currency: 'HUF',
      currencies: { HUF: sums() },
      discrepancyOfDay: '0',
      reversals: 0,
      stock: [],
      openDifferences: 0,
      ...figures,
    },
    { day: '2026-12-18', previousDay: '2026-12-17', earliestEntry: '2026-12-18', ...dates },
  );
}

const SOME_CASH = [['HUF', 5000, 1]];

it.each([
  ["the day's discrepancy is above the tolerance", { discrepancyOfDay: ABOVE }],
  ['the discrepancy is unknown for lack of a rate', { discrepancyOfDay: null }],
  ['more than the tolerance was overpaid', { currencies: { HUF: sums({ overpaid: ABOVE }) } }],
  [
    'anything was overpaid in a former default currency',
    { currencies: { BGN: sums({ overpaid: '1' }) } },
  ],
  ['it has a reversal', { reversals: 1 }],
  [
    'a safe gave cash to the outside',
    { isSafe: true, currencies: { EUR: sums({ withdrawn: '9', sent: '8' }) } },
  ],
  ['a lane is handed over with cash', { handedOver: true, stock: SOME_CASH }],
  ['a lane is handed over with an open difference', { handedOver: true, openDifferences: 1 }],
  ['its day lies before that of the last closing', { dates: { previousDay: '2026-12-19' } }],
  ['its day lies two days before its first entry', { dates: { earliestEntry: '2026-12-20' } }],
])('a closing needs approval if %s', (_, changes) => {
  expect(judge(changes)).toBe(true);
});

it.each([
  ['nothing has happened', {}],
  ['the machine is in no store', { tolerance: null, discrepancyOfDay: ABOVE, reversals: 1 }],
  ['the discrepancy is just the tolerance', { discrepancyOfDay: AT_TOLERANCE }],
  ['just the tolerance was overpaid', { currencies: { HUF: sums({ overpaid: AT_TOLERANCE }) } }],
  [
    'a safe gave cash only to its lanes',
    { isSafe: true, currencies: { HUF: sums({ withdrawn: '9', sent: '9' }) } },
  ],
  ['a lane without a safe gave up its takings', { currencies: { HUF: sums({ withdrawn: '9' }) } }],
  ['a lane that stays keeps cash and a difference', { stock: SOME_CASH, openDifferences: 1 }],
  ['a lane is handed over empty', { handedOver: true }],
  ['it is the first closing', { dates: { previousDay: undefined } }],
  ['it is the second of its day', { dates: { previousDay: '2026-12-18' } }],
  ['its first entry came after midnight', { dates: { earliestEntry: '2026-12-19' } }],
])('a closing needs no approval if %s', (_, changes) => {
  expect(judge(changes)).toBe(false);
});
