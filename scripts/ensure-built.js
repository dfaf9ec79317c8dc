// Installs and builds only what is missing or stale, so that one npm command works on a fresh clone.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import './ensure-installed.js';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const filesUnder = (folder) => [
  folder,
  ...(existsSync(folder) ? readdirSync(folder, { recursive: true }) : []).map((name) =>
    join(folder, name),
  ),
];

/** Runs the commands side by side, and exits once all have ended if one has failed. */
async function run(...commands) {
  const children = commands.map((command) => spawn(command, { shell: true, stdio: 'inherit' }));
  const results = await Promise.all(children.map((child) => once(child, 'close')));
  for (const [status] of results) if (status !== 0) process.exit(status ?? 1);
}

const commands = [];

// SQLite is compiled for one major version of Node.
const probe = spawnSync(process.execPath, ['-e', "new (require('better-sqlite3'))(':memory:')"]);
if (/NODE_MODULE_VERSION|locate the bindings/.test(probe.stderr)) {
  console.error('Building SQLite for this version of Node. That may take a minute.');
  // The package's own -O3 compiles more than twice as long, and makes long reads only a tenth quicker.
  process.env.CFLAGS ??= '-O1';
  commands.push('npm rebuild better-sqlite3');
}

// `nest build` and plain `tsc` compile the service without the page.
const builtAt = existsSync('dist/office/index.html') ? changedAt('dist/src/main.js') : 0;
const sources = [
  'tsconfig.json',
  'openapi.json',
  ...['src', 'office', 'migrations', 'examples', 'harness', 'bench'].flatMap(filesUnder),
];
if (sources.some((path) => !path.endsWith('.spec.ts') && changedAt(path) > builtAt))
  commands.push('npm run build');

await run(...commands);
