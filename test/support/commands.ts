import type { Place } from '../../harness/service-process.js';
import { createAppFrom } from '../../src/app.factory.js';
import { backup } from '../../src/cli/backup.js';
import { copy } from '../../src/cli/copy/copy.js';
import { describeFailure } from '../../src/cli/exit.js';
import { migrate } from '../../src/cli/migrate.js';
import { verify } from '../../src/cli/verify.js';
import { settingsOf } from './app.js';

const COMMANDS = {
  backup,
  copy,
  migrate,
  verify,
  /** The part of serving that opens the database. The rest takes over the process and its signals. */
  async start(settings) {
    await (await createAppFrom(settings)).close();
    return 0;
  },
};

/** Like `runCommand`, but in this process, since a new one spends over a second on loading the code. */
export async function runInProcess(place: Place, name: keyof typeof COMMANDS, ...args: string[]) {
  const printed = { stdout: '', stderr: '' };
  const output = {
    log: (line) => (printed.stdout += `${line}\n`),
    error: (line) => (printed.stderr += `${line}\n`),
    progress: () => {},
  };
  try {
    const status = await COMMANDS[name](settingsOf(place), output, ...args);
    return { status, ...printed };
  } catch (error) {
    output.error(describeFailure(error));
    return { status: 1, ...printed };
  }
}

export async function expectToVerify(place: Place) {
  expect(await runInProcess(place, 'verify')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('The ledger matches the stock'),
  });
}
