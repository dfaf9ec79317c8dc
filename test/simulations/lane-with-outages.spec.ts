import { DataSource } from 'typeorm';
import { dice, plus } from '../../harness/device/pretend-device.js';
import { range } from '../support/api.js';
import { faultsOf, startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { CAPACITY, KIOSKS, pretendLane } from '../support/lane.js';
import { byLength, onBothEngines } from '../support/long-runs.js';
import { shared } from '../support/scratch.js';

const MINUTE = 60_000;
const STEPS = byLength({ usual: 300, long: 400 });
const KINDS = [
  'device',
  'service',
  'service',
  'device',
  'service',
  'service',
  'example',
  'exampleWithPickingDevice',
  'example',
];
const RUNS = byLength({
  usual: [
    ['SQLite', 0],
    ['SQLite', 1],
    ['SQLite', 6],
    ['Postgres', 3],
    ['Postgres', 4],
    ['Postgres', 7],
  ],
  long: onBothEngines(range(KINDS.length)),
}).map(([profile, seed]) => [profile, KIOSKS[KINDS[seed]], seed]);
const PLACES = ['recycler', 'cashbox'];

/** The staff and the thief of one lane, who go on while its line is down. */
class Shop {
  now = Date.parse('2026-12-01T08:00Z');
  stolen = 0;
  /** Each request with a count: its entries, and what had been stolen from the places that it counted. */
  counts = [];
  /** The closings that were made with no report waiting. */
  settledClosings = [];
  seen = new Set();

  constructor(
    readonly api,
    readonly pretend,
    readonly roll,
  ) {}

  get lane() {
    return this.pretend.kiosk;
  }

  pick(choices) {
    return choices[Math.floor(this.roll() * choices.length)];
  }

  async step() {
    setClock((this.now += this.pick([1, 1, 5, 20, 90]) * MINUTE));
    const act = this.pick([
      ...Array(14).fill('sell'),
      'count',
      'count',
      'take',
      'load',
      'close',
      'reconnect',
      'reconnect',
    ]);
    if (this.lane.waiting > 0) this.seen.add(`${act} while behind`);
    await this[act]();
  }

  sell() {
    return this.lane.serveCustomer();
  }

  async reconnect() {
    this.lane.isOnline = true;
    await this.lane.tick();
    if (this.lane.waiting === 0) await this.pretend.expectBooksToMatch();
  }

  /** Now and then a thief has been at the place just before it is counted. */
  countedAt(place) {
    const { device } = this.lane;
    const value = this.roll() < 0.3 && this.pick(Object.keys(device[place]));
    if (value) device[place] = plus(device[place], { [value]: 1 }, -1);
    this.stolen += Number(value || 0);
    return device[place];
  }

  async book(path, bodyOf) {
    const stolenBefore = this.stolen;
    const { lastSequence } = await this.api.ok('GET', 'Machines/lane');
    const reply = await this.api.on('lane').post(path, bodyOf());
    expect(reply.status).toBe(200);
    const last = Number(reply.headers['ledger-sequence']);
    this.counts.push({ first: lastSequence + 1, last, stolen: this.stolen - stolenBefore });
    return reply.body;
  }

  count(place = this.pick(PLACES)) {
    return this.book(`Stock/Recount?place=${place}`, () => this.countedAt(place));
  }

  /** What is taken from a lane that is behind is counted first. */
  async take() {
    const place = this.pick(PLACES);
    await this.count(place);
    const { device } = this.lane;
    const taken = Object.fromEntries(Object.entries(device[place]).filter(() => this.roll() < 0.5));
    await this.api.on('lane').ok('POST', `Stock/Withdraw?place=${place}`, taken);
    device[place] = plus(device[place], taken, -1);
  }

  async load() {
    const { device } = this.lane;
    const load = Object.fromEntries(
      Object.entries(plus(CAPACITY, device.recycler, -1)).filter(([, count]) => count > 0),
    );
    await this.api.on('lane').ok('POST', 'Stock?place=recycler', load);
    [device.recycler, device.stuckTube] = [plus(device.recycler, load), undefined];
  }

  async close(places = this.pick([[], PLACES, ['recycler'], ['cashbox']])) {
    const closing = await this.book('Closings', () => ({
      counted: Object.fromEntries(places.map((place) => [place, { HUF: this.countedAt(place) }])),
    }));
    if (this.lane.waiting === 0) this.settledClosings.push(closing);
  }
}

describe.each(RUNS)(
  'a lane with outages, power cuts, jams and thefts, on %s, with %s and seed %d,',
  (profile, _, seed) => {
    const played = shared(async () => {
      const { app, api } = await startApp(profile, { TZ: 'UTC' });
      const pretend = await pretendLane(api, 'lane', KINDS[seed], seed, undefined, {
        lineDrop: 0.08,
        jam: 0.15,
      });
      const shop = new Shop(api, pretend, dice(seed + 1000));
      setClock(shop.now);
      await shop.load();
      for (let step = 0; step < STEPS; step++) await shop.step();
      await pretend.catchUp();
      await shop.close([]);
      expect([...shop.seen]).toEqual(
        expect.arrayContaining(
          ['count', 'take', 'load', 'close'].map((act) => `${act} while behind`),
        ),
      );
      expect(shop.stolen).toBeGreaterThan(0);
      return { app, api, pretend, shop };
    });

    it('has the pieces and differences of its books once its queue is empty', async () => {
      await played.pretend.expectBooksToMatch();
    });

    it('has a summary of what it has sold, and of what was stolen', async () => {
      const { api, pretend, shop } = played;
      expect(await api.on('lane').summary()).toMatchObject({
        revenue: pretend.kiosk.revenue,
        recounted: -shop.stolen,
      });
    });

    it('has books in which verify finds no fault', async () => {
      expect(await faultsOf(played.app, 'lane')).toEqual([]);
    });

    it('has closings that leave unexplained what was stolen', async () => {
      const { app, shop } = played;
      expect(shop.settledClosings).not.toEqual([]);
      const links = await app.get(DataSource).query('SELECT sequence, offsets FROM entry_links');
      for (const { firstSequence, lastSequence, discrepancy, number } of shop.settledClosings) {
        const isCovered = (sequence) => firstSequence <= sequence && sequence <= lastSequence;
        const shown = shop.counts.filter(
          ({ first, last }) =>
            isCovered(last) ||
            links.some(
              ({ sequence, offsets }) => isCovered(sequence) && first <= offsets && offsets <= last,
            ),
        );
        expect({ number, discrepancy }).toEqual({
          number,
          discrepancy: shown.reduce((sum, { stolen }) => sum + stolen, 0),
        });
      }
    });
  },
);
