import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { api, type Machine, unwrap } from '../api/client';
import { FETCH_ONCE, fetchLedger } from '../api/queries';
import { BookingForm, BookingSuccess } from '../booking/booking-form';
import { EntryLine } from '../booking/entry-line';
import { type SendBooking, useBooking } from '../booking/use-booking';
import { CountsTable } from '../forms/counts-table';
import { formatHoldings } from '../i18n/format';
import { QueryResult } from '../layout/primitives';
import { mergeDenominations } from '../numbers/pieces';
import { messages } from './messages';

export function Undo({ machine, sequence }: { machine: Machine; sequence: number }): ReactNode {
  const { defaultCurrency } = useAppData();
  // No new entry conflicts, since the service rejects a reversal after a count or another reversal.
  const booking = useBooking(machine, `undo ${machine.id} ${sequence}`, () => false);
  const query = useQuery({
    queryKey: ['entry', machine.id, sequence],
    queryFn: async () =>
      (await fetchLedger({ machine: machine.id, after: sequence - 1, limit: 1 })).entries,
    ...FETCH_ONCE,
  });
  const send: SendBooking = ({ header, note = '' }) =>
    unwrap(
      api.POST('/api/v1/Ledger/{sequence}/Reverse', {
        params: { path: { sequence }, query: { machine: machine.id, note }, header },
      }),
    );
  const back = (
    <Link className="button" href="/">
      {messages.toEntries}
    </Link>
  );
  return (
    <section className="card medium">
      <h2>{messages.undoEntry(sequence)}</h2>
      {booking.result ? (
        <BookingSuccess result={booking.result}>{back}</BookingSuccess>
      ) : (
        <QueryResult query={query}>
          {([entry]) => {
            if (!entry) return messages.nothingYet;
            const moved = entry.kind === 'load' ? entry.in : entry.out;
            return (
              <BookingForm
                booking={booking}
                action={messages.undo}
                requiredNoteLabel={messages.reason}
                extraButtons={back}
                proposal={{
                  summary: [[messages.undone, formatHoldings(moved, defaultCurrency.code)]],
                  send,
                }}
              >
                <p>
                  <EntryLine entry={entry} isSafe={machine.safe} />
                </p>
                {Object.entries(moved).map(([code, pieces]) => (
                  <CountsTable
                    key={code}
                    currency={code}
                    denominations={mergeDenominations([], pieces)}
                    readOnly={[{ title: messages.pieces, pieces }]}
                  />
                ))}
                <p className="muted">{messages.undoHint}</p>
              </BookingForm>
            );
          }}
        </QueryResult>
      )}
    </section>
  );
}
