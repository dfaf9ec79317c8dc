import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData, useStoreSafe } from '../api/app-context';
import { api } from '../api/client';
import type { Entry, Machine } from '../api/types';
import { correctedBy } from '../booking/keys';
import { BookingCard } from '../booking/booking-card';
import { BookingForm, type Proposal } from '../booking/booking-form';
import { EntryLines } from '../booking/entry-line';
import { OwnApprovalNotice } from '../booking/notices';
import { discardForm, draftKeyOf } from '../booking/outcome';
import { type Booking, useBooking } from '../booking/use-booking';
import { Summary } from '../forms/confirm-dialog';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { movedBy } from '../i18n/describe-entry';
import { formatAllPieces, formatHoldings } from '../i18n/format';
import { Notice, QueryResult } from '../layout/primitives';
import { addHoldings, subtractHoldings } from '../numbers/pieces';
import { type DifferenceDraft, DifferenceForm, movedIn } from './difference-form';
import { useLastCount } from './last-count';
import { messages } from './messages';
import { awaitsRepair } from './miscount-notice';
import { useReversal } from './reversal';

/** Puts right all that one request has moved. `sequence` is its first load or withdrawal. */
export function Undo({ machine, sequence }: { machine: Machine; sequence: number }): ReactNode {
  const draftKey = `undo ${machine.id} ${sequence}`;
  const booking = useBooking(machine, draftKey);
  const [draft, update] = useDraft<DifferenceDraft>(draftKey, {});
  const query = useReversal(machine, sequence);
  const { data: count } = useLastCount(machine);
  const isAfterMiscount = awaitsRepair(count) && count!.takings!.booked[0]?.sequence === sequence;
  const repairLink = (
    <Link className="button primary" href="/repair">
      {common.repairCount}
    </Link>
  );
  const afterwards = (
    <>
      {query.data?.remedy === 'corrected' && !machine.safe && (
        <>
          <p>{messages.countToFinish}</p>
          <Link className="button primary" href="/count">
            {messages.count}
          </Link>
        </>
      )}
      {query.data?.remedy === 'undone' &&
        (isAfterMiscount ? (
          repairLink
        ) : (
          <RightOneLink machine={machine} undone={query.data.booked} />
        ))}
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
          {repairLink}
        </Notice>
      )}
      <QueryResult query={query}>
        {({ booked, standing, remedy }) => (
          <>
            <EntryLines entries={booked} machine={machine} />
            {remedy === 'undo' ? (
              <UndoForm booking={booking} entries={standing} />
            ) : remedy === 'difference' ? (
              <PiecesGone
                booking={booking}
                sequence={booked[0]!.sequence}
                entries={standing}
                draft={draft}
                update={update}
              />
            ) : (
              <Notice tone="plain">
                <p>{messages[remedy]}</p>
                <Link className="button" href="/count">
                  {messages.count}
                </Link>
              </Notice>
            )}
          </>
        )}
      </QueryResult>
    </BookingCard>
  );
}

/** Leads to a new form of the kind that was undone. */
function RightOneLink({ machine, undone }: { machine: Machine; undone: Entry[] }): ReactNode {
  const corrected = undone.map(correctedBy).find(Boolean);
  if (corrected)
    return (
      <Link className="button primary" href={`/undo/${corrected}`}>
        {messages.bookRightOne}
      </Link>
    );
  const tab = !machine.safe ? 'refill' : undone[0]?.kind === 'load' ? 'delivery' : 'deposit';
  return (
    <Link
      className="button primary"
      href={`/${tab}`}
      onClick={() => discardForm(machine.id, draftKeyOf(tab, machine.id))}
    >
      {messages.bookRightOne}
    </Link>
  );
}

function UndoForm({ booking, entries }: { booking: Booking; entries: Entry[] }): ReactNode {
  const { code } = useAppData().defaultCurrency;
  const labelOf = ({ kind, sequence }: Entry): string =>
    `${kind === 'load' ? messages.loadUndone : messages.takingsUndone} (${common.entry(sequence)})`;
  const proposal: Proposal = {
    summary: entries.map((entry) => [labelOf(entry), formatHoldings(movedBy(entry), code)]),
    send: ({ query: { machine, note = '' }, header }) =>
      api.POST('/api/v1/Ledger/{sequence}/Reverse', {
        params: {
          path: { sequence: entries[0]!.sequence },
          query: { machine, note, whole: true },
          header,
        },
      }),
  };
  return (
    <>
      <Summary rows={entries.map((entry) => [labelOf(entry), formatAllPieces(movedBy(entry))])} />
      <p>{messages.undoHint}</p>
      <OwnApprovalNotice machine={booking.machine} />
      <BookingForm
        booking={booking}
        action={messages.undo}
        noteField={{ label: common.reason }}
        proposal={proposal}
      />
    </>
  );
}

interface PiecesGoneProps {
  booking: Booking;
  sequence: number;
  entries: Entry[];
  draft: DifferenceDraft;
  update: (changed: DifferenceDraft) => void;
}

function PiecesGone({ entries, ...form }: PiecesGoneProps): ReactNode {
  const { machine } = form.booking;
  const safe = useStoreSafe(machine);
  const booked = movedIn(entries);
  // The pieces that have moved on since must really have been moved.
  const paidOut = subtractHoldings(booked.in, machine.stock);
  const inSafe = safe && addHoldings(safe.stock, subtractHoldings(booked.in, paidOut));
  const movedOn = { in: paidOut, out: inSafe ? subtractHoldings(booked.out, inSafe) : {} };
  return (
    <>
      <Notice tone="plain">{messages.piecesGone}</Notice>
      <DifferenceForm {...form} booked={booked} suggestion={booked} ifNeverMoved={movedOn} />
    </>
  );
}
