import { execFileSync } from 'node:child_process';

/** Starts the server that the tests share, with one migrated database for them to copy. */
export default async function startPostgres() {
  // Some tests start the built bin, which must not be stale when Jest is started without npm.
  execFileSync(process.execPath, ['scripts/ensure-built.js'], { stdio: 'inherit' });
  const { createDatabase, queryPostgres, ScratchPostgres } =
    await import('../../dist/harness/postgres.js');
  const { createDataSource } = await import('../../dist/src/app.database.js');

  const { url } = (globalThis.postgres = await new ScratchPostgres().start());
  process.env.TEST_POSTGRES_URL = url;
  // The tests that crash a server start one of their own.
  for (const sql of [
    'ALTER SYSTEM SET fsync = off',
    'ALTER SYSTEM SET full_page_writes = off',
    'SELECT pg_reload_conf()',
  ]) {
    await queryPostgres(url, sql);
  }

  const database = { engine: 'postgres', url: await createDatabase(url) };
  const dataSource = await createDataSource({ database }).initialize();
  await dataSource.runMigrations();
  await dataSource.destroy();
  process.env.TEST_POSTGRES_TEMPLATE = database.url.split('/').at(-1);
}
