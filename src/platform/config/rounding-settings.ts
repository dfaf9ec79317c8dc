import type { Amount } from '../common/units.js';
import { flag, oneOf, SettingsReader } from './settings-reader.js';

export const ROUNDING_TARGETS = ['change', 'price'] as const;
export const ROUNDING_MODES = ['half-up', 'half-down', 'customer'] as const;

export interface RoundingRule {
  step: Amount;
  target: (typeof ROUNDING_TARGETS)[number];
  mode: (typeof ROUNDING_MODES)[number];
  neverFree: boolean;
}

export function readRoundingRule(reader: SettingsReader, step: Amount): RoundingRule {
  const target = reader.read('ROUNDING_TARGET', oneOf(ROUNDING_TARGETS)) ?? 'change';
  const mode = reader.read('ROUNDING_MODE', oneOf(ROUNDING_MODES)) ?? 'half-up';
  const neverFree = reader.read('ROUNDING_NEVER_FREE', flag) ?? false;
  if (target !== 'price') {
    const fault = 'it is allowed only with ROUNDING_TARGET=price';
    if (mode !== 'half-up') reader.reject('ROUNDING_MODE', fault);
    if (neverFree) reader.reject('ROUNDING_NEVER_FREE', fault);
  }
  return { step, target, mode, neverFree };
}
