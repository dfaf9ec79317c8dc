import { plus } from '../../harness/device/pretend-device.js';
import { PretendLane } from '../../harness/device/pretend-lane.js';
import { eventually } from './api.js';
import { BookingFirstLane } from './booking-first/lane.js';
import { memoryFolder } from './scratch.js';

export const CAPACITY = {
  5: 40,
  10: 40,
  20: 40,
  50: 40,
  100: 40,
  200: 40,
  500: 8,
  1000: 8,
  2000: 8,
  5000: 4,
};
const MISHAPS = {
  wornNote: 0.03,
  jam: 0.04,
  stuckTube: 0.3,
  wrongTube: 0.01,
  powerCut: 0.04,
  lostReply: 0.1,
  lineDrop: 0,
};

/** The kinds of kiosk. The last two book first, as programs written for release 1.3 do. */
export const KIOSKS = {
  example: 'the example kiosk',
  exampleWithPickingDevice: 'the example kiosk, whose device picks the change',
  service: 'a kiosk that books first',
  device: 'a kiosk that books what its device has paid',
};

/** A machine with a small pretend device in which much goes wrong, and the staff who look after it. */
export async function pretendLane(
  api,
  id: string,
  kind: keyof typeof KIOSKS,
  seed: number,
  post?,
  mishaps = {},
) {
  const isExample = kind.startsWith('example');
  const lane = await api.newMachine(id, {
    capacity: CAPACITY,
    cashboxOnly: [10000, 20000],
    ...(isExample && { maxPayout: 5000 }),
  });
  // No power really fails here, and thousands of syncs to a disk would double the time.
  const folder = memoryFolder();
  const setup = { id, seed, capacity: CAPACITY, mishaps: { ...MISHAPS, ...mishaps } };
  post ??= (...request) => lane.post(...request);
  const call = (method, path, body, key) =>
    method === 'POST' ? post(path, body, key) : eventually(() => api.send(method, path, body));
  const kiosk = isExample
    ? new PretendLane(call, { ...setup, folder, devicePicksChange: kind !== 'example' })
    : new BookingFirstLane(call, { ...setup, decider: kind });
  if (isExample) await tickUntil(() => kiosk.isReady);
  let customers = 0;
  async function tickUntil(isDone) {
    for (let minute = 0; !isDone(); minute++) {
      if (minute === 1000) throw new Error('The lane does not catch up.');
      kiosk.isOnline = true;
      await kiosk.tick();
    }
  }
  const catchUp = () => tickUntil(() => kiosk.waiting === 0);
  return {
    kiosk,
    catchUp,
    async next() {
      if (customers % 70 === 0) await kiosk.refill(CAPACITY);
      await kiosk.serveCustomer();
      await catchUp();
      const [oldest] = Object.keys(kiosk.missing);
      if (++customers % 6 === 0 && oldest) await kiosk.settle(oldest);
    },
    async expectBooksToMatch() {
      const [{ stock, cashbox }, differences] = await Promise.all([
        api.ok('GET', `Machines/${id}`),
        lane.differences(),
      ]);
      expect({
        customers,
        recycler: plus(stock.HUF ?? {}, cashbox.HUF ?? {}, -1),
        cashbox: cashbox.HUF ?? {},
        euros: stock.EUR ?? {},
        differences,
      }).toEqual({
        customers,
        recycler: kiosk.device.recycler,
        cashbox: kiosk.device.cashbox,
        euros: kiosk.device.euros,
        differences: kiosk.missing,
      });
    },
  };
}
