import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { ApiError } from '../api/client';
import { Notice } from '../layout/primitives';
import { common } from '../i18n/common';
import { words } from './messages';

export interface FormProps {
  /** Called only while no typed value is in question. */
  onSubmit: () => void;
  legible?: boolean;
  busy?: boolean;
  error?: Error | null;
  action: string;
  /** Only where one stray Enter can do no harm. */
  enterSubmits?: boolean;
  /** Its button is not the main one of the screen. */
  quiet?: boolean;
  /** More buttons. */
  beside?: ReactNode;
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
  legible = true,
  busy = false,
  error,
  action,
  enterSubmits,
  quiet,
  beside,
  children,
}: FormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [stumbles, setStumbles] = useState(0);
  useEffect(() => {
    if (error ?? stumbles) form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [error, stumbles]);
  return (
    <form
      ref={form}
      onKeyDown={enterSubmits ? undefined : goToNextField}
      onSubmit={(event) => {
        event.preventDefault();
        if (!legible) setStumbles(stumbles + 1);
        else if (!busy) onSubmit();
      }}
    >
      {children}
      {!legible && stumbles > 0 && <Notice tone="bad">{words.lookFirst}</Notice>}
      {error && (
        <Notice tone="bad">
          {error.message} {error instanceof ApiError && !enterSubmits && words.nothingChanged}
        </Notice>
      )}
      <div className="actions">
        <button type="submit" className={quiet ? undefined : 'primary'} aria-disabled={busy}>
          {busy ? common.sending : action}
        </button>
        {beside}
      </div>
    </form>
  );
}
