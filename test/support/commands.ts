import { runInThisContext } from 'node:vm';
import type { Place } from '../../harness/service-process.js';
import { createApp } from '../../src/app.factory.js';
import { backup } from '../../src/cli/backup.js';
import { exitWith } from '../../src/cli/exit.js';
import { migrate } from '../../src/cli/migrate.js';
import { verify } from '../../src/cli/verify.js';
import { loadSettings } from '../../src/platform/config/settings.js';

// The commands see Node's own process and console, and not the copies that Jest gives a test.
const { process, console } = runInThisContext('globalThis');

const COMMANDS = {
  backup,
  migrate,
  verify,
  /** The part of serving that opens the database. The rest takes over the process and its signals. */
  start: async () => (await createApp(loadSettings())).close(),
};

/**
 * Like `runCommand`, but in this process, since a new one spends over a second on loading the code.
 * It borrows the process's environment and console, so only one may run at a time.
 */
export async function runInProcess(place: Place, name: keyof typeof COMMANDS, ...args: string[]) {
  const result = { status: 0, stdout: '', stderr: '' };
  const borrowed = [
    jest.replaceProperty(process, 'env', { LOG_LEVEL: 'silent', ...place.environment }),
    jest.spyOn(process, 'cwd').mockReturnValue(place.folder),
    jest.spyOn(process, 'exit').mockImplementation((status) => (process.exitCode = status)),
    jest.spyOn(console, 'log').mockImplementation((line) => (result.stdout += `${line}\n`)),
    jest.spyOn(console, 'error').mockImplementation((line) => (result.stderr += `${line}\n`)),
  ];
  try {
    await COMMANDS[name](...args);
  } catch (error) {
    exitWith(error);
  } finally {
    result.status = process.exitCode ?? 0;
    process.exitCode = undefined;
    for (const part of borrowed) (part.mockRestore ?? part.restore)();
  }
  return result;
}

export async function expectToVerify(place: Place) {
  expect(await runInProcess(place, 'verify')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('The ledger matches the stock'),
  });
}
