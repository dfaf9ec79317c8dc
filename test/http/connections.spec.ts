import dns from 'node:dns';
import { setTimeout } from 'node:timers/promises';
import { createApp } from '../../src/app.factory.js';
import { DEADLINE_MS } from '../../src/platform/database/unit-of-work.js';
import { FloatPlanService } from '../../src/back-office/float-plan/float-plan.service.js';
import { StockService } from '../../src/stock/stock.service.js';
import { eventually, range } from '../support/api.js';
import { settingsOf, startApp } from '../support/app.js';
import { afterTest, newPlace, PROFILES } from '../support/scratch.js';
import { rawConnection, rawPost } from '../support/socket.js';

const SALE = rawPost('Checkout', '{"inserted":{"5":1},"price":5}');

afterEach(() => jest.restoreAllMocks());

describe('bytes beyond a whole request', () => {
  const BROKEN_CHUNK =
    'POST /api/v1/Stock HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nTransfer-Encoding: chunked\r\n\r\nzz';

  it.each(PROFILES)('never turn its booking into a 400, on %s', async (profile) => {
    const { api } = await startApp(profile);
    const strays = [' ', '\0', 'not HTTP\r\n\r\n', BROKEN_CHUNK];
    for (const stray of strays) {
      const { socket, closed } = rawConnection(api.url);
      socket.write(SALE + stray);
      expect(await closed).toEqual([200]);
    }
    expect(await api.stock()).toEqual({ 5: strays.length });
  });

  it('get no 400 after its reply either', async () => {
    const { api } = await startApp();
    const { socket, closed, statuses } = rawConnection(api.url);
    socket.write(SALE);
    await eventually(() => statuses().length > 0);
    socket.write('\0');
    expect(await closed).toEqual([200]);
  });

  it('are treated alike on the second address of localhost', async () => {
    const { lookup } = dns;
    const addresses = ['127.0.0.1', '127.0.0.2'].map((address) => ({ address, family: 4 }));
    jest.spyOn(dns, 'lookup').mockImplementation((host, options, done) => {
      if (host !== 'localhost') return lookup(host, options, done);
      return options.all ? done(null, addresses) : (done ?? options)(null, '127.0.0.1', 4);
    });
    const app = await createApp(settingsOf(await newPlace('InMemory')));
    afterTest(() => app.close());
    await app.listen(0, 'localhost');
    const { socket, closed } = rawConnection(await app.getUrl(), '127.0.0.2');
    socket.write(`${SALE} `);
    expect(await closed).toEqual([200]);
  });
});

it('cuts off a request whose headers or body are late, but not a connection opened early', async () => {
  const { api } = await startApp();
  const [early, ...late] = range(3).map(() => rawConnection(api.url));
  const cuts = [20, SALE.length - 1];
  late.forEach(({ socket }, at) => socket.write(SALE.slice(0, cuts[at])));
  await setTimeout(6000);
  late.forEach(({ socket }, at) => socket.end(SALE.slice(cuts[at])));
  expect(await Promise.all(late.map(({ closed }) => closed))).toEqual([[400], [400]]);
  expect(await api.ledger()).toEqual([]);

  early.socket.write(SALE);
  expect(await eventually(() => early.statuses()[0])).toBe(200);
});

it.each(PROFILES)('begins no booking that has waited past its time, on %s', async (profile) => {
  const { app, api } = await startApp(profile);
  const coin = { currency: 'HUF', pieces: new Map([[5000, 1]]) };
  const waiting = app
    .get(StockService)
    .load({ machineId: 'default', idempotencyKey: null, by: null }, coin);
  jest.spyOn(performance, 'now').mockReturnValue(performance.now() + DEADLINE_MS + 1);
  await expect(waiting).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  jest.restoreAllMocks();
  expect(await api.ledger()).toEqual([]);
});

it('drops the plans of clients that have hung up', async () => {
  const { app, api } = await startApp();
  const plan = jest.spyOn(app.get(FloatPlanService), 'plan');
  await api.load({ 5: 100 });
  for (let sale = 0; sale < 50; sale++)
    await api.post('Checkout', { inserted: { 10: 1 }, price: 5 });
  const clients = range(4).map(() => rawConnection(api.url));
  for (const { socket } of clients) {
    socket.write('GET /api/v1/FloatPlan?sales=10000 HTTP/1.1\r\nHost: a\r\n\r\n');
  }
  await eventually(() => plan.mock.calls.length === 4);
  for (const { socket } of clients) socket.destroy();
  const plans = await Promise.allSettled(plan.mock.results.map(({ value }) => value));
  expect(plans.map(({ status }) => status)).toEqual(range(4).map(() => 'rejected'));
});

describe('a page in a browser', () => {
  async function recountFrom(environment, headers: string) {
    const { api } = await startApp('InMemory', environment);
    const { socket, closed, text } = rawConnection(api.url);
    socket.write(rawPost('Stock/Recount', '{}', `${headers}\r\nConnection: close`));
    return { status: (await closed)[0], text: text(), entries: (await api.ledger()).length };
  }
  const REBOUND = 'Host: shop.example:5041\r\nOrigin: http://shop.example:5041';

  it('cannot reach an open service under a name of its own', async () => {
    expect(await recountFrom({}, REBOUND)).toEqual({
      status: 403,
      text: expect.stringContaining('CORS_ORIGINS'),
      entries: 0,
    });
  });

  it.each([
    [{}, 'Host: shop.example'],
    [{}, 'Host: LOCALHOST:5041\r\nOrigin: http://localhost:5041'],
    [{}, 'Host: [::1]:5041\r\nOrigin: http://[::1]:5041'],
    [{ CORS_ORIGINS: 'http://shop.example:5041' }, REBOUND],
    [{ ALLOW_ANONYMOUS: 'true' }, REBOUND],
  ])('is let in with %j and %j', async (environment, headers) => {
    expect(await recountFrom(environment, headers)).toMatchObject({ status: 200, entries: 1 });
  });

  it('is told why the cash office cannot work under such a name', async () => {
    const { socket, closed, text } = rawConnection((await startApp()).api.url);
    socket.write('GET /office/ HTTP/1.1\r\nHost: shop.example:5041\r\nConnection: close\r\n\r\n');
    expect([await closed, text()]).toEqual([
      [403],
      expect.stringMatching(/cannot work.*CORS_ORIGINS/),
    ]);
  });

  it.each(['/swagger', '/SWAGGER/index.html', '/office/'])('cannot frame %s', async (path) => {
    const { headers } = await (await startApp()).api.get(path);
    expect(headers['content-security-policy']).toContain("frame-ancestors 'none'");
  });
});
