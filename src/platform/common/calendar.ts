export const DAY_MS = 86_400_000;
/** Every time zone's offset is a multiple of this, so the date never changes within a quarter hour. */
const QUARTER_HOUR_MS = 900_000;

export function earlierDate(one: string, other: string): string {
  return one < other ? one : other;
}

/** Spells instants in one time zone. It joins their parts itself, since Node may lack any one locale. */
export class Calendar {
  private readonly format: Intl.DateTimeFormat;
  private latest = { quarter: NaN, date: '' };

  constructor(timeZone: string) {
    this.format = new Intl.DateTimeFormat('en', {
      timeZone,
      hourCycle: 'h23',
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      hour: '2-digit',
      minute: '2-digit',
      second: '2-digit',
    });
  }

  /** Like 2026-12-18. It caches the last answer. */
  dateOf(atMs: number): string {
    const quarter = Math.floor(atMs / QUARTER_HOUR_MS);
    if (quarter !== this.latest.quarter)
      this.latest = { quarter, date: this.dateAndTimeOf(atMs).split(' ')[0]! };
    return this.latest.date;
  }

  /** Like 2026-12-18 10:30:00, which spreadsheets of every locale read. */
  dateAndTimeOf(atMs: number): string {
    const { year, month, day, hour, minute, second } = Object.fromEntries(
      this.format.formatToParts(atMs).map(({ type, value }) => [type, value]),
    );
    return `${year}-${month}-${day} ${hour}:${minute}:${second}`;
  }
}
