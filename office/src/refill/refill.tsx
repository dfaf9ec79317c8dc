import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useAppData } from '../api/app-context';
import { FETCH_ONCE } from '../api/queries';
import type { Machine } from '../api/types';
import { BookingCard } from '../booking/booking-card';
import { useBooking } from '../booking/use-booking';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { QueryResult } from '../layout/primitives';
import { LeaveOrUndo } from '../undo/undo-links';
import { messages } from './messages';
import { type RefillDraft, RefillForm } from './refill-form';
import { fetchRefillList } from './refill-list';

const SALES_TO_PLAN = [100, 200, 300, 500, 1000];

export function Refill({ machine }: { machine: Machine }): ReactNode {
  const { defaultCurrency } = useAppData();
  const draftKey = `refill ${machine.id}`;
  const booking = useBooking(machine, draftKey);
  const [draft, update] = useDraft<RefillDraft>(draftKey, { sales: 300 });
  const [round, setRound] = useState(0);
  // The list is not polled, since the clerk may be fetching the pieces that are on the screen.
  const query = useQuery({
    queryKey: ['refill', machine.id, draft.sales, round, booking.newEntries.lastSeen],
    queryFn: ({ signal }) => fetchRefillList(machine.id, defaultCurrency, draft.sales, signal),
    ...FETCH_ONCE,
  });
  const replan = (): void => {
    update({ load: {}, withdraw: {}, cashbox: undefined });
    setRound(round + 1);
  };
  return (
    <BookingCard
      title={messages.list}
      booking={booking}
      afterwards={<LeaveOrUndo booking={booking} />}
    >
      <QueryResult query={query}>
        {(list) => (
          <>
            {list.plan && (
              <div className="actions">
                <label>
                  {messages.planFor}{' '}
                  <select
                    value={draft.sales}
                    onChange={(event) => update({ sales: Number(event.target.value) })}
                  >
                    {SALES_TO_PLAN.map((choice) => (
                      <option key={choice} value={choice}>
                        {common.sales(choice)}
                      </option>
                    ))}
                  </select>
                </label>
                <button onClick={replan}>{messages.freshPlan}</button>
              </div>
            )}
            <RefillForm list={list} booking={booking} draft={draft} update={update} />
          </>
        )}
      </QueryResult>
    </BookingCard>
  );
}
