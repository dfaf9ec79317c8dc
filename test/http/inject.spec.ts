import { MAX_LONG_READS } from '../../src/platform/database/long-read.js';
import { sharedApp } from '../support/app.js';

describe('app.inject()', () => {
  const service = sharedApp();

  it('books a request', async () => {
    const lane = await service.newLane();
    const reply = await service.app.inject({
      method: 'POST',
      url: `/api/v1/Stock?machine=${lane.machine}`,
      headers: { 'idempotency-key': 'one, two' },
      payload: { 100: 2 },
    });
    expect([reply.statusCode, reply.json()]).toEqual([200, { 100: 2 }]);
    expect(await lane.ledger()).toMatchObject([{ idempotencyKey: 'one, two' }]);
  });

  it.each([
    ['a plain read', '/api/v1/Currencies'],
    ['a long read', '/api/v1/Machines'],
    ['a streamed export', '/api/v1/Ledger/Export'],
    ['a refusal', '/api/v1/Stock?machine=nowhere'],
    ['the page', '/office/'],
  ])('gives the same reply as a socket to %s', async (_, url) => {
    const overSocket = await fetch(service.api.url + url);
    const injected = await service.app.inject({ url });
    expect([injected.statusCode, injected.body]).toEqual([
      overSocket.status,
      await overSocket.text(),
    ]);
  });

  it('frees the slot of each long read', async () => {
    for (let count = 0; count <= MAX_LONG_READS; count++)
      expect((await service.app.inject({ url: '/api/v1/Ledger/Export' })).statusCode).toBe(200);
  });
});
