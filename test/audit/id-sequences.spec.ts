import { queryPostgres } from '../../harness/postgres.js';
import { startAt } from '../support/app.js';
import { expectToVerify, runInProcess } from '../support/commands.js';
import { quickPlace, withSettings } from '../support/scratch.js';

async function withTwoRates() {
  const place = await quickPlace('Postgres');
  const { api } = await startAt(place);
  const setRate = (rate) => api.send('PUT', 'Currencies/EUR/Rate', { rate });
  await setRate(400);
  await setRate(401);
  return { place, setRate, query: (sql) => queryPostgres(place.environment.DATABASE_URL, sql) };
}

describe('verify on PostgreSQL', () => {
  it("says how to mend an id's sequence that is behind", async () => {
    const { place, setRate, query } = await withTwoRates();
    await query(`SELECT setval('events_id_seq', 2, false)`);
    const { status, stdout } = await runInProcess(place, 'verify');
    expect(status).toBe(1);
    expect(stdout).toContain('Table events: its next id would be 2, but it has ids up to 2.');

    await query(/run: (.*)/.exec(stdout)[1]);
    await expectToVerify(place);
    expect(await setRate(402)).toMatchObject({ status: 200 });
  });

  it('accepts a sequence that was restarted just above the highest id', async () => {
    const { place, query } = await withTwoRates();
    await query('ALTER SEQUENCE events_id_seq RESTART WITH 3');
    await expectToVerify(place);
  });

  it('works for a role that may only read the tables', async () => {
    const { place, query } = await withTwoRates();
    const url = new URL(place.environment.DATABASE_URL);
    url.username = `reader_of_${url.pathname.slice(1)}`;
    await query(`CREATE ROLE ${url.username} LOGIN PASSWORD '${url.password}';
      GRANT SELECT ON ALL TABLES IN SCHEMA public TO ${url.username}`);
    await expectToVerify(withSettings(place, { DATABASE_URL: url.href }));
  });
});
