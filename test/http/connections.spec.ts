import dns from 'node:dns';
import { setTimeout } from 'node:timers/promises';
import { createAppFrom } from '../../src/app.factory.js';
import { FloatPlanService } from '../../src/back-office/float-plan/float-plan.service.js';
import { eventually, range } from '../support/api.js';
import { settingsOf, startApp } from '../support/app.js';
import { afterTest, quickPlace, shared, STORED_PROFILES } from '../support/scratch.js';
import { rawConnection, rawPost } from '../support/socket.js';

const SALE = rawPost('Checkout', '{"inserted":{"5":1},"price":5}');

afterEach(() => jest.restoreAllMocks());

describe('bytes beyond a whole request', () => {
  const BROKEN_CHUNK =
    'POST /api/v1/Stock HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nTransfer-Encoding: chunked\r\n\r\nzz';

  it.each(STORED_PROFILES)('never turn its booking into a 400, on %s', async (profile) => {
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
    const app = await createAppFrom(settingsOf(await quickPlace('InMemory')));
    afterTest(() => app.close());
    await app.listen(0, 'localhost');
    const { socket, closed } = rawConnection(await app.getUrl(), '127.0.0.2');
    socket.write(`${SALE} `);
    expect(await closed).toEqual([200]);
  });
});

describe('once the time for a request to arrive has passed', () => {
  const after = shared(async () => {
    const { api } = await startApp();
    const cuts = { headers: 20, body: SALE.length - 1 };
    const [idle, headers, body] = range(3).map(() => rawConnection(api.url));
    const late = { headers, body };
    for (const part in late) late[part].socket.write(SALE.slice(0, cuts[part]));
    await eventually(() => headers.text() && body.text());
    // The server looks for late requests twice a second, and gets another chance at the idle connection.
    await setTimeout(600);
    for (const part in late) late[part].socket.end(SALE.slice(cuts[part]));
    return { api, idle, late };
  });

  it.each(['headers', 'body'])('a request with late %s is cut off, unbooked', async (part) => {
    expect(await after.late[part].closed).toEqual([400]);
    expect(await after.api.ledger()).toEqual([]);
  });

  it('a connection that was opened early and has sent nothing can still sell', async () => {
    await after.api.newMachine('early');
    after.idle.socket.write(rawPost('Checkout?machine=early', '{"inserted":{"5":1},"price":5}'));
    expect(await eventually(() => after.idle.statuses()[0])).toBe(200);
  });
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
