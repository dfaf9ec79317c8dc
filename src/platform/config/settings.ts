import { resolve } from 'node:path';
import { type AccessSettings, readAccessSettings } from './access.config.js';
import { isPostgresUrl, looksLikeAddress } from './database-address.js';
import { type HttpSettings, isLoopback, readHttpSettings } from './http.config.js';
import { type LogSettings, readLogSettings } from './log.config.js';
import { type MoneySettings, readMoneySettings } from './money.config.js';
import { type DatabaseSettings, type ProfileName, PROFILES, readProfile } from './profiles.js';
import { flag, type SettingsReader } from './settings-reader.js';
import { openSettings } from './settings-sources.js';
import { readTimeSettings, type TimeSettings } from './time.config.js';

export interface Settings {
  // The database is opened before Nest starts, so its settings are not injected.
  profile: ProfileName;
  database: DatabaseSettings;
  migrationsRun: boolean;

  // Each of these is a namespace of ConfigModule.
  money: MoneySettings;
  http: HttpSettings;
  access: AccessSettings;
  log: LogSettings;
  time: TimeSettings;

  /** Warnings about settings that are valid, but probably not intended. */
  warnings: string[];
}

/** Reads and checks every setting. Throws one OperatorError that names all the bad ones. */
export function loadSettings(environment = process.env, folder = process.cwd()): Settings {
  const reader = openSettings(environment, folder);
  const profile = readProfile(reader);
  const settings: Omit<Settings, 'warnings'> = {
    profile,
    database: readDatabase(reader, profile, folder),
    migrationsRun: reader.read('MIGRATIONS_RUN', flag) ?? true,
    money: readMoneySettings(reader),
    http: readHttpSettings(reader),
    access: readAccessSettings(reader),
    log: readLogSettings(reader),
    time: readTimeSettings(reader),
  };
  const { host } = settings.http;
  const { allowAnonymous } = settings.access;
  if (!isLoopback(host) && !reader.has('OPERATOR_KEY') && !allowAnonymous) {
    reader.reject('HOST', `to listen on ${host}, set OPERATOR_KEY, or ALLOW_ANONYMOUS=true`);
  }
  reader.throwIfFaulty();
  reader.ignoreIf(
    profile !== 'Postgres',
    'DATABASE_URL',
    'without DATABASE=Postgres: this instance keeps its own books',
  );
  reader.ignoreIf(
    profile === 'InMemory',
    'DATABASE_FILE',
    'with DATABASE=InMemory: nothing is stored',
  );
  reader.ignoreIf(profile === 'Postgres', 'DATABASE_FILE', 'with DATABASE=Postgres');
  reader.ignoreIf(
    allowAnonymous && reader.has('OPERATOR_KEY'),
    'ALLOW_ANONYMOUS',
    'while OPERATOR_KEY is set',
  );
  return { ...settings, warnings: reader.allWarnings() };
}

function readDatabase(
  reader: SettingsReader,
  profile: ProfileName,
  folder: string,
): DatabaseSettings {
  const file = reader.read('DATABASE_FILE', String) ?? 'Data/Database/SelfServiceCheckout.db';
  const url = reader.read('DATABASE_URL', String) ?? '';
  const database = PROFILES[profile].database({ file: resolve(folder, file), url });
  if (database.engine === 'postgres' && !isPostgresUrl(url)) {
    // The value is not repeated, since it may hold a password.
    reader.reject(
      'DATABASE_URL',
      'Postgres needs one like postgres://USER:PASSWORD@HOST:5432/NAME',
    );
  }
  if (profile === 'SQLite' && looksLikeAddress(file))
    reader.reject(
      'DATABASE_FILE',
      'this is no path. For a URL, set DATABASE=Postgres and DATABASE_URL',
    );
  return database;
}
