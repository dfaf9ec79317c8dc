import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import {
  afterTest,
  databaseFile,
  quickPlace,
  OPERATOR_KEY,
  shared,
  startProcess,
  STORED_PROFILES,
} from '../support/scratch.js';
import { CLERK, PASSWORD, signIn, WRONG } from '../support/staff.js';

const ID = 'evening.clerk';

async function withTemporaryPassword(profile) {
  const { api } = await startApp(profile, { OPERATOR_KEY });
  await api.ok('PUT', `Staff/${ID}`, CLERK);
  return { api, password: (await api.ok('POST', `Staff/${ID}/Password`)).password };
}

describe.each(STORED_PROFILES)('a temporary password on %s', (profile) => {
  describe('until it is replaced', () => {
    const clerk = shared(() => withTemporaryPassword(profile));
    const weak = refusal(400, 'INVALID_REQUEST', /newPassword/);

    it('opens no session', async () => {
      expect(await signIn(clerk.api, ID, clerk.password)).toMatchObject(
        refusal(400, 'PASSWORD_CHANGE_NEEDED'),
      );
    });

    it.each([
      ['a short one', 'too short'],
      ['a long one', 'ő'.repeat(129)],
      ['the id', 'Evening.Clerk'],
      ['a common one with digits', 'password1234'],
      ['a row of keys', 'qwertyuiopasdf'],
      ['a run of digits', '123456789012'],
      ['a repeated syllable', 'abcabcabcabc'],
    ])('cannot be replaced by %s', async (_, chosen) => {
      expect(await signIn(clerk.api, ID, clerk.password, chosen)).toMatchObject(weak);
    });

    it('cannot be replaced by itself', async () => {
      expect(await signIn(clerk.api, ID, clerk.password, clerk.password)).toMatchObject(weak);
    });

    it('lapses after a day', async () => {
      setClock(Date.now() + 24 * 3_600_000);
      expect(await signIn(clerk.api, ID, clerk.password, PASSWORD)).toMatchObject(WRONG);
    });
  });

  describe('when it is replaced', () => {
    const clerk = shared(async () => {
      const { api, password } = await withTemporaryPassword(profile);
      return { api, reply: await signIn(api, ' Evening.Clerk', password, PASSWORD) };
    });

    it('opens a session, however the id is typed', () => {
      expect(clerk.reply.body).toEqual({
        token: expect.any(String),
        expiresAt: expect.any(String),
        staff: { id: ID, ...CLERK, disabled: false },
      });
    });

    it('gives way to the chosen one, however its accents are encoded', async () => {
      expect((await signIn(clerk.api, ID, PASSWORD.normalize('NFD'))).status).toBe(200);
    });
  });

  it('is not issued to an unknown person', async () => {
    const { api } = await startApp(profile, { OPERATOR_KEY });
    expect(await api.post(`Staff/${ID}/Password`)).toMatchObject(refusal(404, 'STAFF_NOT_FOUND'));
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
  // A short one shows that the spy sees the service's calls.
  await signIn(api, 'nobody', 'short', 'shorter');
  expect(normalize.mock.contexts).toContain('shorter');
});

it('lets no password or token into the log, an error, an event or the database', async () => {
  const place = await quickPlace('SQLite', { OPERATOR_KEY, LOG_LEVEL: 'trace' });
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
