import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { faultsOf, sharedApp } from '../support/app.js';
import { byLength } from '../support/long-runs.js';
import { OPERATOR_KEY, STORED_PROFILES } from '../support/scratch.js';
import { close } from '../support/store.js';

const RUNS = byLength({ usual: 30, long: 60 });

const OPERATIONS = Object.entries(JSON.parse(readFileSync('openapi.json', 'utf8')).paths)
  .flatMap(([path, item]) =>
    Object.entries(item).map(([method, { parameters, requestBody }]) => ({
      route: `${method.toUpperCase()} ${path.replace('/api/v1/', '')}`,
      query: parameters.filter((parameter) => parameter.in === 'query'),
      hasBody: !!requestBody,
    })),
  )
  .map((operation, seed) => ({ ...operation, seed }));

const count = fc.integer({ min: 1, max: 3 });
const pieces = fc.dictionary(fc.constantFrom('100', '200', '500'), count, { minKeys: 1 });
const holdings = fc.record({ HUF: pieces });
const lateness = { dispensed: pieces, secondsAgo: fc.nat(9000) };
const receipt = fc.constantFrom('R-1', 7);
const cash = [
  { inserted: pieces },
  { inserted: pieces, receipt },
  { inserted: fc.record({ 1: count }), currency: fc.constant('EUR') },
  { inserted: pieces, stacked: fc.constant({}), ...lateness },
];
const oneOfRecords = (shapes) => fc.oneof(...shapes.map((shape) => fc.record(shape)));
const payment = oneOfRecords(cash.map((shape) => ({ ...shape, price: fc.nat(100) })));
const machineSettings = fc.record(
  {
    name: fc.constant('Lane'),
    cashboxOnly: fc.constant([20_000]),
    maxChangePieces: count,
    capacity: pieces,
    maxPayout: fc.nat(900),
  },
  { requiredKeys: [] },
);

/** Valid bodies of the routes that take a request again and again. */
const REPEATABLE = {
  'POST Stock': pieces,
  'POST Stock/Withdraw': pieces,
  'POST Stock/Recount': pieces,
  'POST Stock/Refill': fc.record({ load: pieces, withdraw: pieces }),
  'POST Stock/Adjust': oneOfRecords([
    { withdraw: holdings, load: holdings },
    { counted: fc.record({ cashbox: holdings }) },
  ]),
  'POST Checkout': payment,
  'POST Checkout/Quote': payment.filter(({ dispensed }) => !dispensed),
  'POST Checkout/Cancel': oneOfRecords(cash),
  'POST Payout': oneOfRecords([
    { amount: fc.nat(900), receipt },
    { amount: fc.nat(900), refundOf: receipt, ...lateness },
  ]),
  'POST Payout/Quote': fc.record({ amount: fc.nat(900), receipt }),
  'POST Closings': oneOfRecords([
    { takings: holdings, load: holdings },
    { counted: fc.record({ cashbox: holdings }) },
  ]),
  'PUT Currencies/{code}/Rate': fc.record({ rate: fc.integer({ min: 380, max: 420 }) }),
  'PUT Machines/{id}': machineSettings,
  'PATCH Machines/{id}': machineSettings,
  'PUT Machines/{id}/Status': fc.record({ waiting: count, without: fc.constant([200]) }),
  'PUT Stores/{id}': fc.record({
    name: fc.constant('Store'),
    tolerance: fc.nat(900),
    packs: pieces,
  }),
  'PUT Staff/{id}': fc.constant({ name: 'A clerk', role: 'clerk', stores: null }),
};
const BODIES = {
  ...REPEATABLE,
  'POST Ledger/{sequence}/Dispensed': pieces,
  'POST Differences/{sequence}/Settle': pieces,
  'POST Sessions': fc.constant({ id: 'nobody', password: 'not the password' }),
};

const awkward = fc.oneof(
  fc.constantFrom(
    ...['5', '100', '0', '1', '-1', 'EUR', 'default', 'sale', '2026-12-18', '0000-01-01'],
    ...['\0', '\ud800', '9'.repeat(400), 'constructor', '__proto__', 'toString'],
  ),
  fc.string({ unit: 'binary' }),
);
const anything = fc.oneof(
  awkward,
  fc.integer({ min: -1, max: 9 }),
  fc.double(),
  fc.jsonValue({ maxDepth: 3 }),
  fc.dictionary(awkward, awkward),
);

/** The value with one thing wrong: a part of it is replaced, renamed or left out, or all of it is. */
function withSlip(valid) {
  if (typeof valid !== 'object' || valid === null || Array.isArray(valid)) return anything;
  const slips = Object.entries(valid).map(([name, value]) => {
    const others = Object.fromEntries(Object.entries(valid).filter(([other]) => other !== name));
    return fc.oneof(
      { weight: 4, arbitrary: withSlip(value).map((slipped) => ({ ...others, [name]: slipped })) },
      awkward.map((renamed) => ({ ...others, [renamed]: value })),
      fc.constant(others),
    );
  });
  return fc.oneof(anything, ...slips);
}

/** Requests that are valid, or that have one slip in their query or in their body. */
function requestsFor({ route, query, hasBody }, machine: string) {
  const names = query.map(({ name }) => name);
  const validQuery = {
    ...(names.includes('machine') && { machine }),
    ...(names.includes('note') && { note: 'A note' }),
    ...(names.includes('receipt') && { receipt: 'R-1' }),
  };
  const goodQuery = fc.constant(`${new URLSearchParams(validQuery)}`);
  const badQuery = fc.oneof(
    {
      weight: 4,
      arbitrary: fc
        .tuple(fc.constantFrom('unknown', ...names), awkward)
        .map(([name, value]) => `${new URLSearchParams({ ...validQuery, [name]: value })}`),
    },
    fc.webQueryParameters(),
  );
  const goodBody = hasBody ? BODIES[route] : fc.constant(undefined);
  const badBody = goodBody.chain(withSlip);
  if (route.startsWith('GET')) return fc.tuple(fc.oneof(goodQuery, badQuery, badQuery), goodBody);
  return fc.oneof(
    { weight: 2, arbitrary: fc.tuple(goodQuery, goodBody) },
    { weight: 2, arbitrary: fc.tuple(goodQuery, badBody) },
    fc.tuple(badQuery, goodBody),
  );
}

describe.each(STORED_PROFILES)('nearly valid input on %s', (profile) => {
  const service = sharedApp(profile, { OPERATOR_KEY });

  /** A lane with cash, whose entry 2 owes a customer, and whose closing 1 waits for approval. */
  async function laneWithHistory() {
    const { store, lane } = await service.newShop({ float: { 100: 900, 200: 900, 500: 900 } });
    await lane.ok('POST', 'Stock/Recount', { 5: 900, 10: 900, 100: 900, 200: 900, 500: 900 });
    await lane.ok('POST', 'Checkout', { inserted: { 20_000: 9 }, price: 0, dispensed: {} });
    await close(lane);
    return { store, lane };
  }

  /** Sends the requests, and returns how many were accepted. No refusal may be a 500, or leave a trace. */
  async function countAccepted(operation) {
    const { app, api } = service;
    const { store, lane } = await laneWithHistory();
    const [method, template] = operation.route.split(' ');
    const id = template.startsWith('Stores') ? store : lane.machine;
    const path = template.replace(
      /\{(\w+)\}/,
      (_, name) => ({ id, sequence: 2, number: 1, code: 'EUR' })[name],
    );
    const state = () =>
      Promise.all([
        api.ok('GET', `Machines/${lane.machine}`),
        api.ok('GET', 'Machines/default'),
        api.ok('GET', 'Events?limit=1'),
      ]);
    let before = await state();
    let accepted = 0;

    const property = fc.asyncProperty(
      requestsFor(operation, lane.machine),
      async ([query, body]) => {
        const { status } = await api.send(method, `${path}?${query}`, JSON.stringify(body));
        expect(status).toBeLessThan(500);
        if (status === 200) accepted++;
        if (method === 'GET') return;
        const after = await state();
        if (status !== 200) expect(after).toEqual(before);
        before = after;
      },
    );
    // Each engine gets other input.
    const seed = operation.seed + (profile === 'Postgres' ? 1000 : 0);
    await fc.assert(property, { seed, numRuns: RUNS });
    expect(await faultsOf(app, lane.machine)).toEqual([]);
    return accepted;
  }

  const isRepeatable = ({ route }) => route in REPEATABLE;

  it.each(OPERATIONS.filter(isRepeatable))(
    'is accepted in a fair share at $route, and else refused without a trace',
    async (operation) => {
      const share = (await countAccepted(operation)) / RUNS;
      expect(share).toBeGreaterThanOrEqual(0.2);
      expect(share).toBeLessThanOrEqual(0.8);
    },
  );

  it.each(OPERATIONS.filter((operation) => !isRepeatable(operation)))(
    'is accepted at $route, or refused without a trace',
    async (operation) => void (await countAccepted(operation)),
  );
});
