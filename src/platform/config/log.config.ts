import { registerAs } from '@nestjs/config';
import { oneOf, type SettingsReader } from './settings-reader.js';
import { readAlone } from './settings-sources.js';

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;

export interface LogSettings {
  level: (typeof LOG_LEVELS)[number];
}

export const logConfig = registerAs('log', () => readAlone(readLogSettings));

export function readLogSettings(reader: SettingsReader): LogSettings {
  return { level: reader.read('LOG_LEVEL', oneOf(LOG_LEVELS)) ?? 'info' };
}
