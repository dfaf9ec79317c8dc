import type { StoredEntry } from '../ledger/stored-entry.js';
import { type Calendar, earlierDate } from '../platform/common/calendar.js';
import type { SalesOfDate } from './closing.js';

type DateTotal = Omit<SalesOfDate, 'revenue'> & { revenue: bigint };

/** Sorts a period's sales by their dates. Each method takes today's date, since no date lies after it. */
export class DateTally {
  /** By date and currency. */
  private readonly days = new Map<string, DateTotal>();
  /** The sales by the date that each counts under when the business day is chosen. */
  private readonly votes = new Map<string, number>();
  private earliestMs = Infinity;

  constructor(
    private readonly calendar: Calendar,
    private readonly lastClosedDay: string,
  ) {}

  add({ sale, timeMs, lateByMs }: StoredEntry): void {
    this.earliestMs = Math.min(this.earliestMs, timeMs);
    if (!sale) return;
    const date = this.calendar.dateOf(timeMs);
    this.addSales(date, sale.priceCurrency, 1, BigInt(sale.price));
    // Late sales of a day that is closed must not pull the next closing back to that day.
    const isOfClosedDay = lateByMs !== undefined && date <= this.lastClosedDay;
    const vote = isOfClosedDay ? this.calendar.dateOf(timeMs + lateByMs) : date;
    this.votes.set(vote, (this.votes.get(vote) ?? 0) + 1);
  }

  /** Oldest first. */
  salesByDate(today: string): SalesOfDate[] {
    const capped = new DateTally(this.calendar, this.lastClosedDay);
    for (const { date, currency, sales, revenue } of this.days.values())
      capped.addSales(earlierDate(date, today), currency, sales, revenue);
    return [...capped.days]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, day]) => ({ ...day, revenue: String(day.revenue) }));
  }

  /** The date with the most sales, the later on a tie. */
  busiestDate(today: string): string | undefined {
    const votes = new Map<string, number>();
    for (const [date, sales] of this.votes) {
      const capped = earlierDate(date, today);
      votes.set(capped, (votes.get(capped) ?? 0) + sales);
    }
    return [...votes].sort(([a, ofA], [b, ofB]) => ofB - ofA || (a < b ? 1 : -1))[0]?.[0];
  }

  /** The date of the earliest entry. There must be one. */
  earliestDate(today: string): string {
    return earlierDate(this.calendar.dateOf(this.earliestMs), today);
  }

  private addSales(date: string, currency: string, sales: number, revenue: bigint): void {
    let day = this.days.get(date + currency);
    if (!day) this.days.set(date + currency, (day = { date, currency, sales: 0, revenue: 0n }));
    day.sales += sales;
    day.revenue += revenue;
  }
}
