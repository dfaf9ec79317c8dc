import { dice, plus, worth } from '../../harness/device/pretend-device.js';
import { range } from '../support/api.js';
import { faultsOf, startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { byLength, onBothEngines } from '../support/long-runs.js';
import { shared } from '../support/scratch.js';
import { close, journalBalances, openStore } from '../support/store.js';

const [HOUR, DAY] = [3_600_000, 86_400_000];
const STORES = ['a', 'b'];
const TOLERANCE = 500;

/** Lanes that sell, lose cash, change stores and retire, under a clock that jumps both ways. */
class Chain {
  now = Date.parse('2026-12-01T08:00Z');
  lanes = [];
  /** What the counts have found missing in each store. */
  missing = { a: 0, b: 0 };
  seen = new Set();

  constructor(
    readonly api,
    readonly roll,
  ) {}

  pick(choices) {
    return choices[Math.floor(this.roll() * choices.length)];
  }

  async open() {
    setClock(this.now);
    await openStore(this.api, 'a', { lanes: 0, tolerance: TOLERANCE, float: { 100: 10_000 } });
    await this.api.ok('PUT', 'Stores/b', { tolerance: TOLERANCE });
    for (const [n, store] of ['a', 'b', null, null].entries()) {
      const api = await this.api.newMachine(`lane-${n}`, { store });
      this.lanes.push({ id: `lane-${n}`, api, store, cash: {}, losses: [] });
    }
  }

  async step() {
    this.now += this.pick([HOUR, HOUR, HOUR, DAY, 9 * DAY]);
    const wrongBy = this.pick([...Array(10).fill(0), 365 * DAY, -365 * DAY, 3 * HOUR]);
    setClock(this.now + wrongBy);
    const act = this.pick([
      'sell',
      'sell',
      'load',
      'lose',
      'lose',
      'close',
      'move',
      'move',
      'retire',
    ]);
    await this[act](this.pick(this.lanes));
  }

  async sell(lane) {
    await lane.api.ok('POST', 'Checkout', { inserted: { 1000: 1 }, price: 1000 });
    lane.cash = plus(lane.cash, { 1000: 1 });
  }

  async load(lane) {
    await lane.api.load({ 100: 9 });
    lane.cash = plus(lane.cash, { 100: 9 });
  }

  /** Somebody takes one kind of piece, or all, and a count finds that. */
  async lose(lane, left = Object.fromEntries(Object.entries(lane.cash).slice(1))) {
    const { headers } = await lane.api.post('Stock/Recount', left);
    const value = worth(lane.cash) - worth(left);
    lane.cash = left;
    if (lane.store === null || value === 0) return;
    this.missing[lane.store] += value;
    lane.losses.push({ sequence: Number(headers['ledger-sequence']), store: lane.store, value });
  }

  async close(lane) {
    const { day } = await close(lane.api);
    expect(day <= new Date(Date.now()).toISOString().slice(0, 10)).toBe(true);
  }

  async move(lane) {
    const store = this.pick([...STORES, null].filter((other) => other !== lane.store));
    await this.change(lane, { store }, `${lane.store ? 'left' : 'joined'} a store`);
    lane.store = store;
  }

  async retire(lane) {
    await this.lose(lane, {});
    await this.change(lane, { retired: true }, 'retired');
  }

  /** Closes the lane by hand only if the service asks for that. */
  async change(lane, settings, event) {
    const { status, body } = await this.api.send('PATCH', `Machines/${lane.id}`, settings);
    this.seen.add(event);
    if (status === 200) return;
    this.seen.add(body.reason);
    await this.close(lane);
    await this.api.ok('PATCH', `Machines/${lane.id}`, settings);
  }
}

const RUNS = byLength({
  usual: [
    ['SQLite', 0],
    ['SQLite', 3],
    ['Postgres', 4],
    ['Postgres', 5],
  ],
  long: onBothEngines(range(6)),
});

describe.each(RUNS)(
  'a chain whose lanes move and retire under a wrong clock, on %s, with seed %d,',
  (profile, seed) => {
    const played = shared(async () => {
      const { app, api } = await startApp(profile, { TZ: 'UTC' });
      const chain = new Chain(api, dice(seed));
      await chain.open();
      for (let step = 0; step < 120; step++) await chain.step();
      setClock(chain.now);
      for (const lane of chain.lanes) await chain.close(lane);
      await close(api.on('a-safe'));
      expect([...chain.seen].sort()).toEqual([
        'NOT_CLOSED',
        'joined a store',
        'left a store',
        'retired',
      ]);
      return { app, api, chain };
    });

    it('has books in which verify finds no fault', async () => {
      for (const { id } of played.chain.lanes) expect(await faultsOf(played.app, id)).toEqual([]);
    });

    it("has a journal for each store that adds up to the store's cash", async () => {
      const { api } = played;
      for (const store of STORES) {
        const { machines } = await api.ok('GET', `Machines?store=${store}`);
        const held = machines.reduce((sum, { stock }) => sum + worth(stock.HUF ?? {}), 0);
        const journal = await journalBalances(api, `?store=${store}`);
        expect({ cash: journal['cash HUF'] ?? 0, transfer: journal['transfer HUF'] }).toEqual({
          cash: held,
        });
        expect(await journalBalances(api, `?store=${store}&detail=true`)).toEqual(journal);
      }
    });

    it('has every loss in a store on a closing of that store', async () => {
      const { chain } = played;
      expect(Math.min(...Object.values(chain.missing))).toBeGreaterThan(0);
      for (const { api, losses } of chain.lanes) {
        const { closings } = await api.ok('GET', 'Closings?limit=1000');
        for (const { sequence, store, value } of losses) {
          const closing = closings.find(
            ({ firstSequence, lastSequence }) =>
              firstSequence <= sequence && sequence <= lastSequence,
          );
          expect(closing).toMatchObject({ store, needsApproval: true });
          expect(closing.currencies.HUF.shortfall).toBeGreaterThanOrEqual(value);
        }
      }
    });
  },
);
