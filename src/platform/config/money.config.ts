import { registerAs } from '@nestjs/config';
import { readAsThousands, readExact } from '../common/decimal.js';
import {
  type Amount,
  AMOUNT_PLACES,
  MAX_AMOUNT,
  MAX_RATE,
  PAR,
  type Rate,
  RATE_PLACES,
} from '../common/units.js';
import { PROFILES, readProfile, SOLVER_NAMES, type SolverName } from './profiles.js';
import { flag, listOf, oneOf, type SettingsReader } from './settings-reader.js';
import { readAlone } from './settings-sources.js';

export interface Currency {
  code: string;
  /** In ascending order. */
  denominations: Amount[];
  rate: Rate | null;
}

export interface MoneySettings {
  solver: SolverName;
  defaultCurrency: string;
  currencies: Currency[];
  rounding: RoundingRule;
  /** In thousandths of a percent. */
  maxRateChange?: number;
}

const BUILT_IN_DENOMINATIONS: Record<string, string> = {
  HUF: '5,10,20,50,100,200,500,1000,2000,5000,10000,20000',
  EUR: '0.01,0.02,0.05,0.1,0.2,0.5,1,2,5,10,20,50,100,200,500',
};
const BUILT_IN_EUR_RATE: Rate = 414 * PAR;
const MAX_DENOMINATIONS = 64;
export const PERCENT_PLACES = 3;
const MAX_PERCENT = 1000 * 10 ** PERCENT_PLACES;
const CODE = /^[A-Z]{3}$/;

export const moneyConfig = registerAs('money', () => readAlone(readMoneySettings));

export function readMoneySettings(reader: SettingsReader): MoneySettings {
  const solver =
    reader.read('CHANGE_SOLVER', oneOf(SOLVER_NAMES)) ?? PROFILES[readProfile(reader)].solver;
  const defaultCurrency = reader.read('DEFAULT_CURRENCY', (text) => text.toUpperCase()) ?? 'HUF';
  const codes = [
    ...new Set([
      ...Object.keys(BUILT_IN_DENOMINATIONS),
      ...reader.suffixes('DENOMINATIONS_').sort(),
    ]),
  ];
  if (!codes.includes(defaultCurrency)) {
    reader.reject(
      'DEFAULT_CURRENCY',
      `set DENOMINATIONS_${defaultCurrency} too, or use one of ${codes.join(', ')}`,
    );
  }
  for (const suffix of reader.suffixes('RATE_')) {
    // RATE_EURO is a typing error, while RATE_LIMIT belongs to some other program.
    const meantForUs = CODE.test(suffix) || codes.includes(suffix.slice(0, 3));
    if (meantForUs && !codes.includes(suffix)) {
      reader.reject(`RATE_${suffix}`, `${suffix} is not one of the currencies ${codes.join(', ')}`);
    }
  }

  const currencies = codes.map((code) => ({
    code,
    denominations: readDenominations(reader, code),
    rate: readRate(reader, code, defaultCurrency),
  }));
  const smallest = currencies.find(({ code }) => code === defaultCurrency)?.denominations[0];
  return {
    solver,
    defaultCurrency,
    currencies,
    maxRateChange: reader.read('MAX_RATE_CHANGE', parsePercent),
    rounding: readRoundingRule(
      reader,
      reader.read('ROUNDING_STEP', (text) => parseAmount(withDecimalPoint(text))) ?? smallest ?? 1,
    ),
  };
}

function readDenominations(reader: SettingsReader, code: string): Amount[] {
  const name = `DENOMINATIONS_${code}`;
  if (!CODE.test(code)) reader.reject(name, 'a currency code has three letters');
  const builtIn = BUILT_IN_DENOMINATIONS[code];
  return reader.read(name, parseDenominations) ?? (builtIn ? parseDenominations(builtIn) : []);
}

function readRate(reader: SettingsReader, code: string, defaultCurrency: string): Rate | null {
  const name = `RATE_${code}`;
  const rate = reader.read(name, (text) =>
    parsePositive(withDecimalPoint(text), RATE_PLACES, MAX_RATE),
  );
  if (code !== defaultCurrency) {
    return rate ?? (code === 'EUR' && defaultCurrency === 'HUF' ? BUILT_IN_EUR_RATE : null);
  }
  if (rate !== undefined && rate !== PAR) {
    reader.reject(name, `${code} is the default currency, so its rate is 1`);
  }
  return PAR;
}

function parseDenominations(text: string): Amount[] {
  const listed = listOf(parseAmount)(text);
  const inThousands = listOf((item) => readAsThousands(item) ?? Number(item))(text);
  if (!isInOrder(listed) && isInOrder(inThousands)) {
    throw new RangeError(`a point is a decimal point here: write ${inThousands.join(',')}`);
  }
  const denominations = listed.sort((a, b) => a - b);
  if (new Set(denominations).size < denominations.length) {
    throw new RangeError('a denomination is listed twice');
  }
  if (denominations.length === 0 || denominations.length > MAX_DENOMINATIONS) {
    throw new RangeError(`list 1 to ${MAX_DENOMINATIONS} denominations`);
  }
  return denominations;
}

function isInOrder(values: number[]): boolean {
  return (
    new Set(values.slice(1).map((value, index) => Math.sign(value - values[index]!))).size <= 1
  );
}

function parseAmount(text: string): Amount {
  return parsePositive(text, AMOUNT_PLACES, MAX_AMOUNT);
}

function parsePercent(text: string): number {
  return parsePositive(withDecimalPoint(text.replace(/\s*%$/, '')), PERCENT_PLACES, MAX_PERCENT);
}

function parsePositive(text: string, places: number, max: number): number {
  const units = readExact(text, places);
  // A leading zero is refused, because in a list "1,050" would be split into 1 and 050.
  if (units === undefined || units <= 0 || units > max || /^0\d/.test(text)) {
    throw new RangeError(
      `"${text}" is not a number above 0 and up to ${max / 10 ** places}, ` +
        `with at most ${places} decimals after a point`,
    );
  }
  return units;
}

function withDecimalPoint(text: string): string {
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new RangeError(
      `"${text}" is ambiguous: write ${text.replace(',', '')} or ${text.replace(',', '.')}`,
    );
  }
  return /^\d+,\d+$/.test(text) ? text.replace(',', '.') : text;
}

export const ROUNDING_TARGETS = ['change', 'price'] as const;
export const ROUNDING_MODES = ['half-up', 'half-down', 'customer'] as const;

export interface RoundingRule {
  step: Amount;
  target: (typeof ROUNDING_TARGETS)[number];
  mode: (typeof ROUNDING_MODES)[number];
  neverFree: boolean;
}

function readRoundingRule(reader: SettingsReader, step: Amount): RoundingRule {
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
