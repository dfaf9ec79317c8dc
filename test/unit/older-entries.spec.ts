import { countsPlace, hasStackedReport } from '../../src/ledger/inferred-facts.js';
import { entry, stored } from '../support/cash.js';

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
