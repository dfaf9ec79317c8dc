import { StockRepository } from '../../src/stock/stock.repository.js';
import { range } from '../support/api.js';
import { sharedApp, startApp, startAt } from '../support/app.js';
import { quickPlace, OPERATOR_KEY, shared, STORED_PROFILES } from '../support/scratch.js';

describe.each(STORED_PROFILES)('without a key, on %s', (profile) => {
  const service = sharedApp(profile, { OPERATOR_KEY });
  const get = (path) => service.api.as(undefined).get(path);

  it.each(['/health/live', '/health/ready'])('%s says ok', async (path) => {
    const { status, body } = await get(path);
    expect({ status, body }).toEqual({ status: 200, body: { status: 'ok' } });
  });

  it.each(['/swagger', '/swagger/index.html'])('%s is Swagger UI', async (path) => {
    expect(await get(path)).toMatchObject({
      status: 200,
      body: expect.stringContaining('swagger-ui'),
    });
  });

  it('the OpenAPI file is served', async () => {
    expect(await get('/swagger/v1/swagger.json')).toMatchObject({
      status: 200,
      body: { openapi: '3.1.0' },
    });
  });

  it('the root leads to Swagger UI', async () => {
    expect(await get('/')).toMatchObject({
      status: 302,
      headers: { location: './swagger/index.html' },
    });
  });
});

describe.each(STORED_PROFILES)(
  'the scrape after a sale, its retry and a refusal, on %s',
  (profile) => {
    const scrape = shared(async () => {
      const { api } = await startApp(profile);
      await api.load({ 5: 1 });
      for (const key of ['a', 'a', 'b'])
        await api.post('CHECKOUT', { inserted: { 100: 1 }, price: 95 }, key);
      await api.get('intruder');
      await api.on('intruder').get('Stock');
      return { text: await api.ok('GET', '/metrics') };
    });

    it.each([
      'checkout_sales_total 1',
      'checkout_database_up 1',
      'checkout_refusals_total{code="CHANGE_UNAVAILABLE"} 1',
      'checkout_pieces_held{machine="default",currency="HUF",denomination="5"} 0',
      'checkout_pieces_held{machine="default",currency="HUF",denomination="100"} 1',
      'http_request_duration_seconds_count{method="POST",route="/api/v1/Checkout",status="200"} 2',
    ])('has %s', (line) => {
      expect(scrape.text.split('\n')).toContain(line);
    });

    it('has no label from unchecked input', () => {
      expect(scrape.text).not.toContain('intruder');
    });
  },
);

it("keeps each gauge's lines together, over more machines than are read at once", async () => {
  const { api } = await startApp();
  await Promise.all(
    range(60).map(async (n) => (await api.newMachine(`lane-${n}`)).load({ 5: n + 1 })),
  );
  const lines = (await api.ok('GET', '/metrics'))
    .split('\n')
    .filter((line) => /machine="/.test(line));
  expect(lines.map((line) => line.split('{')[0])).toEqual([
    ...Array(61 * 12).fill('checkout_pieces_held'),
    ...Array(61 * 12).fill('checkout_pieces_payable'),
    ...Array(61).fill('checkout_open_differences'),
  ]);
  expect(lines).toContain(
    'checkout_pieces_payable{machine="lane-59",currency="HUF",denomination="5"} 60',
  );
});

it('breaks a scrape off, rather than report a part of the fleet', async () => {
  const { app, api } = await startApp();
  jest.spyOn(app.get(StockRepository), 'findByMachines').mockRejectedValueOnce(new Error('Gone.'));
  await expect(api.get('/metrics')).rejects.toThrow();
  expect(await api.ok('GET', '/metrics')).toContain('checkout_database_up 1');
});

it('reports the pieces held from whichever instance is asked', async () => {
  const place = await quickPlace('Postgres');
  const [first, second] = [await startAt(place), await startAt(place)];
  await (await first.api.newMachine('a')).load({ 0.5: 3 }, 'EUR');
  expect(await second.api.ok('GET', '/metrics')).toContain(
    '{machine="a",currency="EUR",denomination="0.5"} 3',
  );
});

describe('a reply', () => {
  const service = sharedApp();
  const headersOf = async (path, sent = {}) => (await service.api.get(path, sent)).headers;

  it.each(['Stock', 'Nowhere'])('to %s has the id of its request', async (path) => {
    expect((await headersOf(path, { 'x-request-id': 'till-7' }))['x-request-id']).toBe('till-7');
  });

  it.each([
    ['none', {}],
    ['one that is too long', { 'x-request-id': 'x'.repeat(129) }],
  ])('has a new id if its request had %s', async (_, sent) => {
    expect((await headersOf('Stock', sent))['x-request-id']).toMatch(/^[\da-f-]{36}$/);
  });

  it.each(['/metrics', 'Ledger', 'Ledger/Export', 'Nowhere'])(
    'to %s is kept out of caches',
    async (path) => {
      expect((await headersOf(path))['cache-control']).toBe('no-store');
    },
  );
});

it('starts the count of each kind of entry at 0', async () => {
  const { api } = await startApp();
  const metrics = await api.ok('GET', '/metrics');
  expect(metrics.match(/^checkout_other_entries_total\{kind="\w+"\} 0$/gm)).toHaveLength(7);
});
