import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runCommand } from '../../harness/service-process.js';
import { install, tarball } from '../support/package.js';
import { newPlace, shared, startProcess } from '../support/scratch.js';

// SQLite may be compiled twice for one install.
jest.setTimeout(900_000);

describe.each([
  ['a tarball', tarball],
  ['a git URL', () => `git+${pathToFileURL('.').href}`],
])('the package, installed from %s,', (_source, locate) => {
  const installed = shared(async () => {
    const place = await newPlace('SQLite', { MIGRATIONS_RUN: 'false' });
    install(place.folder, locate());
    place.command = [join(place.folder, 'node_modules/.bin/self-service-checkout')];

    expect(await runCommand(place, 'migrate', 'run')).toMatchObject({ status: 0 });
    return { folder: place.folder, ...(await startProcess(place)) };
  });

  it('has only the files that it needs', () => {
    const filesIn = (path) =>
      readdirSync(join(installed.folder, 'node_modules/self-service-checkout', path)).sort();
    expect(filesIn('.')).toEqual([
      '.env.example',
      'README.md',
      'dist',
      'docs',
      'openapi.json',
      'package.json',
    ]);
    expect(filesIn('dist')).toEqual(['migrations', 'office', 'src']);
  });

  it('sells', async () => {
    const { api } = installed;
    await api.load({ 200: 1, 100: 1 });
    expect(
      await api.ok('POST', 'Checkout', { inserted: { 1000: 3, 500: 1 }, price: 3200 }),
    ).toEqual({ 100: 1, 200: 1 });
  });

  it('serves the cash office', async () => {
    const { api } = installed;
    const [script] = /assets\/[\w-]+\.js/.exec(await api.ok('GET', '/office/'));
    expect(await api.ok('GET', `/office/${script}`)).toContain('Cash office');
  });

  it('serves Swagger UI', async () => {
    const { api } = installed;
    expect(await api.ok('GET', '/swagger/index.html')).toContain('swagger-ui-bundle.js');
    expect(await api.ok('GET', '/swagger/swagger-ui-bundle.js')).toContain('SwaggerUIBundle');
  });
});
