import { registerAs } from '@nestjs/config';
import { existsSync, realpathSync } from 'node:fs';
import type { SettingsReader } from './settings-reader.js';
import { readAlone } from './settings-sources.js';

/** The unambiguous zone abbreviations. Intl also knows others, but takes BST for Dhaka. */
const PLAIN_ABBREVIATIONS = /^(UTC|UCT|GMT|[WCME]ET|[EMHPJ]ST|[EC]AT|PRC|RO[CK])$/i;

export interface TimeSettings {
  /** The time zone in which dates without a time are read. */
  timeZone: string;
}

export const timeConfig = registerAs('time', () => readAlone(readTimeSettings));

export function readTimeSettings(reader: SettingsReader): TimeSettings {
  return { timeZone: reader.read('TZ', parseTimeZone) ?? systemTimeZone() };
}

/** Without TZ, Node uses the system's time zone, or UTC if it finds none. */
function systemTimeZone(): string {
  return canonical(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC') ?? 'UTC';
}

/** Validates TZ, because Node would silently use UTC for a zone that it does not know. */
function parseTimeZone(text: string): string {
  const path = text.replace(/^:/, '');
  const name = (path.startsWith('/') && existsSync(path) ? realpathSync(path) : path).replace(
    /^(.*\/zoneinfo\/)?(posix\/)?/,
    '',
  );
  if (/^[a-z]{3}$/i.test(name) && !PLAIN_ABBREVIATIONS.test(name)) {
    throw new RangeError(
      `"${text}" is an abbreviation, which several zones share: name one such as Europe/London`,
    );
  }
  // A fixed offset such as JST-9. The Etc zones have the same reversed sign.
  const fixed = /^[A-Z]{3,4}([+-]?)0?(\d\d?)$/.exec(name);
  const zone = canonical(fixed ? `Etc/GMT${fixed[1] || '+'}${fixed[2]}` : name);
  if (zone === undefined)
    throw new RangeError(`"${text}" is not a time zone such as Europe/Budapest`);
  return zone;
}

function canonical(timeZone: string): string | undefined {
  try {
    const zone = new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
    // Newer versions of Intl also take an offset such as +01:00, which Date does not.
    return /^[A-Z]/.test(zone) ? zone : undefined;
  } catch {
    return undefined;
  }
}
