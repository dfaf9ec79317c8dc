import { StockRepository } from '../../src/stock/stock.repository.js';
import { range } from '../support/api.js';
import { startApp, startAt } from '../support/app.js';
import { newPlace, OPERATOR_KEY, PROFILES } from '../support/scratch.js';

describe.each(PROFILES)('monitoring on %s', (profile) => {
  it('serves health and Swagger without a key', async () => {
    const api = (await startApp(profile, { OPERATOR_KEY })).api.as(undefined);
    for (const path of ['/health/live', '/health/ready'])
      expect(await api.ok('GET', path)).toEqual({ status: 'ok' });
    for (const path of ['/swagger', '/swagger/index.html'])
      expect(await api.ok('GET', path)).toContain('swagger-ui');
    expect((await api.ok('GET', '/swagger/v1/swagger.json')).openapi).toBe('3.1.0');
    expect(await api.get('/')).toMatchObject({
      status: 302,
      headers: { location: './swagger/index.html' },
    });
  });

  it('counts sales, refusals and durations, with no label from unchecked input', async () => {
    const { api } = await startApp(profile);
    await api.load({ 5: 1 });
    for (const key of ['a', 'a', 'b'])
      await api.post('CHECKOUT', { inserted: { 100: 1 }, price: 95 }, key);
    await api.get('intruder');
    await api.on('intruder').get('Stock');
    const metrics = await api.ok('GET', '/metrics');
    expect(metrics.split('\n')).toEqual(
      expect.arrayContaining([
        'checkout_sales_total 1',
        'checkout_database_up 1',
        'checkout_refusals_total{code="CHANGE_UNAVAILABLE"} 1',
        'checkout_pieces_held{machine="default",currency="HUF",denomination="5"} 0',
        'checkout_pieces_held{machine="default",currency="HUF",denomination="100"} 1',
        'http_request_duration_seconds_count{method="POST",route="/api/v1/Checkout",status="200"} 2',
      ]),
    );
    expect(metrics).not.toContain('intruder');
  });
});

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
  const place = await newPlace('Postgres');
  const [first, second] = [await startAt(place), await startAt(place)];
  await (await first.api.newMachine('a')).load({ 0.5: 3 }, 'EUR');
  expect(await second.api.ok('GET', '/metrics')).toContain(
    '{machine="a",currency="EUR",denomination="0.5"} 3',
  );
});

it('sends back a request id, and makes one where none is fit to use', async () => {
  const { api } = await startApp();
  const idOf = async (path, headers) => (await api.get(path, headers)).headers['x-request-id'];
  for (const path of ['Stock', 'Nowhere'])
    expect(await idOf(path, { 'x-request-id': 'till-7' })).toBe('till-7');
  for (const headers of [{}, { 'x-request-id': 'x'.repeat(129) }])
    expect(await idOf('Stock', headers)).toMatch(/^[\da-f-]{36}$/);
});

it('starts the count of each kind of entry at 0, and keeps its replies out of caches', async () => {
  const { api } = await startApp();
  const { body, headers } = await api.get('/metrics');
  expect(body.match(/^checkout_other_entries_total\{kind="\w+"\} 0$/gm)).toHaveLength(7);
  for (const reply of [
    { headers },
    await api.get('Ledger'),
    await api.get('Ledger/Export'),
    await api.get('Nowhere'),
  ]) {
    expect(reply.headers['cache-control']).toBe('no-store');
  }
});
