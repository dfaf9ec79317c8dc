// Numbers are in the reader's format, and times in the shop's zone.
import type { Machine, Schemas } from '../api/client';
import { worth } from '../numbers/pieces';

const PLAIN = new Intl.NumberFormat(undefined, { maximumFractionDigits: 6 });
/** Making a format takes far longer than using one, and a page of lanes has a thousand numbers. */
const moneyFormats = new Map<string, Intl.NumberFormat>();

export function money(amount: number, currency: string, signed = false): string {
  const isWhole = Number.isInteger(amount);
  const name = `${currency} ${isWhole} ${signed}`;
  const format =
    moneyFormats.get(name) ??
    new Intl.NumberFormat(undefined, {
      style: 'currency',
      currency,
      currencyDisplay: 'narrowSymbol',
      minimumFractionDigits: isWhole ? 0 : 2,
      maximumFractionDigits: 3,
      signDisplay: signed ? 'exceptZero' : 'auto',
    });
  moneyFormats.set(name, format);
  return format.format(amount);
}

export function number(value: number): string {
  return PLAIN.format(value);
}

export function counted(count: number, noun: string): string {
  return `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as "Ft 12,000 + €5". */
export function holdingsValue(holdings: Schemas['Holdings'], home: string): string {
  const values = Object.entries(holdings).map(([code, pieces]) => money(worth(pieces), code));
  return values.join(' + ') || money(0, home);
}

export function laneName({ id, name }: Pick<Machine, 'id' | 'name'>): string {
  return name || id;
}

export function moment(instant: string | number, timeZone: string): string {
  const isToday = dateOf(instant, timeZone) === dateOf(Date.now(), timeZone);
  return new Date(instant).toLocaleString(undefined, {
    timeZone,
    dateStyle: isToday ? undefined : 'medium',
    timeStyle: 'short',
  });
}

/** As the API takes it: 2026-12-18. */
export function dateOf(instant: string | number, timeZone: string): string {
  return new Date(instant).toLocaleDateString('sv-SE', { timeZone });
}

export function today(timeZone: string): string {
  return dateOf(Date.now(), timeZone);
}

export function longDate(date: string): string {
  return new Date(date).toLocaleDateString(undefined, { timeZone: 'UTC', dateStyle: 'long' });
}

export function owedInWords(owed: number, currency: string): string {
  return owed > 0
    ? `A customer is owed ${money(owed, currency)}`
    : `The lane is ${money(-owed, currency)} short`;
}
