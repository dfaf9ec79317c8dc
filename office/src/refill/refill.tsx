import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import type { Machine } from '../api/types';
import { BookingCard } from '../booking/booking-card';
import { draftKeyOf } from '../booking/outcome';
import { Suggestion } from '../booking/suggestion';
import { useBooking } from '../booking/use-booking';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { formatDateTime } from '../i18n/format';
import { Notice } from '../layout/primitives';
import { UnfinishedRepairNotice } from '../undo/miscount-notice';
import { LeaveOrUndo } from '../undo/undo-links';
import { messages } from './messages';
import { type RefillDraft, RefillForm } from './refill-form';
import { fetchRefillList } from './refill-list';

const SALES_TO_PLAN = [100, 200, 300, 500, 1000];

export function Refill({ machine }: { machine: Machine }): ReactNode {
  const app = useAppData();
  const draftKey = draftKeyOf('refill', machine.id);
  const booking = useBooking(machine, draftKey);
  const [draft, update] = useDraft<RefillDraft>(draftKey, { sales: 300 });
  const replan = (sales: number): void => {
    booking.newEntries.acknowledge();
    update({ sales, suggestion: undefined, load: {}, withdraw: {}, foreign: {} });
  };
  return (
    <BookingCard
      title={messages.list}
      booking={booking}
      afterwards={<LeaveOrUndo booking={booking} />}
      again={messages.another}
    >
      <UnfinishedRepairNotice machine={machine} offersCount />
      <Suggestion
        draft={draft}
        update={update}
        suggest={(signal) => fetchRefillList(machine.id, app, draft.sales, signal)}
      >
        {(list) => (
          <>
            <p className="muted">{messages.madeAt(formatDateTime(list.at, app.timeZone))}</p>
            <div className="actions">
              {list.plan && (
                <label>
                  {messages.planFor}{' '}
                  <select
                    value={draft.sales}
                    onChange={(event) => replan(Number(event.target.value))}
                  >
                    {SALES_TO_PLAN.map((choice) => (
                      <option key={choice} value={choice}>
                        {common.sales(choice)}
                      </option>
                    ))}
                  </select>
                </label>
              )}
              <button onClick={() => replan(draft.sales)}>{common.suggestAgain}</button>
            </div>
            {machine.lastSequence > list.lastSequence && !booking.pendingStatus && (
              <div className="no-print">
                <Notice tone="plain">{messages.staysAsItIs}</Notice>
              </div>
            )}
            <RefillForm list={list} booking={booking} draft={draft} update={update} />
          </>
        )}
      </Suggestion>
    </BookingCard>
  );
}
