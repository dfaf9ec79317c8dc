import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useAppData } from '../api/app-context';
import { api, fetchAllPages, unwrap } from '../api/client';
import { saveFile } from '../api/queries';
import type { Machine, Schemas } from '../api/types';
import { addTotals, TotalsTables } from '../cash-report/totals-tables';
import { DatePicker } from '../forms/field';
import { common } from '../i18n/common';
import { displayName, formatDate, formatMoney, formatNumber, sortByName } from '../i18n/format';
import { locale } from '../i18n/language';
import { ErrorNotice, PageTitle, QueryResult, TableHead } from '../layout/primitives';
import { sum } from '../numbers/pieces';
import { messages } from './messages';

const MAX_ROWS = 200;
const COLUMNS = ['revenue', 'surplus', 'shortfall'] as const;

type MachineSummary = Schemas['MachineSummaryDto'];

async function fetchSummaries(date: string, signal: AbortSignal): Promise<MachineSummary[]> {
  const machines = await fetchAllPages<Machine, string>(async (after) => {
    const page = await unwrap(
      api.GET('/api/v1/Machines', { params: { query: { after, limit: 1000 } }, signal }),
    );
    return [page.machines, page.next];
  });
  const inNoStore = new Set(machines.filter(({ store }) => store === null).map(({ id }) => id));
  const all = await fetchAllPages<MachineSummary, string>(async (after) => {
    const { summaries, next } = await unwrap(
      api.GET('/api/v1/Summaries', { params: { query: { from: date, to: date, after } }, signal }),
    );
    return [summaries, next];
  });
  const isUsed = ({ currencies }: MachineSummary): boolean =>
    Object.values(currencies).some((totals) => Object.values(totals).some(Boolean));
  return sortByName(all.filter((lane) => inNoStore.has(lane.id) && isUsed(lane)));
}

/** Totals by calendar day, for the lanes in no store. A store goes by its closings instead. */
export function CalendarReport({ date }: { date: string }): ReactNode {
  const { defaultCurrency, timeZone } = useAppData();
  const { code } = defaultCurrency;
  const [, navigate] = useLocation();
  const query = useQuery({
    queryKey: ['summaries', date],
    queryFn: ({ signal }) => fetchSummaries(date, signal),
    // A summary reads every entry of the day, so it is refetched only on request.
    refetchInterval: false,
    refetchOnWindowFocus: false,
  });
  const download = useMutation({
    mutationFn: async (machine: string) => {
      const params = { query: { machine, from: date, to: date, locale } };
      saveFile(
        await unwrap(api.GET('/api/v1/Ledger/Export', { params, parseAs: 'blob' })),
        `ledger-${machine}-${date}.csv`,
      );
    },
  });
  return (
    <>
      <div className="heading">
        <div>
          <PageTitle>{messages.report}</PageTitle>
          <p className="muted">{messages.reportHint(formatDate(date), timeZone)}</p>
        </div>
        <div className="actions">
          <DatePicker
            date={date}
            onChange={(chosen) => navigate(`/report/${chosen}`, { replace: true })}
          />
          <button onClick={() => void query.refetch()}>{messages.refresh}</button>
          <button onClick={() => window.print()}>{common.print}</button>
        </div>
      </div>
      {download.error && <ErrorNotice error={download.error} />}
      <QueryResult query={query}>
        {(lanes) => (
          <div className="columns wide-last">
            <section className="card">
              <h2>{messages.salesInLanes(sum(lanes.map(({ sales }) => sales)), lanes.length)}</h2>
              <TotalsTables currencies={addTotals(lanes)} />
            </section>
            <section className="card scrolls" tabIndex={0} aria-label={messages.byLane}>
              <h2>{messages.byLane}</h2>
              <table>
                <TableHead
                  titles={[common.lane, messages.sales, ...COLUMNS.map((column) => common[column])]}
                >
                  <th scope="col" className="no-print">
                    {common.entries}
                  </th>
                </TableHead>
                <tbody>
                  {lanes.slice(0, MAX_ROWS).map((lane) => (
                    <tr key={lane.id}>
                      <th scope="row" className="wraps">
                        <Link href={`/lanes/${lane.id}`}>{displayName(lane)}</Link>
                      </th>
                      <td>{formatNumber(lane.sales)}</td>
                      {COLUMNS.map((column) => (
                        <td key={column}>{formatMoney(lane.currencies[code]![column], code)}</td>
                      ))}
                      <td className="no-print">
                        <button
                          className="quiet"
                          aria-label={messages.downloadOf(displayName(lane))}
                          onClick={() => download.mutate(lane.id)}
                        >
                          {messages.download}
                        </button>
                      </td>
                    </tr>
                  ))}
                </tbody>
              </table>
              {lanes.length > MAX_ROWS && <p className="muted">{messages.firstRows(MAX_ROWS)}</p>}
            </section>
          </div>
        )}
      </QueryResult>
    </>
  );
}
