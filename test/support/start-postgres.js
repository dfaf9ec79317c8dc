import { queryPostgres, ScratchPostgres } from '../../dist/harness/postgres.js';

export default async function startPostgres() {
  globalThis.postgres = await new ScratchPostgres().start();
  process.env.TEST_POSTGRES_URL = globalThis.postgres.url;
  // The tests that crash a server start one of their own.
  for (const sql of ['ALTER SYSTEM SET fsync = off', 'SELECT pg_reload_conf()']) {
    await queryPostgres(process.env.TEST_POSTGRES_URL, sql);
  }
}
