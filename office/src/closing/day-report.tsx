import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { answer, api, type Schemas } from '../api/client';
import { counted, laneName, longDate, money, number, today } from '../words/format';
import { Loaded, Title } from '../layout/notice';
import { sum } from '../numbers/pieces';
import { useShop } from '../api/shop';
import { addTotals, DateChoice, TotalsTable } from './totals';

const MAX_PAGES = 1000;
const MAX_ROWS = 200;
const COLUMNS = {
  revenue: 'Revenue',
  recounted: 'Surplus or shortfall',
  withdrawn: 'Taken out',
  closing: 'Closing',
} as const;

async function fetchSummaries(
  date: string,
  signal: AbortSignal,
): Promise<Schemas['MachineSummaryDto'][]> {
  const all = [];
  let after: string | undefined;
  for (let page = 0; page < MAX_PAGES; page++) {
    const query = { from: date, to: date, after };
    const { summaries, next } = await answer(
      api.GET('/api/v1/Summaries', { params: { query }, signal }),
    );
    all.push(...summaries);
    if (next === null) return all;
    after = next;
  }
  throw new Error('There are too many lanes for one report.');
}

export function DayReport(): ReactNode {
  const { home, timeZone } = useShop();
  const [date, setDate] = useState(() => today(timeZone));
  const query = useQuery({
    queryKey: ['summaries', date],
    queryFn: ({ signal }) => fetchSummaries(date, signal),
    // It reads every entry of the day, so only when asked.
    refetchInterval: false,
    refetchOnWindowFocus: false,
  });
  return (
    <>
      <div className="heading">
        <div>
          <Title>Day report</Title>
          <p className="muted">
            All lanes on {longDate(date)} ({timeZone}).
          </p>
        </div>
        <div className="actions">
          <DateChoice date={date} onChange={setDate} />
          <button onClick={() => void query.refetch()}>Refresh</button>
          <button onClick={() => window.print()}>Print</button>
        </div>
      </div>
      <Loaded query={query}>
        {(lanes) => (
          <div className="columns wide-last">
            <section className="card">
              <h2>
                {counted(sum(lanes.map(({ sales }) => sales)), 'sale')} in{' '}
                {counted(lanes.length, 'lane')}
              </h2>
              <TotalsTable currencies={addTotals(lanes)} />
            </section>
            <section className="card scrolls" tabIndex={0} aria-label="By lane">
              <h2>By lane, in {home.code}</h2>
              <table>
                <thead>
                  <tr>
                    {['Lane', 'Sales', ...Object.values(COLUMNS)].map((title) => (
                      <th scope="col" key={title}>
                        {title}
                      </th>
                    ))}
                  </tr>
                </thead>
                <tbody>
                  {lanes.slice(0, MAX_ROWS).map((lane) => (
                    <tr key={lane.id}>
                      <th scope="row">
                        <Link href={`/lanes/${lane.id}/close/report`}>{laneName(lane)}</Link>
                      </th>
                      <td>{number(lane.sales)}</td>
                      {(Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]).map((column) => (
                        <td key={column}>
                          {money(lane.currencies[home.code]![column], home.code)}
                        </td>
                      ))}
                    </tr>
                  ))}
                </tbody>
              </table>
              {lanes.length > MAX_ROWS && (
                <p className="muted">The first {MAX_ROWS} are listed. The sums are of all lanes.</p>
              )}
            </section>
          </div>
        )}
      </Loaded>
    </>
  );
}
