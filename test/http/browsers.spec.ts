import { sharedApp, startApp } from '../support/app.js';
import { OPERATOR_KEY } from '../support/scratch.js';
import { rawConnection, rawPost } from '../support/socket.js';

describe('CORS', () => {
  const origin = 'https://kiosk.example.com';
  const service = sharedApp('InMemory', {
    OPERATOR_KEY,
    CORS_ORIGINS: `${origin}/, http://localhost:3000`,
  });

  it("answers a listed origin's preflight without a key", async () => {
    const headers = { origin, 'access-control-request-method': 'POST' };
    const reply = await service.api.as(undefined).send('OPTIONS', 'Checkout', undefined, headers);
    expect(reply).toMatchObject({
      status: 204,
      headers: { 'access-control-allow-origin': origin },
    });
  });

  it.each(['Authorization', 'Idempotency-Key', 'Error-Format'])(
    'lets a listed origin send %s',
    async (name) => {
      const { headers } = await service.api
        .as(undefined)
        .send('OPTIONS', 'Checkout', undefined, { origin });
      expect(headers['access-control-allow-headers']).toContain(name);
    },
  );

  it.each(['Ledger-Sequence', 'Idempotent-Replayed', 'Retry-After'])(
    'lets a listed origin read %s, even in a refusal',
    async (name) => {
      const { headers } = await service.api.as(undefined).get('Stock', { origin });
      expect(headers['access-control-expose-headers']).toContain(name);
    },
  );

  it('allows no other origin', async () => {
    const { headers } = await service.api.get('Stock', { origin: 'https://other.example.com' });
    expect(headers).not.toHaveProperty('access-control-allow-origin');
  });
});

describe('a page in a browser', () => {
  async function recountFrom(environment, headers: string) {
    const { api } = await startApp('InMemory', environment);
    const { socket, closed, text } = rawConnection(api.url);
    socket.write(rawPost('Stock/Recount', '{}', `${headers}\r\nConnection: close`));
    return { status: (await closed)[0], text: text(), entries: (await api.ledger()).length };
  }
  const REBOUND = 'Host: shop.example:5041\r\nOrigin: http://shop.example:5041';

  it('cannot reach an open service under a name of its own', async () => {
    expect(await recountFrom({}, REBOUND)).toEqual({
      status: 403,
      text: expect.stringContaining('CORS_ORIGINS'),
      entries: 0,
    });
  });

  it.each([
    [{}, 'Host: shop.example'],
    [{}, 'Host: LOCALHOST:5041\r\nOrigin: http://localhost:5041'],
    [{}, 'Host: [::1]:5041\r\nOrigin: http://[::1]:5041'],
    [{ CORS_ORIGINS: 'http://shop.example:5041' }, REBOUND],
    [{ ALLOW_ANONYMOUS: 'true' }, REBOUND],
  ])('is let in with %j and %j', async (environment, headers) => {
    expect(await recountFrom(environment, headers)).toMatchObject({ status: 200, entries: 1 });
  });

  it('is told why the cash office cannot work under such a name', async () => {
    const { socket, closed, text } = rawConnection((await startApp()).api.url);
    socket.write('GET /office/ HTTP/1.1\r\nHost: shop.example:5041\r\nConnection: close\r\n\r\n');
    expect(await closed).toEqual([403]);
    expect(text()).toMatch(/cannot work.*CORS_ORIGINS/);
  });

  it.each(['/swagger', '/SWAGGER/index.html', '/office/'])('cannot frame %s', async (path) => {
    const { headers } = await (await startApp()).api.get(path);
    expect(headers['content-security-policy']).toContain("frame-ancestors 'none'");
  });
});
