import type { ReactNode } from 'react';
import { useAppData, useStoreSafe } from '../api/app-context';
import type { Holdings } from '../api/types';
import { BookingForm, type Proposal } from '../booking/booking-form';
import { correctionMark } from '../booking/keys';
import { type Booking, sendAdjustment } from '../booking/use-booking';
import { loadWarnings } from '../booking/warnings';
import { CountsTable, fillAllCells, parseColumn } from '../forms/counts-table';
import { Summary, type SummaryRow } from '../forms/confirm-dialog';
import { Form } from '../forms/form';
import { common } from '../i18n/common';
import { formatAllPieces, formatHoldings } from '../i18n/format';
import { Notice } from '../layout/primitives';
import type { TypedCounts } from '../numbers/parse';
import {
  addHoldings,
  denominationsOf,
  isEmpty,
  mergeDenominations,
  subtractHoldings,
  toHoldings,
  totalMoved,
} from '../numbers/pieces';
import { messages } from './messages';

const DIRECTIONS = ['out', 'in'] as const;
type Direction = (typeof DIRECTIONS)[number];

/** What went out of a machine, and what came in. */
export type Moved = Record<Direction, Holdings>;

export function movedIn(entries: Moved[]): Moved {
  return { out: totalMoved(entries, 'out'), in: totalMoved(entries, 'in') };
}

export interface DifferenceDraft extends Partial<Record<Direction, Record<string, TypedCounts>>> {
  suggestion?: Moved;
}

interface Props {
  booking: Booking;
  /** The entry that is put right. */
  sequence: number;
  /** What the books have. */
  booked: Moved;
  suggestion: Moved;
  /** What a button fills in, for a booking that never happened. */
  ifNeverMoved?: Moved;
  draft: DifferenceDraft;
  update: (changed: DifferenceDraft) => void;
  /** Set if a count follows, which books the takings that the books lack. Called if nothing is to book before it. */
  skipToCount?: (unbooked: Holdings) => void;
}

/** Asks what was really moved, and books the difference from what the books have. */
export function DifferenceForm(props: Props): ReactNode {
  const { booking, sequence, booked, suggestion, ifNeverMoved, draft, update, skipToCount } = props;
  const { machine } = booking;
  const { defaultCurrency, currencies } = useAppData();
  const safe = useStoreSafe(machine);
  const all = [booked.out, booked.in, suggestion.out, suggestion.in].reduce((a, b) =>
    addHoldings(a, b),
  );
  const codes = [...new Set([...(skipToCount ? [defaultCurrency.code] : []), ...Object.keys(all)])];
  const directions = DIRECTIONS.filter(
    (direction) =>
      !isEmpty({ ...booked[direction], ...suggestion[direction] }) ||
      (skipToCount && direction === 'out'),
  );
  const [out, cameIn] = DIRECTIONS.map((direction) =>
    codes.map((currency) => ({
      currency,
      ...parseColumn(suggestion[direction][currency], draft[direction]?.[currency]),
    })),
  );
  const gained = addHoldings(toHoldings(cameIn!), booked.out);
  const lost = addHoldings(toHoldings(out!), booked.in);
  const [load, missing] = [subtractHoldings(gained, lost), subtractHoldings(lost, gained)];
  const unbooked = skipToCount ? subtractHoldings(missing, machine.stock) : {};
  const withdraw = subtractHoldings(missing, unbooked);
  const lacking = safe ? subtractHoldings(load, safe.stock) : {};
  const describe = (holdings: Holdings): string | false =>
    !isEmpty(holdings) &&
    `${formatHoldings(holdings, defaultCurrency.code)} (${formatAllPieces(holdings)})`;
  const summary: SummaryRow[] = [
    [messages.booksGain, describe(load)],
    [messages.booksLose, describe(withdraw)],
    [messages.withNextCount, describe(unbooked)],
  ];
  const proposal: Proposal = {
    summary,
    // Only a barcode is doubted, since these pieces are not put into a tube now.
    warnings: Object.entries(addHoldings(load, missing)).flatMap(([code, pieces]) =>
      loadWarnings({ ...machine, capacity: {} }, code, pieces),
    ),
    mark: correctionMark(sequence, unbooked),
    send: sendAdjustment({ withdraw, load }),
  };
  const fillIn = (moved: Moved): void => {
    const cells = (holdings: Holdings): Record<string, TypedCounts> =>
      Object.fromEntries(
        codes.map((code) => [
          code,
          fillAllCells(mergeDenominations([], all[code] ?? {}), holdings[code] ?? {}),
        ]),
      );
    update({ out: cells(moved.out), in: cells(moved.in) });
  };
  const isValid = [...out!, ...cameIn!].every((column) => column.isValid);
  const isEmptyBooking = isEmpty({ ...load, ...withdraw });
  return (
    <>
      <div className="actions">
        {ifNeverMoved && (
          <button onClick={() => fillIn(ifNeverMoved)}>{messages.neverHappened}</button>
        )}
        <button onClick={() => fillIn(booked)}>{messages.asBooked}</button>
      </div>
      {codes.map((code) => (
        <CountsTable
          key={code}
          currency={code}
          denominations={mergeDenominations(denominationsOf(currencies, code), all[code] ?? {})}
          likely={mergeDenominations([], all[code] ?? {})}
          readOnly={directions.map((direction) => ({
            title: messages.booked[direction],
            pieces: booked[direction][code] ?? {},
          }))}
          inputs={directions.map((direction) => ({
            title: messages.really[direction],
            proposed: suggestion[direction][code],
            typed: draft[direction]?.[code],
            onChange: (typed) => update({ [direction]: { ...draft[direction], [code]: typed } }),
          }))}
        />
      ))}
      <Summary rows={summary} />
      {!isEmpty(lacking) && (
        <Notice tone="warn">{messages.safeLacks(formatAllPieces(lacking))}</Notice>
      )}
      {skipToCount && isEmptyBooking ? (
        <Form isValid={isValid} action={messages.toCount} onSubmit={() => skipToCount(unbooked)} />
      ) : (
        <BookingForm
          isValid={isValid}
          booking={booking}
          proposal={proposal}
          action={messages.bookDifference}
          noteField={{ label: common.reason }}
          notePrefix={`${common.corrects(sequence)}: `}
          isEmpty={isEmptyBooking}
          emptyText={messages.noDifference}
        />
      )}
    </>
  );
}
