import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { LedgerReadRepository } from '../../src/ledger/ledger-read.repository.js';
import { LedgerService } from '../../src/ledger/ledger.service.js';
import { Metrics } from '../../src/platform/telemetry/metrics.js';
import { StockRepository } from '../../src/stock/stock.repository.js';
import { eventually, range, refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { STORED_PROFILES } from '../support/scratch.js';
import { rawConnection } from '../support/socket.js';
import { close } from '../support/store.js';

afterEach(() => jest.restoreAllMocks());

it.each([
  ['POST', 'Closings', {}],
  ['GET', 'Ledger/Summary', undefined],
])(
  'keeps the connection of %s %s while it works for longer than the idle limit',
  async (method, path, body) => {
    const { app, api } = await startApp();
    for (let round = 0; round < 24; round++) await Promise.all(range(100).map(() => api.load({})));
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

it.each(STORED_PROFILES)(
  'refuses the long reads beyond its bound, and no sale, closing or short page, on %s',
  async (profile) => {
    const { app, api } = await startApp(profile);
    await api.load({ 5: 1 });
    const lane = await api.newMachine('long');
    for (let round = 0; round < 25; round++) await Promise.all(range(100).map(() => lane.load({})));
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const begun = jest.spyOn(app.get(Metrics).registry, 'metrics').mockImplementation(() => held);
    const refused = [];
    const scrapes = range(64).map(async () => {
      const reply = await api.get('/metrics');
      if (reply.status !== 200) refused.push(reply);
    });
    await eventually(() => refused.length === 32);
    expect(refused[0]).toMatchObject({
      ...refusal(503, 'UNAVAILABLE'),
      headers: { 'retry-after': '1' },
    });
    for (const path of ['Ledger/Export', 'Overview'])
      expect((await api.get(path)).status).toBe(503);
    await api.ok('POST', 'Checkout', { inserted: { 10: 1 }, price: 5 });
    expect(await api.ledger()).toHaveLength(2);
    expect((await lane.get('Ledger/Summary')).status).toBe(503);
    await close(lane);
    expect(begun).toHaveBeenCalledTimes(4);
    release('');
    await Promise.all(scrapes);
    expect(refused).toHaveLength(32);
    expect((await api.get('Ledger/Export')).status).toBe(200);
  },
);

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
