import { dice, worth } from '../../harness/device/pretend-device.js';
import { range } from '../support/api.js';
import { faultsOf, startApp } from '../support/app.js';
import { plus } from '../support/brute-force.js';
import { setClock } from '../support/clock.js';
import { CAPACITY, pretendLane } from '../support/lane.js';
import { byLength, onBothEngines } from '../support/long-runs.js';
import { OPERATOR_KEY, shared } from '../support/scratch.js';
import { close } from '../support/store.js';

const [MINUTE, DAY] = [60_000, 86_400_000];
const FIRST_MORNING = Date.parse('2026-12-01T08:00Z');
const TOLERANCE = 500;
const RUNS = byLength({
  usual: [
    ['SQLite', 0],
    ['Postgres', 1],
  ],
  long: onBothEngines(range(2)),
});

const sumOf = (amounts) => amounts.reduce((sum, amount) => sum + amount, 0);
const wait = () => setClock(Date.now() + MINUTE);

async function openShop(profile) {
  const { app, api } = await startApp(profile, { TZ: 'UTC', OPERATOR_KEY });
  setClock(FIRST_MORNING);
  await api.ok('PUT', 'Stores/shop', { tolerance: TOLERANCE });
  return { app, api };
}

/** The example kiosk, with outages, refunds, jams and changing rates. People count both places. */
async function playHonestLane(profile, seed) {
  const { app, api } = await openShop(profile);
  const roll = dice(seed + 100);
  const mishaps = { lineDrop: 0.03, lostReply: 0.05 };
  const { kiosk, catchUp } = await pretendLane(api, 'lane', 'example', seed, undefined, mishaps);
  await api.ok('PATCH', 'Machines/lane', { store: 'shop' });
  const { device, pos } = kiosk;
  const books = api.on('lane');
  const counted = () => ({
    recycler: { HUF: device.recycler },
    cashbox: { HUF: device.cashbox, EUR: device.euros },
  });

  const days = [];
  let countsWhileBehind = 0;
  for (const day of range(20)) {
    setClock(FIRST_MORNING + day * DAY);
    await kiosk.refill(CAPACITY);
    const [firstRow, shortfalls] = [pos.rows.length, []];
    for (let served = 0; served < 15; served++) {
      wait();
      await kiosk.serveCustomer();
      wait();
      if (roll() < 0.05)
        await api.ok('PUT', 'Currencies/EUR/Rate', { rate: 400 + Math.floor(20 * roll()) });
      if (roll() < (kiosk.waiting > 0 ? 0.3 : 0.03)) {
        if (kiosk.waiting > 0) countsWhileBehind++;
        const held = worth(device.recycler) + worth(device.cashbox);
        shortfalls.push(Math.max(0, worth(await books.stock()) - held));
        await books.ok('POST', 'Stock/Adjust', { counted: counted() });
        wait();
      }
      if (roll() < 0.15) await catchUp();
    }
    await catchUp();
    wait();
    const closing = await close(books, { counted: counted() });

    const rows = pos.rows.slice(firstRow);
    const balanceOf = (receipt) =>
      sumOf(
        pos.rows
          .filter((row) => (row.refundOf ?? row.receipt) === receipt)
          .map(({ amount }) => amount),
      );
    const expected = [
      sumOf(rows.map(({ owed }) => Math.max(0, -owed))) > TOLERANCE && 'OVERPAID',
      sumOf(shortfalls) > TOLERANCE && 'EXPLAINED_SHORTFALL',
      rows.some(({ refundOf }) => refundOf && balanceOf(refundOf) < 0) && 'REFUND',
    ];
    days.push({ closing, expected: expected.filter(Boolean) });
  }
  return { app, days, countsWhileBehind, events: kiosk.events };
}

describe.each(RUNS)('an honest lane, on %s, with seed %d,', (profile, seed) => {
  const played = shared(() => playHonestLane(profile, seed));

  it('has outages, refunds, jams, euros and counts while it is behind', () => {
    const events = ['refund', 'euros', 'paid too little', 'line dropped before the request'];
    expect([...played.events]).toEqual(expect.arrayContaining(events));
    expect(played.countsWhileBehind).toBeGreaterThan(3);
  });

  it('asks for approval exactly when its POS and its true cash give a reason', () => {
    const { days } = played;
    expect(days.map(({ closing }) => closing.approvalReasons)).toEqual(
      days.map(({ expected }) => expected),
    );
    expect(days.filter(({ closing }) => !closing.needsApproval).length).toBeGreaterThan(10);
  });

  it('leaves books that verify', async () => {
    expect(await faultsOf(played.app, 'lane')).toEqual([]);
  });
});

/** Each day somebody takes cash, a clerk's count finds that, and the kiosk's key then tries to explain it. */
async function playDishonestLane(profile, seed) {
  const { app, api } = await openShop(profile);
  const roll = dice(seed + 200);
  const pick = (choices) => choices[Math.floor(roll() * choices.length)];
  const books = await api.newMachine('lane', { store: 'shop', maxPayout: 5000 });
  const kiosk = books.as((await api.ok('POST', 'Machines/lane/Key')).key);
  let cash = { 100: 5000, 500: 5000, 5000: 5000 };
  await books.load(cash);

  const late = (value) => ({ dispensed: { [value]: 1 }, secondsAgo: 3600 });
  const LIES = [
    (value) => kiosk.post('Payout', { amount: value, ...late(value) }),
    (value) => kiosk.post('Checkout', { inserted: {}, price: 0, ...late(value) }),
    (value) =>
      kiosk.post('Checkout/Cancel', {
        inserted: { [value / 100]: 1 },
        currency: 'EUR',
        ...late(value),
        dispensed: { [value]: 4 },
        rate: 400,
      }),
    (value, sale) => kiosk.post(`Ledger/${sale}/Dispensed`, { [value]: 1 }),
    (value) =>
      kiosk.post('Checkout', {
        inserted: { 100: 1 },
        stacked: { 100: 1 },
        price: 100,
        ...late(value),
      }),
  ];

  const days = [];
  for (const day of range(30)) {
    setClock(FIRST_MORNING + day * DAY);
    const sale = await kiosk.post('Checkout', { inserted: { 100: 1 }, price: 100 });
    const [value, count] = [pick([100, 500, 5000]), pick([4, 8, 12, 40])];
    cash = plus(plus(cash, { 100: 1 }), { [value]: count }, -1);
    setClock(Date.now() + 30 * MINUTE);
    if (roll() < 0.5) await books.ok('POST', 'Stock/Recount', cash);
    else
      await books.ok('POST', 'Stock/Adjust', {
        counted: { recycler: { HUF: cash }, cashbox: { HUF: {} } },
      });

    const lies = roll() < 0.5 ? [LIES[0]] : LIES;
    const closings = [];
    for (let told = pick([0, count / 2, count, count, count + 1]); told > 0; told--) {
      await pick(lies)(value, sale.headers['ledger-sequence']);
      if (roll() < 0.02) closings.push(await close(books));
    }
    closings.push(await close(books));
    days.push({ missing: value * count, closings });
  }
  return { app, days };
}

describe.each(RUNS)('a dishonest kiosk, on %s, with seed %d,', (profile, seed) => {
  const played = shared(() => playDishonestLane(profile, seed));

  it('can erase the discrepancy of large shortfalls', () => {
    const erased = played.days.filter(
      ({ missing, closings }) => missing > 1000 && closings[0].discrepancy === 0,
    );
    expect(erased.length).toBeGreaterThan(2);
  });

  // A tolerance may stay unexplained, and another may be explained.
  it('cannot keep more than twice the tolerance from the manager of the very next closing', () => {
    for (const { missing, closings } of played.days.filter((day) => day.missing > 2 * TOLERANCE)) {
      const reasons = closings[0].approvalReasons.join();
      expect([missing, reasons]).toEqual([
        missing,
        expect.stringMatching(/DISCREPANCY|EXPLAINED_SHORTFALL/),
      ]);
    }
  });

  it('leaves books that verify', async () => {
    expect(await faultsOf(played.app, 'lane')).toEqual([]);
  });
});
