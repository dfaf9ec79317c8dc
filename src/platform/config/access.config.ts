import { registerAs } from '@nestjs/config';
import { flag, listOf, type SettingsReader } from './settings-reader.js';
import { readAlone } from './settings-sources.js';

const MIN_KEY_LENGTH = 16;

export interface AccessSettings {
  operatorKey: string | undefined;
  allowAnonymous: boolean;
  corsOrigins: string[];
}

export const accessConfig = registerAs('access', () => readAlone(readAccessSettings));

export function readAccessSettings(reader: SettingsReader): AccessSettings {
  return {
    operatorKey: reader.read('OPERATOR_KEY', parseKey),
    allowAnonymous: reader.read('ALLOW_ANONYMOUS', flag) ?? false,
    corsOrigins: reader.read('CORS_ORIGINS', listOf(parseOrigin)) ?? [],
  };
}

function parseKey(text: string): string {
  if (text.length >= MIN_KEY_LENGTH && /^[ -~]+$/.test(text)) return text;
  throw new RangeError(`it needs ${MIN_KEY_LENGTH} or more printable ASCII characters`);
}

function parseOrigin(text: string): string {
  if (/^[a-z][\w+.-]*:\/\/[^/*?#]+\/?$/i.test(text)) return text.toLowerCase().replace(/\/$/, '');
  throw new RangeError(`"${text}" is not an origin such as https://kiosk.example.com`);
}
