import { readExact } from './decimal.js';

/** A whole number of thousandths of a currency's major unit. */
export type Amount = number;
/** A whole number of millionths: what one major unit is worth in the default currency. */
export type Rate = number;

export const AMOUNT_PLACES = 3;
export const RATE_PLACES = 6;
export const ONE_MAJOR: Amount = 10 ** AMOUNT_PLACES;
export const PAR: Rate = 10 ** RATE_PLACES;

/** 10^12 in major units: the sum of a few such amounts is still a safe integer. */
export const MAX_AMOUNT: Amount = 1_000_000_000_000 * ONE_MAJOR;
export const MAX_RATE: Rate = 1_000_000_000 * PAR;

/** For output only. Up to MAX_AMOUNT, the quotient prints as exactly the decimal that is meant. */
export function toMajor(amount: Amount): number {
  return amount / ONE_MAJOR;
}

export function rateToNumber(rate: Rate): number {
  return rate / PAR;
}

/** The .NET service identified currencies by number: the index in this list. */
export const CURRENCY_BY_NUMBER: readonly string[] = ['HUF', 'EUR'];

/** Reads a currency code in any letter case, or one of the .NET service's numbers. */
export function currencyCodeOf(sent: string | number): string {
  return CURRENCY_BY_NUMBER[readExact(sent, 0) ?? -1] ?? String(sent).toUpperCase();
}
