import { readFileSync } from 'node:fs';
import { refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { OPERATOR_KEY, shared, STORED_PROFILES } from '../support/scratch.js';
import { keyedAuditor, staffed } from '../support/staff.js';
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
  quotePayout: ['kiosk', 'Payout/Quote?machine={store}-1'],
  reportDispensed: ['kiosk', 'Ledger/1/Dispensed?machine={store}-1'],
  putLaneStatus: ['kiosk', 'Machines/{store}-1/Status', {}],
  getBlockedBills: ['kiosk', 'BlockedBills?machine={store}-1'],
  getStock: [`kiosk ${READERS}`, 'Stock?machine={store}-1'],
  getCurrencies: [`kiosk ${READERS}`, 'Currencies'],
  getLedger: [READERS, 'Ledger?machine={store}-safe&idempotencyKey=k'],
  previewReversal: [READERS, 'Ledger/1/Reversal?machine={store}-1'],
  exportLedger: [READERS, 'Ledger/Export?machine={store}-1'],
  getSummary: [READERS, 'Ledger/Summary?machine={store}-1'],
  listDifferences: [READERS, 'Differences?machine={store}-1'],
  getFloatPlan: [READERS, 'FloatPlan?machine={store}-1'],
  getOverview: [READERS, 'Overview?store={store}'],
  listSummaries: [READERS, 'Summaries?store={store}'],
  listMachines: [READERS, 'Machines?store={store}'],
  getMachine: [`kiosk ${READERS}`, 'Machines/{store}-1'],
  getReceipt: [READERS, 'Receipts?receipt=R-1'],
  exportReceipts: [READERS, 'Receipts/Export?machine={store}-1'],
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
  adjustStock: [CLERKS, 'Stock/Adjust?machine={store}-1'],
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
  issueAuditorKey: ['', 'Staff/auditor/Key'],
  getFeed: [`all: ${READERS}`, 'Feed'],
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
const operationOf = (id) => operations.find(({ operationId }) => operationId === id);

async function chain(profile = 'InMemory') {
  const { app, api } = await startApp(profile, { OPERATOR_KEY });
  for (const id of ['mine', 'other']) {
    const { lane } = await openStore(api, id, { lanes: 2, float: { 100: 60 } });
    await close(lane);
    await api.ok('PUT', `Staff/${id}-clerk`, { name: 'A clerk', role: 'clerk', stores: [id] });
  }
  return { app, api, person: (id, role, stores = ['mine']) => staffed(app, api, id, role, stores) };
}

it('has a row in the table for each operation of the OpenAPI file', () => {
  expect(operations.map(({ operationId }) => operationId).sort()).toEqual(
    Object.keys(RIGHTS).sort(),
  );
});

it.each(Object.keys(RIGHTS))('says in the OpenAPI file who may call %s', (id) => {
  const [who] = RIGHTS[id];
  const { description } = operationOf(id);
  const named = ['anyone', 'auditor', 'clerk', 'manager'].filter((name) =>
    new RegExp(`(^|\\(|, )${name}`, 'i').test(description),
  );
  expect(named).toEqual(who.match(/anyone|auditor|clerk|manager/g) ?? []);
  expect(description.includes("machine's key")).toBe(who.includes('kiosk'));
});

it('lets each caller into the operations of the table only', async () => {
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
  for (const stores of [['mine'], null]) {
    const reader = await keyedAuditor(api, `reader-${stores}`, stores);
    callers.push({ name: 'auditor', hasAll: !stores, api: reader });
  }
  for (const [id, [who, path, body]] of Object.entries(RIGHTS)) {
    const { method } = operationOf(id);
    for (const store of path.includes('{store}') ? ['mine', 'other'] : ['mine']) {
      const fill = (text) => text?.replaceAll('{store}', store);
      for (const { name, hasAll, api: caller } of [...callers, { name: 'operator', api }]) {
        const { status } = await caller.send(method, fill(path), fill(JSON.stringify(body)));
        const isInReach = hasAll || (store === 'mine' && !who.startsWith('all:'));
        const may = who === 'anyone' || name === 'operator' || (who.includes(name) && isInReach);
        const outcome = status < 500 && status !== 401 && status !== 403 ? 'in' : status;
        const expected = may ? 'in' : name === 'nobody' ? 401 : 403;
        const attempt = { id, store, name, hasAll };
        expect({ ...attempt, outcome }).toEqual({ ...attempt, outcome: expected });
      }
    }
  }
});

describe.each(STORED_PROFILES)('rights on %s', (profile) => {
  describe('an auditor of some stores', () => {
    const staff = shared(async () => {
      const { api, person } = await chain(profile);
      await close(api.on('other-safe'));
      await close(api, { load: { HUF: { 5: 1 } } });
      await close(api.on('mine-safe'));
      await api.ok('PUT', 'Stores/third', {});
      return { auditor: await person('auditor', 'auditor', ['mine', 'third']) };
    });

    it.each([
      'Machines',
      'Overview',
      'Overview?search=-1',
      'Summaries',
      'Closings',
      'Closings/Export',
      'Stores',
      'Staff',
    ])('sees only those stores in %s', async (path) => {
      const text = JSON.stringify(await staff.auditor.ok('GET', path));
      expect(text).toMatch(/mine/);
      expect(text).not.toMatch(/other|default/);
    });

    it.each([
      'Stock',
      'Ledger?MACHINE=OTHER-1',
      'Machines/Other%2D1',
      'Closings/01.0?machine=other-1',
      'Closings/1',
      'Closings/9?machine=other-1',
      'Closings?store=mine&machine=other-1',
    ])('may not read %s', async (path) => {
      expect(await staff.auditor.get(path)).toMatchObject(refusal(403, 'FORBIDDEN'));
    });
  });

  describe('after a lane has moved to another store', () => {
    const clerks = shared(async () => {
      const { api, person } = await chain(profile);
      const former = (await person('former', 'clerk')).on('mine-1');
      const present = (await person('present', 'clerk', ['other'])).on('mine-1');
      await former.post('Stock', { 100: 1 }, 'k');
      await former.post('Closings', {}, 'evening');
      await api.ok('PATCH', 'Machines/mine-1', { store: 'other' });
      return { former, present };
    });

    it("the former store's clerk still reads its closings", async () => {
      expect((await clerks.former.get('Closings/2')).status).toBe(200);
      expect((await clerks.former.ok('GET', 'Closings')).closings).toHaveLength(3);
    });

    it("the new store's clerk does not read its earlier closings", async () => {
      expect((await clerks.present.get('Closings/2')).status).toBe(403);
      expect((await clerks.present.ok('GET', 'Closings')).closings).toEqual([]);
    });

    it("the former store's clerk gets no replay of a load", async () => {
      expect((await clerks.former.post('Stock', { 100: 1 }, 'k')).status).toBe(403);
    });

    it("the new store's clerk gets no replay of an earlier closing", async () => {
      expect((await clerks.present.post('Closings', {}, 'evening')).status).toBe(403);
    });
  });

  it('a clerk may not write off a difference, even as the retry of a manager who did', async () => {
    const { api, person } = await chain(profile);
    const clerk = (await person('clerk', 'clerk')).on('mine-2');
    const manager = (await person('manager', 'manager')).on('mine-2');
    await api.on('mine-2').ok('POST', 'Payout', { amount: 100, dispensed: {} });
    expect(await clerk.post('Differences/1/Settle', {})).toMatchObject(
      refusal(403, 'FORBIDDEN', /manager/),
    );
    expect((await manager.post('Differences/1/Settle', {}, 'k')).status).toBe(200);
    expect((await clerk.post('Differences/1/Settle', {}, 'k')).status).toBe(403);
  });

  describe('after a day on which several people have booked', () => {
    async function closeDay() {
      const { api, person } = await chain(profile);
      const people = {};
      for (const id of ['clerk', 'closer', 'counter', 'undoer', 'other'])
        people[id] = (await person(id, id === 'clerk' ? id : 'manager')).on('mine-2');
      await api.on('mine-2').ok('POST', 'Payout', { amount: 100, dispensed: {} });
      await people.other.ok('POST', 'Differences/1/Settle', {});
      await people.counter.ok('POST', 'Stock/Recount', {});
      await people.clerk.load({ 100: 1 });
      await people.undoer.ok('POST', 'Ledger/4/Reverse?note=slip');
      const approve = (id) => people[id].post('Closings/1/Approve?note=seen');
      return { api, approve, closing: await close(people.closer) };
    }
    const day = shared(closeDay);
    const bookers = async (id) => (await day.api.on(id).ledger()).map(({ by }) => by);

    it('the closing names who made it', () => {
      expect(day.closing).toMatchObject({
        by: 'closer',
        names: { by: 'The closer', store: 'Store mine' },
      });
    });

    it('each entry names who booked it, in the safe too', async () => {
      expect(await bookers('mine-2')).toEqual([
        'operator',
        'other',
        'counter',
        'clerk',
        'undoer',
        'closer',
      ]);
      expect(await bookers('mine-safe')).toEqual(['operator', 'clerk', 'undoer']);
    });

    it.each(['closer', 'counter', 'undoer'])('the %s may not approve the closing', async (id) => {
      expect(await day.approve(id)).toMatchObject(refusal(403, 'FORBIDDEN', /Someone else/));
    });

    it('another manager may approve the closing', async () => {
      const { approve } = await closeDay();
      expect((await approve('other')).body.approval.by).toBe('other');
    });
  });

  describe('of a manager of two stores, and of the chief, who has all', () => {
    const CLERK = { name: 'A clerk', role: 'clerk', stores: ['mine'] };
    const CHIEF = { name: 'Chief', role: 'manager', stores: null };
    const staff = shared(async () => {
      const { api, person } = await chain(profile);
      await api.ok('PUT', 'Stores/third', {});
      await person('shared', 'clerk', ['mine', 'third']);
      for (const id of ['stays', 'moves']) await api.newMachine(id, { store: 'mine' });
      return {
        api,
        manager: await person('manager', 'manager', ['mine', 'other']),
        chief: await person('chief', 'manager', null),
      };
    });

    it.each([
      ['manager', 'may add a lane to their store', 'Machines/added', { store: 'mine' }, 200],
      ['manager', 'may not add a lane to no store', 'Machines/new', {}, 403],
      ['manager', 'may not add a lane to a third store', 'Machines/new', { store: 'third' }, 403],
      [
        'manager',
        'may not take over a lane of no store',
        'Machines/default',
        { store: 'mine' },
        403,
      ],
      ['manager', 'may not move a lane', 'Machines/stays', { store: 'other' }, 403],
      ['chief', 'may move a lane', 'Machines/moves', { store: 'other' }, 200],
      [
        'manager',
        'may add a clerk to their stores',
        'Staff/New@Shop.hu',
        { ...CLERK, stores: ['MINE', 'other'] },
        200,
      ],
      ['manager', 'may not add an auditor', 'Staff/new', { ...CLERK, role: 'auditor' }, 403],
      ['manager', 'may not give a clerk all stores', 'Staff/new', { ...CLERK, stores: null }, 403],
      [
        'manager',
        'may not change a clerk who is also in a third store',
        'Staff/shared',
        CLERK,
        403,
      ],
      ['manager', 'may not change the chief', 'Staff/chief', CLERK, 403],
      ['manager', 'may not change themselves', 'Staff/manager', CLERK, 403],
      ['manager', 'cannot give a clerk no store', 'Staff/new', { ...CLERK, stores: [] }, 400],
      [
        'manager',
        "cannot leave a clerk's stores out",
        'Staff/new',
        { ...CLERK, stores: undefined },
        400,
      ],
      ['manager', 'cannot name a clerk "kiosk"', 'Staff/kiosk', CLERK, 400],
      [
        'chief',
        'cannot give a clerk an unknown store',
        'Staff/new',
        { ...CLERK, stores: ['nowhere'] },
        404,
      ],
      ['chief', 'may not change their own role', 'Staff/chief', { ...CHIEF, role: 'auditor' }, 403],
      [
        'chief',
        'may not change their own stores',
        'Staff/chief',
        { ...CHIEF, stores: ['mine'] },
        403,
      ],
      ['chief', 'may change their own name', 'Staff/chief', CHIEF, 200],
    ])('the %s %s', async (caller, _, path, body, status) => {
      expect((await staff[caller].send('PUT', path, body)).status).toBe(status);
    });

    it("the manager may not reset the chief's password", async () => {
      expect((await staff.manager.post('Staff/chief/Password')).status).toBe(403);
    });

    it('not even the operator can give a safe a key', async () => {
      expect(await staff.api.post('Machines/mine-safe/Key')).toMatchObject(
        refusal(400, 'INVALID_REQUEST', /safe/),
      );
    });
  });
});
