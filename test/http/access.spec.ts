import { Controller, Get } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { createAppFrom } from '../../src/app.factory.js';
import { eventually, refusal } from '../support/api.js';
import { settingsOf, sharedApp, startAltered, startAt } from '../support/app.js';
import { routesOf } from '../support/routes.js';
import {
  afterTest,
  quickPlace,
  OPERATOR_KEY,
  shared,
  STORED_PROFILES,
  withSettings,
} from '../support/scratch.js';

const PUBLIC = ['GET /health/live', 'GET /health/ready', 'POST /api/v1/Sessions'];
const FOR_MACHINES = [
  'POST /api/v1/Checkout',
  'POST /api/v1/Checkout/Quote',
  'POST /api/v1/Checkout/Cancel',
  'POST /api/v1/Payout',
  'POST /api/v1/Payout/Quote',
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

describe.each(STORED_PROFILES)('access on %s', (profile) => {
  it('lets each key into its own routes only', async () => {
    const place = await quickPlace(profile, { OPERATOR_KEY });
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
      expect({ route, outcomes }).toEqual({ route, outcomes: expected });
    }
  });

  describe("a machine's key", () => {
    const service = sharedApp(profile, { OPERATOR_KEY });

    async function start() {
      const { app, api } = service;
      const { machine: id } = await service.newLane();
      const key = await keyFor(api, id);
      return { app, api, id, key, kiosk: api.as(key) };
    }

    it('books on its own machine when none is named', async () => {
      const { api, id, kiosk } = await start();
      await kiosk.ok('POST', 'Checkout', { inserted: { 5: 1 }, price: 5 });
      expect(await kiosk.on(id.toUpperCase()).stock()).toEqual({ 5: 1 });
      expect(await api.stock()).toEqual({});
    });

    it('is refused for another machine, however that is spelled', async () => {
      const { id, kiosk } = await start();
      for (const path of [
        'Stock?MACHINE=default',
        `Stock?machine=default&Machine=${id}`,
        '/API/v1.0/stock/?m%61chine=default',
      ]) {
        expect({ path, ...(await kiosk.get(path)) }).toMatchObject({
          path,
          ...refusal(403, 'FORBIDDEN'),
        });
      }
    });

    it('stops working as soon as it is replaced', async () => {
      const { api, id, kiosk } = await start();
      await kiosk.stock();
      const present = await keyFor(api, id);
      expect(await kiosk.get('Stock')).toMatchObject({
        ...refusal(401, 'UNAUTHORIZED'),
        headers: { 'www-authenticate': 'Bearer' },
      });
      expect(await api.as(present).stock()).toEqual({});
    });

    it("outlasts a PUT of the machine's settings", async () => {
      const { api, id, kiosk } = await start();
      await api.newMachine(id, { name: 'Renamed' });
      expect(await kiosk.stock()).toEqual({});
    });

    it('is stored only as a hash', async () => {
      const { app, key } = await start();
      const rows = await app.get(DataSource).query('SELECT * FROM machines');
      expect(JSON.stringify(rows)).not.toContain(key.split('.')[1]);
    });

    it('is not issued for an unknown machine', async () => {
      const { api } = await start();
      expect(await api.post('Machines/nobody/Key')).toMatchObject(
        refusal(404, 'MACHINE_NOT_FOUND'),
      );
    });
  });
});

it('registers only the pages and their redirect outside the guard', async () => {
  const app = await createAppFrom(settingsOf(await quickPlace('InMemory', { OPERATOR_KEY })));
  afterTest(() => app.close());
  // Nest adds its guarded routes later, at init.
  const unguarded = app.getHttpAdapter().getInstance().printRoutes({ commonPrefix: false });
  const topLevel = [...unguarded.matchAll(/^(?: {4})?[├└]── (\S+)/gm)].map(([, path]) => path);
  expect(topLevel).toEqual(['/', 'swagger']);
});

it('drops a replaced key at another instance', async () => {
  const place = await quickPlace('Postgres', { OPERATOR_KEY });
  const [first, second] = [await startAt(place), await startAt(place)];
  const former = await keyFor(first.api, 'mine');
  await second.api.as(former).stock();
  await keyFor(first.api, 'mine');
  await eventually(async () => (await second.api.as(former).get('Stock')).status === 401);
  expect(await second.api.as(await keyFor(first.api, 'mine')).stock()).toEqual({});
});

describe('an API that was opened after keys were issued', () => {
  const opened = shared(async () => {
    const place = await quickPlace('SQLite');
    const closed = await startAt(withSettings(place, { OPERATOR_KEY }));
    const [former, key] = [await keyFor(closed.api, 'mine'), await keyFor(closed.api, 'mine')];
    await closed.close();
    const { api } = await startAt(place);
    await api.as(key).ok('POST', 'Checkout', { inserted: { 5: 1 }, price: 5 });
    return { api, former, key };
  });

  it('issues no more keys', async () => {
    expect(await opened.api.post('Machines/mine/Key')).toMatchObject(refusal(403, 'FORBIDDEN'));
  });

  it("still books a key's sales on its machine", async () => {
    expect(await opened.api.on('mine').stock()).toEqual({ 5: 1 });
  });

  it('still holds a key to the routes of a kiosk', async () => {
    const { api, key } = opened;
    expect(await api.as(key).post('Stock', { 5: 1 })).toMatchObject(refusal(403, 'FORBIDDEN'));
  });

  it('still refuses a replaced key', async () => {
    const { api, former } = opened;
    expect(await api.as(former).get('Stock')).toMatchObject(refusal(401, 'UNAUTHORIZED'));
  });

  it("ignores a key that is no machine's", async () => {
    expect(await opened.api.as('anything-else').on('mine').stock()).toEqual({ 5: 1 });
  });
});
