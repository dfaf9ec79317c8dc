import { applyEntry } from '../../src/stock/machine-state.js';
import { entry, lane } from '../support/cash.js';

describe('an entry, whoever has planned it,', () => {
  const state = lane({ recycler: { 100: 1 }, cashbox: { 100: 2 } });

  it('cannot take more than the machine holds', () => {
    const tooMany = entry('withdrawal', { out: { 100: 4 }, drawn: { 100: 2 } });
    expect(() => applyEntry(state, tooMany)).toThrow('holds 3 of denomination 100 HUF, not 4');
  });

  it("cannot pay the cashbox's pieces from the recycler", () => {
    const fromRecycler = entry('payout', { out: { 100: 2 } });
    expect(() => applyEntry(state, fromRecycler)).toThrow('holds 1 of denomination 100 HUF, not 2');
  });
});
