import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DataSource } from 'typeorm';
import { eventually, range, refusal } from '../support/api.js';
import { startApp, startAt } from '../support/app.js';
import { setClock } from '../support/clock.js';
import {
  afterTest,
  databaseFile,
  newPlace,
  OPERATOR_KEY,
  PROFILES,
  startProcess,
} from '../support/scratch.js';
import { hire, PASSWORD, signIn } from '../support/staff.js';

const MINUTE = 60_000;
const MORNING = Date.parse('2026-12-18T06:00Z');
const WRONG = refusal(401, 'UNAUTHORIZED', 'The id or the password is wrong.');
const CLERK = { name: 'A clerk', role: 'clerk', stores: null };

async function twoInstances() {
  const place = await newPlace('Postgres', { OPERATOR_KEY });
  setClock(MORNING);
  return [(await startAt(place)).api, (await startAt(place)).api];
}

const statusAt = async (api, token) => (await api.as(token).get('Currencies')).status;

it.each(PROFILES)('leads from a temporary password to a chosen one, on %s', async (profile) => {
  const { api } = await startApp(profile, { OPERATOR_KEY });
  const id = 'evening.clerk';
  expect(await api.post(`Staff/${id}/Password`)).toMatchObject(refusal(404, 'STAFF_NOT_FOUND'));
  await api.ok('PUT', `Staff/${id}`, CLERK);
  const { password } = await api.ok('POST', `Staff/${id}/Password`);
  expect(await signIn(api, id, password)).toMatchObject(refusal(400, 'PASSWORD_CHANGE_NEEDED'));
  for (const weak of [
    'too short',
    'ő'.repeat(129),
    'Evening.Clerk',
    'password1234',
    'qwertyuiopasdf',
    '123456789012',
    'abcabcabcabc',
    password,
  ]) {
    expect([weak, await signIn(api, id, password, weak)]).toMatchObject([
      weak,
      refusal(400, 'INVALID_REQUEST', /newPassword/),
    ]);
  }
  const first = await signIn(api, ' Evening.Clerk', password, PASSWORD);
  expect(first.body).toEqual({
    token: expect.any(String),
    expiresAt: expect.any(String),
    staff: { id, ...CLERK, disabled: false },
  });
  const second = (await signIn(api, id, PASSWORD.normalize('NFD'))).body.token;
  expect(await api.as(second).ok('POST', 'Sessions/End')).toEqual({});
  expect([await statusAt(api, first.body.token), await statusAt(api, second)]).toEqual([200, 401]);
});

it('has no staff while the API is open', async () => {
  const { api } = await startApp();
  for (const reply of [
    await api.send('PUT', 'Staff/a', CLERK),
    await api.get('Staff'),
    await signIn(api, 'a'),
  ]) {
    expect(reply).toMatchObject(refusal(403, 'FORBIDDEN', /OPERATOR_KEY/));
  }
});

it('ends a session after 15 idle minutes, after 12 hours, and with its person, at every instance', async () => {
  const [one, two] = await twoInstances();
  await hire(one, 'clerk', 'clerk', null);
  const [idle, busy] = [
    (await signIn(one, 'clerk')).body.token,
    (await signIn(two, 'clerk')).body.token,
  ];
  let renewed;
  for (let minutes = 14; minutes < 720; minutes += 14) {
    setClock(MORNING + minutes * MINUTE);
    renewed = await (minutes % 28 ? one : two).as(busy).ok('POST', 'Sessions/Renew');
    if (minutes <= 28) expect(await statusAt(two, idle)).toBe(minutes === 14 ? 200 : 401);
  }
  expect(renewed).toMatchObject({ token: busy, expiresAt: '2026-12-18T18:00:00.000Z' });
  setClock(MORNING + 720 * MINUTE);
  expect((await one.as(busy).post('Sessions/Renew')).status).toBe(401);

  const { token } = (await signIn(one, 'clerk')).body;
  await one.ok('PUT', 'Staff/clerk', { ...CLERK, role: 'auditor' });
  expect((await two.as(token).post('Stock', {})).status).toBe(403);
  const changed = (await signIn(one, 'clerk', PASSWORD, 'another long phrase')).body.token;
  expect([await statusAt(two, token), await statusAt(two, changed)]).toEqual([401, 200]);
  await one.ok('PUT', 'Staff/clerk', { ...CLERK, disabled: true });
  expect((await one.ok('PUT', 'Staff/clerk', CLERK)).disabled).toBe(true);
  expect(await signIn(two, 'clerk', 'another long phrase')).toMatchObject(WRONG);
  await one.ok('PUT', 'Staff/clerk', { ...CLERK, disabled: false });
  expect(await statusAt(two, changed)).toBe(401);

  const { password } = await one.ok('POST', 'Staff/clerk/Password');
  setClock(Date.now() + 24 * 60 * MINUTE);
  expect(await signIn(two, 'clerk', password, PASSWORD)).toMatchObject(WRONG);
});

it('makes an id wait after five failures, known or not, at every instance', async () => {
  const apis = await twoInstances();
  const open = await hire(apis[0], 'clerk', 'clerk', null);
  const waitOf = async (id) => {
    const reply = await signIn(apis[1], id);
    expect(reply).toMatchObject(refusal(429, 'TOO_MANY_ATTEMPTS'));
    return Number(reply.headers['retry-after']);
  };
  for (const id of ['clerk', 'nobody']) {
    const replies = await Promise.all(
      range(8).map((n) => signIn(apis[n % 2], id, 'a wrong guess')),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([
      401, 401, 401, 401, 401, 429, 429, 429,
    ]);
    expect(await waitOf(id)).toBe(10);
  }
  setClock(MORNING + 4000);
  expect([await waitOf('clerk'), (await open.get('Stores')).status]).toEqual([6, 200]);
  const waits = [6];
  for (const n of range(8)) {
    setClock(Date.now() + waits.at(-1) * 1000);
    expect(await signIn(apis[n % 2], 'clerk', 'a wrong guess')).toMatchObject(WRONG);
    waits.push(await waitOf('clerk'));
  }
  expect(waits).toEqual([6, 20, 40, 80, 160, 320, 640, 900, 900]);
  const { password } = await apis[0].ok('POST', 'Staff/clerk/Password');
  expect((await signIn(apis[1], 'clerk', password, PASSWORD)).status).toBe(200);
});

describe('after five failures at an instance whose clock is ahead', () => {
  async function failAhead(aheadMs) {
    const [api] = await twoInstances();
    const at = (ms) => {
      setClock(MORNING + ms);
      return signIn(api, 'nobody');
    };
    for (let failure = 0; failure < 5; failure++) await at(aheadMs);
    return at;
  }

  it.each([
    [60 * MINUTE, 10],
    [4000, 14],
  ])('waits as long as it says, with %d ms between the clocks', async (aheadMs, seconds) => {
    const at = await failAhead(aheadMs);
    expect((await at(0)).headers['retry-after']).toBe(`${seconds}`);
    expect((await at(seconds * 1000 - 1000)).headers['retry-after']).toBe('1');
    expect(await at(seconds * 1000)).toMatchObject(WRONG);
  });

  it('does not end the wait there when the other instance is asked', async () => {
    const at = await failAhead(60 * MINUTE);
    await at(0);
    expect((await at(60 * MINUTE + 1000)).headers['retry-after']).toBe('9');
  });
});

it.each([
  ['newPassword', refusal(400, 'INVALID_REQUEST', /12 to 128/)],
  ['password', WRONG],
])('refuses a %s of 8,000 accents without normalising it', async (field, refused) => {
  const { api } = await startApp('InMemory', { OPERATOR_KEY });
  const normalize = jest.spyOn(String.prototype, 'normalize');
  afterTest(() => normalize.mockRestore());
  const sent = {
    id: 'nobody',
    password: 'short',
    newPassword: PASSWORD,
    [field]: '\u0301\u0323'.repeat(4000),
  };
  expect(await api.post('Sessions', sent)).toMatchObject(refused);
  expect(normalize.mock.contexts.filter(({ length }) => length > 128)).toEqual([]);
});

it('refuses a flood of sign-ins, goes on selling, and remembers only so many unknown ids', async () => {
  const { app, api } = await startApp('InMemory', { OPERATOR_KEY });
  const query = (sql) => app.get(DataSource).query(sql);
  await query(`
    WITH RECURSIVE ids(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM ids WHERE n < 5001)
    INSERT INTO sign_in_failures (id_hash, is_known, failures, last_at_ms) SELECT n, n = 1, 1, n FROM ids`);
  const statuses = [];
  const flood = range(60).map(async (n) => statuses.push((await signIn(api, `guess-${n}`)).status));
  await eventually(() => statuses.includes(503));
  await api.ok('POST', 'Checkout', { inserted: { 5: 1 }, price: 5 });
  expect(statuses.length).toBeLessThan(60);
  await Promise.all(flood);
  expect([...new Set(statuses)].sort()).toEqual([401, 503]);
  expect(await query('SELECT is_known, count(*) AS rows FROM sign_in_failures GROUP BY 1')).toEqual(
    [
      { is_known: 0, rows: 5000 },
      { is_known: 1, rows: 1 },
    ],
  );
});

it('lets no password or token into the log, an error, an event or the database', async () => {
  const place = await newPlace('SQLite', { OPERATOR_KEY, LOG_LEVEL: 'trace' });
  const { service, api } = await startProcess(place);
  await api.ok('PUT', 'Staff/clerk', CLERK);
  const { password } = await api.ok('POST', 'Staff/clerk/Password');
  const chosen = 'hunter-two-is-long';
  const { token } = (await signIn(api, 'clerk', password, chosen)).body;
  const replies = [
    await signIn(api, chosen, 'clerk'),
    await signIn(api, 'clerk', password),
    await api.post('Sessions', `{"id":"clerk","password":${chosen}}`),
    await api.post('Sessions', { id: 'clerk', password: [chosen] }),
    await api.post(`Sessions?password=${chosen}`, {}),
    await api.as(token).get('/metrics'),
    await api.get('Events'),
  ];
  await service.stop();
  const folder = dirname(databaseFile(place));
  const files = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'latin1'));
  const everything = [service.log, JSON.stringify(replies), ...files].join();
  for (const secret of [password, chosen, token]) expect(everything).not.toContain(secret);
  expect(everything).toContain('scrypt$32768$8$3$');
});
