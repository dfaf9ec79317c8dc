import { readFileSync } from 'node:fs';
import { refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { OPERATOR_KEY, PROFILES } from '../support/scratch.js';
import { staffed } from '../support/staff.js';
import { close, openStore } from '../support/store.js';

const [READERS, CLERKS, MANAGERS] = ['auditor clerk manager', 'clerk manager', 'manager'];

/**
 * Who may call each operation beside the operator, and its request, in which {store} is the store that is tried.
 * `all:` marks what needs `stores: null`.
 */
const RIGHTS = {
  getLiveness: ['anyone', '/health/live'],
  getReadiness: ['anyone', '/health/ready'],
  signIn: ['anyone', 'Sessions'],
  getMetrics: ['', '/metrics'],
  checkout: ['kiosk', 'Checkout?machine={store}-1'],
  quote: ['kiosk', 'Checkout/Quote?machine={store}-1'],
  cancelCheckout: ['kiosk', 'Checkout/Cancel?machine={store}-1'],
  payOut: ['kiosk', 'Payout?machine={store}-1'],
  reportDispensed: ['kiosk', 'Ledger/1/Dispensed?machine={store}-1'],
  putLaneStatus: ['kiosk', 'Machines/{store}-1/Status', {}],
  getBlockedBills: ['kiosk', 'BlockedBills?machine={store}-1'],
  getStock: [`kiosk ${READERS}`, 'Stock?machine={store}-1'],
  getCurrencies: [`kiosk ${READERS}`, 'Currencies'],
  getLedger: [READERS, 'Ledger?machine={store}-safe&idempotencyKey=k'],
  exportLedger: [READERS, 'Ledger/Export?machine={store}-1'],
  getSummary: [READERS, 'Ledger/Summary?machine={store}-1'],
  listDifferences: [READERS, 'Differences?machine={store}-1'],
  getFloatPlan: [READERS, 'FloatPlan?machine={store}-1'],
  getOverview: [READERS, 'Overview?store={store}'],
  listSummaries: [READERS, 'Summaries?store={store}'],
  listMachines: [READERS, 'Machines?store={store}'],
  getMachine: [READERS, 'Machines/{store}-safe'],
  listClosings: [READERS, 'Closings?machine={store}-1'],
  getCurrentClosing: [READERS, 'Closings/Current?machine={store}-1'],
  getClosing: [READERS, 'Closings/1?machine={store}-1'],
  exportJournal: [READERS, 'Closings/Export?store={store}'],
  listStores: [READERS, 'Stores'],
  getStore: [READERS, 'Stores/{store}'],
  getChangeOrder: [READERS, 'Stores/{store}/ChangeOrder'],
  listStaff: [READERS, 'Staff'],
  renewSession: [READERS, 'Sessions/Renew'],
  loadStock: [CLERKS, 'Stock?machine={store}-safe'],
  withdrawStock: [CLERKS, 'Stock/Withdraw?machine={store}-safe'],
  recountStock: [CLERKS, 'Stock/Recount?machine={store}-1'],
  refillStock: [CLERKS, 'Stock/Refill?machine={store}-1'],
  reverseEntry: [CLERKS, 'Ledger/1/Reverse?machine={store}-1'],
  createClosing: [CLERKS, 'Closings?machine={store}-1'],
  settleDifference: [CLERKS, 'Differences/1/Settle?machine={store}-1', { 5: 1 }],
  approveClosing: [MANAGERS, 'Closings/1/Approve?machine={store}-1'],
  putMachine: [MANAGERS, 'Machines/{store}-1', {}],
  patchMachine: [MANAGERS, 'Machines/{store}-1', {}],
  issueMachineKey: [MANAGERS, 'Machines/{store}-2/Key'],
  putStaff: [
    MANAGERS,
    'Staff/{store}-clerk',
    { name: 'A clerk', role: 'clerk', stores: ['{store}'] },
  ],
  issuePassword: [MANAGERS, 'Staff/{store}-clerk/Password'],
  listEvents: ['all: auditor manager', 'Events'],
  putRate: ['all: manager', 'Currencies/EUR/Rate'],
  putStore: ['all: manager', 'Stores/{store}', {}],
  endSession: [READERS, 'Sessions/End'],
};

const operations = Object.values(JSON.parse(readFileSync('openapi.json', 'utf8')).paths).flatMap(
  (item) =>
    Object.entries(item).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
    })),
);

async function chain(profile = 'InMemory') {
  const { app, api } = await startApp(profile, { OPERATOR_KEY });
  for (const id of ['mine', 'other']) {
    const { lane } = await openStore(api, id, { lanes: 2, float: { 100: 60 } });
    await close(lane);
    await api.ok('PUT', `Staff/${id}-clerk`, { name: 'A clerk', role: 'clerk', stores: [id] });
  }
  return { app, api, person: (id, role, stores = ['mine']) => staffed(app, api, id, role, stores) };
}

it('lets each caller into the operations of the table and no others, and says so in the OpenAPI file', async () => {
  expect(operations.map(({ operationId }) => operationId).sort()).toEqual(
    Object.keys(RIGHTS).sort(),
  );
  const { api, person } = await chain();
  const callers = [
    { name: 'nobody', api: api.as(undefined) },
    { name: 'kiosk', api: api.as((await api.ok('POST', 'Machines/mine-1/Key')).key) },
  ];
  for (const name of READERS.split(' ')) {
    callers.push(
      { name, api: await person(name, name) },
      { name, hasAll: true, api: await person(`all-${name}`, name, null) },
    );
  }
  for (const [id, [who, path, body]] of Object.entries(RIGHTS)) {
    const { method, description } = operations.find(({ operationId }) => operationId === id);
    const named = ['anyone', 'auditor', 'clerk', 'manager'].filter((name) =>
      new RegExp(`(^|\\(|, )${name}`, 'i').test(description),
    );
    expect([id, named, description.includes("machine's key")]).toEqual([
      id,
      who.match(/anyone|auditor|clerk|manager/g) ?? [],
      who.includes('kiosk'),
    ]);
    for (const store of path.includes('{store}') ? ['mine', 'other'] : ['mine']) {
      const fill = (text) => text?.replaceAll('{store}', store);
      for (const caller of [...callers, { name: 'operator', api }]) {
        const { status } = await caller.api.send(method, fill(path), fill(JSON.stringify(body)));
        const isInReach = caller.hasAll || (store === 'mine' && !who.startsWith('all:'));
        const may =
          who === 'anyone' ||
          caller.name === 'operator' ||
          (who.includes(caller.name) && isInReach);
        const outcome = status < 500 && status !== 401 && status !== 403 ? 'in' : status;
        expect([id, store, caller.name, outcome]).toEqual([
          id,
          store,
          caller.name,
          may ? 'in' : caller.name === 'nobody' ? 401 : 403,
        ]);
      }
    }
  }
});

describe.each(PROFILES)('rights on %s', (profile) => {
  it('lists, searches and exports only what is in their stores', async () => {
    const { api, person } = await chain(profile);
    await close(api.on('other-safe'));
    await close(api, { load: { HUF: { 5: 1 } } });
    await close(api.on('mine-safe'));
    await api.ok('PUT', 'Stores/third', {});
    const auditor = await person('auditor', 'auditor', ['mine', 'third']);
    for (const path of [
      'Machines',
      'Overview',
      'Overview?search=-1',
      'Summaries',
      'Closings',
      'Closings/Export',
      'Stores',
      'Staff',
    ]) {
      const text = JSON.stringify(await auditor.ok('GET', path));
      expect([path, /mine/.test(text), /other|default/.test(text)]).toEqual([path, true, false]);
    }
    for (const path of [
      'Stock',
      'Ledger?MACHINE=OTHER-1',
      'Machines/Other%2D1',
      'Closings/01.0?machine=other-1',
      'Closings/1',
      'Closings/9?machine=other-1',
      'Closings?store=mine&machine=other-1',
    ]) {
      expect([path, await auditor.get(path)]).toMatchObject([path, refusal(403, 'FORBIDDEN')]);
    }
  });

  it('leaves a closing with its store when its lane moves, and replays only for those who may ask', async () => {
    const { api, person } = await chain(profile);
    const [former, present] = [
      await person('former', 'clerk'),
      await person('present', 'clerk', ['other']),
    ];
    const load = () => former.on('mine-1').post('Stock', { 100: 1 }, 'k');
    await load();
    await former.on('mine-1').post('Closings', {}, 'evening');
    await api.ok('PATCH', 'Machines/mine-1', { store: 'other' });
    expect((await load()).status).toBe(403);
    expect((await present.on('mine-1').post('Closings', {}, 'evening')).status).toBe(403);
    const views = (caller) =>
      Promise.all(
        ['Closings/2', 'Closings'].map(async (path) => {
          const { status, body } = await caller.on('mine-1').get(path);
          return body.closings?.length ?? status;
        }),
      );
    expect([await views(former), await views(present)]).toEqual([
      [200, 3],
      [403, 0],
    ]);
  });

  it('needs a manager to write off, and another person to approve', async () => {
    const { api, person } = await chain(profile);
    const [clerk, closer, counter, undoer, other] = await Promise.all(
      ['clerk', 'closer', 'counter', 'undoer', 'other'].map(async (id) =>
        (await person(id, id === 'clerk' ? id : 'manager')).on('mine-2'),
      ),
    );
    await api.on('mine-2').ok('POST', 'Payout', { amount: 100, dispensed: {} });
    expect(await clerk.post('Differences/1/Settle', {})).toMatchObject(
      refusal(403, 'FORBIDDEN', /manager/),
    );
    await other.post('Differences/1/Settle', {}, 'k');
    expect((await clerk.post('Differences/1/Settle', {}, 'k')).status).toBe(403);
    await counter.ok('POST', 'Stock/Recount', {});
    await clerk.load({ 100: 1 });
    await undoer.ok('POST', 'Ledger/4/Reverse?note=slip');
    expect(await close(closer)).toMatchObject({
      by: 'closer',
      names: { by: 'The closer', store: 'Store mine' },
    });
    expect((await clerk.ledger()).map(({ by }) => by)).toEqual([
      'operator',
      'other',
      'counter',
      'clerk',
      'undoer',
      'closer',
    ]);
    expect((await api.on('mine-safe').ledger()).map(({ by }) => by)).toEqual([
      'operator',
      'clerk',
      'undoer',
    ]);
    const approve = (caller) => caller.post('Closings/1/Approve?note=seen');
    for (const caller of [closer, counter, undoer])
      expect(await approve(caller)).toMatchObject(refusal(403, 'FORBIDDEN', /Someone else/));
    expect((await approve(other)).body.approval.by).toBe('other');
  });

  it('lets a manager of some stores set up only their lanes and their clerks', async () => {
    const { api, person } = await chain(profile);
    const [manager, chief] = [
      await person('manager', 'manager', ['mine', 'other']),
      await person('chief', 'manager', null),
    ];
    await api.ok('PUT', 'Stores/third', {});
    await person('shared', 'clerk', ['mine', 'third']);
    const clerk = { name: 'A clerk', role: 'clerk', stores: ['mine'] };
    for (const [caller, path, body, status] of [
      [manager, 'Machines/new', {}, 403],
      [manager, 'Machines/new', { store: 'third' }, 403],
      [manager, 'Machines/default', { store: 'mine' }, 403],
      [manager, 'Machines/new', { store: 'mine' }, 200],
      [manager, 'Machines/new', { store: 'other' }, 403],
      [chief, 'Machines/new', { store: 'other' }, 200],
      [manager, 'Staff/new', { ...clerk, role: 'auditor' }, 403],
      [manager, 'Staff/new', { ...clerk, stores: null }, 403],
      [manager, 'Staff/shared', clerk, 403],
      [manager, 'Staff/chief', clerk, 403],
      [manager, 'Staff/manager', clerk, 403],
      [manager, 'Staff/new', { ...clerk, stores: [] }, 400],
      [manager, 'Staff/new', { ...clerk, stores: undefined }, 400],
      [manager, 'Staff/kiosk', clerk, 400],
      [manager, 'Staff/New@Shop.hu', { ...clerk, stores: ['MINE', 'other'] }, 200],
      [chief, 'Staff/new', { ...clerk, stores: ['nowhere'] }, 404],
      [chief, 'Staff/chief', { name: 'Chief', role: 'auditor', stores: null }, 403],
      [chief, 'Staff/chief', { name: 'Chief', role: 'manager', stores: ['mine'] }, 403],
      [chief, 'Staff/chief', { name: 'Chief', role: 'manager', stores: null }, 200],
    ]) {
      expect([path, body, (await caller.send('PUT', path, body)).status]).toEqual([
        path,
        body,
        status,
      ]);
    }
    expect((await manager.post('Staff/chief/Password')).status).toBe(403);
    expect(await api.post('Machines/mine-safe/Key')).toMatchObject(
      refusal(400, 'INVALID_REQUEST', /safe/),
    );
  });
});
