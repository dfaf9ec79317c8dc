import { DataSource } from 'typeorm';
import { eventually, range, refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { OPERATOR_KEY, shared } from '../support/scratch.js';
import { addClerk, PASSWORD, signIn, twoInstances, WRONG } from '../support/staff.js';

const MINUTE = 60_000;
const MORNING = Date.parse('2026-12-18T06:00Z');

const instances = twoInstances();

/** The id of this test's clerk, who has a password. */
let clerk: string;
let clerks = 0;

beforeEach(async () => {
  setClock(MORNING);
  clerk = `clerk-${++clerks}`;
  await addClerk(instances.app, instances.apis[0], clerk);
});

const guess = (api, id = clerk) => signIn(api, id, 'a wrong guess');

/** The seconds that an id must wait, even with the right password. */
async function waitOf(api, id = clerk) {
  const reply = await signIn(api, id);
  expect(reply).toMatchObject(refusal(429, 'TOO_MANY_ATTEMPTS'));
  return Number(reply.headers['retry-after']);
}

it.each([
  ['a known', () => clerk],
  ['an unknown', () => 'nobody'],
])('makes %s id wait after five failures, at whichever instances', async (_, idOf) => {
  const id = idOf();
  const apis = instances.apis;
  const replies = await Promise.all(range(8).map((n) => guess(apis[n % 2], id)));
  expect(replies.map(({ status }) => status).sort()).toEqual([
    401, 401, 401, 401, 401, 429, 429, 429,
  ]);
  expect(await waitOf(apis[1], id)).toBe(10);
});

describe('the wait after five failures', () => {
  async function afterFailures() {
    const apis = instances.apis;
    const { token } = (await signIn(apis[0], clerk)).body;
    for (const n of range(5)) await guess(apis[n % 2]);
    return { apis, signedIn: apis[0].as(token) };
  }

  it('is not made longer by attempts during it', async () => {
    const { apis } = await afterFailures();
    expect(await waitOf(apis[0])).toBe(10);
    setClock(MORNING + 4000);
    expect(await waitOf(apis[1])).toBe(6);
  });

  it('leaves an open session alone', async () => {
    const { signedIn } = await afterFailures();
    expect((await signedIn.get('Stores')).status).toBe(200);
  });

  it('doubles with each further failure, up to 15 minutes', async () => {
    const { apis } = await afterFailures();
    const waits = [await waitOf(apis[1])];
    for (const n of range(8)) {
      setClock(Date.now() + waits.at(-1) * 1000);
      expect(await guess(apis[n % 2])).toMatchObject(WRONG);
      waits.push(await waitOf(apis[1]));
    }
    expect(waits).toEqual([10, 20, 40, 80, 160, 320, 640, 900, 900]);
  });

  it('ends with a new temporary password', async () => {
    const { apis } = await afterFailures();
    const { password } = await apis[0].ok('POST', `Staff/${clerk}/Password`);
    expect((await signIn(apis[1], clerk, password, PASSWORD)).status).toBe(200);
  });
});

describe('after five failures at an instance whose clock is ahead', () => {
  async function failAhead(aheadMs) {
    const [api] = instances.apis;
    const at = (ms) => {
      setClock(MORNING + ms);
      return guess(api);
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

describe('a flood of 60 sign-ins, after 5,000 unknown ids have failed,', () => {
  const flood = shared(async () => {
    const { app, api } = await startApp('InMemory', { OPERATOR_KEY });
    const query = (sql) => app.get(DataSource).query(sql);
    await query(`
      WITH RECURSIVE ids(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM ids WHERE n < 5001)
      INSERT INTO sign_in_failures (id_hash, is_known, failures, last_at_ms) SELECT n, n = 1, 1, n FROM ids`);
    const statuses = [];
    const signIns = range(60).map(async (n) =>
      statuses.push((await signIn(api, `guess-${n}`)).status),
    );
    await eventually(() => statuses.includes(503));
    await api.ok('POST', 'Checkout', { inserted: { 5: 1 }, price: 5 });
    const answeredBeforeSale = statuses.length;
    await Promise.all(signIns);
    return { query, statuses, answeredBeforeSale };
  });

  it('is refused in part', () => {
    expect([...new Set(flood.statuses)].sort()).toEqual([401, 503]);
  });

  it('does not hold up a sale', () => {
    expect(flood.answeredBeforeSale).toBeLessThan(60);
  });

  it('pushes out the oldest unknown ids, and no known one', async () => {
    expect(
      await flood.query('SELECT is_known, count(*) AS rows FROM sign_in_failures GROUP BY 1'),
    ).toEqual([
      { is_known: 0, rows: 5000 },
      { is_known: 1, rows: 1 },
    ]);
  });
});
