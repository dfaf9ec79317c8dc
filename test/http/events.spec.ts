import { DataSource } from 'typeorm';
import { EventsRepository } from '../../src/platform/events/events.repository.js';
import { startApp } from '../support/app.js';
import { OPERATOR_KEY, shared, STORED_PROFILES } from '../support/scratch.js';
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

describe.each(STORED_PROFILES)('events on %s', (profile) => {
  async function afterChanges() {
    const { api } = await startApp(profile, { OPERATOR_KEY });
    for (const [method, path, body] of CHANGES) {
      await api.ok(method, path, body);
      // A setting that is sent again changes nothing.
      if (body) await api.ok(method, path, body);
    }
    const first = await api.ok('GET', 'Events?limit=4');
    const rest = await api.ok('GET', `Events?after=${first.next}`);
    return { events: [...first.events, ...rest.events].reverse() };
  }

  describe('after a change of each kind', () => {
    const log = shared(afterChanges);

    it('are one for each change', () => {
      expect(log.events.map(({ kind, subject, by }) => `${kind} ${subject} ${by}`)).toEqual(
        CHANGES.map((change) => `${change[3]} operator`),
      );
    });

    it('hold the state before and after', () => {
      expect(log.events.slice(1, 3)).toMatchObject([
        { before: null },
        { before: { maxPayout: null }, after: { maxPayout: 500 } },
      ]);
    });
  });

  it('undo their change if they cannot be written', async () => {
    const { app, api } = await startApp(profile, { OPERATOR_KEY });
    const tables = ['machines', 'stores', 'staff', 'rates'];
    const dump = () =>
      Promise.all(tables.map((table) => app.get(DataSource).query(`SELECT * FROM ${table}`)));
    for (const [method, path, body] of CHANGES) {
      const before = await dump();
      jest.spyOn(app.get(EventsRepository), 'append').mockImplementationOnce(() => {
        throw new Error('No room for the event.');
      });
      const { status } = await api.send(method, path, body);
      expect({ path, status, rows: await dump() }).toEqual({ path, status: 500, rows: before });
      await api.ok(method, path, body);
    }
  });

  describe('after a manager has set a wild rate for one cancel', () => {
    async function afterWildRate() {
      const { app, api } = await startApp(profile, { OPERATOR_KEY });
      const manager = await staffed(app, api, 'manager', 'manager', null);
      const kiosk = api.as((await manager.ok('POST', 'Machines/default/Key')).key);
      await manager.load({ 20000: 1 });
      await manager.ok('PUT', 'Currencies/EUR/Rate', { rate: 20_000 });
      await kiosk.ok('POST', 'Checkout/Cancel', { inserted: { 1: 1 }, currency: 'EUR' });
      await manager.ok('PUT', 'Currencies/EUR/Rate', { rate: null });
      return { api, closing: await close(manager) };
    }
    const after = shared(afterWildRate);

    it('show who set it, and who took it back', async () => {
      expect((await after.api.ok('GET', 'Events?limit=2')).events).toMatchObject([
        { by: 'manager', before: { rate: 20_000 }, after: { rate: 414, stored: false } },
        { by: 'manager', before: { rate: 414 }, after: { rate: 20_000, stored: true } },
      ]);
    });

    it('are borne out by the closing, which shows the rate', () => {
      expect(after.closing.exchanges).toMatchObject([
        { inserted: 1, paid: 20_000, highestRate: 20_000 },
      ]);
    });

    it('are borne out by the ledger, which shows who booked what', async () => {
      expect((await after.api.ledger()).map(({ by }) => by)).toEqual([
        'manager',
        'kiosk',
        'manager',
      ]);
    });
  });
});

it('writes events without staff too', async () => {
  const { api } = await startApp();
  await api.ok('PATCH', 'Machines/default', { retired: true });
  await api.load({});
  expect((await api.ok('GET', 'Events')).events).toMatchObject([
    { by: null, after: { retired: false } },
    { by: null, after: { retired: true } },
  ]);
});
