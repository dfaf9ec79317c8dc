import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { ApiError } from '../api/client';
import { common } from '../i18n/common';
import { Notice } from '../layout/primitives';
import { messages } from './messages';

export interface FormProps {
  /** Called only while no typed value is in question. */
  onSubmit: () => void;
  isValid?: boolean;
  busy?: boolean;
  error?: Error | null;
  action: string;
  /** Only where one stray Enter can do no harm. */
  submitOnEnter?: boolean;
  /** Its button is not the main one of the screen. */
  quiet?: boolean;
  /** More buttons. */
  extraButtons?: ReactNode;
  children?: ReactNode;
}

/** People press Enter after a figure, and so does a barcode scanner. */
function goToNextField(event: KeyboardEvent<HTMLFormElement>): void {
  const { target, currentTarget: form } = event;
  if (event.key !== 'Enter' || !(target instanceof HTMLInputElement)) return;
  event.preventDefault();
  const tables = [...form.querySelectorAll('table')];
  const fields = [
    ...form.querySelectorAll<HTMLInputElement>(
      'input:not([type=checkbox], [type=radio]), button[type=submit]',
    ),
  ];
  const ordered = fields.flatMap((field) => {
    const table = tables.find((candidate) => candidate.contains(field));
    if (!table) return [field];
    const cells = fields.filter((cell) => table.contains(cell));
    return field === cells[0]
      ? cells.sort((a, b) => Number(a.dataset.column) - Number(b.dataset.column))
      : [];
  });
  const next = ordered.includes(target) ? ordered[ordered.indexOf(target) + 1] : undefined;
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

export function Form({
  onSubmit,
  isValid = true,
  busy = false,
  error,
  action,
  submitOnEnter,
  quiet,
  extraButtons,
  children,
}: FormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [invalidSubmits, setInvalidSubmits] = useState(0);
  useEffect(() => {
    if (error ?? invalidSubmits)
      form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [error, invalidSubmits]);
  return (
    <form
      ref={form}
      onKeyDown={submitOnEnter ? undefined : goToNextField}
      onSubmit={(event) => {
        event.preventDefault();
        if (!isValid) setInvalidSubmits(invalidSubmits + 1);
        else if (!busy) onSubmit();
      }}
    >
      {children}
      {!isValid && invalidSubmits > 0 && <Notice tone="bad">{messages.fixErrorsFirst}</Notice>}
      {error && (
        <Notice tone="bad">
          {error.message} {error instanceof ApiError && !submitOnEnter && messages.nothingChanged}
        </Notice>
      )}
      <div className="actions">
        <button type="submit" className={quiet ? undefined : 'primary'} aria-disabled={busy}>
          {busy ? common.sending : action}
        </button>
        {extraButtons}
      </div>
    </form>
  );
}
