import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { ApiError } from '../api/client';
import { common } from '../i18n/common';
import { ErrorNotice, Notice } from '../layout/primitives';
import { messages } from './messages';

export interface FormProps {
  /** Called only if the form is valid and not busy. */
  onSubmit: () => void;
  isValid?: boolean;
  /** The request that the form sends, such as a mutation. An edit resets it, since its result is then old. */
  request?: { isPending: boolean; error: Error | null; reset: () => void };
  action: string;
  /** By default Enter moves to the next field. Set this only where a stray submit is harmless. */
  submitOnEnter?: boolean;
  /** Set if an earlier request of the form has changed something, so that a refusal does not deny it. */
  isPartlyDone?: boolean;
  /** Styles the submit button as a secondary one. */
  quiet?: boolean;
  extraButtons?: ReactNode;
  children?: ReactNode;
}

/** Enter must not submit, since people and barcode scanners press it after each figure. */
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
  request,
  action,
  submitOnEnter,
  isPartlyDone,
  quiet,
  extraButtons,
  children,
}: FormProps): ReactNode {
  const { isPending: busy = false, error } = request ?? {};
  const form = useRef<HTMLFormElement>(null);
  const [invalidSubmits, setInvalidSubmits] = useState(0);
  if (isValid && invalidSubmits > 0) setInvalidSubmits(0);
  useEffect(() => {
    if (error ?? invalidSubmits)
      form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [error, invalidSubmits]);
  return (
    <form
      ref={form}
      onKeyDown={submitOnEnter ? undefined : goToNextField}
      onChange={() => busy || request?.reset()}
      onSubmit={(event) => {
        event.preventDefault();
        if (!isValid) setInvalidSubmits(invalidSubmits + 1);
        else if (!busy) onSubmit();
      }}
    >
      {children}
      {!isValid && invalidSubmits > 0 && <Notice tone="bad">{messages.fixErrorsFirst}</Notice>}
      {error && (
        <ErrorNotice error={error}>
          {error instanceof ApiError && !submitOnEnter && !isPartlyDone && messages.nothingChanged}
        </ErrorNotice>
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
