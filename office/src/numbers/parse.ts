import type { Pieces } from '../api/client';
import { messages } from './messages';

/** What a person typed: its value, nothing, or a question to put to them. */
export interface ParseResult {
  value?: number;
  error?: string;
}

/** Typed counts, by denomination. */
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

/** Also a sum such as 2*50+3, for two rolls and three coins. */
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

/** The counts above 0, and whether each could be read. */
export function parseCounts(typed: TypedCounts): { pieces: Pieces; isValid: boolean } {
  const results = Object.entries(typed).map(([value, text]) => [value, parseCount(text)] as const);
  return {
    pieces: Object.fromEntries(
      results.flatMap(([name, { value }]) => (value ? [[name, value]] : [])),
    ),
    isValid: results.every(([, { error }]) => !error),
  };
}

export function asTyped(pieces: Pieces): TypedCounts {
  return Object.fromEntries(Object.entries(pieces).map(([value, count]) => [value, String(count)]));
}
