import { existsSync } from 'node:fs';
import type { DataSourceOptions } from 'typeorm';
import { MIGRATIONS } from '../migrations/index.js';
import { Session } from './access/session.entity.js';
import { SignInFailure } from './access/sign-in-failure.entity.js';
import { StaffMember } from './access/staff-member.entity.js';
import { ReceiptLine } from './checkout/receipts/receipt-line.entity.js';
import { FeedSpan } from './feed/feed-span.entity.js';
import { Closing } from './ledger/entities/closing.entity.js';
import { EntryDetails } from './ledger/entities/entry-details.entity.js';
import { EntryLink } from './ledger/entities/entry-link.entity.js';
import { LedgerEntry } from './ledger/entities/ledger-entry.entity.js';
import { OpenDifference } from './ledger/entities/open-difference.entity.js';
import { Sale } from './ledger/entities/sale.entity.js';
import { LaneStatus } from './machines/lane-status.entity.js';
import { Machine } from './machines/machine.entity.js';
import { Store } from './machines/store.entity.js';
import { messageOf, OperatorError } from './platform/common/operator-error.js';
import type { DatabaseSettings } from './platform/config/profiles.js';
import type { Settings } from './platform/config/settings.js';
import { connectionOptions, describeDatabase } from './platform/database/data-source-options.js';
import { GuardedDataSource } from './platform/database/guarded-data-source.js';
import { MigratingDataSource } from './platform/database/migrating-data-source.js';
import {
  describePending,
  prepareToServe,
  requireNoUnfinishedCopy,
} from './platform/database/startup-checks.js';
import { driverCodeOf } from './platform/database/unit-of-work.js';
import { ChangeEvent } from './platform/events/change-event.entity.js';
import { ExchangeRate } from './rates/exchange-rate.entity.js';
import { OffsetSum } from './stock/offset-sum.entity.js';
import { StockLine } from './stock/stock-line.entity.js';

/** For tools, such as TypeORM's CLI. The service itself goes through `openDatabase`. */
export function createDataSource(settings: Settings): MigratingDataSource {
  return new MigratingDataSource(dataSourceOptions(settings.database));
}

function dataSourceOptions(database: DatabaseSettings): DataSourceOptions {
  return {
    ...connectionOptions(database),
    entities: [
      Machine,
      StockLine,
      LedgerEntry,
      EntryDetails,
      OpenDifference,
      Sale,
      ExchangeRate,
      EntryLink,
      Closing,
      Store,
      StaffMember,
      Session,
      SignInFailure,
      ChangeEvent,
      LaneStatus,
      ReceiptLine,
      OffsetSum,
      FeedSpan,
    ],
    migrations: MIGRATIONS,
  };
}

type Prepare = (dataSource: MigratingDataSource) => Promise<void>;

/** Opens the configured database. */
export function openDatabase(settings: Settings, prepare: Prepare): Promise<MigratingDataSource> {
  const { database } = settings;
  return connect(database, describeDatabase(database), async (dataSource) => {
    await requireNoUnfinishedCopy(dataSource);
    await prepare(dataSource);
  });
}

/** Connects, and runs `prepare`. Any failure becomes a one-line error that has the database's name. */
export async function connect(
  database: DatabaseSettings,
  name: string,
  prepare: Prepare,
): Promise<MigratingDataSource> {
  let dataSource: MigratingDataSource | undefined;
  try {
    dataSource = await new GuardedDataSource(dataSourceOptions(database)).initialize();
    await prepare(dataSource);
    return dataSource;
  } catch (error) {
    await dataSource?.destroy();
    throw cannotUse(name, error);
  }
}

export function cannotUse(name: string, error: unknown): OperatorError {
  if (error instanceof OperatorError) return error;
  return new OperatorError(
    `Cannot use the database ${name}: ${messageOf(error)}${adviceOn(error)}`,
  );
}

/** Without MIGRATIONS_RUN, a missing SQLite file is not created. */
export async function openToServe(settings: Settings): Promise<MigratingDataSource> {
  if (!settings.migrationsRun && isMissing(settings)) {
    const pending = MIGRATIONS.map(({ name }) => name);
    throw new OperatorError(`${noDatabase(settings)}\n${describePending(pending)}`);
  }
  return openDatabase(settings, (opened) => prepareToServe(opened, settings.migrationsRun));
}

/** Swaps a missing SQLite file for an empty in-memory database, so that opening it creates no file. */
export function withoutCreating(settings: Settings, output: Pick<Console, 'error'>): Settings {
  if (!isMissing(settings)) return settings;
  output.error(noDatabase(settings));
  return { ...settings, database: { engine: 'sqlite', file: ':memory:' } };
}

/** For commands that only read: a mistyped path must not become a new, empty database. */
export function requireStoredDatabase(settings: Settings): void {
  if (settings.profile === 'InMemory')
    throw new OperatorError('The InMemory profile stores nothing.');
  if (isMissing(settings)) throw new OperatorError(noDatabase(settings));
}

function isMissing({ profile, database }: Settings): boolean {
  return profile === 'SQLite' && database.engine === 'sqlite' && !existsSync(database.file);
}

function noDatabase({ database }: Settings): string {
  return `There is no database at ${describeDatabase(database)}. Check DATABASE_FILE.`;
}

function adviceOn(error: unknown): string {
  const code = driverCodeOf(error);
  if (/CERT|UNABLE_TO_VERIFY/.test(code)) {
    return (
      '. With sslmode=require the certificate is verified in full: add sslrootcert=PATH to name ' +
      'the one to trust, or use sslmode=no-verify to encrypt without verifying.'
    );
  }
  if (/client password must be|empty password/.test(messageOf(error)))
    return '. The server asks for a password: give it in the URL or as PGPASSWORD.';
  if (code === 'ERR_INVALID_URL')
    return '. In a password, write # as %23, / as %2F, ? as %3F and @ as %40.';
  return code === '55P03' ? '. Another program holds a lock. Try again once it has ended.' : '';
}
