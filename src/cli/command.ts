import { loadSettings, type Settings } from '../platform/config/settings.js';

/**
 * Where a command prints: `log` is standard output, and `error` is standard error. A line of `progress`
 * shows only on a terminal, and only until the next line of any kind.
 */
export type Output = Record<'log' | 'error' | 'progress', (line: string) => void>;

/** A command returns its exit status, or throws. It touches neither `process` nor `console`. */
export type Command<Arguments extends unknown[]> = (
  settings: Settings,
  output: Output,
  ...args: Arguments
) => number | Promise<number>;

/** A command has no log, so the warnings go to standard error. */
export function loadCommandSettings(): Settings {
  const settings = loadSettings();
  for (const warning of settings.warnings) console.error(warning);
  return settings;
}
