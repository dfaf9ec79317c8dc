import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runCommand } from '../../harness/service-process.js';
import { newPlace, scratchFolder, startProcess } from '../support/scratch.js';

/** SQLite may be compiled twice for one install. */
const INSTALL_TIMEOUT_MS = 900_000;

function npm(cwd: string, ...args: string[]) {
  return execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

function tarball() {
  const folder = scratchFolder();
  npm('.', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

it.each([
  ['a tarball', tarball],
  ['a git URL', () => `git+${pathToFileURL('.').href}`],
])(
  'installs from %s, then migrates, sells and shows its pages',
  async (_source, locate) => {
    const place = await newPlace('SQLite', { MIGRATIONS_RUN: 'false' });
    const allowScripts = { 'better-sqlite3': true, '@scarf/scarf': false };
    writeFileSync(join(place.folder, 'package.json'), JSON.stringify({ allowScripts }));
    npm(place.folder, 'install', locate());
    place.command = [join(place.folder, 'node_modules/.bin/self-service-checkout')];

    const installed = (path) =>
      readdirSync(join(place.folder, 'node_modules/self-service-checkout', path)).sort();
    expect(installed('.')).toEqual([
      '.env.example',
      'README.md',
      'dist',
      'docs',
      'openapi.json',
      'package.json',
    ]);
    expect(installed('dist')).toEqual(['migrations', 'office', 'src']);

    expect((await runCommand(place, 'migrate', 'run')).status).toBe(0);
    const { api } = await startProcess(place);
    await api.load({ 200: 1, 100: 1 });
    expect(
      await api.ok('POST', 'Checkout', { inserted: { 1000: 3, 500: 1 }, price: 3200 }),
    ).toEqual({ 100: 1, 200: 1 });
    const [script] = /assets\/[\w-]+\.js/.exec(await api.ok('GET', '/office/'));
    expect(await api.ok('GET', `/office/${script}`)).toContain('Cash office');
    expect(await api.ok('GET', '/swagger/index.html')).toContain('swagger-ui-bundle.js');
    expect(await api.ok('GET', '/swagger/swagger-ui-bundle.js')).toContain('SwaggerUIBundle');
  },
  INSTALL_TIMEOUT_MS,
);
