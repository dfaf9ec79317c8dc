import { addMovements, NO_MOVEMENT } from '../../src/ledger/entry.js';
import { piecesToJson } from '../../src/money/pieces.js';
import { claimOn, piecesToRelease } from '../../src/stock/jam-claim.js';
import { count, entry, lane, pieces } from '../support/cash.js';

/** It has found three notes of 500 too many in the cashbox. */
const COUNT = count('cashbox', { in: { 500: 3 } });
const BY_JAM_REPORT = { out: { 500: 1 } };
const BY_LATE_REPORT = { out: { 500: 1 }, drawn: { 500: 1 } };
const RELEASE = { in: { 500: 1 } };

function claimAfter(...offsets) {
  const sum = offsets.map((flow) => entry('recount', flow)).reduce(addMovements, NO_MOVEMENT);
  const { claimed, unexplained } = claimOn(COUNT, sum, lane().machine, 'HUF');
  return { claimed: piecesToJson(claimed), unexplained: piecesToJson(unexplained) };
}

describe('the surplus of a count of the cashbox', () => {
  it('is unexplained at first', () => {
    expect(claimAfter()).toEqual({ claimed: {}, unexplained: { 500: 3 } });
  });

  it('is claimed by an offset that takes pieces from the recycler', () => {
    expect(claimAfter(BY_JAM_REPORT)).toEqual({ claimed: { 500: 1 }, unexplained: { 500: 2 } });
  });

  it('is explained by an offset that takes pieces from the cashbox', () => {
    expect(claimAfter(BY_LATE_REPORT)).toEqual({ claimed: {}, unexplained: { 500: 2 } });
  });

  it('is no longer claimed once the claim is released', () => {
    expect(claimAfter(BY_JAM_REPORT, BY_LATE_REPORT, RELEASE)).toEqual({
      claimed: {},
      unexplained: { 500: 2 },
    });
  });

  it('is never less than nothing', () => {
    expect(claimAfter(...Array(4).fill(BY_LATE_REPORT))).toEqual({ claimed: {}, unexplained: {} });
  });
});

describe('a late report, with one note claimed and two unexplained,', () => {
  const claim = { claimed: pieces({ 500: 1 }), unexplained: pieces({ 500: 2 }) };

  it.each([
    [{ 500: 2 }, {}],
    [{ 500: 3 }, { 500: 1 }],
    [{ 500: 9 }, { 500: 1 }],
    [{ 1000: 9 }, {}],
  ])('that stacked %j releases %j', (stacked, released) => {
    expect(piecesToRelease(claim, pieces(stacked))).toEqual(pieces(released));
  });
});
