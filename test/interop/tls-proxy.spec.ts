import { execFile, execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { freePort } from '../../harness/postgres.js';
import { LedgerReadRepository } from '../../src/ledger/ledger-read.repository.js';
import { eventually } from '../support/api.js';
import { startApp } from '../support/app.js';
import { codeIn } from '../support/manual.js';
import { OPERATOR_KEY, scratchFolder, shared, startProgram } from '../support/scratch.js';

/** Stands in for Debian's nginx.conf, and keeps nginx to one process in one folder. */
const around = (server) => `
  daemon off; master_process off; pid nginx.pid;
  events {}
  http {
    access_log off;
    ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path .;`).join(' ')}
    ${server}
  }`;

describe("nginx, with the manual's configuration,", () => {
  const proxy = shared(async () => {
    const { app, api } = await startApp('InMemory', { OPERATOR_KEY });
    const [cwd, port] = [scratchFolder(), await freePort()];
    const site = `checkout.test:${port}`;
    const request =
      'req -x509 -newkey rsa:2048 -nodes -subj /CN=checkout.test -addext subjectAltName=DNS:checkout.test -keyout checkout.key -out checkout.crt';
    execFileSync('openssl', request.split(' '), { cwd, stdio: 'pipe' });
    const server = codeIn('operations.md', 'proxy_pass')
      .replace('443', `127.0.0.1:${port}`)
      .replace('checkout.example.com', 'checkout.test')
      .replaceAll('/etc/nginx', cwd)
      .replace(':5041;', `:${new URL(api.url).port};`);
    writeFileSync(join(cwd, 'nginx.conf'), around(server));
    const PATH = `${process.env.PATH}:/usr/sbin`;
    startProgram(cwd, ['nginx', '-p', cwd, '-c', 'nginx.conf', '-e', 'stderr'], { PATH });

    const trust = ['--cacert', 'checkout.crt', '--resolve', `${site}:127.0.0.1`, '--noproxy', '*'];
    const curl = async (path, ...args) =>
      (
        await promisify(execFile)('curl', ['-sS', ...trust, ...args, `https://${site}${path}`], {
          cwd,
        })
      ).stdout;
    await eventually(() => curl('/health/live'));
    await api.load({ 100: 1 });
    return { app, curl };
  });
  const KEY = ['-H', `Authorization: Bearer ${OPERATOR_KEY}`];
  afterEach(() => jest.restoreAllMocks());

  it('passes on a sale and its retry', async () => {
    const sale = ['--json', '{"inserted":{"200":1},"price":100}', '-H', 'Idempotency-Key: a', '-i'];
    expect(await proxy.curl('/api/v1/Checkout', ...KEY, ...sale)).toMatch(/\{"100":1\}$/);
    expect(await proxy.curl('/api/v1/Checkout', ...KEY, ...sale)).toContain(
      'idempotent-replayed: true',
    );
  });

  it('lets nobody in without a key', async () => {
    expect(await proxy.curl('/api/v1/Stock')).toContain('UNAUTHORIZED');
  });

  it('serves the cash office', async () => {
    expect(await proxy.curl('/office', '--location')).toMatch(/assets\/[\w-]+\.js/);
  });

  it('lets no broken export look complete', async () => {
    expect(await proxy.curl('/api/v1/Ledger/Export', ...KEY)).toMatch(/^sequence,/);
    jest.spyOn(proxy.app.get(LedgerReadRepository), 'page').mockImplementation(async () => {
      await setTimeout(20);
      throw new Error('The disk is gone.');
    });
    await expect(proxy.curl('/api/v1/Ledger/Export', ...KEY)).rejects.toThrow('curl: (18)');
  });
});
