import { readExact } from './decimal.js';

/** The currencies that the .NET service knew, by its enum numbers. */
export const CURRENCY_BY_NUMBER: readonly string[] = ['HUF', 'EUR'];

/** From a code in any letter case, or one of those numbers. */
export function currencyCodeOf(sent: string | number): string {
  return CURRENCY_BY_NUMBER[readExact(sent, 0) ?? -1] ?? String(sent).toUpperCase();
}
