import type { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { createApp } from '../src/app.factory.js';
import { DEFAULT_MACHINE } from '../src/platform/common/machine-id.js';
import { messageOf } from '../src/platform/common/operator-error.js';
import { loadSettings } from '../src/platform/config/settings.js';
import { OFFICE_PATH } from '../src/platform/http/office-page.js';
import type { Counts } from './device/pretend-device.js';
import { PretendKiosk, type Reply } from './device/pretend-kiosk.js';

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
const MISHAPS = { wornNote: 0.02, jam: 0, wrongTube: 0, stuckTube: 0, powerCut: 0, lostReply: 0 };
/** The customers that each has served today. One has had little to start with, and one has jammed. */
const LANES = [
  { customers: 150, share: 1 },
  { customers: 170, share: 0.47 },
  { customers: 120, share: 1, jams: true },
  { customers: 190, share: 1 },
  { customers: 70, share: 1 },
  { customers: 60, share: 1 },
];
const HOURS_SO_FAR = 8;
const LIVE_CUSTOMERS = 2000;
const LIVE_PAUSE_MS = 10_000;

const settings = loadSettings({ DATABASE: 'InMemory', LOG_LEVEL: 'silent' }, 'no-settings-files');
const app = await createApp(settings);
await app.listen(Number(process.env.PORT ?? 0), '127.0.0.1');
const url = `http://127.0.0.1:${(app.getHttpServer().address() as AddressInfo).port}`;

async function call(method: string, path: string, body?: object, key?: string): Promise<Reply> {
  const reply = await fetch(`${url}/api/v1/${path}`, {
    method,
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json', ...(key && { 'idempotency-key': key }) },
  });
  return {
    status: reply.status,
    headers: Object.fromEntries(reply.headers),
    body: await reply.json(),
  };
}

/** Plays the day so far at full speed, with the clock turned back. */
async function openLane(
  { customers, share, jams }: (typeof LANES)[number],
  at: number,
): Promise<{ id: string; kiosk: PretendKiosk }> {
  const id = at === 0 ? DEFAULT_MACHINE : `lane-${at + 1}`;
  const name = `Lane ${at + 1} (simulated)`;
  await call('PUT', `Machines/${id}`, {
    name,
    capacity: CAPACITY,
    cashboxOnly: [10_000, 20_000],
    maxPayout: 10_000,
  });
  const kiosk = new PretendKiosk(
    (path, ...rest) =>
      call('POST', `${path}${path.includes('?') ? '&' : '?'}machine=${id}`, ...rest),
    {
      decider: 'service',
      capacity: CAPACITY,
      seed: at,
      mishaps: { ...MISHAPS },
    },
  );
  const now = Date.now.bind(Date);
  let shareOfDayLeft = 1;
  Date.now = () => now() - Math.round(shareOfDayLeft * HOURS_SO_FAR * 3_600_000);
  await kiosk.refill(
    Object.fromEntries(
      Object.entries(FLOAT).map(([value, count]) => [value, Math.round(count * share)]),
    ),
  );
  for (let served = 1; served <= customers; served++) {
    // Busiest in the middle of the day.
    shareOfDayLeft = 0.5 + Math.asin(1 - (2 * served) / customers) / Math.PI;
    const jamIsDue = jams && served > customers - 6 && Object.keys(kiosk.missing).length === 0;
    kiosk.device.mishaps.jam = jamIsDue ? 1 : 0;
    await kiosk.serveCustomer();
  }
  kiosk.device.mishaps.jam = 0;
  Date.now = now;
  return { id, kiosk };
}

const lanes = [];
for (const [at, lane] of LANES.entries()) lanes.push(await openLane(lane, at));
console.log('The lanes and their customers are simulated, and nothing is stored. Ctrl+C ends it.');
console.log(`Open ${url}${OFFICE_PATH}`);

for (let customer = 0; customer < LIVE_CUSTOMERS; customer++) {
  await setTimeout(LIVE_PAUSE_MS);
  const { id, kiosk } = lanes[customer % lanes.length]!;
  // Whatever was booked on the page is taken to have been done at the lane.
  kiosk.device.recycler = (await call('GET', `Stock?machine=${id}&place=recycler`)).body as Counts;
  await kiosk
    .serveCustomer()
    .catch((error: unknown) => console.error(`${id}: ${messageOf(error)}`));
}
