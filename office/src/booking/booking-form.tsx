import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Pieces } from '../api/client';
import { ConfirmDialog, Summary, type SummaryRow } from '../forms/confirm-dialog';
import { Field } from '../forms/field';
import { Form, type FormProps } from '../forms/form';
import { common } from '../i18n/common';
import { formatMoney, formatNumber } from '../i18n/format';
import { Notice } from '../layout/primitives';
import { mergeDenominations, totalValue } from '../numbers/pieces';
import { EntryLine } from './entry-line';
import { messages } from './messages';
import type { Booking, SendBooking } from './use-booking';
import type { NewEntries } from './use-new-entries';

/** What a form would book with its current values. */
export interface Proposal {
  summary: SummaryRow[];
  /** Likely mistakes. A proposal with warnings can be booked only with a note. */
  warnings?: string[];
  send: SendBooking;
}

interface Props extends Pick<FormProps, 'action' | 'isValid' | 'extraButtons' | 'children'> {
  booking: Booking;
  proposal: Proposal;
  requiredNoteLabel?: string;
  isEmpty?: boolean;
}

/** Every booking uses this form, which shows a summary and warnings before it sends. */
export function BookingForm({
  booking,
  proposal,
  requiredNoteLabel,
  isEmpty,
  isValid = true,
  children,
  ...form
}: Props): ReactNode {
  // A snapshot of the proposal, so that polling cannot change what the user is confirming.
  const [confirming, setConfirming] = useState<Proposal>();
  const [note, setNote] = useState('');
  const [wasSubmitted, setSubmitted] = useState(false);
  const { newEntries, pendingStatus } = booking;
  const hasNewEntries = newEntries.manualEntries.length + newEntries.otherCount > 0;
  const warnings = confirming?.warnings ?? [];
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
        isValid={isValid}
        busy={booking.busy}
        error={pendingStatus === 'unknown' ? null : booking.error}
        onSubmit={() => {
          setSubmitted(true);
          if (hasNewEntries && pendingStatus !== 'unknown')
            document.querySelector<HTMLElement>('.new-entries')?.focus();
          else if (!isEmpty)
            setConfirming({
              ...proposal,
              summary: [
                ...proposal.summary,
                ...(requiredNoteLabel ? [[requiredNoteLabel, note.trim()] as SummaryRow] : []),
              ],
            });
        }}
      >
        {requiredNoteLabel && noteField(requiredNoteLabel, true)}
        {children}
        {isEmpty && wasSubmitted && <Notice tone="warn">{messages.enterSomething}</Notice>}
        {!booking.busy && <NewEntriesNotice newEntries={newEntries} />}
        {pendingStatus && (
          <Notice tone="warn">
            {pendingStatus === 'unknown' ? messages.unknown : messages.notBooked}
          </Notice>
        )}
      </Form>
      {confirming && (
        <ConfirmDialog
          title={form.action}
          action={messages.confirm}
          onBack={() => setConfirming(undefined)}
          onConfirm={() => {
            booking.submit({ ...confirming, note: note.trim() || undefined });
            setConfirming(undefined);
          }}
        >
          <Summary rows={confirming.summary} />
          {warnings.length > 0 && (
            <Notice tone="warn">
              <strong>{messages.checkFirst}</strong>
              <ul>
                {warnings.map((text, i) => (
                  <li key={i}>{text}</li>
                ))}
              </ul>
            </Notice>
          )}
          {!requiredNoteLabel &&
            noteField(
              common.note,
              warnings.length > 0,
              warnings.length > 0 ? messages.sayWhy : messages.optional,
            )}
        </ConfirmDialog>
      )}
    </>
  );
}

export function NewEntriesNotice({
  newEntries: { manualEntries, otherCount, acknowledge, isSafe },
}: {
  newEntries: NewEntries;
}): ReactNode {
  if (manualEntries.length + otherCount === 0) return null;
  return (
    <div className="new-entries" tabIndex={-1}>
      <Notice tone="warn">
        <strong>{messages.cashMoved}</strong>
        <ul>
          {manualEntries.map((entry) => (
            <li key={entry.sequence}>
              <EntryLine entry={entry} isSafe={isSafe} />
            </li>
          ))}
          {otherCount > 0 && <li>{messages.soldSince(otherCount)}</li>}
        </ul>
        <button type="button" onClick={acknowledge}>
          {messages.checked}
        </button>
      </Notice>
    </div>
  );
}

interface BookingSuccessProps {
  result: NonNullable<Booking['result']>;
  children?: ReactNode;
}

/** Replaces a form after its booking, and takes over the keyboard focus. */
export function BookingSuccess({ result, children }: BookingSuccessProps): ReactNode {
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => panel.current?.focus(), []);
  return (
    <div ref={panel} tabIndex={-1} className="stack">
      <Notice tone="good">
        <strong>{messages.booked}</strong>{' '}
        {'earlierEntry' in result && (
          <>
            {messages.earlier} <EntryLine entry={result.earlierEntry} isSafe={result.isSafe} />
          </>
        )}
      </Notice>
      {'summary' in result && <Summary rows={result.summary} />}
      {children && <div className="actions">{children}</div>}
    </div>
  );
}

interface SafeShortageProps {
  missing: Pieces;
  currency: string;
  children?: ReactNode;
}

export function SafeShortage({ missing, currency, children }: SafeShortageProps): ReactNode {
  if (totalValue(missing) === 0) return null;
  const pieces = mergeDenominations([], missing).map(
    (value) => `${formatNumber(missing[value]!)} × ${formatMoney(value, currency)}`,
  );
  return (
    <Notice tone="warn">
      <p>{messages.safeShortage(pieces.join(', '))}</p>
      {children}
    </Notice>
  );
}
