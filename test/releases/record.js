// Keeps a seeded day of a release as test data: its requests, its replies and the database it leaves.
// Usage: node test/releases/record.js PATH/TO/dist/src/main.js FOLDER [URL OF AN EMPTY POSTGRES DATABASE]
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';

const [bin, folder, postgresUrl] = process.argv.slice(2);
const engine = postgresUrl ? 'postgres' : 'sqlite';
const OPERATOR_KEY = 'operator-key-for-tests';
const HEADERS = ['content-type', 'ledger-sequence', 'idempotent-replayed', 'content-disposition'];
const options = {
  cwd: mkdtempSync(join(tmpdir(), 'checkout-record-')),
  env: {
    PORT: '0',
    OPERATOR_KEY,
    ...(postgresUrl && { DATABASE: 'Postgres', DATABASE_URL: postgresUrl }),
  },
};

const version = execFileSync(process.execPath, [resolve(bin), '--version'], { encoding: 'utf8' });
const hasClosings = !/^1\.[01]\./.test(version);
const hasLateReports = !/^1\.[012]\./.test(version);
const hasReceipts = !/^1\.[0-3]\./.test(version);
// A seal covers times, so only a stopped clock lets a replay give the same seals.
const now = hasClosings ? '2026-12-18T10:00:00.000Z' : undefined;
const stopClock = now ? ['--import', `data:text/javascript,Date.now=()=>${Date.parse(now)}`] : [];

const service = spawn(process.execPath, [...stopClock, resolve(bin)], options);
const [firstLine] = await once(createInterface(service.stdout), 'line');
const url = /listening on (http[^"]+)/.exec(firstLine)[1];

let seed = 1;
const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
const pick = (choices) => choices[below(choices.length)];
const lines = [];
let kioskKey;

async function send(method, path, body, { key, kiosk, token, closing } = {}) {
  const reply = await fetch(`${url}/api/v1/${path}`, {
    method,
    body: JSON.stringify(body),
    headers: {
      authorization: `Bearer ${token ?? (kiosk ? kioskKey : OPERATOR_KEY)}`,
      ...(body && { 'content-type': 'application/json' }),
      ...(key && { 'idempotency-key': key }),
    },
  });
  const headers = Object.fromEntries([...reply.headers].filter(([name]) => HEADERS.includes(name)));
  const answer = await (headers['content-type'].includes('json') ? reply.json() : reply.text());
  const request = { method, path, body, key, kiosk, token, closing, now };
  lines.push(JSON.stringify({ request, reply: { status: reply.status, headers, body: answer } }));
  return answer;
}

const settings = { name: 'Főbejárat', cashboxOnly: [10000, 20000], maxChangePieces: 9 };
await send('PUT', 'Machines/lane-1', settings);
kioskKey = (await send('POST', 'Machines/lane-1/Key')).key;
const float = { 5: 14, 10: 14, 20: 20, 50: 14, 100: 14, 200: 20, 500: 9, 1000: 9, 2000: 9 };
for (const machine of ['default', 'lane-1']) {
  await send('POST', `Stock?machine=${machine}`, float, { key: 'float' });
}

for (let turn = 0; turn < 120; turn++) {
  const kiosk = below(4) > 0;
  const machine = `machine=${kiosk ? 'lane-1' : 'default'}`;
  const key = below(5) > 0 ? `receipt-${turn}` : undefined;
  const euros = below(8) === 0;
  const note = euros ? pick([2, 5, 10]) : pick([200, 500, 1000, 1000, 2000, 5000, 10000]);
  const price = (euros ? 414 * note : note) - below(euros ? 800 : Math.min(note, 1900)) + 9;
  const payment = { inserted: { [note]: 1 }, price, ...(euros && { currency: 'EUR' }) };
  if (turn % 9 === 0) await send('POST', 'Checkout/Quote', payment, { kiosk });
  if (turn % 13 === 0) await send('GET', `BlockedBills?price=${price}`, undefined, { kiosk });
  await send('POST', 'Checkout', payment, { key, kiosk });
  if (turn % 11 === 0) await send('POST', 'Checkout', payment, { key, kiosk });
  if (turn % 29 === 0) await send('POST', 'Checkout', { ...payment, price: 0 }, { key, kiosk });
  if (turn % 17 === 16) await send('POST', `Stock?${machine}`, float, { key: `refill-${turn}` });
  if (turn % 23 === 22) await send('POST', `Stock/Withdraw?${machine}`, { 1000: 4, 5000: 1 });
}

for (const machine of ['machine=default', 'machine=lane-1']) {
  const held = await send('GET', `Stock?${machine}`);
  await send('POST', `Stock/Recount?${machine}`, { ...held, 5: 3, 50: 0 }, { key: '007' });
  await send('POST', `Stock/Withdraw?${machine}&currency=EUR`, { 10: 1 }, { key: '=takings' });
  await send('POST', `Stock?${machine}`, { 3: 1 });
}
/** What version 1.1 added: a cashbox, cancels, payouts, jams, settlements, notes and a stored rate. */
async function followHardware() {
  const kiosk = true;
  const lane = 'machine=lane-1';
  const newest = async () =>
    (await send('GET', `Ledger?${lane}&order=newest&limit=1`)).entries[0].sequence;
  const sell = async (key, body) => {
    await send('POST', 'Checkout', body, { key, kiosk });
    return newest();
  };
  const limits = { capacity: { 100: 60, 500: 12, 1000: 12 }, maxPayout: 3000 };
  await send('PUT', 'Machines/lane-1', { ...settings, ...limits });
  await send('PUT', 'Currencies/EUR/Rate', { rate: 389.47 });
  for (let round = 0; round < 4; round++) {
    const key = (name) => `${name}-${round}`;
    const refill = { load: float, withdraw: await send('GET', `Stock?${lane}&place=cashbox`) };
    await send('POST', `Stock/Refill?${lane}&note=Győző`, refill, { key: key('top-up') });
    await sell(key('worn'), { inserted: { 1000: 2 }, stacked: { 1000: 1 }, price: 1850 });
    await sell(key('euros'), { inserted: { 5: 1 }, currency: 'EUR', price: 1500 + round });
    const cancel = {
      inserted: { 2: 1 },
      ...(round % 2 ? { currency: 'EUR' } : { inserted: { 500: 2 } }),
    };
    await send('POST', 'Checkout/Cancel', cancel, { key: key('cancel'), kiosk });
    await send(
      'POST',
      'Payout?note=deposit',
      { amount: 1001 * round },
      { key: key('refund'), kiosk },
    );

    const jammed = await sell(key('jam'), { inserted: { 1000: 1 }, price: 400 });
    if (round === 2) {
      const held = await send('GET', `Stock?${lane}&place=recycler`);
      await send('POST', `Stock/Recount?${lane}&place=recycler`, { ...held, 100: held[100] + 1 });
    }
    await send('POST', `Ledger/${jammed}/Dispensed`, { 200: round }, { key: key('report'), kiosk });
    const settle = `Differences/${jammed}/Settle?${lane}`;
    await send('POST', settle, { 100: 1 }, { key: key('part') });
    if (round < 2) await send('POST', `${settle}&note=written off`, {}, { key: key('rest') });
    await sell(key('device'), { inserted: { 500: 1 }, price: 200, dispensed: { 100: 2 + round } });
  }
  await send(
    'POST',
    `Payout?${lane}`,
    { amount: 20000, dispensed: { 20000: 1 } },
    { key: 'unseen' },
  );
  await send('POST', `Stock/Recount?${lane}&place=cashbox`, { 1000: 3 }, { key: 'cashbox' });
  await send('GET', `Differences?${lane}`, undefined, { closing: true });
}
/** What version 1.2 added: a store with a safe, staff, transfers, reversals, closings and approvals. */
async function keepCashOffice() {
  const [lane, safe] = ['machine=lane-2', 'machine=safe-1'];
  await send('PUT', 'Stores/main-street', { name: 'Fő utca', tolerance: 500, safe: 'safe-1' });
  await send('PUT', 'Machines/lane-2', { store: 'main-street', capacity: { 1000: 10 } });
  await send('PUT', 'Machines/lane-3', { store: 'main-street' });
  await send('PATCH', 'Machines/lane-3', { retired: true });
  const hire = async (id, role, stores) => {
    await send('PUT', `Staff/${id}`, { name: `The ${id}`, role, stores });
    const { password } = await send('POST', `Staff/${id}/Password`);
    const newPassword = `hosszú jelszó, ${role}`;
    return (await send('POST', 'Sessions', { id, password, newPassword })).token;
  };
  const clerk = await hire('clerk-1', 'clerk', ['main-street']);
  const manager = await hire('manager-1', 'manager', null);
  await send('PUT', 'Staff/leaver', {
    name: 'Left',
    role: 'auditor',
    stores: null,
    disabled: true,
  });
  await send('POST', 'Sessions', { id: 'leaver', password: 'a wrong guess' });
  const asClerk = (path, body, key) => send('POST', path, body, { key, token: clerk });

  await asClerk(`Stock?${safe}&note=bag 17`, { 100: 50, 200: 50, 500: 20 }, 'delivery');
  await asClerk(`Stock?${lane}`, { 100: 1 }, 'first-float');
  await send('POST', `Checkout?${lane}`, { inserted: { 500: 1 }, price: 400 }, { key: 'stuck' });
  const paid = { inserted: { 200: 1 }, price: 100, dispensed: { 100: 1 } };
  await send('POST', `Checkout?${lane}`, paid, { key: 'came-loose' });
  await send('POST', `Ledger/2/Dispensed?${lane}`, {}, { key: 'late-report' });
  await asClerk(`Stock?${lane}`, { 100: 9 }, 'slip');
  await asClerk(`Ledger/7/Reverse?${lane}&note=wrong lane`, undefined, 'undo');
  await asClerk(
    `Stock/Refill?${lane}`,
    { load: { 100: 20, 200: 20 }, withdraw: { 500: 1 } },
    'more',
  );
  for (let turn = 0; turn < 12; turn++) {
    const payment = { inserted: { 1000: 1 }, price: 702 + 100 * (turn % 3) };
    await send('POST', `Checkout?${lane}`, payment, { key: `evening-${turn}` });
  }
  const euros = { inserted: { 2: 1 }, currency: 'EUR', price: 579 };
  await send('POST', `Checkout?${lane}`, euros, { key: 'evening-euros' });
  await send('POST', `Differences/2/Settle?${lane}`, {}, { key: 'gone', token: manager });

  const counted = { cashbox: { HUF: { 1000: 1 }, EUR: { 2: 1 } } };
  const evening = {
    counted,
    takings: { HUF: { 1000: 6 }, EUR: { 2: 1 } },
    load: { HUF: { 100: 5 } },
  };
  await asClerk(`Closings?${lane}&note=este`, evening, 'close');
  await asClerk(`Closings?${lane}`, {}, 'close-again');
  await asClerk(`Stock/Withdraw?${safe}&note=bag 18`, { 1000: 6 }, 'deposit');
  await asClerk(`Closings?${safe}`, {}, 'close');
  await asClerk('Closings?machine=lane-1', {});
  await send('POST', `Closings/2/Approve?${lane}&note=Counted again`, undefined, {
    token: manager,
  });
  for (const machine of ['default', 'lane-1']) {
    await send('POST', `Closings?machine=${machine}`, { day: '2026-12-17' }, { key: 'close' });
  }
}
/** What version 1.3 added: late reports and their offsets, a status, rolls, and a handover. */
async function catchUpBooks() {
  const lane = 'machine=lane-4';
  await send('PUT', 'Stores/harbour', { name: 'Kikötő', tolerance: 200, safe: 'safe-2' });
  await send('PUT', 'Machines/lane-4', { store: 'harbour', capacity: { 1000: 2 }, maxPayout: 900 });
  await send('POST', 'Stock?machine=safe-2', { 100: 40, 200: 40 }, { key: 'delivery' });
  await send('POST', `Stock?${lane}`, { 100: 20, 200: 20 }, { key: 'float' });
  const report = (path, key, body, secondsAgo) =>
    send('POST', `${path}?${lane}`, { ...body, secondsAgo }, { key });
  const sale = { inserted: { 1000: 1 }, price: 700, dispensed: { 100: 1, 200: 1 } };

  await report('Checkout', 'yesterday', sale, 86_400);
  await send('PUT', 'Machines/lane-4/Status', { waiting: 5, without: [50], cashbox: 'high' });
  // The clerk counts while five reports wait, and a 200 is really missing.
  const counted = {
    recycler: { HUF: { 100: 17, 200: 14, 1000: 2 } },
    cashbox: { HUF: { 1000: 1 }, EUR: { 2: 1 } },
  };
  await send('POST', `Closings?${lane}`, { counted }, { key: 'counted-offline' });
  await report('Checkout', 'late-1', sale, 3600);
  await report('Checkout', 'late-2', { ...sale, stacked: { 1000: 1 } }, 3000);
  const euros = { inserted: { 2: 1 }, currency: 'EUR', rate: 400, price: 600 };
  await report('Checkout', 'late-euros', { ...euros, dispensed: { 200: 1 } }, 2400);
  const cancel = { inserted: { 100: 2 }, dispensed: { 100: 2 } };
  await report('Checkout/Cancel', 'late-cancel', cancel, 1800);
  await report('Payout', 'late-payout', { amount: 300, dispensed: { 200: 1 } }, 1200);
  await send('PUT', 'Machines/lane-4/Status', { waiting: 0, without: [50] });
  await send('POST', `Checkout?${lane}&without=200`, { inserted: { 500: 1 }, price: 300 });

  await send('PATCH', 'Machines/lane-4', { store: 'main-street' });
  await report('Checkout', 'after-the-move', sale, 0);
  await send('POST', `Closings?${lane}`, {}, { key: 'in-the-new-store' });
  await send('PUT', 'Stores/harbour', { name: 'Kikötő', tolerance: 200, packs: { 100: 20 } });
  await send('POST', 'Closings?machine=safe-2', {}, { key: 'close' });

  for (const path of [
    ...[`Ledger?${lane}`, `Ledger/Summary?${lane}`, `Ledger/Export?${lane}`, `Differences?${lane}`],
    ...['Machines/lane-4', 'Stores/harbour', `Closings?${lane}`],
    ...['harbour', 'main-street'].map((store) => `Closings/Export?store=${store}&detail=true`),
  ]) {
    await send('GET', path, undefined, { closing: true });
  }
}
/** What version 1.4 added: receipts, refunds, Adjust, whole reversals, reasons, an auditor's key and the feed. */
async function tieToReceipts() {
  const lane = 'machine=lane-5';
  const post = (path, key, body) => send('POST', `${path}?${lane}`, body, { key });
  await send('PUT', 'Stores/station', { name: 'Állomás', tolerance: 100, safe: 'safe-3' });
  await send('PUT', 'Machines/lane-5', { store: 'station' });
  await send('POST', 'Stock?machine=safe-3', { 100: 60, 200: 60 }, { key: 'delivery' });
  await post('Stock/Adjust', 'float', { load: { HUF: { 100: 30, 200: 30 } } });
  await post('Stock/Adjust', 'slip', { withdraw: { HUF: { 100: 5 } }, load: { HUF: { 200: 5 } } });
  const undo = `Ledger/3/Reverse?${lane}&whole=true&note=slip`;
  await send('POST', undo, undefined, { key: 'undo' });

  const sale = { inserted: { 1000: 1 }, price: 700, receipt: 'Áll/0042' };
  const paid = { dispensed: { 100: 1, 200: 1 }, stacked: {}, secondsAgo: 1 };
  await post('Checkout/Quote', undefined, sale);
  await post('Checkout', 'receipt', { ...sale, ...paid });
  const euros = { inserted: { 10: 1 }, currency: 'EUR', rate: 420, price: 3900, receipt: 43 };
  await post('Checkout', 'high-rate', { ...euros, ...paid });
  await post('Checkout/Cancel', 'cancel', { inserted: { 200: 1 }, receipt: 'Áll/0044' });
  const refund = { amount: 400, refundOf: 'áll/0042', receipt: 'V-1' };
  await post('Payout/Quote', undefined, refund);
  await post('Payout', 'refund', refund);
  await post('Payout', 'refused', refund);
  await post('Payout', 'too-much', { ...refund, dispensed: { 200: 2 }, secondsAgo: 1 });

  const counted = { cashbox: { HUF: {} } };
  await post('Stock/Adjust', 'count', { counted });
  for (const key of ['late-1', 'late-2'])
    await post('Checkout', key, { ...sale, ...paid, receipt: key, stacked: { 1000: 1 } });
  await post('Closings', 'close', {});

  await send('PUT', 'Staff/warehouse', { name: 'Warehouse', role: 'auditor', stores: null });
  const { key: token } = await send('POST', 'Staff/warehouse/Key');
  for (const path of [
    ...[`Ledger?${lane}`, `Closings?${lane}`, 'Closings/Export?store=station&detail=true'],
    ...['Receipts?receipt=ÁLL/0042', 'Receipts/Export?store=station', 'Feed?limit=20'],
  ]) {
    await send('GET', path, undefined, { token, closing: true });
  }
}
if (!version.startsWith('1.0.')) await followHardware();
if (hasClosings) await keepCashOffice();
if (hasLateReports) await catchUpBooks();
if (hasReceipts) await tieToReceipts();

const closing = { closing: true };
if (hasClosings) {
  for (const path of [
    ...['Stores', 'Staff', 'Events', 'Machines?store=main-street', 'Summaries?store=main-street'],
    ...['Closings', 'Closings?pending=true', 'Closings/Export', 'Closings/Current?machine=lane-2'],
    ...['Ledger?machine=lane-2', 'Ledger?machine=safe-1'],
  ]) {
    await send('GET', path, undefined, closing);
  }
}
for (const path of ['Machines', 'Currencies']) await send('GET', path, undefined, closing);
for (const machine of ['machine=default', 'machine=lane-1']) {
  for (const path of ['Stock?', 'Stock?currency=EUR&', 'BlockedBills?', 'Ledger?limit=1000&']) {
    await send('GET', path + machine, undefined, closing);
  }
  for (const path of ['Ledger?kind=load&limit=2&', 'Ledger/Summary?', 'Ledger/Export?']) {
    await send('GET', path + machine, undefined, closing);
  }
}

service.kill();
await once(service, 'exit');
writeFileSync(join(folder, `${engine}-day.jsonl`), `${lines.join('\n')}\n`);
if (postgresUrl) {
  const dump = execFileSync('pg_dump', ['--inserts', '--no-owner', postgresUrl], {
    encoding: 'utf8',
  });
  // Without comments and psql's own commands, any client can run it.
  writeFileSync(join(folder, 'postgres.sql'), dump.replace(/^(--.*|\\.*|)\n/gm, ''));
} else {
  execFileSync(process.execPath, [resolve(bin), 'backup', resolve(folder, 'sqlite.db')], options);
}
