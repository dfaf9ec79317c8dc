import { offsetStuckPieces } from '../../src/differences/stuck-pieces.js';
import { countsPlace, hasStackedReport } from '../../src/ledger/inferred-facts.js';
import { lastRecountOf } from '../../src/machines/machine.js';
import { count, entry, outline, pieces, stored } from '../support/cash.js';

const COIN = { 100: 1 };

describe('a count by version 1.0', () => {
  const withoutDetails = (difference) => stored(1, entry('recount', difference));

  it.each([{ in: COIN }, { out: COIN }])('that found %j covers both places', (difference) => {
    for (const place of ['recycler', 'cashbox'])
      expect(countsPlace(withoutDetails(difference), 'HUF', place)).toBe(true);
  });

  it('that found no difference covers no place', () => {
    expect(countsPlace(withoutDetails({}), 'HUF', 'recycler')).toBe(false);
  });
});

it.each([
  ['sale HUF 100000x1 for 100000 stacked 100000x1', true],
  ['sale HUF 100000x1 for 100000', false],
])(
  'only the request "%s" says whether a device reported its cashbox to version 1.2',
  (fingerprint, hasReported) => {
    const sale = stored(1, entry('sale'), { stackedByDevice: null, fingerprint });
    expect(hasStackedReport(sale)).toBe(hasReported);
  },
);

it('an offset without a link, from version 1.2, uses up no find of a later jam report', () => {
  const note = 'Offsets the correction of entry 1: the recycler has been counted since.';
  const later = [
    count('cashbox', { in: COIN }),
    entry('recount', { out: COIN, implied: true, note }),
  ];
  const jammed = { sequence: 2, currency: 'HUF', out: pieces(COIN) };
  const offsets = offsetStuckPieces(
    jammed,
    pieces(COIN),
    later.map((each, at) => stored(3 + at, each)),
  );
  expect(outline(offsets)).toEqual([{ kind: 'recount', offsets: 3, out: COIN }]);
});

it('any entry may be a count once version 1.2 has booked on the machine', () => {
  const machine = { lastRecountSequence: 3, recountsKnownUpTo: 7 };
  expect(lastRecountOf({ ...machine, lastSequence: 7 })).toBe(3);
  expect(lastRecountOf({ ...machine, lastSequence: 8 })).toBe(8);
});
