// TypeORM's CLI loads this file for `npm run migration:*`.
import type { DataSource } from 'typeorm';
import { createDataSource, withoutCreating } from './app.database.js';
import { exitWith } from './cli/exit.js';
import { loadCommandSettings } from './platform/config/settings.js';

function fromSettings(): DataSource {
  try {
    const settings = loadCommandSettings();
    return createDataSource(
      process.argv.includes('migration:run') ? settings : withoutCreating(settings),
    );
  } catch (error) {
    return exitWith(error);
  }
}

export default fromSettings();
