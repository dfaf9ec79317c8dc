import { openDatabase, withoutCreating } from '../app.database.js';
import type { Settings } from '../platform/config/settings.js';
import type { MigratingDataSource } from '../platform/database/migrating-data-source.js';
import type { Output } from './command.js';

const ACTIONS = {
  async run(dataSource: MigratingDataSource): Promise<string[]> {
    const ran = await dataSource.runMigrations();
    return ran.length > 0 ? ran.map(({ name }) => `Ran ${name}.`) : ['No migration is pending.'];
  },

  async revert(dataSource: MigratingDataSource): Promise<string[]> {
    const last = (await dataSource.migrationStatus()).findLast(({ applied }) => applied);
    if (!last) return ['No migration has been run.'];
    await dataSource.undoLastMigration();
    return [`Reverted ${last.name}.`];
  },

  async show(dataSource: MigratingDataSource): Promise<string[]> {
    const status = await dataSource.migrationStatus();
    return status.map(({ name, applied }) => `[${applied ? 'X' : ' '}] ${name}`);
  },
};

export async function migrate(
  settings: Settings,
  output: Output,
  action: keyof typeof ACTIONS,
): Promise<number> {
  const dataSource = await openDatabase(
    action === 'run' ? settings : withoutCreating(settings, output),
    async (opened) => {
      output.log((await ACTIONS[action](opened)).join('\n'));
    },
  );
  await dataSource.destroy();
  return 0;
}
