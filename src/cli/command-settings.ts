import { loadSettings, type Settings } from '../platform/config/settings.js';

/** A command has no log, so the warnings go to standard error. */
export function commandSettings(): Settings {
  const settings = loadSettings();
  for (const warning of settings.warnings) console.error(warning);
  return settings;
}
