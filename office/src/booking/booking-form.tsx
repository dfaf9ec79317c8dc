import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Pieces } from '../api/client';
import { Confirmation, type Line, Sums } from '../forms/confirm-dialog';
import { Field } from '../forms/field';
import { Form, type FormProps } from '../forms/form';
import { Notice } from '../layout/primitives';
import { withHeld, worth } from '../numbers/pieces';
import { common } from '../i18n/common';
import { money, number } from '../i18n/format';
import { EntryLine } from './entry-line';
import type { Booking, Send } from './use-booking';
import type { Moves } from './use-new-entries';
import { words } from './messages';

/** What a form would book just now. */
export interface Proposal {
  sums: Line[];
  /** What looks like a slip. It is booked only with a note. */
  doubts?: string[];
  send: Send;
}

interface Props extends Pick<FormProps, 'action' | 'legible' | 'beside' | 'children'> {
  booking: Booking;
  proposal: Proposal;
  /** The label of a note that is always needed. */
  asks?: string;
  isEmpty?: boolean;
}

/** The one form of everything that books: it is confirmed with its sums, and guards against slips. */
export function BookingForm({
  booking,
  proposal,
  asks,
  isEmpty,
  legible = true,
  children,
  ...form
}: Props): ReactNode {
  // What is confirmed is what was shown, whatever the page has read since.
  const [shown, setShown] = useState<Proposal>();
  const [note, setNote] = useState('');
  const [wasPressed, setPressed] = useState(false);
  const { moves, doubt } = booking;
  const hasMoved = moves.byHand.length + moves.others > 0;
  const doubts = shown?.doubts ?? [];
  const noteField = (label: string, required: boolean, hint?: string): ReactNode => (
    <Field
      label={label}
      hint={hint}
      required={required}
      pattern={required ? '.*\\S.*' : undefined}
      maxLength={200}
      value={note}
      onChange={setNote}
    />
  );
  return (
    <>
      <Form
        {...form}
        legible={legible}
        busy={booking.busy}
        error={doubt === 'unknown' ? null : booking.error}
        onSubmit={() => {
          setPressed(true);
          if (hasMoved && doubt !== 'unknown')
            document.querySelector<HTMLElement>('.moves')?.focus();
          else if (!isEmpty)
            setShown({
              ...proposal,
              sums: [...proposal.sums, ...(asks ? [[asks, note.trim()] as Line] : [])],
            });
        }}
      >
        {asks && noteField(asks, true)}
        {children}
        {isEmpty && wasPressed && <Notice tone="warn">{words.enterSomething}</Notice>}
        {!booking.busy && <MovesNotice moves={moves} />}
        {doubt && (
          <Notice tone="warn">{doubt === 'unknown' ? words.unknown : words.notBooked}</Notice>
        )}
      </Form>
      {shown && (
        <Confirmation
          title={form.action}
          action={words.confirm}
          onBack={() => setShown(undefined)}
          onConfirm={() => {
            booking.book(shown.send, shown.sums, note.trim() || undefined);
            setShown(undefined);
          }}
        >
          <Sums lines={shown.sums} />
          {doubts.length > 0 && (
            <Notice tone="warn">
              <strong>{words.checkFirst}</strong>
              <ul>
                {doubts.map((text, at) => (
                  <li key={at}>{text}</li>
                ))}
              </ul>
            </Notice>
          )}
          {!asks &&
            noteField(
              common.note,
              doubts.length > 0,
              doubts.length > 0 ? words.sayWhy : words.optional,
            )}
        </Confirmation>
      )}
    </>
  );
}

export function MovesNotice({
  moves: { byHand, others, acknowledge, atSafe },
}: {
  moves: Moves;
}): ReactNode {
  if (byHand.length + others === 0) return null;
  return (
    <div className="moves" tabIndex={-1}>
      <Notice tone="warn">
        <strong>{words.moved}</strong>
        <ul>
          {byHand.map((entry) => (
            <li key={entry.sequence}>
              <EntryLine entry={entry} atSafe={atSafe} />
            </li>
          ))}
          {others > 0 && <li>{words.soldSince(others)}</li>}
        </ul>
        <button type="button" onClick={acknowledge}>
          {words.checked}
        </button>
      </Notice>
    </div>
  );
}

/** Takes the place of a form that is booked, and the focus with it. */
export function Booked({
  done,
  children,
}: {
  done: NonNullable<Booking['done']>;
  children?: ReactNode;
}): ReactNode {
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => panel.current?.focus(), []);
  return (
    <div ref={panel} tabIndex={-1} className="stack">
      <Notice tone="good">
        <strong>{words.booked}</strong>{' '}
        {'earlier' in done && (
          <>
            {words.earlier} <EntryLine entry={done.earlier} atSafe={done.atSafe} />
          </>
        )}
      </Notice>
      {'sums' in done && <Sums lines={done.sums} />}
      {children && <div className="actions">{children}</div>}
    </div>
  );
}

export function SafeLacks({
  lacking,
  currency,
  children,
}: {
  lacking: Pieces;
  currency: string;
  children?: ReactNode;
}): ReactNode {
  if (worth(lacking) === 0) return null;
  const pieces = withHeld([], lacking).map(
    (value) => `${number(lacking[value]!)} × ${money(value, currency)}`,
  );
  return (
    <Notice tone="warn">
      <p>{words.safeLacks(pieces.join(', '))}</p>
      {children}
    </Notice>
  );
}
