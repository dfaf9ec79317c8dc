import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { allOf, answer, api, type Schemas, type Store } from '../api/client';
import { saveFile } from '../api/queries';
import { useShop } from '../api/app-context';
import { DateChoice } from '../forms/field';
import { Loaded, Notice, Title } from '../layout/primitives';
import { sum } from '../numbers/pieces';
import { addTotals, Ladders } from '../cash-report/totals-tables';
import { common } from '../i18n/common';
import { byName, longDate, money, nameOf, number } from '../i18n/format';
import { words } from './messages';

const MAX_ROWS = 200;
const COLUMNS = ['revenue', 'surplus', 'shortfall'] as const;

type Summary = Schemas['MachineSummaryDto'];

async function fetchSummaries(
  date: string,
  store: Store | undefined,
  signal: AbortSignal,
): Promise<Summary[]> {
  const all = await allOf<Summary, string>(async (after) => {
    const query = { from: date, to: date, store: store?.id, after };
    const { summaries, next } = await answer(
      api.GET('/api/v1/Summaries', { params: { query }, signal }),
    );
    return [summaries, next];
  });
  const isUsed = ({ currencies }: Summary): boolean =>
    Object.values(currencies).some((totals) => Object.values(totals).some(Boolean));
  return byName(all.filter((lane) => lane.id !== store?.safe && isUsed(lane)));
}

/** For days from before the closings, and for a look at one that is under way. */
export function CalendarReport({ date }: { date: string }): ReactNode {
  const { home, store, timeZone } = useShop();
  const [, navigate] = useLocation();
  const query = useQuery({
    queryKey: ['summaries', store?.id, date],
    queryFn: ({ signal }) => fetchSummaries(date, store, signal),
    // It reads every entry of the day, so only when asked.
    refetchInterval: false,
    refetchOnWindowFocus: false,
  });
  const file = useMutation({
    mutationFn: async (machine: string) => {
      const params = { query: { machine, from: date, to: date, locale: navigator.language } };
      saveFile(
        await answer(api.GET('/api/v1/Ledger/Export', { params, parseAs: 'blob' })),
        `ledger-${machine}-${date}.csv`,
      );
    },
  });
  return (
    <>
      <div className="heading">
        <div>
          <Title>{words.report}</Title>
          <p className="muted">{words.reportHint(longDate(date), timeZone)}</p>
        </div>
        <div className="actions">
          <DateChoice
            date={date}
            onChange={(chosen) => navigate(`/report/${chosen}`, { replace: true })}
          />
          <button onClick={() => void query.refetch()}>{words.refresh}</button>
          <button onClick={() => window.print()}>{common.print}</button>
        </div>
      </div>
      {file.error && <Notice tone="bad">{file.error.message}</Notice>}
      <Loaded query={query}>
        {(lanes) => (
          <div className="columns wide-last">
            <section className="card">
              <h2>{words.salesInLanes(sum(lanes.map(({ sales }) => sales)), lanes.length)}</h2>
              <Ladders currencies={addTotals(lanes)} />
            </section>
            <section className="card scrolls" tabIndex={0} aria-label={words.byLane}>
              <h2>{words.byLane}</h2>
              <table>
                <thead>
                  <tr>
                    {[common.lane, words.sales, ...COLUMNS.map((column) => words[column])].map(
                      (title) => (
                        <th scope="col" key={title}>
                          {title}
                        </th>
                      ),
                    )}
                    <th scope="col" className="unprinted">
                      {words.entries}
                    </th>
                  </tr>
                </thead>
                <tbody>
                  {lanes.slice(0, MAX_ROWS).map((lane) => (
                    <tr key={lane.id}>
                      <th scope="row" className="wraps">
                        <Link href={`/lanes/${lane.id}`}>{nameOf(lane)}</Link>
                      </th>
                      <td>{number(lane.sales)}</td>
                      {COLUMNS.map((column) => (
                        <td key={column}>
                          {money(lane.currencies[home.code]![column], home.code)}
                        </td>
                      ))}
                      <td className="unprinted">
                        <button
                          className="quiet"
                          aria-label={words.downloadOf(nameOf(lane))}
                          onClick={() => file.mutate(lane.id)}
                        >
                          {words.download}
                        </button>
                      </td>
                    </tr>
                  ))}
                </tbody>
              </table>
              {lanes.length > MAX_ROWS && <p className="muted">{words.firstRows(MAX_ROWS)}</p>}
            </section>
          </div>
        )}
      </Loaded>
    </>
  );
}
