import { refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { OPERATOR_KEY, STORED_PROFILES } from '../support/scratch.js';
import { addClerk, CLERK, PASSWORD, signIn, twoInstances, WRONG } from '../support/staff.js';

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

const newToken = async (api) => (await signIn(api, clerk)).body.token;
const statusAt = async (api, token) => (await api.as(token).get('Currencies')).status;

it.each(STORED_PROFILES)('ends only the session that signs out, on %s', async (profile) => {
  const { app, api } = await startApp(profile, { OPERATOR_KEY });
  await addClerk(app, api, clerk);
  const [kept, ended] = [await newToken(api), await newToken(api)];
  expect(await api.as(ended).ok('POST', 'Sessions/End')).toEqual({});
  expect(await statusAt(api, ended)).toBe(401);
  expect(await statusAt(api, kept)).toBe(200);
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

describe('a session, seen from another instance,', () => {
  async function signedIn() {
    const [one, two] = instances.apis;
    return { one, two, token: await newToken(one) };
  }

  it('ends after 15 minutes without a renewal, however it is used', async () => {
    const { two, token } = await signedIn();
    setClock(MORNING + 14 * MINUTE);
    expect(await statusAt(two, token)).toBe(200);
    setClock(MORNING + 28 * MINUTE);
    expect(await statusAt(two, token)).toBe(401);
  });

  it('ends after 12 hours, however often it is renewed', async () => {
    const { one, two, token } = await signedIn();
    let renewed;
    for (let minutes = 14; minutes < 720; minutes += 14) {
      setClock(MORNING + minutes * MINUTE);
      renewed = await (minutes % 28 ? one : two).as(token).ok('POST', 'Sessions/Renew');
    }
    expect(renewed).toMatchObject({ token, expiresAt: '2026-12-18T18:00:00.000Z' });
    setClock(MORNING + 720 * MINUTE);
    expect((await two.as(token).post('Sessions/Renew')).status).toBe(401);
  });

  it("takes its person's new role at once", async () => {
    const { one, two, token } = await signedIn();
    await one.ok('PUT', `Staff/${clerk}`, { ...CLERK, role: 'auditor' });
    expect((await two.as(token).post('Stock', {})).status).toBe(403);
  });

  it('ends when its person chooses another password', async () => {
    const { one, two, token } = await signedIn();
    const changed = (await signIn(one, clerk, PASSWORD, 'another long phrase')).body.token;
    expect(await statusAt(two, token)).toBe(401);
    expect(await statusAt(two, changed)).toBe(200);
  });

  it('ends for good when its person is disabled', async () => {
    const { one, two, token } = await signedIn();
    for (const disabled of [true, false])
      await one.ok('PUT', `Staff/${clerk}`, { ...CLERK, disabled });
    expect(await statusAt(two, token)).toBe(401);
  });
});

describe('a disabled person', () => {
  async function disabled() {
    const [one, two] = instances.apis;
    await one.ok('PUT', `Staff/${clerk}`, { ...CLERK, disabled: true });
    return two;
  }

  it('cannot sign in', async () => {
    expect(await signIn(await disabled(), clerk)).toMatchObject(WRONG);
  });

  it('stays disabled after a PUT that leaves that out', async () => {
    const api = await disabled();
    expect((await api.ok('PUT', `Staff/${clerk}`, CLERK)).disabled).toBe(true);
  });
});
