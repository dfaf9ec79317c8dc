import { distance } from 'fastest-levenshtein';
import { stripComments } from 'jsonc-parser';
import { isJsonObject, parseJson } from '../common/json.js';
import { rejectUndecodable } from '../common/text.js';
import { currencyCodeOf } from '../common/units.js';
import type { RawSettings } from './settings-reader.js';

const DEFAULT_CURRENCY = 'DefaultCurrency';
const DENOMINATIONS = 'AcceptableDenominations';
const RATES = 'CurrencyValueInDefaultCurrency';

/** Translates the MoneyOptions section of the .NET service's file into this service's settings. */
export function parseAppSettings(
  text: string,
  defaultOverride: string | undefined,
  warnings: string[],
): RawSettings {
  rejectUndecodable(stripComments(text, ' ').split('\n'));
  const root = members(parseJson(text, 'with comments'), 'the top level');
  const options = members(root.get('MONEYOPTIONS'), 'MoneyOptions');
  for (const key of root.keys()) {
    if (key !== 'MONEYOPTIONS' && distance(key, 'MONEYOPTIONS') <= 2) {
      warnings.push(`${key} (appsettings.json) is ignored. Did you mean MoneyOptions?`);
    }
  }
  const known = [DEFAULT_CURRENCY, DENOMINATIONS, RATES];
  for (const key of options.keys()) {
    if (!known.some((name) => name.toUpperCase() === key)) {
      throw new SyntaxError(
        `MoneyOptions has the unknown key ${key}; it takes ${known.join(', ')}`,
      );
    }
  }
  const option = (name: string): unknown => options.get(name.toUpperCase());
  const settings: RawSettings = new Map();
  const set = (name: string, source: string, value: string): void => {
    settings.set(name, { text: value, origin: `${source} in appsettings.json` });
  };

  const ownDefault = currencyCodeOf(scalar(option(DEFAULT_CURRENCY) ?? 'HUF'));
  set('DEFAULT_CURRENCY', DEFAULT_CURRENCY, ownDefault);
  for (const [code, list] of members(option(DENOMINATIONS), DENOMINATIONS)) {
    const items = Array.isArray(list) ? `${list.map(scalar).join(';')};` : scalar(list);
    set(`DENOMINATIONS_${currencyCodeOf(code)}`, DENOMINATIONS, items);
  }
  // The rates are prices in the file's own default currency, and would be wrong in any other.
  if (defaultOverride !== undefined && defaultOverride !== ownDefault) {
    if (option(RATES))
      warnings.push(`${RATES} (appsettings.json) is ignored, since it is in ${ownDefault}.`);
    return settings;
  }
  for (const [key, rate] of members(option(RATES), RATES)) {
    const code = currencyCodeOf(key);
    if (code !== ownDefault) set(`RATE_${code}`, RATES, scalar(rate));
  }
  return settings;
}

/** An object's members, by their names in upper case. */
function members(value: unknown, what: string): Map<string, unknown> {
  if (value === undefined || value === null) return new Map();
  if (!isJsonObject(value)) throw new SyntaxError(`${what} must be an object`);
  const found = new Map<string, unknown>();
  for (const [key, member] of Object.entries(value)) {
    const name = key.trim().toUpperCase();
    if (found.has(name)) throw new SyntaxError(`the key "${key}" is given twice in ${what}`);
    found.set(name, member);
  }
  return found;
}

function scalar(value: unknown): string {
  return typeof value === 'string' ? value.trim() : JSON.stringify(value);
}
