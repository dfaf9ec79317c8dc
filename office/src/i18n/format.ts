// Numbers use the user's locale, and times use the service's time zone.
import { serviceNow } from '../api/clock';
import type { Holdings, Machine, Pieces } from '../api/types';
import { countsOf, totalValue } from '../numbers/pieces';
import { locale } from './language';

const NUMBER_FORMAT = new Intl.NumberFormat(locale, { maximumFractionDigits: 6 });
/** Formats are cached: creating one is slow, and a page of lanes has a thousand numbers. */
const moneyFormats = new Map<string, Intl.NumberFormat>();
const dateFormats = new Map<string, Intl.DateTimeFormat>();

export function formatMoney(amount: number, currency: string, withSign = false): string {
  const isWhole = Number.isInteger(amount);
  const name = `${currency} ${isWhole} ${withSign}`;
  const format =
    moneyFormats.get(name) ??
    new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      currencyDisplay: 'narrowSymbol',
      minimumFractionDigits: isWhole ? 0 : 2,
      maximumFractionDigits: 3,
      signDisplay: withSign ? 'exceptZero' : 'auto',
    });
  moneyFormats.set(name, format);
  return format.format(amount);
}

/** Returns text such as "+Ft 100, -€2". */
export function formatSignedAmounts(amounts: [currency: string, amount: number][]): string {
  return amounts.map(([currency, amount]) => formatMoney(amount, currency, true)).join(', ');
}

export function formatNumber(value: number): string {
  return NUMBER_FORMAT.format(value);
}

/** Only English needs plurals, since a Hungarian noun stays singular after a number. */
export function plural(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatSigned(value: number): string {
  return value.toLocaleString(locale, { signDisplay: 'exceptZero' });
}

/** Returns text such as "Ft 12,000 + €5". */
export function formatHoldings(holdings: Holdings, defaultCode: string): string {
  const values = Object.entries(holdings).map(([code, pieces]) =>
    formatMoney(totalValue(pieces), code),
  );
  return values.join(' + ') || formatMoney(0, defaultCode);
}

/** Returns text such as "3 × Ft 100, 1 × Ft 500". */
export function formatPieces(pieces: Pieces, currency: string): string {
  return countsOf(pieces)
    .map(([value, count]) => `${formatNumber(count)} × ${formatMoney(value, currency)}`)
    .join(', ');
}

export function formatAllPieces(holdings: Holdings): string {
  return Object.entries(holdings)
    .map(([code, pieces]) => formatPieces(pieces, code))
    .join(', ');
}

export function displayName({ id, name }: Pick<Machine, 'id' | 'name'>): string {
  return name || id;
}

/** Sorts numerically, so that Lane 2 comes before Lane 10. */
export function sortByName<Named extends Pick<Machine, 'id' | 'name'>>(items: Named[]): Named[] {
  const order = new Intl.Collator(locale, { numeric: true });
  return [...items].sort((a, b) => order.compare(displayName(a), displayName(b)));
}

export function formatDateTime(instant: string, timeZone: string): string {
  return new Date(instant).toLocaleString(locale, {
    timeZone,
    dateStyle: 'medium',
    timeStyle: 'short',
  });
}

export function formatTime(instant: string, timeZone: string): string {
  return toIsoDate(instant, timeZone) === today(timeZone)
    ? new Date(instant).toLocaleString(locale, { timeZone, timeStyle: 'short' })
    : formatDateTime(instant, timeZone);
}

/** A date as the API takes it: 2026-12-18. It is joined from parts, since a browser may lack any one locale. */
export function toIsoDate(instant: string | number, timeZone: string): string {
  const format =
    dateFormats.get(timeZone) ??
    new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  dateFormats.set(timeZone, format);
  const parts = format.formatToParts(new Date(instant));
  const { year, month, day } = Object.fromEntries(parts.map(({ type, value }) => [type, value]));
  return `${year}-${month}-${day}`;
}

export function today(timeZone: string): string {
  return toIsoDate(serviceNow(), timeZone);
}

/** A date without a time is parsed as midnight in UTC, so it must be shown in UTC. */
export function formatDate(
  date: string,
  style: Intl.DateTimeFormatOptions = { dateStyle: 'long' },
): string {
  return new Date(date).toLocaleDateString(locale, { timeZone: 'UTC', ...style });
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}

/** Months have the form 2026-12. */
export function addMonths(month: string, months: number): string {
  const [year, number] = month.split('-').map(Number);
  return new Date(Date.UTC(year!, number! - 1 + months)).toISOString().slice(0, 7);
}

export function datesOfMonth(month: string): { from: string; to: string } {
  return { from: `${month}-01`, to: addDays(`${addMonths(month, 1)}-01`, -1) };
}

export function formatMonth(month: string): string {
  return formatDate(month, { year: 'numeric', month: 'long' });
}

export function formatDayOfMonth(date: string): string {
  return formatDate(date, { weekday: 'short', day: 'numeric' });
}

/** Returns text such as "3 days ago". */
export function formatAge(instant: string): string {
  const minutes = Math.max(0, (serviceNow() - Date.parse(instant)) / 60_000);
  const format = new Intl.RelativeTimeFormat(locale);
  if (minutes < 60) return format.format(-Math.floor(minutes), 'minute');
  if (minutes < 1440) return format.format(-Math.floor(minutes / 60), 'hour');
  return format.format(-Math.floor(minutes / 1440), 'day');
}
