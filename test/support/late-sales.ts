import { close, openStore } from './store.js';

const DAY_SECONDS = 86_400;

/** Fills every field that releases after 1.2 have added to entries and closings, at the lane `late-1`. */
export async function dayWithLateSales(api) {
  const { lane } = await openStore(api, 'late', { float: { 100: 50 } });
  const reportLate = (path, body, secondsAgo = 60) =>
    lane.ok('POST', path, { dispensed: {}, ...body, secondsAgo });
  const sale = { inserted: { 500: 1 }, price: 400, dispensed: { 100: 1 }, receipt: 'Ő-1' };

  await lane.load({ 100: 20 });
  await reportLate('Checkout', sale, 2 * DAY_SECONDS);
  await reportLate('Checkout', { inserted: { 1: 1 }, currency: 'EUR', price: 400, rate: 400 });
  await reportLate('Checkout/Cancel', { inserted: { 100: 1 }, dispensed: { 100: 1 } });
  await reportLate('Payout', { amount: 200, dispensed: { 100: 1 }, refundOf: 'ő-1' });
  // This count has found the pieces of the next sale already, so that sale gets an offset.
  await lane.ok('POST', 'Stock/Recount', { 100: 17, 500: 2 });
  await reportLate('Checkout', sale);
  const withMissingEuro = await close(lane, {
    counted: { recycler: { EUR: {} }, cashbox: { EUR: {} } },
  });
  await lane.ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 100 });
  await api.ok('PATCH', 'Machines/late-1', { store: null });
  await reportLate('Checkout', { inserted: { 200: 1 }, price: 200 });

  const entries = await lane.ledger();
  expect(entries.filter(({ kind, occurredAt }) => kind === 'sale' && occurredAt)).toHaveLength(4);
  expect(entries).toContainEqual(expect.objectContaining({ implied: true }));
  expect(withMissingEuro.currencies.HUF.refunds).toBe(200);
  expect(withMissingEuro.days.length).toBeGreaterThan(1);
  expect(withMissingEuro.discrepancyRates).toEqual({ EUR: 414 });
  expect((await lane.ok('GET', 'Closings/2')).handedOver).toBe(true);
  return lane;
}
