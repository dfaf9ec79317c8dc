import { scryptSync } from 'node:crypto';
import { newSecret } from '../../src/access/secrets.js';
import { SessionsRepository } from '../../src/access/sessions.repository.js';
import { StaffRepository } from '../../src/access/staff.repository.js';
import { UnitOfWork } from '../../src/platform/database/unit-of-work.js';
import { refusal } from './api.js';
import { startAt } from './app.js';
import { OPERATOR_KEY, quickPlace, shared } from './scratch.js';

export const PASSWORD = 'tavaszi szél vizet áraszt';
export const CLERK = { name: 'A clerk', role: 'clerk', stores: null };
export const AUDITOR = { name: 'Warehouse', role: 'auditor', stores: null };
export const WRONG = refusal(401, 'UNAUTHORIZED', 'The id or the password is wrong.');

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

/** Adds an auditor's account for a program, and calls with its key. */
export async function keyedAuditor(api, id: string, stores: string[] | null = null) {
  await api.ok('PUT', `Staff/${id}`, { ...AUDITOR, stores });
  return api.as((await api.ok('POST', `Staff/${id}/Key`)).key);
}

/** Adds a clerk with PASSWORD. A hash holds its own cost, so this one can be quick to check. */
export async function addClerk(app, api, id: string) {
  await api.ok('PUT', `Staff/${id}`, CLERK);
  const hash = scryptSync(PASSWORD, 'salt', 32, { N: 2, r: 1, p: 1 }).toString('base64');
  const passwordHash = `scrypt$2$1$1$${btoa('salt')}$${hash}`;
  await app
    .get(UnitOfWork)
    .write(id, (tx) => app.get(StaffRepository).update(tx, id, { passwordHash }));
}

/** Two instances on one PostgreSQL database, for all the tests of a file. */
export function twoInstances() {
  return shared(async () => {
    const place = await quickPlace('Postgres', { OPERATOR_KEY });
    const [one, two] = [await startAt(place), await startAt(place)];
    return { app: one.app, apis: [one.api, two.api] };
  });
}
