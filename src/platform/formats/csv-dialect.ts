import { invalidRequest } from '../common/app-error.js';
import { Calendar } from '../common/calendar.js';

/** How to format cells for the spreadsheets of one locale. */
export interface CsvDialect {
  separator: ',' | ';';
  hasByteOrderMark?: boolean;
  number: (value: number) => string;
  time: (atMs: number) => string;
  text: (text: string) => string;
}

/** Text that a spreadsheet would run as a formula, or turn into a number or a date. */
const NOT_TAKEN_AS_TEXT = /^\s*[=+\-@']|^[\d\s.,:/%eE+-]*\d[\s%]*$/;

/** Words that a spreadsheet may read as part of a value, besides the names of months. */
const VALUE_WORDS =
  'true false igaz hamis wahr falsch vrai faux am pm de du ft huf eur e t z'.split(' ');

/** Intl takes tens of milliseconds over a tag of many thousand characters. */
const MAX_LOCALE_LENGTH = 1000;

/** Without a locale, the dialect has commas, decimal points and UTC. */
export function dialectOf(locale: string | undefined, timeZone: string): CsvDialect {
  if (locale) return localDialect(locale, timeZone);
  return { ...localDialect('en', 'UTC'), time: (atMs) => new Date(atMs).toISOString() };
}

function localDialect(locale: string, timeZone: string): CsvDialect {
  const comma = new Intl.NumberFormat(locale, { numberingSystem: 'latn' })
    .format(0.5)
    .includes(',');
  const calendar = new Calendar(timeZone);
  const months = [locale, 'en'].flatMap(monthsOf);
  const isValueWord = (word: string): boolean =>
    VALUE_WORDS.includes(word) ||
    (word.length >= 3 && months.some((month) => month.startsWith(word)));
  const couldBeValue = (text: string): boolean =>
    text !== '' &&
    (NOT_TAKEN_AS_TEXT.test(text) ||
      (text.toLowerCase().match(/\p{L}+/gu) ?? []).every(isValueWord));
  return {
    separator: comma ? ';' : ',',
    number: (value) => (comma ? String(value).replace('.', ',') : String(value)),
    time: (atMs) => calendar.dateAndTimeOf(atMs),
    text: (text) => markAsText(text, comma ? ',' : ';', couldBeValue(text)),
  };
}

export function parseLocale(sent: unknown): string {
  if (String(sent).length > MAX_LOCALE_LENGTH)
    throw invalidRequest('locale is too long for one like hu-HU.');
  try {
    const [locale] = Intl.NumberFormat.supportedLocalesOf(String(sent).replace('_', '-'));
    if (locale) return locale;
  } catch {
    // A malformed tag gets the same answer as an unknown one.
  }
  throw invalidRequest(`locale must be a known one like hu-HU, not ${JSON.stringify(sent)}.`);
}

/** Also marks a formula after the other separator, since a spreadsheet that splits there ignores quotes. */
function markAsText(text: string, otherSeparator: string, atStart: boolean): string {
  const marked = text
    .split(otherSeparator)
    .map((part, index) => (index > 0 && /^[\s"]*[=+\-@]/.test(part) ? `'${part}` : part))
    .join(otherSeparator);
  return atStart ? `'${marked}` : marked;
}

function monthsOf(locale: string): string[] {
  return (['long', 'short'] as const).flatMap((month) => {
    const names = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, index) =>
      names.format(Date.UTC(2000, index)).toLowerCase(),
    );
  });
}
