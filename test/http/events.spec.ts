import { DataSource } from 'typeorm';
import { EventsRepository } from '../../src/platform/events/events.repository.js';
import { startApp } from '../support/app.js';
import { OPERATOR_KEY, PROFILES } from '../support/scratch.js';
import { staffed } from '../support/staff.js';
import { close } from '../support/store.js';

const CHANGES = [
  ['PUT', 'Stores/shop', { name: 'Shop' }, 'store shop'],
  ['PUT', 'Machines/lane', { store: 'shop' }, 'machine lane'],
  ['PATCH', 'Machines/lane', { maxPayout: 500 }, 'machine lane'],
  ['PUT', 'Currencies/EUR/Rate', { rate: 400 }, 'rate EUR'],
  ['PUT', 'Staff/clerk', { name: 'A clerk', role: 'clerk', stores: ['shop'] }, 'staff clerk'],
  ['POST', 'Machines/lane/Key', undefined, 'key lane'],
  ['POST', 'Staff/clerk/Password', undefined, 'password clerk'],
];

describe.each(PROFILES)('events on %s', (profile) => {
  it('are written once with each change, or the change is not made', async () => {
    const { app, api } = await startApp(profile, { OPERATOR_KEY });
    const tables = ['machines', 'stores', 'staff', 'rates'];
    const dump = () =>
      Promise.all(tables.map((table) => app.get(DataSource).query(`SELECT * FROM ${table}`)));
    for (const [method, path, body] of CHANGES) {
      const before = await dump();
      jest.spyOn(app.get(EventsRepository), 'append').mockImplementationOnce(() => {
        throw new Error('No room for the event.');
      });
      expect([(await api.send(method, path, body)).status, await dump()]).toEqual([500, before]);
      await api.ok(method, path, body);
      if (body) await api.ok(method, path, body);
    }
    const first = await api.ok('GET', 'Events?limit=4');
    const events = [
      ...first.events,
      ...(await api.ok('GET', `Events?after=${first.next}`)).events,
    ].reverse();
    expect(events.map(({ kind, subject, by }) => `${kind} ${subject} ${by}`)).toEqual(
      CHANGES.map((change) => `${change[3]} operator`),
    );
    expect(events.slice(1, 3)).toMatchObject([
      { before: null },
      { before: { maxPayout: null }, after: { maxPayout: 500 } },
    ]);
  });

  it('show a wild rate, as the closing does', async () => {
    const { app, api } = await startApp(profile, { OPERATOR_KEY });
    const manager = await staffed(app, api, 'manager', 'manager', null);
    const kiosk = api.as((await manager.ok('POST', 'Machines/default/Key')).key);
    await manager.load({ 20000: 1 });
    await manager.ok('PUT', 'Currencies/EUR/Rate', { rate: 20_000 });
    await kiosk.ok('POST', 'Checkout/Cancel', { inserted: { 1: 1 }, currency: 'EUR' });
    await manager.ok('PUT', 'Currencies/EUR/Rate', { rate: null });
    expect((await api.ok('GET', 'Events?limit=2')).events).toMatchObject([
      { by: 'manager', before: { rate: 20_000 }, after: { rate: 414, stored: false } },
      { by: 'manager', before: { rate: 414 }, after: { rate: 20_000, stored: true } },
    ]);
    expect(await close(manager)).toMatchObject({
      exchanges: [{ inserted: 1, paid: 20_000, highestRate: 20_000 }],
    });
    expect((await api.ledger()).map(({ by }) => by)).toEqual(['manager', 'kiosk', 'manager']);
  });
});

it('are written without staff too', async () => {
  const { api } = await startApp();
  await api.ok('PATCH', 'Machines/default', { retired: true });
  await api.load({});
  expect((await api.ok('GET', 'Events')).events).toMatchObject([
    { by: null, after: { retired: false } },
    { by: null, after: { retired: true } },
  ]);
});
