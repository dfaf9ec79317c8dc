import type { Pieces } from '../api/types';
import { messages } from './messages';

/** Has a value, an error to show to the user, or neither for a blank input. */
interface ParseResult {
  value?: number;
  error?: string;
}

/** The raw text that the user typed into each count input, by denomination. */
export type TypedCounts = Record<string, string>;

const GROUPED_BY_SPACES = /^\d{1,3}([\s']\d{3})+([.,]\d+)?$/;
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Unicode has every script's digits in runs of ten, from 0 to 9. */
function toAsciiDigits(typed: string): string {
  const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));
  return typed.trim().replace(/\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0)!;
    let before = 0;
    while (isDigit(code - before - 1)) before++;
    return String(before % 10);
  });
}

export function parseAmount(typed = ''): ParseResult {
  const text = toAsciiDigits(typed);
  if (text === '') return {};
  if (AMBIGUOUS.test(text)) {
    return { error: messages.ambiguousAmount(text.replace(/\D/, ''), `${text}0`) };
  }
  const plain = GROUPED_BY_SPACES.test(text) ? text.replace(/[\s']/g, '') : text;
  return /^\d+([.,]\d+)?$/.test(plain)
    ? { value: Number(plain.replace(',', '.')) }
    : { error: messages.notANumber };
}

/** An amount of cash, which unlike a rate has few decimals. */
export function parseMoney(typed = ''): ParseResult {
  const parsed = parseAmount(typed);
  return /^\d{1,12}(\.\d{1,3})?$/.test(String(parsed.value ?? 0))
    ? parsed
    : { error: messages.notMoney };
}

/** A count may also be a sum such as 2*50+3, for two rolls and three coins. */
export function parseCount(typed = ''): ParseResult {
  const text = toAsciiDigits(typed);
  if (text === '') return {};
  if (AMBIGUOUS.test(text)) return { error: messages.ambiguousCount(text.replace(/\D/, '')) };
  const terms = text
    .split(/[+＋]/)
    .map((term) => term.split(/[*x×＊]/i).map((factor) => parseAmount(factor).value ?? NaN));
  const value = terms.reduce(
    (total, factors) => total + factors.reduce((product, factor) => product * factor),
    0,
  );
  return Number.isSafeInteger(value) && !/[.,]/.test(text)
    ? { value }
    : { error: messages.notWhole };
}

export function isBlank(typed: TypedCounts = {}): boolean {
  return Object.values(typed).every((text) => text.trim() === '');
}

export interface ParsedCounts {
  /** Leaves out the counts that are 0, blank or invalid. */
  pieces: Pieces;
  isValid: boolean;
}

export function parseCounts(typed: TypedCounts): ParsedCounts {
  const results = Object.entries(typed).map(([value, text]) => [value, parseCount(text)] as const);
  return {
    pieces: Object.fromEntries(
      results.flatMap(([name, { value }]) => (value ? [[name, value]] : [])),
    ),
    isValid: results.every(([, { error }]) => !error),
  };
}
