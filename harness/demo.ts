import { randomUUID } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { createAppFrom } from '../src/app.factory.js';
import type { MachineDto } from '../src/fleet/machines.dto.js';
import { ROLES } from '../src/platform/common/caller.js';
import { DEFAULT_MACHINE } from '../src/platform/common/machine-id.js';
import { messageOf } from '../src/platform/common/operator-error.js';
import { loadSettings } from '../src/platform/config/settings.js';
import { OFFICE_PATH } from '../src/platform/http/office-page.js';
import type { Reply } from './device/pretend-clerk.js';
import { type Counts, plus } from './device/pretend-device.js';
import { PretendLane } from './device/pretend-lane.js';

const CAPACITY = {
  5: 250,
  10: 250,
  20: 250,
  50: 250,
  100: 250,
  200: 250,
  500: 30,
  1000: 30,
  2000: 30,
  5000: 30,
};
const FLOAT = {
  5: 200,
  10: 180,
  20: 250,
  50: 170,
  100: 160,
  200: 240,
  500: 30,
  1000: 24,
  2000: 26,
  5000: 10,
};
const MISHAPS = {
  wornNote: 0.02,
  jam: 0,
  wrongTube: 0,
  stuckTube: 0,
  powerCut: 0,
  lostReply: 0,
  lineDrop: 0,
};
/** The customers that each has served today. One had little to start with, one has jammed, and one has lost its line. */
const LANES = [
  { customers: 150, share: 1 },
  { customers: 170, share: 0.47 },
  { customers: 120, share: 1, jams: true },
  { customers: 190, share: 1 },
  { customers: 70, share: 1, losesLine: true },
  { customers: 60, share: 1 },
];
const HOUR_MS = 3_600_000;
const HOURS_SO_FAR = 8;
/** A change order needs seven days. */
const CLOSED_DAYS = 8;
const CUSTOMERS_ON_CLOSED_DAY = 20;
const CUSTOMERS_OFFLINE = 8;
/** The lost line comes back after this many live customers of the store. */
const LINE_RETURNS_AFTER = 60;
const ROLLS = { 5: 50, 10: 50, 20: 50, 50: 50, 100: 50, 200: 50 };
const LIVE_CUSTOMERS = 2000;
const LIVE_PAUSE_MS = 10_000;
const [STORE, SAFE] = ['demo', 'safe'];

const { values: options } = parseArgs({ options: { staff: { type: 'boolean' } } });
const operatorKey = options.staff ? randomUUID() : undefined;
const settings = loadSettings(
  { DATABASE: 'InMemory', LOG_LEVEL: 'silent', OPERATOR_KEY: operatorKey },
  'no-settings-files',
);
const app = await createAppFrom(settings);
await app.listen(Number(process.env.PORT ?? 0), '127.0.0.1');
const url = `http://127.0.0.1:${(app.getHttpServer().address() as AddressInfo).port}`;

// The kiosks sync each report, which on a real disk would slow the start.
const reports = mkdtempSync(join(existsSync('/dev/shm') ? '/dev/shm' : tmpdir(), 'checkout-demo-'));
process.on('exit', () => rmSync(reports, { recursive: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());

async function call(method: string, path: string, body?: object, key?: string): Promise<Reply> {
  const reply = await fetch(`${url}/api/v1/${path}`, {
    method,
    body: JSON.stringify(body),
    headers: {
      'content-type': 'application/json',
      ...(key && { 'idempotency-key': key }),
      ...(operatorKey && { authorization: `Bearer ${operatorKey}` }),
    },
  });
  return {
    status: reply.status,
    headers: Object.fromEntries(reply.headers),
    body: await reply.json(),
  };
}

async function ok<Body = Counts>(method: string, path: string, body?: object): Promise<Body> {
  const reply = await call(method, path, body);
  if (reply.status !== 200) throw new Error(`${method} ${path}: ${JSON.stringify(reply.body)}`);
  return reply.body as Body;
}

// The days so far are played at full speed, with the clock turned back.
const now = Date.now.bind(Date);
let hoursAgo = 24 * (CLOSED_DAYS + 1);
Date.now = () => now() - Math.round(hoursAgo * HOUR_MS);

type Lane = (typeof LANES)[number] & { id: string; kiosk: PretendLane };

async function openLane(lane: (typeof LANES)[number], at: number): Promise<Lane> {
  const id = `lane-${at + 1}`;
  const limits = { capacity: CAPACITY, cashboxOnly: [10_000, 20_000], maxPayout: 10_000 };
  await ok('PUT', `Machines/${id}`, {
    name: `Lane ${at + 1} (simulated)`,
    store: STORE,
    ...limits,
  });
  const kiosk = new PretendLane(
    (method, path, ...rest) =>
      call(
        method,
        method === 'POST' ? `${path}${path.includes('?') ? '&' : '?'}machine=${id}` : path,
        ...rest,
      ),
    {
      id,
      folder: join(reports, id),
      devicePicksChange: false,
      capacity: CAPACITY,
      seed: at,
      mishaps: { ...MISHAPS },
    },
  );
  await kiosk.tick();
  return { ...lane, id, kiosk };
}

function times(pieces: Counts, factor: number): Counts {
  return Object.fromEntries(
    Object.entries(pieces).map(([value, count]) => [value, Math.round(count * factor)]),
  );
}

async function playDay(
  { kiosk, share, jams, losesLine, customers: today }: Lane,
  daysAgo: number,
): Promise<void> {
  const customers = daysAgo === 0 ? today : CUSTOMERS_ON_CLOSED_DAY;
  hoursAgo = 24 * daysAgo + HOURS_SO_FAR;
  await kiosk.refill(times(FLOAT, share));
  for (let served = 1; served <= customers; served++) {
    // Busiest in the middle of the day.
    hoursAgo =
      24 * daysAgo + HOURS_SO_FAR * (0.5 + Math.asin(1 - (2 * served) / customers) / Math.PI);
    const jamIsDue =
      jams && daysAgo === 0 && served > customers - 6 && Object.keys(kiosk.missing).length === 0;
    kiosk.device.mishaps.jam = jamIsDue ? 1 : 0;
    if (losesLine && daysAgo === 0 && served === customers - CUSTOMERS_OFFLINE + 1) {
      await kiosk.tick();
      kiosk.isOnline = false;
    }
    await kiosk.serveCustomer();
  }
  kiosk.device.mishaps.jam = 0;
}

async function closeLane({ id, kiosk: { device } }: Lane, lost: Counts): Promise<void> {
  device.recycler = plus(device.recycler, lost, -1);
  const counted = {
    recycler: { HUF: device.recycler },
    cashbox: { HUF: device.cashbox, EUR: device.euros },
  };
  await ok('POST', `Closings?machine=${id}`, { counted, takings: counted.cashbox });
  [device.cashbox, device.euros] = [{}, {}];
}

async function playMinute(id: string, kiosk: PretendLane): Promise<void> {
  await kiosk.tick();
  // A lane that has been closed on the page stays so.
  const { lastSequence, lastClosing } = await ok<MachineDto>('GET', `Machines/${id}`);
  if (lastClosing?.lastSequence === lastSequence) return;
  // Whatever was booked on the page is taken to have been done at the lane.
  if (kiosk.isOnline) kiosk.device.recycler = await ok('GET', `Stock?machine=${id}&place=recycler`);
  await kiosk.serveCustomer();
}

async function hire(role: string): Promise<string> {
  const stores = role === 'clerk' ? [STORE] : null;
  await ok('PUT', `Staff/${role}`, { name: `Demo ${role}`, role, stores });
  const { password } = await ok<{ password: string }>('POST', `Staff/${role}/Password`);
  const newPassword = randomUUID().slice(0, 13);
  await ok('POST', 'Sessions', { id: role, password, newPassword });
  return `  id ${role.padEnd(8)} password ${newPassword}`;
}

await ok('PUT', `Stores/${STORE}`, {
  name: 'Demo store',
  tolerance: 500,
  safe: SAFE,
  packs: ROLLS,
});
await ok('PATCH', `Machines/${DEFAULT_MACHINE}`, { retired: true });
await ok('POST', `Stock?machine=${SAFE}&note=Simulated delivery`, {
  ...times(FLOAT, 10),
  500: 450,
});
const lanes: Lane[] = [];
for (const [at, lane] of LANES.entries()) lanes.push(await openLane(lane, at));
for (let daysAgo = CLOSED_DAYS; daysAgo > 0; daysAgo--) {
  for (const [at, lane] of lanes.entries()) {
    await playDay(lane, daysAgo);
    await closeLane(lane, daysAgo === 1 && at === 3 ? { 200: 4, 500: 1 } : {});
  }
  const counted = { cashbox: (await ok<MachineDto>('GET', `Machines/${SAFE}`)).stock };
  await ok('POST', `Closings?machine=${SAFE}`, { counted });
}
for (const lane of lanes) await playDay(lane, 0);
Date.now = now;
for (const { kiosk } of lanes) await kiosk.tick();

console.log('The store and its customers are simulated, and nothing is stored. Ctrl+C ends it.');
const refund = lanes[0]!.kiosk.pos.rows.findLast(({ refundOf }) => refundOf)!;
console.log(`Under More, Find a receipt, a sale with a refund is ${refund.refundOf}.`);
for (const role of options.staff ? ROLES : []) console.log(await hire(role));
console.log(`Open ${url}${OFFICE_PATH}`);

for (let customer = 0; customer < LIVE_CUSTOMERS; customer++) {
  await setTimeout(LIVE_PAUSE_MS);
  const { id, kiosk } = lanes[customer % lanes.length]!;
  kiosk.isOnline ||= customer >= LINE_RETURNS_AFTER;
  await playMinute(id, kiosk).catch((error: unknown) =>
    console.error(`${id}: ${messageOf(error)}`),
  );
}
