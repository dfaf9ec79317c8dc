import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { fetchLedger, queries } from '../api/queries';
import { type Shop, useShop } from '../api/app-context';
import { Loaded } from '../layout/primitives';
import { sum } from '../numbers/pieces';
import { money, number, today } from '../i18n/format';
import { words } from './messages';

const MAX_PAGES = 20;
const MIN_HOURS = 8;

interface DaySales {
  byHour: number[];
  revenue: number;
  /** The last entry that is counted. */
  after: number;
}

/** Entries never change, so a refresh reads only the new ones. */
async function addNewSales(
  machine: string,
  date: string,
  { home, timeZone }: Shop,
  known?: DaySales,
): Promise<DaySales> {
  const clock = new Intl.DateTimeFormat('en-GB', { timeZone, hour: 'numeric', hourCycle: 'h23' });
  const day = structuredClone(known) ?? { byHour: Array<number>(24).fill(0), revenue: 0, after: 0 };
  for (let page = 0; page < MAX_PAGES; page++) {
    const query = {
      machine,
      kind: 'sale',
      from: date,
      to: date,
      after: day.after,
      limit: 1000,
    } as const;
    const { entries, next } = await fetchLedger(query);
    for (const { at, sale, sequence } of entries) {
      day.byHour[Number(clock.format(new Date(at)))]!++;
      if (sale?.priceCurrency === home.code) day.revenue = sum([day.revenue, sale.price]);
      day.after = sequence;
    }
    if (next === null) break;
  }
  return day;
}

export function SalesChart({ machine }: { machine: string }): ReactNode {
  const shop = useShop();
  const date = today(shop.timeZone);
  const queryKey = ['sales', machine, date];
  const query = useQuery({
    queryKey,
    queryFn: () => addNewSales(machine, date, shop, queries.getQueryData(queryKey)),
  });
  return (
    <section className="card tall">
      <h2>{words.byHour}</h2>
      <Loaded query={query}>
        {({ byHour, revenue }) => {
          if (sum(byHour) === 0) return <p className="muted">{words.noSale}</p>;
          const last = Math.max(MIN_HOURS - 1, byHour.map(Boolean).lastIndexOf(true));
          const first = Math.min(byHour.findIndex(Boolean), last + 1 - MIN_HOURS);
          return (
            <>
              <p className="muted">
                {words.salesToday(sum(byHour), money(revenue, shop.home.code))}
              </p>
              <ol className="tubes chart" aria-label={words.byHour}>
                {byHour.slice(first, last + 1).map((sales, at) => (
                  <li key={at}>
                    <span className="unseen">{words.inHour(first + at, sales)}</span>
                    <span aria-hidden className="figure">
                      {sales > 0 && number(sales)}
                    </span>
                    <span aria-hidden className="tube">
                      <span
                        className="fill"
                        style={{ height: `${(100 * sales) / Math.max(...byHour)}%` }}
                      />
                    </span>
                    <span aria-hidden className="label">
                      {first + at}
                    </span>
                  </li>
                ))}
              </ol>
            </>
          );
        }}
      </Loaded>
    </section>
  );
}
