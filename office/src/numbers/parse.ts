import type { Pieces } from '../api/client';
import { words } from './messages';

/** What a person typed: its value, nothing, or a question to put to them. */
export interface Reading {
  value?: number;
  question?: string;
}

/** Typed counts, by denomination. */
export type TypedCounts = Record<string, string>;

const GROUPED_BY_SPACES = /^\d{1,3}([\s']\d{3})+([.,]\d+)?$/;
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Unicode has every script's digits in runs of ten, from 0 to 9. */
function inPlainDigits(typed: string): string {
  const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));
  return typed.trim().replace(/\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0)!;
    let before = 0;
    while (isDigit(code - before - 1)) before++;
    return String(before % 10);
  });
}

export function readAmount(typed = ''): Reading {
  const text = inPlainDigits(typed);
  if (text === '') return {};
  if (TWO_READINGS.test(text)) {
    return { question: words.whichReading(text.replace(/\D/, ''), `${text}0`) };
  }
  const plain = GROUPED_BY_SPACES.test(text) ? text.replace(/[\s']/g, '') : text;
  return /^\d+([.,]\d+)?$/.test(plain)
    ? { value: Number(plain.replace(',', '.')) }
    : { question: words.inDigits };
}

/** Also a sum such as 2*50+3, for two rolls and three coins. */
export function readCount(typed = ''): Reading {
  const text = inPlainDigits(typed);
  if (text === '') return {};
  if (TWO_READINGS.test(text)) return { question: words.doYouMean(text.replace(/\D/, '')) };
  const terms = text
    .split(/[+＋]/)
    .map((term) => term.split(/[*x×＊]/i).map((factor) => readAmount(factor).value ?? NaN));
  const value = terms.reduce(
    (total, factors) => total + factors.reduce((product, factor) => product * factor),
    0,
  );
  return Number.isSafeInteger(value) && !/[.,]/.test(text) ? { value } : { question: words.whole };
}

export function isBlank(typed: TypedCounts = {}): boolean {
  return Object.values(typed).every((text) => text.trim() === '');
}

/** The counts above 0, and whether each could be read. */
export function readCounts(typed: TypedCounts): { pieces: Pieces; legible: boolean } {
  const readings = Object.entries(typed).map(([value, text]) => [value, readCount(text)] as const);
  return {
    pieces: Object.fromEntries(
      readings.flatMap(([name, { value }]) => (value ? [[name, value]] : [])),
    ),
    legible: readings.every(([, { question }]) => !question),
  };
}

export function asTyped(pieces: Pieces): TypedCounts {
  return Object.fromEntries(Object.entries(pieces).map(([value, count]) => [value, String(count)]));
}
