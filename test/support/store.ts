import { parse } from 'csv-parse/sync';
import { range } from './api.js';

/** A store with a safe and empty lanes, whose ids begin with its own. */
export async function openStore(
  api,
  id = 'shop',
  { lanes = 1, tolerance = 0, float = undefined } = {},
) {
  await api.ok('PUT', `Stores/${id}`, { name: `Store ${id}`, tolerance, safe: `${id}-safe` });
  const safe = api.on(`${id}-safe`);
  if (float) await safe.load(float);
  const made = [];
  for (const n of range(lanes)) made.push(await api.newMachine(`${id}-${n + 1}`, { store: id }));
  return { safe, lanes: made, lane: made[0] };
}

export function close(machine, body = {}, query = '') {
  return machine.ok('POST', `Closings${query}`, body);
}

/** Sells one piece of that value for its value, so that no change is needed. */
export function sellExactly(lane, price = 100) {
  return lane.ok('POST', 'Checkout', { inserted: { [price]: 1 }, price });
}

export async function journalRows(api, query = '') {
  return parse(await api.ok('GET', `Closings/Export${query}`), { columns: true });
}

/** Each account's balance in the journal, debits less credits, as `cash HUF`. Those at 0 are left out. */
export async function journalBalances(api, query = '') {
  const balances = {};
  for (const { debit, credit, currency, amount } of await journalRows(api, query)) {
    for (const [account, sign] of [
      [debit, 1],
      [credit, -1],
    ]) {
      balances[`${account} ${currency}`] =
        (balances[`${account} ${currency}`] ?? 0) + sign * Math.round(amount * 1000);
    }
  }
  return Object.fromEntries(
    Object.entries(balances).flatMap(([name, sum]) => (sum ? [[name, sum / 1000]] : [])),
  );
}

/** The identities that the manual promises of a summary or a closing. */
export function expectToAddUp({ currencies }) {
  for (const figures of Object.values(currencies)) {
    const c = Object.fromEntries(
      Object.entries(figures).map(([name, value]) => [name, Math.round(value * 1000)]),
    );
    expect([c.closing, c.recounted, c.owed, c.inserted + c.exchanged - c.change]).toEqual([
      c.opening + c.loaded + c.inserted - c.change - c.withdrawn + c.recounted,
      c.surplus - c.shortfall + c.implied,
      c.underpaid - c.overpaid - c.repaid,
      c.revenue + c.rounding - c.payouts + c.owed,
    ]);
  }
}

/** All of a machine's closings, the first first. They must cover its ledger without a gap. */
export async function unbrokenClosings(machine) {
  const closings = (await machine.ok('GET', 'Closings?limit=1000')).closings.reverse();
  expect(closings).toMatchObject(
    closings.map((_, at) => ({
      number: at + 1,
      firstSequence: (closings[at - 1]?.lastSequence ?? 0) + 1,
      previousSeal: closings[at - 1]?.seal ?? null,
    })),
  );
  closings.forEach(expectToAddUp);
  return closings;
}

/** A day with an entry of every kind, a transfer, a reversal and an offset, closed at a lane and at its safe. */
export async function eventfulDay(api, id = 'shop') {
  const { lane, safe } = await openStore(api, id, { float: { 5: 20, 100: 60, 500: 10 } });
  await lane.post('Stock?note=Győző "váltó"', { 100: 1 }, 'float');
  await lane.post('Checkout', { inserted: { 500: 1 }, price: 400 }, 'stuck');
  await lane.ok('POST', 'Checkout', { inserted: { 200: 1 }, price: 100, dispensed: { 100: 1 } });
  await lane.ok('POST', 'Ledger/2/Dispensed', {});
  await lane.load({ 5: 20, 100: 30, 500: 9 });
  await lane.ok('POST', 'Differences/2/Settle', { 5: 1 });
  await lane.ok('POST', 'Differences/2/Settle', {});
  const slip = (await lane.post('Stock', { 100: 9 })).headers['ledger-sequence'];
  await lane.ok('POST', `Ledger/${slip}/Reverse?note=slip`);
  await lane.ok('POST', 'Checkout', { inserted: { 2: 1, 0.5: 1 }, currency: 'EUR', price: 997 });
  await lane.ok('POST', 'Checkout/Cancel', { inserted: { 1: 1 }, currency: 'EUR' });
  await lane.ok('POST', 'Payout', { amount: 198 });
  const held = await lane.stock();
  const body = {
    counted: { recycler: { HUF: { ...held, 100: held[100] - 1 } } },
    takings: { EUR: { 2: 1 } },
    load: { HUF: { 100: 5 } },
  };
  const { status } = await lane.post('Closings?note=evening', body, 'closing');
  expect(status).toBe(200);
  await close(safe);
  return { lane, safe };
}
