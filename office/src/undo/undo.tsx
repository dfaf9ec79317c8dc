import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { api } from '../api/client';
import type { Machine } from '../api/types';
import { BookingCard } from '../booking/booking-card';
import { BookingForm, type Proposal } from '../booking/booking-form';
import { EntryLine, EntryLines } from '../booking/entry-line';
import { OwnApprovalNotice } from '../booking/notices';
import { type Booking, useBooking } from '../booking/use-booking';
import { common } from '../i18n/common';
import { movedBy } from '../i18n/describe-entry';
import { formatHoldings, formatPieces } from '../i18n/format';
import { Notice, QueryResult } from '../layout/primitives';
import { messages } from './messages';
import { type Press, type RecentBookings, useRecentBookings } from './presses';

/** Undoes all that one press has booked. `sequence` is any of its entries. */
export function Undo({ machine, sequence }: { machine: Machine; sequence: number }): ReactNode {
  const booking = useUndoBooking(machine, String(sequence));
  const { presses, afterMiscount } = useRecentBookings(machine).data ?? {};
  const hasEntry = ({ entries }: Press): boolean =>
    entries.some((entry) => entry.sequence === sequence);
  const isAfterMiscount = presses
    ?.find(hasEntry)
    ?.entries.some((entry) => afterMiscount?.entries[0]!.sequence === entry.sequence);
  const afterwards = (
    <>
      {!machine.safe && (
        <Link className="button primary" href="/refill">
          {messages.bookRightOne}
        </Link>
      )}
      <Link className="button" href="/">
        {messages.toEntries}
      </Link>
    </>
  );
  return (
    <BookingCard title={messages.undoTitle} booking={booking} afterwards={afterwards}>
      {isAfterMiscount && (
        <Notice tone="warn">
          <p>{messages.wasCountWrong}</p>
          <Link className="button primary" href="/repair">
            {common.repairCount}
          </Link>
        </Notice>
      )}
      <UndoForm
        booking={booking}
        choose={(recent) => recent.presses.find(hasEntry)}
        hint={messages.undoHint}
        ifNone={messages.nothingToUndo}
      />
    </BookingCard>
  );
}

/** Leads through the repair of a wrong count: undo the takings that came from it, and then count. */
export function RepairCount({ machine }: { machine: Machine }): ReactNode {
  const booking = useUndoBooking(machine, 'takings');
  const title = booking.result ? messages.stepCountAgain : messages.stepUndoTakings;
  const afterwards = (
    <>
      <p>{messages.countAgainHint}</p>
      <Link className="button primary" href="/close">
        {messages.countAndClose}
      </Link>
    </>
  );
  return (
    <BookingCard title={title} booking={booking} afterwards={afterwards}>
      <UndoForm
        booking={booking}
        choose={({ afterMiscount }) => afterMiscount}
        hint={messages.repairHint}
        ifNone={messages.noTakings}
      />
    </BookingCard>
  );
}

/** No new entry conflicts, since the service rejects a reversal after a count or another reversal. */
function useUndoBooking(machine: Machine, subject: string): Booking {
  return useBooking(machine, `undo ${machine.id} ${subject}`, () => false);
}

interface UndoFormProps {
  booking: Booking;
  choose: (recent: RecentBookings) => Press | undefined;
  hint: string;
  ifNone: string;
}

function UndoForm({ booking, choose, hint, ifNone }: UndoFormProps): ReactNode {
  const { machine } = booking;
  const { code } = useAppData().defaultCurrency;
  const query = useRecentBookings(machine);
  // The press stays as it was first shown, so that polling cannot change what the user undoes.
  const [press, setPress] = useState<Press | null>();
  if (press === undefined && query.data) setPress(choose(query.data) ?? null);
  if (press === undefined) return <QueryResult query={query}>{() => null}</QueryResult>;
  if (!press || press.obstacle) {
    const [tab, label] =
      press?.obstacle === 'piecesGone' && !machine.safe
        ? ['/refill', messages.bookDifference]
        : ['/count', messages.count];
    return (
      <>
        {press && <EntryLines entries={press.entries} machine={machine} />}
        <Notice tone="plain">
          <p>{press ? messages[press.obstacle!] : ifNone}</p>
          <Link className="button" href={tab}>
            {label}
          </Link>
        </Notice>
      </>
    );
  }

  const entries = press.entries.filter(
    ({ sequence }) => !booking.bookedPart.some(({ reverses }) => reverses === sequence),
  );
  const proposal: Proposal = {
    summary: entries.map((entry) => [
      `${entry.kind === 'load' ? messages.loadUndone : messages.takingsUndone} (${common.entry(entry.sequence)})`,
      formatHoldings(movedBy(entry), code),
    ]),
    steps: [...entries].reverse().map(({ sequence }) => ({
      name: String(sequence),
      send: ({ query: { note = '' }, header }) =>
        api.POST('/api/v1/Ledger/{sequence}/Reverse', {
          params: { path: { sequence }, query: { machine: machine.id, note }, header },
        }),
    })),
  };
  return (
    <>
      <p>{hint}</p>
      <OwnApprovalNotice machine={machine} />
      <BookingForm
        booking={booking}
        action={messages.undo}
        requiredNoteLabel={common.reason}
        proposal={proposal}
      >
        {entries.map((entry) => (
          <div key={entry.sequence}>
            <EntryLine entry={entry} machine={machine} />
            <p className="muted">
              {Object.entries(movedBy(entry))
                .map(([currency, pieces]) => formatPieces(pieces, currency))
                .join(', ')}
            </p>
          </div>
        ))}
      </BookingForm>
    </>
  );
}
