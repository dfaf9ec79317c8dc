import { type ReactNode, useState } from 'react';
import { ConfirmDialog, Summary, type SummaryRow } from '../forms/confirm-dialog';
import { MAX_TEXT_LENGTH, TextField } from '../forms/field';
import { Form, type FormProps } from '../forms/form';
import { useDraft } from '../forms/use-draft';
import { common, machineName } from '../i18n/common';
import { Notice } from '../layout/primitives';
import { EntryLines } from './entry-line';
import { messages } from './messages';
import type { Booking, BookingStep } from './use-booking';
import { hasConflict } from './use-new-entries';

/** What a form would book with its current values. */
export interface Proposal {
  summary: SummaryRow[];
  /** Likely mistakes. A proposal with warnings can be booked only with a note. */
  warnings?: string[];
  /** What the user should know before confirming, although it is no mistake. */
  remarks?: string[];
  steps: BookingStep[];
}

interface Props extends Pick<FormProps, 'action' | 'isValid' | 'extraButtons' | 'children'> {
  booking: Booking;
  proposal: Proposal;
  requiredNoteLabel?: string;
  /** Goes before the note in the books. */
  notePrefix?: string;
  isEmpty?: boolean;
}

/** Every booking uses this form, which shows a summary and warnings before it sends. */
export function BookingForm({
  booking,
  proposal,
  requiredNoteLabel,
  notePrefix = '',
  isEmpty,
  children,
  ...form
}: Props): ReactNode {
  // A snapshot of the proposal, so that polling cannot change what the user is confirming.
  const [confirming, setConfirming] = useState<Proposal>();
  const [{ note }, updateNote] = useDraft(`note ${booking.draftKey}`, { note: '' });
  const [wasSubmitted, setSubmitted] = useState(false);
  const { machine, newEntries, bookedPart, pendingStatus } = booking;
  const { warnings = [], remarks = [] } = confirming ?? {};
  const error = pendingStatus === 'unknown' || bookedPart.length > 0 ? null : booking.error;
  const noteField = (label: string, required: boolean, hint?: string): ReactNode => (
    <TextField
      label={label}
      hint={hint}
      required={required}
      maxLength={MAX_TEXT_LENGTH - notePrefix.length}
      value={note}
      onChange={(text) => updateNote({ note: text })}
    />
  );
  const review = (): void => {
    setSubmitted(true);
    const summary: SummaryRow[] = [
      [machine.safe ? common.safe : common.lane, machineName(machine)],
      ...proposal.summary,
    ];
    if (requiredNoteLabel) summary.push([requiredNoteLabel, note.trim()]);
    if (hasConflict(newEntries) && pendingStatus !== 'unknown')
      document.querySelector<HTMLElement>('.new-entries')?.focus();
    else if (!isEmpty) setConfirming({ ...proposal, summary });
  };
  return (
    <>
      <Form {...form} request={{ isPending: booking.busy, error }} onSubmit={review}>
        {requiredNoteLabel && noteField(requiredNoteLabel, true)}
        {children}
        {isEmpty && wasSubmitted && <Notice tone="warn">{messages.enterSomething}</Notice>}
        {!booking.busy && <NewEntriesNotice booking={booking} />}
        {bookedPart.length > 0 && (
          <Notice tone="warn">
            {messages.inPart}
            <EntryLines entries={bookedPart} machine={machine} />
            {booking.error?.message}
          </Notice>
        )}
        {pendingStatus && <Notice tone="warn">{messages[pendingStatus]}</Notice>}
      </Form>
      {confirming && (
        <ConfirmDialog
          title={form.action}
          action={messages.confirm}
          onBack={() => setConfirming(undefined)}
          onConfirm={() => {
            booking.submit({ ...confirming, note: notePrefix + note.trim() || undefined });
            setConfirming(undefined);
          }}
        >
          <Summary rows={confirming.summary} />
          {remarks.map((text) => (
            <Notice key={text} tone="plain">
              {text}
            </Notice>
          ))}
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

export function NewEntriesNotice({ booking }: { booking: Booking }): ReactNode {
  const { manualEntries, otherCount, acknowledge } = booking.newEntries;
  if (!hasConflict(booking.newEntries)) return null;
  return (
    <div className="new-entries" tabIndex={-1}>
      <Notice tone="warn">
        <strong>{messages.cashMoved}</strong>
        <EntryLines entries={manualEntries} machine={booking.machine} />
        {otherCount > 0 && <p>{messages.soldSince(otherCount)}</p>}
        <button type="button" onClick={() => acknowledge()}>
          {messages.checked}
        </button>
      </Notice>
    </div>
  );
}
