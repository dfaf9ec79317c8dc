import { join } from 'node:path';
import { plus } from '../../harness/device/pretend-device.js';
import { PretendLane } from '../../harness/device/pretend-lane.js';
import { eventually } from './api.js';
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

/** A machine with a small pretend device in which much goes wrong, and the staff who look after it. */
export async function pretendLane(api, id: string, decider, seed: number, post?, mishaps = {}) {
  const lane = await api.newMachine(id, { capacity: CAPACITY, cashboxOnly: [10000, 20000] });
  // No power really fails here, and thousands of syncs to a disk would double the time.
  const queueFile = join(memoryFolder(), 'queue.json');
  const setup = {
    id,
    decider,
    seed,
    queueFile,
    capacity: CAPACITY,
    mishaps: { ...MISHAPS, ...mishaps },
  };
  post ??= (...request) => lane.post(...request);
  const kiosk = new PretendLane(
    (method, path, body, key) =>
      method === 'POST' ? post(path, body, key) : eventually(() => api.send(method, path, body)),
    setup,
  );
  let customers = 0;
  async function catchUp() {
    for (let minute = 0; kiosk.waiting > 0; minute++) {
      if (minute === 1000) throw new Error('The lane does not catch up.');
      kiosk.isOnline = true;
      await kiosk.tick();
    }
  }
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
        differences,
      }).toEqual({
        customers,
        recycler: kiosk.device.recycler,
        cashbox: kiosk.device.cashbox,
        differences: kiosk.missing,
      });
    },
  };
}
