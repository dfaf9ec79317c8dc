import { type ReactNode, useEffect, useRef } from 'react';
import { useAppData } from '../api/app-context';
import { Summary } from '../forms/confirm-dialog';
import { formatTime } from '../i18n/format';
import { Notice } from '../layout/primitives';
import { EntryLines } from './entry-line';
import { messages } from './messages';
import type { Booking } from './use-booking';

interface Props {
  title: string;
  booking: Booking;
  isWide?: boolean;
  /** Where the user can go once it is booked. */
  afterwards: ReactNode;
  /** The label of a button that opens the form again. */
  again?: string;
  children?: ReactNode;
}

/** Shows a form until it is booked, and then what was booked. */
export function BookingCard({ title, isWide, children, ...props }: Props): ReactNode {
  return (
    <section className={isWide && !props.booking.outcome ? 'card' : 'card medium'}>
      <h2>{title}</h2>
      {props.booking.outcome ? <Booked {...props} /> : children}
    </section>
  );
}

/** Takes over the keyboard focus from the form that it replaces. */
function Booked({ booking, afterwards, again }: Omit<Props, 'title' | 'children'>): ReactNode {
  const { atMs, summary, entries, isPartial } = booking.outcome!;
  const { timeZone } = useAppData();
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => panel.current?.focus(), []);
  return (
    <div ref={panel} tabIndex={-1} className="stack">
      <Notice tone={isPartial ? 'warn' : 'good'}>
        <strong>{isPartial ? messages.inPart : messages.booked}</strong>{' '}
        {entries ? (
          <>
            {!isPartial && messages.earlier}
            <EntryLines entries={entries} machine={booking.machine} />
          </>
        ) : (
          messages.bookedAt(formatTime(new Date(atMs).toISOString(), timeZone))
        )}
      </Notice>
      {summary && <Summary rows={summary} />}
      <div className="actions">
        {afterwards}
        {again && <button onClick={booking.restart}>{again}</button>}
      </div>
    </div>
  );
}
