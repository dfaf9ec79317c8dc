import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { runCommand } from '../../harness/service-process.js';
import { codeIn, runInShell } from '../support/manual.js';
import { install, tarball } from '../support/package.js';
import { newPlace, scratchFolder, shared, startProcess } from '../support/scratch.js';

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
    return { place, folder: place.folder, ...(await startProcess(place)) };
  });

  it('has only the files that it needs', () => {
    const filesIn = (path) =>
      readdirSync(join(installed.folder, 'node_modules/self-service-checkout', path)).sort();
    expect(filesIn('.')).toEqual([
      '.env.example',
      'README.md',
      'dist',
      'docs',
      'examples',
      'openapi.json',
      'package.json',
    ]);
    expect(filesIn('dist')).toEqual(['examples', 'migrations', 'office', 'src']);
  });

  it('sells', async () => {
    const { api } = installed;
    await api.load({ 200: 1, 100: 1 });
    expect(
      await api.ok('POST', 'Checkout', { inserted: { 1000: 3, 500: 1 }, price: 3200 }),
    ).toEqual({ 100: 1, 200: 1 });
  });

  it("has an example kiosk that sells once it is copied, as the guide's program shows", async () => {
    const [folder, lane] = [
      scratchFolder(),
      await installed.api.newMachine('lane-1', { maxPayout: 5000 }),
    ];
    await lane.load({ 100: 20, 500: 5 });
    const root = join(installed.folder, 'node_modules/self-service-checkout');
    cpSync(join(root, 'dist/examples/kiosk'), folder, { recursive: true });
    const [, program] = /```js\n([^]*?)```/.exec(
      readFileSync(join(root, 'docs/devices.md'), 'utf8'),
    );
    writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
    writeFileSync(
      join(folder, 'main.js'),
      program.replace('http://localhost:5041', installed.api.url),
    );
    await promisify(execFile)(process.execPath, ['main.js'], { cwd: folder });
    expect(await lane.summary()).toMatchObject({ revenue: 400, owed: 0 });
  });

  it("works with TypeORM's CLI, by the manual's command", async () => {
    const command = codeIn('operations.md', 'typeorm').replaceAll(
      '/opt/checkout',
      installed.folder,
    );
    expect(await runInShell(installed.place, command)).toMatch(/\[X\] \d+ CreateBooks/);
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
