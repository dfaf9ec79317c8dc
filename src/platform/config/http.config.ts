import { registerAs } from '@nestjs/config';
import { isIPv4 } from 'node:net';
import { oneOf, type SettingsReader } from './settings-reader.js';
import { readAlone } from './settings-sources.js';

const ERROR_FORMATS = ['problem', 'message'] as const;
export type ErrorFormat = (typeof ERROR_FORMATS)[number];

export interface HttpSettings {
  host: string;
  port: number;
  errorFormat: ErrorFormat;
}

export const httpConfig = registerAs('http', () => readAlone(readHttpSettings));

export function readHttpSettings(reader: SettingsReader): HttpSettings {
  return {
    host: reader.read('HOST', String) ?? 'localhost',
    port: reader.read('PORT', parsePort) ?? 5041,
    errorFormat: reader.read('ERROR_FORMAT', oneOf(ERROR_FORMATS)) ?? 'problem',
  };
}

export function isLoopback(host: string): boolean {
  return /^(localhost|::1)$/i.test(host) || (isIPv4(host) && host.startsWith('127.'));
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new RangeError(`"${text}" is not a port from 0 to 65535`);
}
