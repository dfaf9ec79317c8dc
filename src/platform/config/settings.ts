import { getConfigToken } from '@nestjs/config';
import { isIPv4 } from 'node:net';
import { resolve } from 'node:path';
import { type MoneySettings, readMoneySettings } from './money-settings.js';
import {
  type DatabaseSettings,
  type ProfileName,
  PROFILES,
  SOLVER_NAMES,
  type SolverName,
} from './profiles.js';
import { flag, listOf, oneOf, type SettingsReader } from './settings-reader.js';
import { openSettings } from './settings-sources.js';
import { parseTimeZone, systemTimeZone } from './time-zone.js';

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;
const MIN_KEY_LENGTH = 16;

export interface Settings {
  profile: ProfileName;
  database: DatabaseSettings;
  migrationsRun: boolean;
  solver: SolverName;
  money: MoneySettings;
  host: string;
  port: number;
  operatorKey: string | undefined;
  allowAnonymous: boolean;
  corsOrigins: string[];
  errorFormat: 'problem' | 'message';
  logLevel: (typeof LOG_LEVELS)[number];
  /** The time zone in which dates without a time are read. */
  timeZone: string;
  /** Warnings about settings that are valid, but probably not intended. */
  warnings: string[];
}

export const SETTINGS_NAMESPACE = 'settings';
/** The token under which ConfigModule provides the Settings. */
export const SETTINGS = getConfigToken(SETTINGS_NAMESPACE);

/** Reads and checks every setting. Throws one OperatorError that names all the bad ones. */
export function loadSettings(environment = process.env, folder = process.cwd()): Settings {
  const reader = openSettings(environment, folder);
  const profile =
    reader.read('DATABASE', oneOf(Object.keys(PROFILES) as ProfileName[])) ?? 'SQLite';
  const host = reader.read('HOST', String) ?? 'localhost';
  const settings: Omit<Settings, 'warnings'> = {
    profile,
    database: readDatabase(reader, profile, folder),
    migrationsRun: reader.read('MIGRATIONS_RUN', flag) ?? true,
    solver: reader.read('CHANGE_SOLVER', oneOf(SOLVER_NAMES)) ?? PROFILES[profile].solver,
    money: readMoneySettings(reader),
    host,
    port: reader.read('PORT', parsePort) ?? 5041,
    operatorKey: reader.read('OPERATOR_KEY', parseKey),
    allowAnonymous: reader.read('ALLOW_ANONYMOUS', flag) ?? false,
    corsOrigins: reader.read('CORS_ORIGINS', listOf(parseOrigin)) ?? [],
    errorFormat: reader.read('ERROR_FORMAT', oneOf(['problem', 'message'] as const)) ?? 'problem',
    logLevel: reader.read('LOG_LEVEL', oneOf(LOG_LEVELS)) ?? 'info',
    timeZone: reader.read('TZ', parseTimeZone) ?? systemTimeZone(),
  };
  if (!isLoopback(host) && !reader.has('OPERATOR_KEY') && !settings.allowAnonymous) {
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
    settings.allowAnonymous && reader.has('OPERATOR_KEY'),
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
  if (database.engine === 'postgres' && !/^postgres(ql)?:\/\//i.test(url)) {
    // The value is not repeated, since it may hold a password.
    reader.reject(
      'DATABASE_URL',
      'Postgres needs one like postgres://USER:PASSWORD@HOST:5432/NAME',
    );
  }
  return database;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new RangeError(`"${text}" is not a port from 0 to 65535`);
}

function parseKey(text: string): string {
  if (text.length >= MIN_KEY_LENGTH && /^[ -~]+$/.test(text)) return text;
  throw new RangeError(`it needs ${MIN_KEY_LENGTH} or more printable ASCII characters`);
}

function parseOrigin(text: string): string {
  if (/^[a-z][\w+.-]*:\/\/[^/*?#]+\/?$/i.test(text)) return text.toLowerCase().replace(/\/$/, '');
  throw new RangeError(`"${text}" is not an origin such as https://kiosk.example.com`);
}

export function isLoopback(host: string): boolean {
  return /^(localhost|::1)$/i.test(host) || (isIPv4(host) && host.startsWith('127.'));
}
