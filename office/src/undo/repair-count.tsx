import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { queryClient } from '../api/queries';
import type { Entry, Holdings, Machine } from '../api/types';
import { BookingCard } from '../booking/booking-card';
import { discardForm, draftKeyOf } from '../booking/outcome';
import { Suggestion } from '../booking/suggestion';
import { useBooking } from '../booking/use-booking';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { formatAllPieces } from '../i18n/format';
import { Notice, QueryResult } from '../layout/primitives';
import { addHoldings, commonHoldings, isEmpty, subtractHoldings } from '../numbers/pieces';
import { type DifferenceDraft, DifferenceForm, type Moved, movedIn } from './difference-form';
import { type LastCount, saveUnbooked, useLastCount } from './last-count';
import { messages } from './messages';

/** The pieces that a count found beyond the books, and those that it missed, wherever they lay. */
function findingsOf({ entries }: LastCount): Record<'more' | 'fewer', Holdings> {
  const moved = movedIn(entries);
  return {
    more: subtractHoldings(moved.in, moved.out),
    fewer: subtractHoldings(moved.out, moved.in),
  };
}

/** The takings from each place follow its count, so this guesses that the books had been right. */
function guessMoved(count: LastCount): Moved {
  const { more, fewer } = findingsOf(count);
  const entries = count.takings?.booked ?? [];
  const booked = movedIn(entries);
  const atCashbox = (some: Entry[]): Moved => movedIn(some.map(({ cashbox }) => cashbox));
  const [found, fromCashbox] = [atCashbox(count.entries), atCashbox(entries).out];
  const reallyFromCashbox = addHoldings(
    subtractHoldings(fromCashbox, commonHoldings(more, found.in)),
    isEmpty(booked.out) ? {} : commonHoldings(fewer, found.out),
  );
  const reallyFromRecycler = subtractHoldings(
    subtractHoldings(booked.out, fromCashbox),
    subtractHoldings(more, found.in),
  );
  return { in: booked.in, out: addHoldings(reallyFromCashbox, reallyFromRecycler) };
}

/**
 * Leads through the repair of a wrong count. The takings are put right first, so that the new count
 * is of the lane as it stands, and finds just the opposite of the wrong one.
 */
export function RepairCount({ machine }: { machine: Machine }): ReactNode {
  return (
    <QueryResult query={useLastCount(machine)}>
      {(count) => <Repair key={count?.sequence} machine={machine} count={count} />}
    </QueryResult>
  );
}

/** Why only the new count is left to do, if that is so. */
function whyOnlyCount(count: LastCount | null): string | undefined {
  if (count?.isCorrected) return messages.countAgainHint;
  if (!count?.isSuspect) return messages.nothingToRepair;
  if (count.takings?.remedy === 'counted') return messages.safeCounted;
  return count.takings?.remedy === 'otherSafe' ? messages.otherSafe : undefined;
}

function Repair({ machine, count }: { machine: Machine; count: LastCount | null }): ReactNode {
  const { id } = machine;
  const draftKey = `repair ${id} ${count?.sequence}`;
  const booking = useBooking(machine, draftKey);
  const [draft, update] = useDraft<DifferenceDraft>(draftKey, {});
  const [, navigate] = useLocation();
  const leave = (): void => {
    for (const key of [draftKey, draftKeyOf('closing', id)]) discardForm(id, key);
    void queryClient.invalidateQueries({ queryKey: ['last count'] });
  };
  const countAgain = (text: string): ReactNode => (
    <div className="actions">
      <p>{text}</p>
      <Link className="button primary" href="/close" onClick={leave}>
        {messages.countAndClose}
      </Link>
    </div>
  );
  const reason = whyOnlyCount(count);
  return (
    <BookingCard
      title={
        booking.outcome || count?.isCorrected
          ? messages.stepCountAgain
          : reason
            ? common.repairCount
            : messages.stepTakings
      }
      booking={booking}
      afterwards={countAgain(messages.countAgainHint)}
    >
      {reason || !count ? (
        countAgain(reason!)
      ) : (
        <>
          <Findings count={count} />
          <p>{messages.repairHint}</p>
          <Suggestion draft={draft} update={update} suggest={() => guessMoved(count)}>
            {(suggestion) => (
              <DifferenceForm
                booking={booking}
                sequence={count.takings?.booked[0]?.sequence ?? count.sequence}
                booked={movedIn(count.takings?.standing ?? [])}
                suggestion={suggestion}
                draft={draft}
                update={update}
                skipToCount={(unbooked) => {
                  saveUnbooked(id, count, unbooked);
                  leave();
                  navigate('/close');
                }}
              />
            )}
          </Suggestion>
        </>
      )}
    </BookingCard>
  );
}

function Findings({ count }: { count: LastCount }): ReactNode {
  const { more, fewer } = findingsOf(count);
  return (
    <Notice tone="plain">
      {!isEmpty(more) && <p>{messages.foundMore(formatAllPieces(more))}</p>}
      {!isEmpty(fewer) && <p>{messages.foundFewer(formatAllPieces(fewer))}</p>}
    </Notice>
  );
}
