import fc from 'fast-check';
import { startApp } from '../support/app.js';
import { routesOf } from '../support/routes.js';
import { OPERATOR_KEY, STORED_PROFILES } from '../support/scratch.js';

const NAMES = [
  'machine',
  'currency',
  'price',
  'after',
  'limit',
  'from',
  'to',
  'kind',
  'sales',
  'place',
  'note',
  'order',
  'idempotencyKey',
  'locale',
  'search',
];
const awkward = fc.oneof(
  fc.constantFrom(
    '5',
    '100',
    '0',
    '1',
    '-1',
    'EUR',
    'default',
    'sale',
    '2026-12-18',
    '0000-01-01',
    '\0',
    '\ud800',
    '9'.repeat(400),
    'constructor',
    '__proto__',
    'toString',
  ),
  fc.string({ unit: 'binary' }),
);
const values = fc.oneof(
  awkward,
  fc.integer({ min: -1, max: 9 }),
  fc.double(),
  fc.jsonValue({ maxDepth: 3 }),
  fc.dictionary(awkward, awkward),
);
const pieces = fc.dictionary(awkward, values, { maxKeys: 2 });
const bodies = fc.oneof(
  fc.record({ amount: values, dispensed: pieces }, { requiredKeys: ['amount'] }),
  fc.record({ rate: values }),
  fc.record({ load: pieces, withdraw: pieces }),
  values,
  pieces,
  fc.record(
    {
      inserted: fc.oneof(pieces, values),
      price: values,
      currency: values,
      stacked: pieces,
      dispensed: pieces,
    },
    { requiredKeys: ['inserted', 'price'] },
  ),
  fc.record(
    {
      name: values,
      cashboxOnly: fc.oneof(values, fc.array(values)),
      maxChangePieces: values,
      capacity: pieces,
      maxPayout: values,
    },
    { requiredKeys: [] },
  ),
);
const queries = fc.oneof(
  fc.constant(''),
  fc.webQueryParameters(),
  fc
    .dictionary(fc.constantFrom(...NAMES), awkward, { maxKeys: 2 })
    .map((query) => `${new URLSearchParams(query)}`),
);

it.each(STORED_PROFILES)(
  'either takes arbitrary input or refuses it without a trace, at every route, on %s',
  async (profile) => {
    const { app, api } = await startApp(profile, { OPERATOR_KEY });
    await api.load({ 5: 9, 100: 9 });
    await api.post('Checkout', { inserted: { 500: 1 }, price: 0, dispensed: {} });
    const state = async () => [
      await api.ok('GET', 'Machines'),
      await api.ok('GET', 'Ledger?order=newest&limit=1'),
    ];
    let before = await state();

    for (const [at, route] of routesOf(app).entries()) {
      const [method, path] = route
        .replace(':id', 'default')
        .replace(':sequence', '2')
        .replace(':code', 'EUR')
        .split(' ');
      const property = fc.asyncProperty(queries, bodies, async (query, body) => {
        const { status } = await api.send(
          method,
          `${path}?${query}`,
          method === 'GET' ? undefined : JSON.stringify(body),
        );
        expect(status).toBeLessThan(500);
        if (method === 'GET') return;
        const after = await state();
        if (status !== 200) expect(after).toEqual(before);
        before = after;
      });
      // Most input is refused before any query, so each engine gets other input.
      await fc.assert(property, { seed: profile === 'Postgres' ? 1000 + at : at, numRuns: 30 });
    }
  },
);
