import { parse as parseDotenv } from 'dotenv';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../common/operator-error.js';
import { rejectUndecodable, decodeSettings } from '../common/text.js';
import { parseAppSettings } from './appsettings.js';
import { type RawSettings, SettingsReader } from './settings-reader.js';

const DOTENV_LINE = /^\s*($|#|(export\s+)?[\w.-]+\s*=)/;

/** Layers the environment over .env, and that over appsettings.json. */
export function openSettings(environment: NodeJS.ProcessEnv, folder: string): SettingsReader {
  const faults: string[] = [];
  const warnings: string[] = [];
  const readFile = (name: string, parse: (text: string) => RawSettings): RawSettings | [] => {
    const path = join(folder, name);
    try {
      return existsSync(path) ? parse(decodeSettings(readFileSync(path))) : [];
    } catch (error) {
      faults.push(`${name} cannot be read: ${messageOf(error)}`);
      return [];
    }
  };

  const overrides: RawSettings = new Map([
    ...readFile('.env', (text) => parseEnvFile(text, warnings)),
    ...fromVariables(environment, 'environment'),
  ]);
  const defaultCurrency = overrides.get('DEFAULT_CURRENCY')?.text.toUpperCase();
  const inherited = readFile('appsettings.json', (text) =>
    parseAppSettings(text, defaultCurrency, warnings),
  );
  return new SettingsReader(new Map([...inherited, ...overrides]), faults, warnings);
}

/**
 * Reads one namespace from this process's settings, for a module that is loaded by itself. The whole
 * service reads them all at once, with `loadSettings`.
 */
export function readAlone<Namespace>(read: (reader: SettingsReader) => Namespace): Namespace {
  const reader = openSettings(process.env, process.cwd());
  const namespace = read(reader);
  reader.throwIfFaulty();
  return namespace;
}

function parseEnvFile(text: string, warnings: string[]): RawSettings {
  const lines = text.split(/\r\n?|\n/);
  // dotenv skips a line that it cannot read, which would leave a mistyped rate at its default.
  const stray = lines.findIndex((line) => !DOTENV_LINE.test(line));
  if (stray >= 0) throw new SyntaxError(`line ${stray + 1} is not NAME=value`);
  const byLine = lines.map((line) => Object.entries(parseDotenv(line))[0] ?? (['', ''] as const));
  rejectUndecodable(byLine.map(([, value]) => value));
  const names = byLine.map(([name]) => name.toUpperCase());
  names.forEach((name, index) => {
    if (/^[^#=]*=[^\s'"`#]*#/.test(lines[index]!)) {
      warnings.push(
        `${name} on line ${index + 1} of .env is cut off at its #. Put quotes around the value.`,
      );
    }
    if (name && names.lastIndexOf(name) > index) {
      warnings.push(
        `${name} on line ${index + 1} of .env is ignored, since a later line sets it too.`,
      );
    }
  });
  const variables = Object.entries(parseDotenv(text));
  return fromVariables(
    Object.fromEntries(variables.map(([name, value]) => [name.toUpperCase(), value])),
    '.env',
  );
}

function fromVariables(variables: NodeJS.ProcessEnv, origin: string): RawSettings {
  const settings: RawSettings = new Map();
  for (const [name, value] of Object.entries(variables)) {
    const text = value?.trim();
    // A currency code may be in any case, inside a name too.
    if (text)
      settings.set(
        name.replace(/_\w+$/, (tail) => tail.toUpperCase()),
        { text, origin },
      );
  }
  return settings;
}
