import { Controller, Get } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { createApp } from '../../src/app.factory.js';
import { eventually, refusal } from '../support/api.js';
import { settingsOf, startAltered, startApp, startAt } from '../support/app.js';
import { routesOf } from '../support/routes.js';
import { afterTest, newPlace, OPERATOR_KEY, PROFILES, withSettings } from '../support/scratch.js';

const PUBLIC = ['GET /health/live', 'GET /health/ready', 'POST /api/v1/Sessions'];
const FOR_MACHINES = [
  'POST /api/v1/Checkout',
  'POST /api/v1/Checkout/Quote',
  'POST /api/v1/Checkout/Cancel',
  'POST /api/v1/Payout',
  'POST /api/v1/Ledger/:sequence/Dispensed',
  'GET /api/v1/BlockedBills',
  'GET /api/v1/Currencies',
  'GET /api/v1/Stock',
];

@Controller('forgotten')
class ForgottenController {
  @Get()
  read() {
    return 'a route whose author gave no thought to access';
  }
}

async function keyFor(api, id: string) {
  await api.newMachine(id);
  return (await api.ok('POST', `Machines/${id}/Key`)).key;
}

describe.each(PROFILES)('access on %s', (profile) => {
  it('lets each key into its own routes and no others', async () => {
    const place = await newPlace(profile, { OPERATOR_KEY });
    const { app, api } = await startAltered(place, (builder) => builder, [ForgottenController]);
    const [own, other] = [await keyFor(api, 'mine'), await keyFor(api, 'other')];
    const forged = `mine.${other.split('.')[1]}`;
    await api.newMachine('spare');

    const routes = routesOf(app);
    expect(routes).toEqual(
      expect.arrayContaining([...PUBLIC, ...FOR_MACHINES, 'GET /metrics', 'GET /forgotten']),
    );
    for (const route of routes) {
      const [method, path] = route.replace(':id', 'spare').split(' ');
      const outcomes = [];
      for (const key of [undefined, 'wrong', forged, other, own, OPERATOR_KEY]) {
        const caller = path.includes('Machines') ? api.as(key) : api.as(key).on('mine');
        const { status } = await caller.send(
          method,
          path,
          method === 'GET' ? undefined : '{not json',
        );
        outcomes.push(status === 401 || status === 403 ? status : 'in');
      }
      const expected = PUBLIC.includes(route)
        ? outcomes.map(() => 'in')
        : [401, 401, 401, 403, FOR_MACHINES.includes(route) ? 'in' : 403, 'in'];
      expect([route, outcomes]).toEqual([route, expected]);
    }
  });

  it("books on the key's own machine, however another is spelled", async () => {
    const { api } = await startApp(profile, { OPERATOR_KEY });
    const kiosk = api.as(await keyFor(api, 'mine'));
    await kiosk.ok('POST', 'Checkout', { inserted: { 5: 1 }, price: 5 });
    expect(await kiosk.on('MINE').stock()).toEqual({ 5: 1 });
    expect(await api.stock()).toEqual({});
    for (const path of [
      'Stock?MACHINE=default',
      'Stock?machine=default&Machine=mine',
      '/API/v1.0/stock/?m%61chine=default',
    ]) {
      expect(await kiosk.get(path)).toMatchObject(refusal(403, 'FORBIDDEN'));
    }
  });

  it('stores only a hash, and drops a replaced key at once', async () => {
    const { app, api } = await startApp(profile, { OPERATOR_KEY });
    const former = await keyFor(api, 'mine');
    await api.as(former).stock();
    const present = await keyFor(api, 'mine');
    expect(await api.as(former).get('Stock')).toMatchObject({
      ...refusal(401, 'UNAUTHORIZED'),
      headers: { 'www-authenticate': 'Bearer' },
    });
    await api.newMachine('mine', { name: 'Renamed' });
    expect(await api.as(present).stock()).toEqual({});
    expect(JSON.stringify(await app.get(DataSource).query('SELECT * FROM machines'))).not.toContain(
      present.split('.')[1],
    );
    expect(await api.post('Machines/nobody/Key')).toMatchObject(refusal(404, 'MACHINE_NOT_FOUND'));
  });
});

it('registers only the pages and their redirect outside the guard', async () => {
  const app = await createApp(settingsOf(await newPlace('InMemory', { OPERATOR_KEY })));
  afterTest(() => app.close());
  // Nest adds its guarded routes later, at init.
  const unguarded = app.getHttpAdapter().getInstance().printRoutes({ commonPrefix: false });
  const topLevel = [...unguarded.matchAll(/^(?: {4})?[├└]── (\S+)/gm)].map(([, path]) => path);
  expect(topLevel).toEqual(['/', 'swagger']);
});

it('drops a replaced key at another instance', async () => {
  const place = await newPlace('Postgres', { OPERATOR_KEY });
  const [first, second] = [await startAt(place), await startAt(place)];
  const former = await keyFor(first.api, 'mine');
  await second.api.as(former).stock();
  await keyFor(first.api, 'mine');
  await eventually(async () => (await second.api.as(former).get('Stock')).status === 401);
  expect(await second.api.as(await keyFor(first.api, 'mine')).stock()).toEqual({});
});

it('issues no keys while it is open, but still holds a key to its machine', async () => {
  const place = await newPlace('SQLite');
  const closed = await startAt(withSettings(place, { OPERATOR_KEY }));
  const [former, key] = [await keyFor(closed.api, 'mine'), await keyFor(closed.api, 'mine')];
  await closed.close();

  const { api } = await startAt(place);
  expect(await api.post('Machines/mine/Key')).toMatchObject(refusal(403, 'FORBIDDEN'));
  await api.as(key).ok('POST', 'Checkout', { inserted: { 5: 1 }, price: 5 });
  expect(await api.as(key).post('Stock', { 5: 1 })).toMatchObject(refusal(403, 'FORBIDDEN'));
  expect(await api.as(former).get('Stock')).toMatchObject(refusal(401, 'UNAUTHORIZED'));
  expect(await api.as('anything-else').on('mine').stock()).toEqual({ 5: 1 });
});

it('lets a listed origin send the key headers and read the reply headers', async () => {
  const origin = 'https://kiosk.example.com';
  const { api } = await startApp('InMemory', {
    OPERATOR_KEY,
    CORS_ORIGINS: `${origin}/, http://localhost:3000`,
  });
  const preflight = await api
    .as(undefined)
    .send('OPTIONS', 'Checkout', undefined, { origin, 'access-control-request-method': 'POST' });
  expect(preflight).toMatchObject({
    status: 204,
    headers: { 'access-control-allow-origin': origin },
  });
  expect(preflight.headers['access-control-allow-headers']).toMatch(
    /Authorization.*Idempotency-Key/,
  );

  const refused = await api.as(undefined).get('Stock', { origin });
  expect(refused.headers['access-control-expose-headers']).toMatch(
    /Ledger-Sequence.*Idempotent-Replayed.*Retry-After/,
  );
  expect(
    (await api.get('Stock', { origin: 'https://other.example.com' })).headers,
  ).not.toHaveProperty('access-control-allow-origin');
});
