import { type ReactNode, useEffect, useRef } from 'react';
import { Summary } from '../forms/confirm-dialog';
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
  children: ReactNode;
}

/** Shows a form until it is booked, and then what was booked. */
export function BookingCard({ title, booking, isWide, afterwards, children }: Props): ReactNode {
  return (
    <section className={isWide ? 'card' : 'card medium'}>
      <h2>{title}</h2>
      {booking.result ? <Success booking={booking}>{afterwards}</Success> : children}
    </section>
  );
}

/** Takes over the keyboard focus from the form that it replaces. */
function Success({ booking, children }: { booking: Booking; children: ReactNode }): ReactNode {
  const { machine, result } = booking;
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => panel.current?.focus(), []);
  return (
    <div ref={panel} tabIndex={-1} className="stack">
      <Notice tone="good">
        <strong>{messages.booked}</strong>{' '}
        {'earlierEntries' in result! && (
          <>
            {messages.earlier} <EntryLines entries={result.earlierEntries} machine={machine} />
          </>
        )}
      </Notice>
      {'summary' in result! && <Summary rows={result.summary} />}
      <div className="actions">{children}</div>
    </div>
  );
}
