import assert from 'node:assert';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { Folder } from '../../examples/kiosk/folder.js';
import { Kiosk } from '../../examples/kiosk/kiosk.js';
import { connect } from '../../examples/kiosk/service.js';
import { oneByOne } from '../../harness/device/pretend-device.js';
import { plus } from '../support/brute-force.js';
import { sharedApp, startAt } from '../support/app.js';
import { setClock } from '../support/clock.js';
import {
  afterTest,
  memoryFolder,
  OPERATOR_KEY,
  quickPlace,
  withSettings,
} from '../support/scratch.js';

const DAY_MS = 86_400_000;
const FLOAT = { 20: 9, 50: 9, 100: 20, 500: 9, 1000: 9 };

/** The example kiosk on a device that never fails, over real HTTP and with a machine's key. */
class Lane {
  levels = {};
  jammed = [];
  calls = [];
  /** Decides what becomes of each request. */
  line = (deliver) => deliver();
  path = memoryFolder();

  async start(api, id) {
    Object.assign(this, { id, api: api.on(id) });
    this.key = (await api.ok('POST', `Machines/${id}/Key`)).key;
    this.restart();
    await this.kiosk.tick();
    return this;
  }

  restart() {
    const device = {
      levels: () => this.levels,
      jammed: () => this.jammed,
      cashbox: () => 'ok',
      dispense: (pieces) => this.dispense(pieces),
    };
    this.kiosk = new Kiosk(device, {
      machine: this.id,
      folder: new Folder(this.path),
      callAttendant: (message) => this.calls.push(message),
      send: (request) => this.line(() => connect(this.api.url, this.key)(request)),
    });
  }

  async dispense(pieces) {
    this.levels = plus(this.levels, pieces, -1);
  }

  goOffline() {
    this.line = async () => undefined;
  }

  reconnect() {
    this.line = (deliver) => deliver();
    return this.kiosk.tick();
  }

  insert(receipt, pieces, currency?) {
    for (const denomination of oneByOne(pieces)) {
      this.kiosk.take({ receipt, denomination, isStacked: !!currency, currency });
      if (!currency) this.levels = plus(this.levels, { [denomination]: 1 });
    }
  }

  async sell(receipt, inserted, price) {
    this.insert(receipt, inserted);
    const outcome = await this.kiosk.sell(price);
    await this.kiosk.report();
    return outcome;
  }

  async payments() {
    return (await this.api.ledger()).filter(({ receipt }) => receipt);
  }

  async receipts() {
    return (await this.payments()).map(({ receipt }) => receipt);
  }

  get stored() {
    return readdirSync(this.path).filter((name) => name.startsWith('report-'));
  }
}

async function openLane(api, id, settings = {}, float = FLOAT) {
  await (await api.newMachine(id, settings)).load(float);
  return Object.assign(new Lane(), { levels: float }).start(api, id);
}

describe('the example kiosk', () => {
  const service = sharedApp('SQLite', { OPERATOR_KEY, CHANGE_SOLVER: 'even' });
  let lanes = 0;
  const newLane = (...more) => openLane(service.api, `kiosk-${++lanes}`, ...more);

  it('pays the pieces that the service quotes', async () => {
    const lane = await newLane({}, { 50: 200, 100: 1 });
    const { change } = await lane.api.ok('POST', 'Checkout/Quote', {
      inserted: { 200: 1 },
      price: 100,
    });
    expect(change).toEqual({ 50: 2 });
    expect(await lane.sell('A', { 200: 1 }, 100)).toEqual({ kind: 'sale', owed: 0 });
    expect(await lane.payments()).toMatchObject([{ out: { HUF: change } }]);
  });

  it('picks other pieces if the device lacks the quoted ones', async () => {
    const lane = await newLane({}, { 50: 200, 100: 1 });
    lane.levels = { 100: 1 };
    expect(await lane.sell('A', { 200: 1 }, 100)).toEqual({ kind: 'sale', owed: 0 });
  });

  it('pays 60 offline as three coins of 20, past a jammed tube', async () => {
    const lane = await newLane({}, { 10: 9, 20: 3, 50: 9 });
    lane.jammed = [10];
    lane.goOffline();
    await lane.sell('A', { 100: 1 }, 40);
    await lane.reconnect();
    expect(await lane.payments()).toMatchObject([{ kind: 'sale', out: { HUF: { 20: 3 } } }]);
  });

  it.each([
    ['no pieces can pay the change', 995],
    ['the price is not covered', 1005],
  ])('gives the cash back if %s', async (_, price) => {
    const lane = await newLane();
    expect(await lane.sell('A', { 1000: 1 }, price)).toEqual({ kind: 'cancel', owed: 0 });
    expect(await lane.api.stock()).toEqual(lane.levels);
  });

  it("cancels with the customer's own notes, and so changes no money", async () => {
    const lane = await newLane();
    lane.insert('A', { 500: 2 });
    await lane.kiosk.cancel();
    await lane.kiosk.report();
    expect(await lane.payments()).toMatchObject([{ kind: 'cancel', out: { HUF: { 500: 2 } } }]);
  });

  it('books no revenue for a customer who gives up after a reply was lost', async () => {
    const lane = await newLane();
    lane.line = (deliver) => deliver().then(() => lane.goOffline());
    lane.insert('A', { 5000: 1 });
    await lane.kiosk.cancel();
    await lane.reconnect();
    expect(await lane.api.summary()).toMatchObject({ revenue: 0, inserted: 5000, change: 5000 });
  });

  it('books two sales when the POS repeats a number', async () => {
    const lane = await newLane();
    await lane.sell('1', { 500: 1 }, 400);
    lane.restart();
    await lane.sell('1', { 1000: 1 }, 900);
    expect(await lane.api.summary()).toMatchObject({ revenue: 1300, owed: 0 });
  });

  it('keeps to the rate that the customer saw', async () => {
    const lane = await newLane();
    lane.insert('A', { 5: 1 }, 'EUR');
    await service.api.ok('PUT', 'Currencies/EUR/Rate', { rate: 400 });
    afterTest(() => service.api.ok('PUT', 'Currencies/EUR/Rate', { rate: null }));
    await lane.kiosk.tick();
    await lane.kiosk.sell(1070);
    await lane.kiosk.report();
    expect(await lane.payments()).toMatchObject([
      { owed: 0, sale: { rate: 414, changeTotal: 1000 } },
    ]);
  });

  it('reports a payment that the POS has left open, as owed', async () => {
    const lane = await newLane();
    lane.insert('A', { 500: 1 });
    await lane.sell('B', { 100: 1 }, 100);
    expect(await lane.payments()).toMatchObject([
      { receipt: 'A', kind: 'cancel', owed: 500 },
      { receipt: 'B', kind: 'sale' },
    ]);
    expect(lane.calls).toEqual(['500 is owed for A.']);
  });

  it('refuses a second refund, also while a report waits', async () => {
    const lane = await newLane({ maxPayout: 5000 });
    await lane.sell('R-1', { 1000: 3 }, 3000);
    const refund = (receipt) => lane.kiosk.payOut({ receipt, amount: 2900, refundOf: 'R-1' });
    expect(await refund('R-2')).toEqual({ kind: 'payout', owed: 0 });
    await lane.kiosk.report();
    lane.kiosk.take({ receipt: 'refused', denomination: 3, isStacked: true });
    await lane.kiosk.sell(3);
    await lane.kiosk.report();
    expect(lane.kiosk.waiting).toBe(1);
    expect(await refund('R-3')).toEqual({
      refused: expect.stringContaining('the 100 that is left'),
    });
  });

  it('refuses a second refund of a receipt until the first is booked', async () => {
    const lane = await newLane({ maxPayout: 5000 });
    await lane.sell('R-4', { 1000: 1 }, 1000);
    await lane.kiosk.payOut({ receipt: 'A', amount: 1000, refundOf: 'R-4' });
    expect(await lane.kiosk.payOut({ receipt: 'B', amount: 1000, refundOf: 'r-4' })).toEqual({
      refused: 'A refund of this receipt is not booked yet.',
    });
  });

  it.each([
    ['no price', ({ kiosk }) => kiosk.sell(undefined), /not an amount/],
    ['a price as text', ({ kiosk }) => kiosk.sell('1 200'), /not an amount/],
    ['a negative price', ({ kiosk }) => kiosk.sell(-8000), /not an amount/],
    ['a second currency', (lane) => lane.insert('A', { 5: 1 }, 'EUR'), /one currency/],
    ['an unknown currency', (lane) => lane.insert('A', { 5: 1 }, 'eur'), /no rate/],
    ['an empty receipt', (lane) => lane.insert(' ', { 5: 1 }), /1 to 100 characters/],
    ['a payout', ({ kiosk }) => kiosk.payOut({ receipt: 'B', amount: 100 }), /open payment/],
  ])('throws on %s during a payment, which can still be cancelled', async (_, slip, cause) => {
    const lane = await newLane();
    lane.insert('A', { 1000: 1 });
    await expect(async () => slip(lane)).rejects.toThrow(cause);
    expect(await lane.kiosk.cancel()).toEqual({ kind: 'cancel', owed: 0 });
    await lane.kiosk.report();
    expect([lane.kiosk.waiting, await lane.api.stock()]).toEqual([0, lane.levels]);
  });

  it.each([
    ['sell', ({ kiosk }) => kiosk.sell(400)],
    ['cancel', ({ kiosk }) => kiosk.cancel()],
    ['take', (lane) => lane.insert('A', { 100: 1 })],
  ])('throws on %s while it pays, and pays once', async (_, slip) => {
    const lane = await newLane();
    lane.insert('A', { 1000: 1 });
    const sale = lane.kiosk.sell(400);
    await expect(async () => slip(lane)).rejects.toThrow(/paying already|no cash just now/);
    expect(await sale).toEqual({ kind: 'sale', owed: 0 });
  });

  it('reports what came out of a device whose driver throws', async () => {
    const lane = await newLane();
    lane.dispense = () => {
      lane.levels = plus(lane.levels, { 500: 1 }, -1);
      throw new Error('Jam');
    };
    expect(await lane.sell('A', { 1000: 1 }, 400)).toEqual({ kind: 'sale', owed: 100 });
    expect(await lane.api.stock()).toEqual(lane.levels);
  });

  it('pays no more if it could not read the counters after paying', async () => {
    const lane = await newLane();
    lane.dispense = async () =>
      Object.defineProperty(lane, 'levels', { get: () => assert.fail('Gone') });
    await expect(lane.sell('A', { 1000: 1 }, 400)).rejects.toThrow('Gone');
    await expect(lane.kiosk.cancel()).rejects.toThrow('paying already');
  });

  it("takes no clerk's withdrawal for the change of an abandoned payment", async () => {
    const lane = await newLane();
    lane.insert('A', { 1000: 1 });
    await lane.api.ok('POST', 'Stock/Withdraw', { 1000: 5 });
    lane.levels = plus(lane.levels, { 1000: 5 }, -1);
    lane.restart();
    await lane.kiosk.tick();
    expect(await lane.api.stock()).toEqual(lane.levels);
  });

  it('stops at the first report while its key is wrong, and still knows which are booked', async () => {
    const lane = await newLane();
    for (const receipt of ['A', 'B', 'C']) await lane.sell(receipt, { 100: 1 }, 100);
    lane.key = 'stale';
    lane.restart();
    await lane.kiosk.report();
    expect([lane.calls.length, lane.kiosk.waiting]).toEqual([1, 0]);
  });

  it('keeps to its maxPayout offline, also after a restart', async () => {
    const lane = await newLane({ maxPayout: 500 });
    lane.goOffline();
    lane.restart();
    expect(await lane.kiosk.payOut({ receipt: 'A', amount: 600 })).toHaveProperty('refused');
    expect(await lane.kiosk.payOut({ receipt: 'B', amount: 500 })).toEqual({
      kind: 'payout',
      owed: 0,
    });
  });

  it('is not ready before it has reached the service once', async () => {
    const lane = Object.assign(await newLane(), { path: memoryFolder() });
    lane.restart();
    expect(lane.kiosk.isReady).toBe(false);
    await lane.kiosk.tick();
    expect(lane.kiosk.isReady).toBe(true);
  });

  it("sends none of its stored reports under another machine's id", async () => {
    const lane = await newLane();
    await lane.sell('booked', { 100: 1 }, 100);
    lane.goOffline();
    await lane.sell('unsent', { 100: 1 }, 100);
    const { id } = lane;
    lane.line = (deliver) => deliver();
    await lane.start(service.api, (await service.newLane()).machine);
    await lane.sell('new', { 100: 1 }, 100);
    expect(await lane.receipts()).toEqual(['new']);
    expect(lane.stored).toHaveLength(3);
    expect(lane.calls).toEqual([`This kiosk has unsent reports of the machine ${id}.`]);
  });

  it('keeps a report for a week after it was booked', async () => {
    const [lane, soldAt] = [await newLane(), Date.now()];
    lane.goOffline();
    await lane.sell('A', { 100: 1 }, 100);
    const storedOnDay = async (day) => {
      setClock(soldAt + day * DAY_MS);
      await lane.reconnect();
      return lane.stored.length;
    };
    expect([await storedOnDay(8), await storedOnDay(15), await storedOnDay(15.1)]).toEqual([
      1, 1, 0,
    ]);
  });

  it('sends its status while a backlog is still on its way', async () => {
    const lane = await newLane();
    lane.insert('A', { 100: 1 });
    await lane.kiosk.sell(100);
    lane.line = () => new Promise(() => {});
    void lane.kiosk.report();
    await lane.reconnect();
    expect((await service.api.ok('GET', `Machines/${lane.id}`)).status.waiting).toBe(1);
  });
});

describe('the example kiosk, after the 20,000 note of its second report has left the settings,', () => {
  async function refused() {
    const place = await quickPlace('SQLite', { OPERATOR_KEY });
    const first = await startAt(place);
    const lane = await openLane(first.api, 'lane');
    lane.goOffline();
    for (const n of [1, 2, 3, 4, 5])
      await lane.sell(`${n}`, { [n === 2 ? 20_000 : 500]: 1 }, n === 2 ? 19_900 : 400);
    await first.close();
    const { api, close } = await startAt(
      withSettings(place, { DENOMINATIONS_HUF: '5,20,50,100,500,1000' }),
    );
    lane.api = api.on('lane');
    await lane.reconnect();
    return { place, lane, api, close };
  }

  it('books the other four, calls an attendant, and says that one waits', async () => {
    const { lane, api } = await refused();
    expect(await lane.receipts()).toEqual(['1', '3', '4', '5']);
    expect(lane.calls).toEqual([expect.stringMatching(/report of 2 is refused.*20000/)]);
    expect((await api.ok('GET', 'Machines/lane')).status.waiting).toBe(1);
  });

  it('tries that report again each minute, and not with each sale', async () => {
    const { lane } = await refused();
    await lane.sell('6', { 500: 1 }, 400);
    expect(lane.calls).toHaveLength(1);
    await lane.kiosk.tick();
    expect(lane.calls).toHaveLength(2);
  });

  it('books it once the note is back', async () => {
    const { place, lane, close } = await refused();
    await close();
    lane.api = (await startAt(place)).api.on('lane');
    await lane.kiosk.tick();
    expect([lane.kiosk.waiting, await lane.api.stock()]).toEqual([0, lane.levels]);
  });
});

describe("the example kiosk's connection", () => {
  it.each([
    ['a 503', (reply) => reply.writeHead(503).end('{}')],
    ["a proxy's page", (reply) => reply.end('<html>')],
    ['a broken connection', (reply) => reply.destroy()],
    ['silence', () => {}],
  ])('takes %s for no answer', async (_, answer) => {
    const server = createServer((_request, reply) => answer(reply)).listen(0, '127.0.0.1');
    afterTest(() => server.close().closeAllConnections());
    await once(server, 'listening');
    const send = connect(`http://127.0.0.1:${server.address().port}`);
    expect(await send({ method: 'GET', path: 'Currencies', timeoutMs: 200 })).toBeUndefined();
  });
});
