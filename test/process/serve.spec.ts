import Sqlite from 'better-sqlite3';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, openSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { freePort, queryPostgres } from '../../harness/postgres.js';
import { runCommand } from '../../harness/service-process.js';
import { Api, eventually, refusal } from '../support/api.js';
import {
  afterTest,
  databaseFile,
  newPlace,
  OPERATOR_KEY,
  scratchFolder,
  startProcess,
  withSettings,
} from '../support/scratch.js';

it('sells, logs, stops on SIGTERM, and has its stock after a restart', async () => {
  const place = await newPlace('SQLite', { OPERATOR_KEY });
  const { service, api } = await startProcess(place);
  await api.load({ 200: 1, 100: 1 });
  const { key } = await api.ok('POST', 'Machines/default/Key');
  const payment = { inserted: { 1000: 3, 500: 1 }, price: 3200 };
  const sell = (id) => api.as(key).send('POST', 'Checkout', payment, { 'x-request-id': id });
  expect((await sell('first')).body).toEqual({ 100: 1, 200: 1 });
  await sell('second');
  await api.get(`Stock?key=${key}`);
  await api.post('Stock', { 'a\nb': 1 });
  expect(await service.stop()).toBe(0);

  expect(
    service.log
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    {
      profile: 'SQLite',
      solver: 'fewest',
      rates: { EUR: 414 },
      swagger: `${api.url}/swagger/index.html`,
    },
    { msg: 'cash moved', kind: 'load', machine: 'default', sequence: 1 },
    { msg: 'cash moved', kind: 'sale', requestId: 'first', in: { HUF: 3500 }, out: { HUF: 300 } },
    { msg: 'request refused', code: 'CHANGE_UNAVAILABLE', machine: 'default', requestId: 'second' },
    { code: 'INVALID_REQUEST' },
    { code: 'DENOMINATION_NOT_ACCEPTED' },
    { msg: 'stopping' },
  ]);
  for (const secret of [OPERATOR_KEY, key]) expect(service.log).not.toContain(secret);
  expect(await (await startProcess(place)).api.stock()).toEqual({ 1000: 3, 500: 1 });
});

it('finishes a request in flight on SIGTERM, refuses new ones, and waits on no idle connection', async () => {
  const place = await newPlace('SQLite');
  const { service, api } = await startProcess(place);
  const socket = connect(Number(new URL(api.url).port), '127.0.0.1');
  socket.write(
    'POST /api/v1/Stock HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\n' +
      'Content-Length: 7\r\nExpect: 100-continue\r\n\r\n',
  );
  await once(socket, 'readable');
  const idle = connect(Number(new URL(api.url).port), '127.0.0.1').on('error', () => {});
  await once(idle, 'connect');
  await api.stock();

  const stopped = service.stop();
  await eventually(() => service.log.includes('stopping'));
  expect(await api.get('Stock')).toMatchObject({
    ...refusal(503, 'UNAVAILABLE'),
    headers: { 'retry-after': '1' },
  });
  socket.write('{"5":1}');
  expect(await text(socket)).toMatch(/200 OK[^]*\{"5":1\}$/);
  expect(await stopped).toBe(0);
  expect(service.log).not.toContain('still open');
  expect((await runCommand(place, 'verify')).stdout).toContain('entries: 1');
});

it.each(['a full disk', 'a pipe that nobody reads'])(
  'sells, and stops on SIGTERM, with its log on %s',
  async (log) => {
    const port = await freePort();
    const child = spawn(process.execPath, [resolve('dist/src/main.js')], {
      cwd: scratchFolder(),
      env: { DATABASE: 'InMemory', HOST: '127.0.0.1', PORT: `${port}` },
      stdio: ['ignore', log === 'a full disk' ? openSync('/dev/full', 'w') : 'pipe', 'ignore'],
    });
    afterTest(() => child.kill('SIGKILL'));
    const api = new Api(`http://127.0.0.1:${port}`);
    await eventually(() => api.stock());
    // Each refusal repeats the name, which soon fills the pipe.
    for (let line = 0; line < 100; line++) await api.post('Stock', { ['x'.repeat(10_000)]: 1 });
    expect(await api.load({ 5: 1 })).toEqual({ 5: 1 });
    child.kill();
    expect(await once(child, 'exit')).toEqual([0, null]);
  },
);

it('logs again once its disk has room, and says how many lines it dropped', async () => {
  const place = await newPlace('InMemory');
  // A limit on the size of its files stands in for the disk.
  const command = [
    'bash',
    '-c',
    `trap '' XFSZ; ulimit -f 64; exec "$@"`,
    '-',
    process.execPath,
    resolve('dist/src/main.js'),
  ];
  const { service, api } = await startProcess({ ...place, command });
  const fill = (length) => api.post('Stock', { ['x'.repeat(length)]: 1 });
  for (const length of [...Array(300).fill(15_000), ...Array(80).fill(1)]) await fill(length);
  const log = join(
    place.folder,
    readdirSync(place.folder).find((name) => name.endsWith('.log')),
  );
  await eventually(async () => {
    if (/"dropped":\d+,"msg":"log lines were dropped"/.test(service.log)) return true;
    truncateSync(log);
    await fill(1);
  });
  await api.load({ 5: 1 });
  await eventually(() => service.log.includes('cash moved'));
});

it('stops when `npm start` is told to', async () => {
  const place = await newPlace('InMemory');
  const command = [
    'npm',
    'start',
    '--ignore-scripts',
    '--no-update-notifier',
    '--prefix',
    process.cwd(),
  ];
  const { service, api } = await startProcess({ ...place, command });
  await service.stop();
  await eventually(() =>
    api.get('/health/live').then(
      () => false,
      () => true,
    ),
  );
  expect(service.log).toContain('stopping');
});

it("takes a plain date as that whole day in the service's time zone", async () => {
  const place = await newPlace('SQLite');
  writeFileSync(join(place.folder, '.env'), 'TZ=europe/budapest');
  const { api } = await startProcess(place);
  // The clocks go back on 25 October, so that day has 25 hours.
  const instants = [
    '2026-10-24T21:59:59.999Z',
    '2026-10-24T22:00Z',
    '2026-10-25T22:59:59.999Z',
    '2026-10-25T23:00Z',
  ];
  const database = new Sqlite(databaseFile(place));
  for (const [at, instant] of instants.entries()) {
    await api.load({ 5: 1 });
    database
      .prepare('UPDATE ledger_entries SET at_ms = ? WHERE sequence = ?')
      .run(Date.parse(instant), at + 1);
  }
  database.close();
  expect(await api.ledger('&from=2026-10-25&to=2026-10-25')).toMatchObject([
    { sequence: 2 },
    { sequence: 3 },
  ]);
});

describe('a start that cannot succeed', () => {
  async function expectOneLine(place, message: RegExp) {
    const { status, stderr, stdout } = await runCommand(place);
    expect({ status, stdout, lines: stderr.trim().split('\n') }).toEqual({
      status: 1,
      stdout: '',
      lines: [expect.stringMatching(message)],
    });
    return stderr;
  }

  it('names a taken port', async () => {
    const place = await newPlace('InMemory');
    const { api } = await startProcess(place);
    await expectOneLine(withSettings(place, { PORT: new URL(api.url).port }), /port is in use/);
  });

  it('names a database that it cannot write or read', async () => {
    const place = await newPlace('SQLite');
    writeFileSync(join(place.folder, 'notes.txt'), 'This is not a database at all.');
    mkdirSync(join(place.folder, 'folder'));
    for (const file of ['notes.txt/till.db', 'notes.txt', 'folder']) {
      await expectOneLine(
        withSettings(place, { DATABASE_FILE: file }),
        new RegExp(`^Cannot use the database .*${file}: `),
      );
    }
  });

  it('names a PostgreSQL that does not answer, without the password', async () => {
    const url = `postgres://till:hunter2@127.0.0.1:${await freePort()}/tills`;
    const place = withSettings(await newPlace(), { DATABASE: 'Postgres', DATABASE_URL: url });
    expect(await expectOneLine(place, /DATABASE_URL.*ECONNREFUSED/)).not.toContain('hunter2');
  });

  it('names an encoding that cannot hold every note', async () => {
    const place = await newPlace('Postgres');
    const url = place.environment.DATABASE_URL;
    await queryPostgres(
      url,
      `CREATE DATABASE ${url.split('/').at(-1)}_latin ENCODING LATIN1 LOCALE 'C' TEMPLATE template0`,
    );
    await expectOneLine(
      withSettings(place, { DATABASE_URL: `${url}_latin` }),
      /encoded in LATIN1.*UTF8/,
    );
  });

  it('lists every bad setting, without a stack trace', async () => {
    const { status, stderr } = await runCommand(await newPlace('Oracle', { RATE_EUR: 'high' }));
    expect(status).toBe(1);
    expect(stderr).toMatch(/^The settings are not valid:\n {2}DATABASE .*\n {2}RATE_EUR .*\n$/);
  });
});
