import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { queryClient } from '../api/queries';
import type { Holdings, Machine } from '../api/types';
import { BookingCard } from '../booking/booking-card';
import { discardForm } from '../booking/outcome';
import { Suggestion } from '../booking/suggestion';
import { useBooking } from '../booking/use-booking';
import { useDraft } from '../forms/use-draft';
import { formatAllPieces } from '../i18n/format';
import { Notice, QueryResult } from '../layout/primitives';
import { addHoldings, isEmpty, subtractHoldings, totalMoved } from '../numbers/pieces';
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

/** The takings follow the count of the cashbox, so this guesses that the books had been right. */
function guessMoved(count: LastCount): Moved {
  const { more, fewer } = findingsOf(count);
  const booked = movedIn(count.takings?.booked ?? []);
  const ofCashbox = totalMoved(
    count.entries.map(({ cashbox }) => cashbox),
    'out',
  );
  const missed = isEmpty(booked.out)
    ? {}
    : subtractHoldings(fewer, subtractHoldings(fewer, ofCashbox));
  return { in: booked.in, out: addHoldings(subtractHoldings(booked.out, more), missed) };
}

/**
 * Leads through the repair of a wrong count. The takings are put right first, so that the new count
 * is of the lane as it stands, and finds just the opposite of the wrong one.
 */
export function RepairCount({ machine }: { machine: Machine }): ReactNode {
  const { id } = machine;
  const draftKey = `repair ${id}`;
  const booking = useBooking(machine, draftKey);
  const [draft, update] = useDraft<DifferenceDraft>(draftKey, {});
  const query = useLastCount(machine);
  const [, navigate] = useLocation();
  const leave = (): void => {
    for (const key of [draftKey, `closing ${id}`]) discardForm(id, key);
    void queryClient.invalidateQueries({ queryKey: ['last count'] });
  };
  const countAgain = (text: string): ReactNode => (
    <>
      <p>{text}</p>
      <Link className="button primary" href="/close" onClick={leave}>
        {messages.countAndClose}
      </Link>
    </>
  );
  const askWhatWasMoved = (count: LastCount): ReactNode => {
    const { more, fewer } = findingsOf(count);
    return (
      <>
        <Notice tone="plain">
          {!isEmpty(more) && <p>{messages.foundMore(formatAllPieces(more))}</p>}
          {!isEmpty(fewer) && <p>{messages.foundFewer(formatAllPieces(fewer))}</p>}
        </Notice>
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
              beforeCount={{
                keepUnbooked: (takings) => saveUnbooked(id, count, takings),
                skip: () => {
                  leave();
                  navigate('/close');
                },
              }}
            />
          )}
        </Suggestion>
      </>
    );
  };
  const nextStep = (count: LastCount | null): ReactNode => {
    const remedy = count?.takings?.remedy;
    const text = !count?.isSuspect
      ? messages.nothingToRepair
      : count.isCorrected
        ? messages.countAgainHint
        : remedy === 'counted'
          ? messages.safeCounted
          : remedy === 'otherSafe' && messages.otherSafe;
    return text ? <div className="actions">{countAgain(text)}</div> : askWhatWasMoved(count!);
  };
  return (
    <BookingCard
      title={
        booking.outcome || query.data?.isCorrected ? messages.stepCountAgain : messages.stepTakings
      }
      booking={booking}
      afterwards={countAgain(messages.countAgainHint)}
    >
      <QueryResult query={query}>{nextStep}</QueryResult>
    </BookingCard>
  );
}
