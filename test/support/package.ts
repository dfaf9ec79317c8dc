import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './scratch.js';

function npm(cwd: string, ...args: string[]) {
  return execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

export function tarball() {
  const folder = scratchFolder();
  npm('.', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/** Makes a new project of the folder, and installs those packages in it. */
export function install(folder: string, ...packages: string[]) {
  const allowScripts = { 'better-sqlite3': true, '@scarf/scarf': false };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', allowScripts }));
  npm(folder, 'install', ...packages);
}
