import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import { api, nullOn, unwrap } from '../api/client';
import { POLL_SLOWLY } from '../api/queries';
import type { Machine, Pieces, Schemas } from '../api/types';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { displayName, formatDate, formatMoney, formatNumber, today } from '../i18n/format';
import { Notice, QueryResult, TableHead } from '../layout/primitives';
import { countsOf, isEmpty, sum, totalValue } from '../numbers/pieces';
import { messages } from './messages';

const DAYS_TO_PLAN = [1, 3, 7, 10, 14, 21, 31];

type Order = Schemas['ChangeOrderDto'];

interface PrintedOrder {
  date: string;
  days: number;
  order: Pieces;
  /** The safe's newest entry at that time. */
  lastSequence: number;
}

interface ChangeOrderQuery {
  /** The order is null while the store has too little history. */
  query: UseQueryResult<Order | null>;
  days: number;
  setDays: (days: number) => void;
}

export function useChangeOrder({ store }: Machine): ChangeOrderQuery {
  const [{ days }, update] = useDraft(`change order ${store}`, { days: 7 });
  const query = useQuery({
    queryKey: ['change order', store, days],
    queryFn: ({ signal }) =>
      unwrap(
        api.GET('/api/v1/Stores/{id}/ChangeOrder', {
          params: { path: { id: store! }, query: { days } },
          signal,
        }),
      ).catch(nullOn(409)),
    ...POLL_SLOWLY,
  });
  return { query, days, setDays: (chosen) => update({ days: chosen }) };
}

/** The bank brings what was ordered days ago, so this browser keeps the order that it printed last. */
export function loadPrintedOrder({ id }: Machine): PrintedOrder | null {
  const stored = localStorage.getItem(`printed order ${id}`);
  const printed = JSON.parse(stored ?? 'null') as PrintedOrder | null;
  // An order that release 1.3 printed names no days, and may have been booked.
  return printed?.days ? printed : null;
}

export function DaysSelect({ days, setDays }: Omit<ChangeOrderQuery, 'query'>): ReactNode {
  return (
    <label>
      {messages.orderFor}{' '}
      <select value={days} onChange={(event) => setDays(Number(event.target.value))}>
        {DAYS_TO_PLAN.map((choice) => (
          <option key={choice} value={choice}>
            {messages.days(choice)}
          </option>
        ))}
      </select>
    </label>
  );
}

export function ChangeOrder({ safe }: { safe: Machine }): ReactNode {
  const { stores, timeZone } = useAppData();
  const store = stores.find(({ id }) => id === safe.store);
  const { query, days, setDays } = useChangeOrder(safe);
  const print = ({ order }: Order): void => {
    localStorage.setItem(
      `printed order ${safe.id}`,
      JSON.stringify({ date: today(timeZone), days, order, lastSequence: safe.lastSequence }),
    );
    window.print();
  };
  return (
    <section className="card paper">
      <h2>{messages.changeOrder}</h2>
      <p className="print-only">
        {store && displayName(store)}, {formatDate(today(timeZone))}, {messages.forDays(days)}
      </p>
      <QueryResult query={query}>
        {(plan) =>
          plan === null ? (
            <p className="muted">{messages.tooLittleHistory}</p>
          ) : (
            <>
              <div className="no-print">
                <Notice tone={plan.daysLeft < days ? 'warn' : 'good'}>
                  {(plan.daysLeft < days ? messages.lasts : messages.lastsAtLeast)(plan.daysLeft)}
                </Notice>
              </div>
              <div className="actions">
                <DaysSelect days={days} setDays={setDays} />
                {!isEmpty(plan.order) && (
                  <button onClick={() => print(plan)}>{messages.printOrder}</button>
                )}
              </div>
              <p className="hint">{messages.orderHint(plan.basedOnDays)}</p>
              {Object.keys(plan.order).some((value) => !store?.packs[value]) && (
                <p className="hint">{messages.enterPacks}</p>
              )}
              <div className="columns">
                <PackTable title={messages.toOrder} pieces={plan.order} packs={store?.packs} />
                <div className="no-print">
                  <PackTable
                    title={messages.toDeposit}
                    pieces={plan.deposit}
                    packs={store?.packs}
                  />
                </div>
              </div>
            </>
          )
        }
      </QueryResult>
    </section>
  );
}

interface PackTableProps {
  title: string;
  pieces: Pieces;
  packs?: Pieces;
}

function PackTable({ title, pieces, packs = {} }: PackTableProps): ReactNode {
  const currency = useAppData().defaultCurrency.code;
  if (isEmpty(pieces))
    return (
      <p>
        {title}: {messages.nothing}
      </p>
    );
  return (
    <table className="totals">
      <caption>{title}</caption>
      <TableHead titles={[common.piece, messages.rolls, common.value]} />
      <tbody>
        {countsOf(pieces).map(([value, count]) => (
          <tr key={value}>
            <th scope="row">{formatMoney(value, currency)}</th>
            <td>
              {packs[value] ? (
                <>
                  <strong>{formatNumber(count / packs[value])}</strong>
                  {` × ${formatNumber(packs[value])}`}
                </>
              ) : (
                messages.loose(count)
              )}
            </td>
            <td>{formatMoney(sum([value * count]), currency)}</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <td colSpan={3}>{formatMoney(totalValue(pieces), currency)}</td>
        </tr>
      </tfoot>
    </table>
  );
}
