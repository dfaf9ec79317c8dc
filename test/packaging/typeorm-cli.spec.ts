import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { runCommand } from '../../harness/service-process.js';
import { MIGRATIONS } from '../../migrations/index.js';
import { startAt } from '../support/app.js';
import { newPlace, STORED_PROFILES } from '../support/scratch.js';

/** What `npm run migration:*` runs. */
function typeorm(place, ...args: string[]) {
  const command = [process.execPath, resolve('node_modules/typeorm/cli.js')];
  return runCommand({ ...place, command }, ...args, '-d', resolve('dist/src/data-source.js'));
}

async function migratedPlace(profile) {
  const place = await newPlace(profile);
  await (await startAt(place)).close();
  return place;
}

describe.each(STORED_PROFILES)("migrations on %s, through TypeORM's CLI,", (profile) => {
  it('are run', async () => {
    const place = await newPlace(profile, { MIGRATIONS_RUN: 'false' });
    expect(await typeorm(place, 'migration:run')).toMatchObject({ status: 0 });
    expect(await (await startAt(place)).api.stock()).toEqual({});
  });

  it('leave nothing to generate', async () => {
    const place = await migratedPlace(profile);
    const { stdout } = await typeorm(place, 'migration:generate', 'Next', '--check');
    expect(stdout).toContain('No changes');
  });

  it('show as pending once they are reverted', async () => {
    const place = await migratedPlace(profile);
    expect(await typeorm(place, 'migration:revert')).toMatchObject({ status: 0 });
    expect((await typeorm(place, 'migration:show')).stdout).toContain(
      `[ ] ${MIGRATIONS.at(-1).name}`,
    );
  });
});

it('migration:show makes no database', async () => {
  const place = await newPlace('SQLite', { MIGRATIONS_RUN: 'false' });
  expect((await typeorm(place, 'migration:show')).stderr).toContain('There is no database at');
  expect(readdirSync(place.folder)).toEqual([]);
});
