import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readdirSync, truncateSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { freePort } from '../../harness/postgres.js';
import { Api, eventually } from '../support/api.js';
import { afterTest, newPlace, scratchFolder, shared, startProcess } from '../support/scratch.js';

const BIN = resolve('dist/src/main.js');

/** A refusal repeats the bad name, so it logs a line of that length. */
const logLine = (api, length: number) => api.post('Stock', { ['x'.repeat(length)]: 1 });

describe.each([
  ['a full disk', () => openSync('/dev/full', 'w')],
  ['a pipe that nobody reads', () => 'pipe'],
])('a service whose log is %s', (_, openLog) => {
  const run = shared(async () => {
    const port = await freePort();
    const child = spawn(process.execPath, [BIN], {
      cwd: scratchFolder(),
      env: { DATABASE: 'InMemory', HOST: '127.0.0.1', PORT: `${port}` },
      stdio: ['ignore', openLog(), 'ignore'],
    });
    afterTest(() => child.kill('SIGKILL'));
    const exited = once(child, 'exit');
    const api = new Api(`http://127.0.0.1:${port}`);
    await eventually(() => api.stock());
    for (let line = 0; line < 100; line++) await logLine(api, 10_000);
    const load = await api.post('Stock', { 5: 1 });
    child.kill();
    return { load, exited };
  });

  it('goes on booking', () => {
    expect(run.load.body).toEqual({ 5: 1 });
  });

  it('stops cleanly on SIGTERM', async () => {
    expect(await run.exited).toEqual([0, null]);
  });
});

describe('a service whose log had filled its disk, once there is room again,', () => {
  const run = shared(async () => {
    const place = await newPlace('InMemory');
    // A limit on the size of its files stands in for the disk.
    const command = [
      'bash',
      '-c',
      `trap '' XFSZ; ulimit -f 64; exec "$@"`,
      '-',
      process.execPath,
      BIN,
    ];
    const { service, api } = await startProcess({ ...place, command });
    for (const length of [...Array(300).fill(15_000), ...Array(80).fill(1)])
      await logLine(api, length);
    const log = join(
      place.folder,
      readdirSync(place.folder).find((name) => name.endsWith('.log')),
    );
    // The lines that waited fill the disk many times over.
    await eventually(async () => {
      if (service.log.includes('log lines were dropped')) return true;
      truncateSync(log);
      await logLine(api, 1);
    });
    return { service, api };
  });

  it('says how many lines it dropped', () => {
    expect(run.service.log).toMatch(/"dropped":\d+,"msg":"log lines were dropped"/);
  });

  it('logs the next booking', async () => {
    await run.api.load({ 5: 1 });
    await eventually(() => run.service.log.includes('cash moved'));
  });
});
