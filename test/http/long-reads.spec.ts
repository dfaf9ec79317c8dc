import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { LedgerReadRepository } from '../../src/ledger/ledger-read.repository.js';
import { LedgerService } from '../../src/ledger/ledger.service.js';
import { Metrics } from '../../src/platform/telemetry/metrics.js';
import { StockRepository } from '../../src/stock/stock.repository.js';
import { StockService } from '../../src/stock/stock.service.js';
import { eventually, range, refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { afterTest, shared, STORED_PROFILES } from '../support/scratch.js';
import { rawConnection } from '../support/socket.js';
import { close } from '../support/store.js';

afterEach(() => jest.restoreAllMocks());

/** Books empty loads past HTTP, which would take several times as long. */
async function bookEntries(app, machineId: string, count: number) {
  const load = () =>
    app
      .get(StockService)
      .load({ machineId, idempotencyKey: null, by: null }, { currency: 'HUF', pieces: new Map() });
  for (let booked = 0; booked < count; booked += 100) await Promise.all(range(100).map(load));
}

it.each([
  ['POST', 'Closings', {}],
  ['GET', 'Ledger/Summary', undefined],
])(
  'keeps the connection of %s %s while it works for longer than the idle limit',
  async (method, path, body) => {
    const { app, api } = await startApp();
    await bookEntries(app, 'default', 1400);
    const server = app.getHttpServer();
    server.setTimeout(1000);
    server.closeIdleConnections();
    await setTimeout(50);
    const entries = app.get(LedgerReadRepository);
    const page = entries.page.bind(entries);
    jest
      .spyOn(entries, 'page')
      .mockImplementation((...args) => setTimeout(250).then(() => page(...args)));
    expect((await api.send(method, path, body)).status).toBe(200);
  },
);

it.each([
  ['/api/v1/Ledger/Export', LedgerReadRepository, 'page'],
  ['/metrics', StockRepository, 'findByMachines'],
])(
  'resets the connection when %s fails midway, since over HTTP/1.0 a close is the end',
  async (path, repository, method) => {
    const { app, api } = await startApp();
    await api.load({ 5: 1 });
    jest.spyOn(app.get(repository), method).mockImplementation(async () => {
      await setTimeout(20);
      throw new Error('The disk is gone.');
    });
    const { socket, statuses } = rawConnection(api.url);
    socket.write(`GET ${path} HTTP/1.0\r\n\r\n`);
    await expect(once(socket, 'close')).rejects.toMatchObject({ code: 'ECONNRESET' });
    expect(statuses()).toEqual([200]);
  },
);

describe.each(STORED_PROFILES)('while 64 scrapes ask for 32 slots, on %s', (profile) => {
  const service = shared(async () => {
    const { app, api } = await startApp(profile);
    const long = await api.newMachine('long');
    await bookEntries(app, 'long', 2500);
    return { app, api, long };
  });

  /** Holds up the scrapes that get a slot, until `release` is called or the test ends. */
  async function crowd() {
    let letGo;
    const held = new Promise((resolve) => (letGo = resolve));
    const begun = jest
      .spyOn(service.app.get(Metrics).registry, 'metrics')
      .mockImplementation(() => held);
    const refused = [];
    const scrapes = range(64).map(async () => {
      const reply = await service.api.get('/metrics');
      if (reply.status !== 200) refused.push(reply);
    });
    const release = () => {
      letGo('');
      return Promise.all(scrapes);
    };
    afterTest(release);
    await eventually(() => refused.length === 32);
    return { begun, refused, release };
  }

  it('the other 32 are told to retry', async () => {
    const { refused, release } = await crowd();
    await release();
    expect(refused).toHaveLength(32);
    expect(refused[0]).toMatchObject({
      ...refusal(503, 'UNAVAILABLE'),
      headers: { 'retry-after': '1' },
    });
  });

  it('only four are worked on at a time', async () => {
    const { begun } = await crowd();
    await service.api.ledger();
    expect(begun).toHaveBeenCalledTimes(4);
  });

  it.each(['Ledger/Export', 'Overview'])('%s is refused until they have ended', async (path) => {
    const { release } = await crowd();
    expect((await service.api.get(path)).status).toBe(503);
    await release();
    expect((await service.api.get(path)).status).toBe(200);
  });

  it('a sale is booked, and read back in a short page', async () => {
    await crowd();
    await service.api.ok('POST', 'Checkout', { inserted: { 10: 1 }, price: 10 });
    expect(await service.api.ledger()).toHaveLength(1);
  });

  it('a ledger that is too long to be summed up can still be closed', async () => {
    await crowd();
    expect((await service.long.get('Ledger/Summary')).status).toBe(503);
    await close(service.long);
  });
});

it('ends a page of summaries early, with its next, once it has taken two seconds', async () => {
  const { app, api } = await startApp();
  for (const id of ['x', 'y', 'z']) await api.newMachine(id);
  const [ledger, now] = [app.get(LedgerService), performance.now.bind(performance)];
  const summary = ledger.summary.bind(ledger);
  let spentMs = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => now() + spentMs);
  jest
    .spyOn(ledger, 'summary')
    .mockImplementation((...asked) => ((spentMs += 1100), summary(...asked)));
  expect(await api.ok('GET', 'Summaries')).toMatchObject({
    summaries: [{ id: 'default' }, { id: 'x' }],
    next: 'x',
  });
  expect((await api.ok('GET', 'Summaries?after=x')).summaries).toMatchObject([
    { id: 'y' },
    { id: 'z' },
  ]);
});
