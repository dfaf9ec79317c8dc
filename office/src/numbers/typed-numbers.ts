import type { Pieces } from '../api/client';

/** What a person typed: its value, nothing, or a question to put to them. */
export interface Reading {
  value?: number;
  question?: string;
}

/** Typed counts, by denomination. */
export type TypedCounts = Record<string, string>;

const GROUPED_BY_SPACES = /^\d{1,3}([\s']\d{3})+([.,]\d+)?$/;
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;

export function readAmount(typed = ''): Reading {
  const text = typed.trim();
  if (text === '') return {};
  if (TWO_READINGS.test(text)) {
    return { question: `Write ${text.replace(/\D/, '')}, or ${text}0 if you mean a decimal.` };
  }
  const plain = GROUPED_BY_SPACES.test(text) ? text.replace(/[\s']/g, '') : text;
  return /^\d+([.,]\d+)?$/.test(plain)
    ? { value: Number(plain.replace(',', '.')) }
    : { question: 'Write a number, in digits.' };
}

export function readCount(typed = ''): Reading {
  const text = typed.trim();
  if (TWO_READINGS.test(text)) {
    return { question: `Do you mean ${text.replace(/\D/, '')}? Write it in digits alone.` };
  }
  const reading = readAmount(text);
  return reading.question || /[.,]/.test(text) ? { question: 'Write a whole number.' } : reading;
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
