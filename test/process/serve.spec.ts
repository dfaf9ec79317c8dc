import Sqlite from 'better-sqlite3';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { freePort, queryPostgres } from '../../harness/postgres.js';
import { runCommand } from '../../harness/service-process.js';
import { eventually, refusal } from '../support/api.js';
import { runInProcess } from '../support/commands.js';
import {
  afterTest,
  databaseFile,
  newPlace,
  OPERATOR_KEY,
  shared,
  startProcess,
  withSettings,
} from '../support/scratch.js';

describe('a service that has sold, refused some requests and got SIGTERM', () => {
  const run = shared(async () => {
    const place = await newPlace('SQLite', { OPERATOR_KEY });
    writeFileSync(join(place.folder, '.env'), 'TZ=europe/budapest');
    const { service, api } = await startProcess(place);
    await api.load({ 200: 1, 100: 1 });
    const { key } = await api.ok('POST', 'Machines/default/Key');
    const payment = { inserted: { 1000: 3, 500: 1 }, price: 3200 };
    const sell = (id) => api.as(key).send('POST', 'Checkout', payment, { 'x-request-id': id });
    const sale = await sell('first');
    await sell('second');
    await api.get(`Stock?key=${key}`);
    await api.post('Stock', { 'a\nb': 1 });
    const status = await service.stop();
    return { place, url: api.url, key, sale, status, log: service.log };
  });

  it('paid the change', () => {
    expect(run.sale.body).toEqual({ 100: 1, 200: 1 });
  });

  it('exited with 0', () => {
    expect(run.status).toBe(0);
  });

  it('logged one JSON line for each thing that happened', () => {
    const lines = run.log.trim().split('\n');
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      {
        profile: 'SQLite',
        solver: 'fewest',
        rates: { EUR: 414 },
        swagger: `${run.url}/swagger/index.html`,
      },
      { msg: 'cash moved', kind: 'load', machine: 'default', sequence: 1 },
      { msg: 'cash moved', kind: 'sale', requestId: 'first', in: { HUF: 3500 }, out: { HUF: 300 } },
      {
        msg: 'request refused',
        code: 'CHANGE_UNAVAILABLE',
        machine: 'default',
        requestId: 'second',
      },
      { code: 'INVALID_REQUEST' },
      { code: 'DENOMINATION_NOT_ACCEPTED' },
      { msg: 'stopping' },
    ]);
  });

  it('logged no key', () => {
    for (const secret of [OPERATOR_KEY, run.key]) expect(run.log).not.toContain(secret);
  });

  describe('after a restart', () => {
    const restarted = shared(() => startProcess(run.place));

    it('has its stock', async () => {
      expect(await restarted.api.stock()).toEqual({ 1000: 3, 500: 1 });
    });

    it('takes a plain date as that whole day in the time zone of its .env', async () => {
      const lane = await restarted.api.newMachine('lane');
      // The clocks go back on 25 October, so that day has 25 hours.
      const instants = [
        '2026-10-24T21:59:59.999Z',
        '2026-10-24T22:00Z',
        '2026-10-25T22:59:59.999Z',
        '2026-10-25T23:00Z',
      ];
      const database = new Sqlite(databaseFile(run.place));
      for (const [at, instant] of instants.entries()) {
        await lane.load({ 5: 1 });
        database
          .prepare(`UPDATE ledger_entries SET at_ms = ? WHERE machine_id = 'lane' AND sequence = ?`)
          .run(Date.parse(instant), at + 1);
      }
      database.close();
      expect(await lane.ledger('&from=2026-10-25&to=2026-10-25')).toMatchObject([
        { sequence: 2 },
        { sequence: 3 },
      ]);
    });
  });
});

describe('a service that gets SIGTERM with one request in flight and one idle connection', () => {
  const run = shared(async () => {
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
    const newReply = await api.get('Stock');
    socket.write('{"5":1}');
    return { place, service, newReply, inFlightReply: await text(socket), status: await stopped };
  });

  it('finishes that request', async () => {
    expect(run.inFlightReply).toMatch(/200 OK[^]*\{"5":1\}$/);
    expect((await runInProcess(run.place, 'verify')).stdout).toContain('entries: 1');
  });

  it('refuses a new one', () => {
    expect(run.newReply).toMatchObject({
      ...refusal(503, 'UNAVAILABLE'),
      headers: { 'retry-after': '1' },
    });
  });

  it('exits without waiting for the idle connection', () => {
    expect(run.status).toBe(0);
    expect(run.service.log).not.toContain('still open');
  });
});

it('a service under `npm start` stops when npm is told to', async () => {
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

describe('a start that cannot succeed', () => {
  const oneLine = (message: RegExp) => ({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^.*${message.source}.*\\n$`)),
  });

  it('names a taken port', async () => {
    const holder = createServer().listen(0, '127.0.0.1');
    afterTest(() => holder.close());
    await once(holder, 'listening');
    const place = await newPlace('InMemory', { PORT: `${holder.address().port}` });
    expect(await runCommand(place)).toEqual(oneLine(/port is in use/));
  });

  it.each([
    ['lies under a file', 'notes.txt/till.db'],
    ['is a text file', 'notes.txt'],
    ['is a folder', 'folder'],
  ])('names a database that %s', async (_, file) => {
    const place = await newPlace('SQLite', { DATABASE_FILE: file });
    writeFileSync(join(place.folder, 'notes.txt'), 'This is not a database at all.');
    mkdirSync(join(place.folder, 'folder'));
    expect(await runInProcess(place, 'start')).toEqual(
      oneLine(new RegExp(`^Cannot use the database .*${file}: `)),
    );
  });

  it('names a PostgreSQL that does not answer, without the password', async () => {
    const url = `postgres://till:hunter2@127.0.0.1:${await freePort()}/tills`;
    const place = withSettings(await newPlace(), { DATABASE: 'Postgres', DATABASE_URL: url });
    const result = await runInProcess(place, 'start');
    expect(result).toEqual(oneLine(/DATABASE_URL.*ECONNREFUSED/));
    expect(result.stderr).not.toContain('hunter2');
  });

  it('names an encoding that cannot hold every note', async () => {
    const place = await newPlace('Postgres');
    const url = place.environment.DATABASE_URL;
    await queryPostgres(
      url,
      `CREATE DATABASE ${url.split('/').at(-1)}_latin ENCODING LATIN1 LOCALE 'C' TEMPLATE template0`,
    );
    const latin = withSettings(place, { DATABASE_URL: `${url}_latin` });
    expect(await runInProcess(latin, 'start')).toEqual(oneLine(/encoded in LATIN1.*UTF8/));
  });

  it('lists every bad setting, without a stack trace', async () => {
    const { status, stderr } = await runInProcess(
      await newPlace('Oracle', { RATE_EUR: 'high' }),
      'start',
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/^The settings are not valid:\n {2}DATABASE .*\n {2}RATE_EUR .*\n$/);
  });
});
