import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { answer, api, type Machine } from '../api/client';
import { fetchLedger, ONCE } from '../api/queries';
import { useShop } from '../api/app-context';
import { Booked, BookingForm } from '../booking/booking-form';
import { EntryLine } from '../booking/entry-line';
import { type Send, useBooking } from '../booking/use-booking';
import { CountsTable } from '../forms/counts-table';
import { Loaded } from '../layout/primitives';
import { withHeld } from '../numbers/pieces';
import { holdingsValue } from '../i18n/format';
import { words } from './messages';

export function Undo({ machine, sequence }: { machine: Machine; sequence: number }): ReactNode {
  const { home } = useShop();
  // The service itself refuses what has been undone or counted since.
  const booking = useBooking(machine, `undo ${machine.id} ${sequence}`, () => false);
  const query = useQuery({
    queryKey: ['entry', machine.id, sequence],
    queryFn: async () =>
      (await fetchLedger({ machine: machine.id, after: sequence - 1, limit: 1 })).entries,
    ...ONCE,
  });
  const send: Send = ({ header, note = '' }) =>
    answer(
      api.POST('/api/v1/Ledger/{sequence}/Reverse', {
        params: { path: { sequence }, query: { machine: machine.id, note }, header },
      }),
    );
  const back = (
    <Link className="button" href="/">
      {words.toEntries}
    </Link>
  );
  return (
    <section className="card sheet">
      <h2>{words.undoEntry(sequence)}</h2>
      {booking.done ? (
        <Booked done={booking.done}>{back}</Booked>
      ) : (
        <Loaded query={query}>
          {([entry]) => {
            if (!entry) return words.nothingYet;
            const moved = entry.kind === 'load' ? entry.in : entry.out;
            return (
              <BookingForm
                booking={booking}
                action={words.undo}
                asks={words.reason}
                beside={back}
                proposal={{ sums: [[words.undone, holdingsValue(moved, home.code)]], send }}
              >
                <p>
                  <EntryLine entry={entry} atSafe={machine.safe} />
                </p>
                {Object.entries(moved).map(([code, pieces]) => (
                  <CountsTable
                    key={code}
                    currency={code}
                    denominations={withHeld([], pieces)}
                    known={[{ title: words.pieces, pieces }]}
                  />
                ))}
                <p className="muted">{words.undoHint}</p>
              </BookingForm>
            );
          }}
        </Loaded>
      )}
    </section>
  );
}
