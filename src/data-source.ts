// What TypeORM's CLI loads for `npm run migration:*`.
import type { DataSource } from 'typeorm';
import { createDataSource } from './app.database.js';
import { exitWith } from './cli/exit.js';
import { loadSettings } from './config/settings.js';

function fromSettings(): DataSource {
  try {
    return createDataSource(loadSettings());
  } catch (error) {
    return exitWith(error);
  }
}

export default fromSettings();
