import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { type AppData, useAppData } from '../api/app-context';
import { fetchLedger, queryClient } from '../api/queries';
import { movedAt } from '../i18n/describe-entry';
import { formatMoney, formatNumber, today, toIsoDate } from '../i18n/format';
import { QueryResult } from '../layout/primitives';
import { sum } from '../numbers/pieces';
import { messages } from './messages';

const MAX_PAGES = 20;
const MIN_HOURS = 8;

interface DaySales {
  byHour: number[];
  revenue: number;
  /** The sequence of the last sale in these totals. */
  after: number;
}

/** Entries never change, so a refresh reads only the new ones. */
async function addNewSales(
  machine: string,
  date: string,
  { defaultCurrency, timeZone }: AppData,
  saved?: DaySales,
): Promise<DaySales> {
  const clock = new Intl.DateTimeFormat('en-GB', { timeZone, hour: 'numeric', hourCycle: 'h23' });
  const day = structuredClone(saved) ?? { byHour: Array<number>(24).fill(0), revenue: 0, after: 0 };
  const query = { machine, kind: 'sale', from: date, to: date, limit: 1000 } as const;
  for (let page = 0; page < MAX_PAGES; page++) {
    const { entries, next } = await fetchLedger({ ...query, after: day.after });
    for (const entry of entries) {
      const { sale, sequence } = entry;
      day.after = sequence;
      // A late report may be of an earlier day.
      if (toIsoDate(movedAt(entry), timeZone) !== date) continue;
      day.byHour[Number(clock.format(new Date(movedAt(entry))))]!++;
      if (sale?.priceCurrency === defaultCurrency.code)
        day.revenue = sum([day.revenue, sale.price]);
    }
    if (next === null) break;
  }
  return day;
}

export function SalesChart({ machine }: { machine: string }): ReactNode {
  const app = useAppData();
  const date = today(app.timeZone);
  const queryKey = ['sales', machine, date];
  const query = useQuery({
    queryKey,
    queryFn: () => addNewSales(machine, date, app, queryClient.getQueryData(queryKey)),
  });
  return (
    <section className="card tall">
      <h2>{messages.byHour}</h2>
      <QueryResult query={query}>
        {({ byHour, revenue }) => {
          if (sum(byHour) === 0) return <p className="muted">{messages.noSale}</p>;
          const last = Math.max(MIN_HOURS - 1, byHour.map(Boolean).lastIndexOf(true));
          const first = Math.min(byHour.findIndex(Boolean), last + 1 - MIN_HOURS);
          return (
            <>
              <p className="muted">
                {messages.salesToday(sum(byHour), formatMoney(revenue, app.defaultCurrency.code))}
              </p>
              <ol className="tubes chart" aria-label={messages.byHour}>
                {byHour.slice(first, last + 1).map((sales, i) => (
                  <li key={i}>
                    <span className="sr-only">{messages.inHour(first + i, sales)}</span>
                    <span aria-hidden className="figure">
                      {sales > 0 && formatNumber(sales)}
                    </span>
                    <span aria-hidden className="tube">
                      <span
                        className="fill"
                        style={{ height: `${(100 * sales) / Math.max(...byHour)}%` }}
                      />
                    </span>
                    <span aria-hidden className="label">
                      {first + i}
                    </span>
                  </li>
                ))}
              </ol>
            </>
          );
        }}
      </QueryResult>
    </section>
  );
}
