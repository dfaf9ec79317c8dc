// Installs the dependencies if any is missing or stale, so that one npm command works on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesIn = (lockFile) =>
  existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};

const installed = packagesIn('node_modules/.package-lock.json');
const isMissing = ([path, { version, optional }]) =>
  path !== '' && !optional && installed[path]?.version !== version;
if (Object.entries(packagesIn('package-lock.json')).some(isMissing)) {
  console.error('Installing dependencies.');
  // The scripts would compile SQLite and then build. ensure-built.js runs those two side by side.
  const command = 'npm ci --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund';
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
