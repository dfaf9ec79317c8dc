// TypeORM's CLI loads this file for `npm run migration:*`.
import type { DataSource } from 'typeorm';
import { createDataSource, withoutCreating } from './app.database.js';
import { loadCommandSettings } from './cli/command.js';
import { exitWith } from './cli/exit.js';

function fromSettings(): DataSource {
  try {
    const settings = loadCommandSettings();
    return createDataSource(
      process.argv.includes('migration:run') ? settings : withoutCreating(settings, console),
    );
  } catch (error) {
    return exitWith(error);
  }
}

export default fromSettings();
