/** Every time zone's offset is a multiple of this, so the date never changes within a quarter hour. */
const QUARTER_HOUR_MS = 900_000;

/** Gives the date of an instant in one time zone, like 2026-12-18. It caches the last answer. */
export class Calendar {
  private readonly format: Intl.DateTimeFormat;
  private latest = { quarter: NaN, date: '' };

  constructor(timeZone: string) {
    this.format = new Intl.DateTimeFormat('sv-SE', { timeZone });
  }

  dateOf(atMs: number): string {
    const quarter = Math.floor(atMs / QUARTER_HOUR_MS);
    if (quarter !== this.latest.quarter) this.latest = { quarter, date: this.format.format(atMs) };
    return this.latest.date;
  }
}
