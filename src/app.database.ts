import { existsSync } from 'node:fs';
import { MIGRATIONS } from '../migrations/index.js';
import { SaleEntity } from './checkout/sale.entity.js';
import { messageOf, OperatorError } from './common/operator-error.js';
import type { Settings } from './config/settings.js';
import { connectionOptions, describeDatabase } from './database/data-source-options.js';
import { MigratingDataSource } from './database/migrating-data-source.js';
import { LedgerEntryEntity } from './ledger/ledger-entry.entity.js';
import { MachineEntity } from './machines/machine.entity.js';
import { StockEntity } from './stock/stock.entity.js';

export function createDataSource({ database }: Settings): MigratingDataSource {
  return new MigratingDataSource({
    ...connectionOptions(database),
    entities: [MachineEntity, StockEntity, LedgerEntryEntity, SaleEntity],
    migrations: MIGRATIONS,
  });
}

/** Connects, then runs the first steps. Whatever fails becomes one line that names the database. */
export async function openDatabase(
  settings: Settings,
  prepare: (dataSource: MigratingDataSource) => Promise<void>,
): Promise<MigratingDataSource> {
  let dataSource: MigratingDataSource | undefined;
  try {
    dataSource = await createDataSource(settings).initialize();
    await prepare(dataSource);
    return dataSource;
  } catch (error) {
    await dataSource?.destroy();
    if (error instanceof OperatorError) throw error;
    throw new OperatorError(
      `Cannot use the database ${describeDatabase(settings.database)}: ${messageOf(error)}`,
    );
  }
}

/** For commands that only read: a mistyped path must not become a new, empty database. */
export function requireStoredDatabase({ profile, database }: Settings): void {
  if (profile === 'InMemory') throw new OperatorError('The InMemory profile stores nothing.');
  if (database.engine === 'sqlite' && !existsSync(database.file)) {
    throw new OperatorError(`There is no database at ${database.file}. Check DATABASE_FILE.`);
  }
}
