import { type ReactNode, useState } from 'react';
import { useLaneName } from '../api/app-context';
import { ConfirmDialog, Summary, type SummaryRow } from '../forms/confirm-dialog';
import { FormCheck, MAX_TEXT_LENGTH, TextField } from '../forms/field';
import { Form, type FormProps } from '../forms/form';
import { common } from '../i18n/common';
import { Notice } from '../layout/primitives';
import { EntryLines } from './entry-line';
import { messages } from './messages';
import type { Booking, Submission } from './use-booking';
import { hasConflict } from './use-new-entries';

/** What a form would book with its current values. */
export interface Proposal extends Omit<Submission, 'note'> {
  /** Likely mistakes. A proposal with warnings can be booked only with a note. */
  warnings?: string[];
  /** What the user should know before confirming, although it is no mistake. */
  remarks?: string[];
}

interface Props extends Pick<FormProps, 'action' | 'isValid' | 'extraButtons' | 'children'> {
  booking: Booking;
  proposal: Proposal;
  /** Gives the form a required field, whose text is the booking's note. */
  noteField?: { label: string; hint?: string };
  /** Goes before the note in the books. */
  notePrefix?: string;
  isEmpty?: boolean;
  emptyText?: string;
}

/** Every booking uses this form, which shows a summary and warnings before it sends. */
export function BookingForm({
  booking,
  proposal,
  noteField,
  notePrefix = '',
  isEmpty,
  emptyText = messages.enterSomething,
  children,
  ...form
}: Props): ReactNode {
  const name = useLaneName()(booking.machine);
  // A snapshot of the proposal, so that polling cannot change what the user is confirming.
  const [confirming, setConfirming] = useState<Proposal>();
  // The dialog's note is in no draft, so that an abandoned one cannot come back on another booking.
  const [dialogNote, setDialogNote] = useState('');
  const [wasSubmitted, setSubmitted] = useState(false);
  const { machine, newEntries, pendingStatus, request } = booking;
  const { warnings = [], remarks = [] } = confirming ?? {};
  const note = (noteField ? booking.note : dialogNote).trim();
  const review = (): void => {
    setSubmitted(true);
    const summary: SummaryRow[] = [
      [machine.safe ? common.safe : common.lane, name !== common.safe && name],
      ...proposal.summary,
    ];
    if (noteField) summary.push([noteField.label, note]);
    if (hasConflict(newEntries) && pendingStatus !== 'unknown')
      document.querySelector<HTMLElement>('.new-entries')?.focus();
    else if (!isEmpty) setConfirming({ ...proposal, summary });
  };
  return (
    <>
      <Form
        {...form}
        request={{ ...request, error: pendingStatus === 'unknown' ? null : request.error }}
        onSubmit={review}
      >
        {noteField && (
          <TextField
            {...noteField}
            required
            maxLength={MAX_TEXT_LENGTH - notePrefix.length}
            value={booking.note}
            onChange={booking.setNote}
          />
        )}
        {children}
        {isEmpty && wasSubmitted && <Notice tone="warn">{emptyText}</Notice>}
        {!request.isPending && <NewEntriesNotice booking={booking} />}
        {pendingStatus && <Notice tone="warn">{messages[pendingStatus]}</Notice>}
      </Form>
      {confirming && (
        <ConfirmDialog
          title={form.action}
          action={messages.confirm}
          onBack={() => {
            setConfirming(undefined);
            setDialogNote('');
          }}
          onConfirm={() => {
            booking.submit({ ...confirming, note: notePrefix + note || undefined });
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
          {noteField ? (
            warnings.length > 0 && <FormCheck required>{messages.isRight}</FormCheck>
          ) : (
            <TextField
              label={common.note}
              hint={warnings.length > 0 ? messages.sayWhy : messages.optional}
              required={warnings.length > 0}
              value={dialogNote}
              onChange={setDialogNote}
            />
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
        <div className="actions">
          <button type="button" onClick={acknowledge}>
            {messages.checked}
          </button>
          {manualEntries.length > 0 && (
            <button type="button" onClick={booking.restart}>
              {common.startOver}
            </button>
          )}
        </div>
      </Notice>
    </div>
  );
}
