import { parse } from 'csv-parse/sync';
import { join } from 'node:path';
import { dice } from '../../harness/device/pretend-device.js';
import { POWER_CUTS } from '../../harness/device/pretend-wiring.js';
import { createDatabase } from '../../harness/postgres.js';
import { range } from '../support/api.js';
import { faultsOf, startAt } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { runInProcess } from '../support/commands.js';
import { CAPACITY, pretendLane } from '../support/lane.js';
import { byLength, onBothEngines } from '../support/long-runs.js';
import { quickPlace, shared, withSettings } from '../support/scratch.js';

const RUNS = byLength({
  usual: [
    ['SQLite', 0],
    ['Postgres', 1],
  ],
  long: onBothEngines(range(2)),
});
const MISHAPS = { lineDrop: 0.02, jam: 0.06, wrongTube: 0.02, powerCut: 0.07 };
const WITHOUT_5000 = { DENOMINATIONS_HUF: '5,10,20,50,100,200,500,1000,2000,10000,20000' };
const EVENTS = [
  ...['sale', 'cancel', 'payout', 'refund', 'euros', 'paid too little', 'paid too much'],
  ...['settled', 'paid past a stuck tube', 'refused report', 'count while behind'],
  ...['lost reply', 'line dropped before the request', 'line dropped before the reply'],
  ...[...POWER_CUTS, 'while paying'].map((moment) => `power cut ${moment}`),
];

/** One lane with the example kiosk, and a service that can be restarted on other settings or books. */
class Shop {
  now = Date.parse('2026-12-01T08:00Z');

  async open(profile, seed) {
    this.roll = dice(seed + 1000);
    await this.start(await quickPlace(profile));
    setClock(this.now);
    const api = {
      newMachine: async (...machine) => {
        await this.api.newMachine(...machine);
        return { differences: () => this.books.differences() };
      },
      send: (...request) => this.api.send(...request),
      ok: (...request) => this.api.ok(...request),
    };
    const kind = seed % 2 ? 'exampleWithPickingDevice' : 'example';
    const post = (...request) => this.books.post(...request);
    this.pretend = await pretendLane(api, 'lane', kind, seed, post, MISHAPS);
    this.lane = this.pretend.kiosk;
  }

  get books() {
    return this.api.on('lane');
  }

  async start(place) {
    await this.close?.();
    Object.assign(this, { place }, await startAt(place));
  }

  wait() {
    setClock((this.now += 60_000));
  }

  /** Serves that many customers. `between` is what else may happen after each. */
  async serve(customers, between = []) {
    for (let served = 0; served < customers; served++) {
      this.wait();
      await this.lane.serveCustomer();
      this.wait();
      if (this.roll() < 0.2) this.lane.isOnline = true;
      if (this.roll() < 0.5) await this.lane.tick();
      for (const act of between) if (this.roll() < 0.08) await this[act]();
    }
  }

  async count(places = [this.roll() < 0.5 ? 'recycler' : 'cashbox']) {
    const { device, waiting, events } = this.lane;
    if (waiting > 0) events.add('count while behind');
    for (const place of places)
      await this.books.ok('POST', `Stock/Recount?place=${place}`, device[place]);
    if (places.includes('cashbox'))
      await this.books.ok('POST', 'Stock/Recount?currency=EUR', device.euros);
  }

  async refill() {
    await this.catchUp();
    await this.lane.refill(CAPACITY);
  }

  async settle() {
    await this.catchUp();
    const [oldest] = Object.keys(this.lane.missing);
    if (oldest) await this.lane.settle(oldest);
  }

  changeRate() {
    return this.api.ok('PUT', 'Currencies/EUR/Rate', {
      rate: 400 + Math.floor(40 * this.roll()) / 2,
    });
  }

  async catchUp() {
    await this.pretend.catchUp();
    await this.pretend.expectBooksToMatch();
  }

  /** Returns a place with a copy of today's books. */
  async backUp() {
    const { place } = this;
    if (place.environment.DATABASE === 'SQLite') {
      await runInProcess(place, 'backup', join(place.folder, 'backup.db'));
      return withSettings(place, { DATABASE_FILE: 'backup.db' });
    }
    // PostgreSQL copies only a database that nobody uses.
    await this.close();
    const original = place.environment.DATABASE_URL.split('/').at(-1);
    const copy = await createDatabase(process.env.TEST_POSTGRES_URL, original);
    await this.start(place);
    return withSettings(place, { DATABASE_URL: copy });
  }

  /** As the manual says: restart the kiosk, and let it send all that it has. */
  async restartKiosk() {
    this.lane.restart();
    const { mishaps } = this.lane.device;
    Object.assign(mishaps, { lineDrop: 0, lostReply: 0 });
    this.lane.isOnline = true;
    await this.lane.tick();
  }
}

describe.each(RUNS)(
  'the example kiosk against a physical model, on %s, with seed %d,',
  (profile, seed) => {
    const shop = new Shop();
    const played = shared(async () => {
      await shop.open(profile, seed);
      const usual = shop.place;
      await shop.refill();
      await shop.serve(160, ['count', 'refill', 'settle', 'changeRate']);

      await shop.refill();
      await shop.start(withSettings(usual, WITHOUT_5000));
      await shop.serve(25);
      await shop.start(usual);
      await shop.serve(20, ['count']);

      await shop.refill();
      const backup = await shop.backUp();
      // Only the kiosk's reports come back by themselves. With the odd seeds, a refill is lost too.
      await shop.serve(20);
      if (seed % 2) await shop.refill();
      await shop.serve(20);
      await shop.start(backup);
      const lost = shop.lane.pos.sales.length - (await shop.books.ledger('&kind=sale')).length;
      shop.wait();
      if (seed % 2) await shop.count(['recycler', 'cashbox']);
      await shop.restartKiosk();
      return { lost };
    });

    it('meets every mishap', () => {
      expect(EVENTS.filter((event) => !shop.lane.events.has(event))).toEqual([]);
      expect(played.lost).toBeGreaterThan(20);
    });

    it('ends with books that are right to the piece and to the debt', async () => {
      expect(shop.lane.waiting).toBe(0);
      await shop.pretend.expectBooksToMatch();
    });

    it('ends with an export of receipts that equals the POS, row for row', async () => {
      const exported = parse(await shop.books.ok('GET', 'Receipts/Export'), { columns: true });
      const rows = exported.map(({ receipt, time, kind, refundOf, amount, owed }) => ({
        receipt,
        timeMs: Date.parse(time),
        kind,
        refundOf: refundOf || undefined,
        amount: Number(amount),
        owed: Number(owed),
      }));
      // A refused report is booked after those that came later.
      expect(rows.sort((a, b) => a.timeMs - b.timeMs)).toEqual(shop.lane.pos.rows);
    });

    it('needs no correction of an entry', async () => {
      expect(await shop.books.ledger('&kind=correction')).toEqual([]);
    });

    it('ends with books in which verify finds no fault', async () => {
      expect(await faultsOf(shop.app, 'lane')).toEqual([]);
    });
  },
);
