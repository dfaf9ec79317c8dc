import { DataSource } from 'typeorm';
import { refusal } from '../support/api.js';
import { startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { AUDITOR, twoInstances } from '../support/staff.js';

const UNKNOWN = refusal(401, 'UNAUTHORIZED');

describe("an auditor's key", () => {
  const service = twoInstances();
  let made = 0;
  afterEach(() => jest.restoreAllMocks());

  /** Issued at one instance, and in use at the other. */
  async function issued() {
    const [id, [api, other]] = [`reader-${++made}`, service.apis];
    await api.ok('PUT', `Staff/${id}`, AUDITOR);
    const { key } = await api.ok('POST', `Staff/${id}/Key`);
    const reader = other.as(key);
    await reader.feed();
    return {
      api,
      id,
      key,
      reader,
      change: (to) => api.ok('PUT', `Staff/${id}`, { ...AUDITOR, ...to }),
    };
  }

  it('works years later', async () => {
    const { reader } = await issued();
    setClock(Date.now() + 5 * 366 * 86_400_000);
    expect(await reader.get('Feed')).toMatchObject({ status: 200 });
  });

  it('is ended at once by a new key', async () => {
    const { api, id, reader } = await issued();
    const { key } = await api.ok('POST', `Staff/${id}/Key`);
    expect(await reader.get('Feed')).toMatchObject(UNKNOWN);
    expect(await reader.as(key).get('Feed')).toMatchObject({ status: 200 });
  });

  it.each([
    ['disabling', { disabled: true }],
    ['another role', { role: 'manager' }],
  ])('is ended for good by %s', async (_, to) => {
    const { reader, change } = await issued();
    await change(to);
    expect(await reader.get('Feed')).toMatchObject(UNKNOWN);
    await change({ disabled: false });
    expect(await reader.get('Feed')).toMatchObject(UNKNOWN);
  });

  it("gains no manager's rights when an instance of 1.3 promotes its holder", async () => {
    const { id, reader } = await issued();
    await service.app.get(DataSource).query(`UPDATE staff SET role = 'manager' WHERE id = '${id}'`);
    expect(await reader.post('Stock', { 5: 1 })).toMatchObject(UNKNOWN);
  });

  it('outlasts a new name', async () => {
    const { reader, change } = await issued();
    await change({ name: 'Alerts' });
    expect(await reader.get('Feed')).toMatchObject({ status: 200 });
  });

  it("follows its holder's stores", async () => {
    const { api, reader, change } = await issued();
    await api.ok('PUT', 'Stores/north', {});
    await change({ stores: ['north'] });
    expect(await reader.get('Feed')).toMatchObject(refusal(403, 'FORBIDDEN'));
    expect(await reader.get('Stores/north')).toMatchObject({ status: 200 });
  });

  it('has no session to end', async () => {
    const { reader } = await issued();
    expect(await reader.post('Sessions/End')).toMatchObject(
      refusal(400, 'INVALID_REQUEST', 'The auditor key has no session.'),
    );
  });

  it('is an event', async () => {
    const { api, id } = await issued();
    expect((await api.ok('GET', 'Events?limit=1')).events).toMatchObject([
      { kind: 'key', subject: id, by: 'operator', after: { state: 'issued', role: 'auditor' } },
    ]);
  });

  it('is stored only as a hash', async () => {
    const { key } = await issued();
    const query = (table) => service.app.get(DataSource).query(`SELECT * FROM ${table}`);
    const stored = JSON.stringify([await query('staff'), await query('events')]);
    expect(stored).not.toContain(key.slice(-20));
  });

  it.each([
    ['a clerk', { role: 'clerk' }],
    ['a manager', { role: 'manager' }],
    ['disabled', { disabled: true }],
  ])('is not issued to someone who is %s', async (state, to) => {
    const { api, id, change } = await issued();
    await change(to);
    expect(await api.post(`Staff/${id}/Key`)).toMatchObject(
      refusal(400, 'INVALID_REQUEST', new RegExp(`is ${state}`)),
    );
  });

  it('is not issued to an unknown id', async () => {
    const reply = await service.apis[0].post('Staff/nobody/Key');
    expect(reply).toMatchObject(refusal(404, 'STAFF_NOT_FOUND'));
  });

  it('is not issued while the API is open', async () => {
    const { api } = await startApp();
    expect(await api.post('Staff/reader/Key')).toMatchObject(refusal(403, 'FORBIDDEN'));
  });
});
