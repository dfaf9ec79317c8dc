import { newSecret } from '../../src/access/secrets.js';
import { SessionsRepository } from '../../src/access/sessions.repository.js';
import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';

export const PASSWORD = 'tavaszi szél vizet áraszt';

export function signIn(api, id: string, password = PASSWORD, newPassword?: string) {
  return api.as(undefined).post('Sessions', { id, password, newPassword });
}

/** Adds a person and gives them their own password, as a manager and they would. */
export async function hire(api, id: string, role: string, stores: string[] | null) {
  await api.ok('PUT', `Staff/${id}`, { name: `The ${id}`, role, stores });
  const { password } = await api.ok('POST', `Staff/${id}/Password`);
  return api.as((await signIn(api, id, password, PASSWORD)).body.token);
}

/** The same for a test that is not about passwords, whose hashes take a second for each person. */
export async function staffed(app, api, id: string, role: string, stores: string[] | null) {
  await api.ok('PUT', `Staff/${id}`, { name: `The ${id}`, role, stores });
  const token = newSecret();
  await app
    .get(UnitOfWork)
    .write(id, async (tx) => app.get(SessionsRepository).open(tx, id, token));
  return api.as(token);
}
