import { reconcileDispensed } from '../../src/stock/dispensed.js';
import { entry, lane, outline, placesAfter } from '../support/cash.js';

const PAYOUT = entry('payout', { out: { 100: 2 } });

describe('pieces that a device has dispensed', () => {
  it('leave the recycler if it holds them', () => {
    const state = lane({ recycler: { 100: 3 }, cashbox: { 100: 1 } });
    expect(placesAfter(state, reconcileDispensed(state, PAYOUT))).toEqual({
      recycler: { 100: 1 },
      cashbox: { 100: 1 },
    });
  });

  it('may be those that came in with the same report', () => {
    const cancel = entry('cancel', { in: { 100: 2 }, out: { 100: 2 } });
    expect(reconcileDispensed(lane(), cancel)).toEqual([cancel]);
  });

  it('are borrowed from the cashbox as far as the recycler lacks them', () => {
    const state = lane({ recycler: { 100: 1 }, cashbox: { 100: 3 } });
    expect(placesAfter(state, reconcileDispensed(state, PAYOUT))).toEqual({
      recycler: {},
      cashbox: { 100: 2 },
    });
  });

  it('are first booked as a surplus as far as both places lack them', () => {
    const entries = reconcileDispensed(lane({ cashbox: { 100: 1 } }), PAYOUT);
    expect(outline(entries)).toEqual([
      { kind: 'recount', in: { 100: 1 } },
      { kind: 'payout', out: { 100: 2 } },
    ]);
    expect(entries[0].implied).toBe(true);
  });

  it('are not borrowed from a cashbox that has been counted since', () => {
    const state = lane({ cashbox: { 100: 3 } });
    const counts = [{ sequence: 7, currency: 'HUF', place: 'cashbox' }];
    const entries = reconcileDispensed(state, PAYOUT, {
      counts,
      defaultCurrency: 'HUF',
      reportName: 'a report',
    });
    expect(outline(entries)[0]).toEqual({ kind: 'recount', in: { 100: 2 } });
    expect(placesAfter(state, entries)).toEqual({ recycler: {}, cashbox: { 100: 3 } });
  });
});
