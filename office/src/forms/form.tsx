import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Refusal } from '../api/client';
import { inWords } from '../words/entry-words';
import { Field, refusalOf } from './field';
import { moment } from '../words/format';
import { Notice } from '../layout/notice';
import { useShop } from '../api/shop';
import type { Booking } from '../booking/use-booking';

interface FormProps {
  /** Called only while no typed value is in question. */
  onSubmit: () => void;
  legible?: boolean;
  busy: boolean;
  error: Error | null;
  action: string;
  /** More buttons. */
  beside?: ReactNode;
  children?: ReactNode;
}

export function Form({
  onSubmit,
  legible = true,
  busy,
  error,
  action,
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
      onSubmit={(event) => {
        event.preventDefault();
        if (!legible) setStumbles(stumbles + 1);
        else if (!busy) onSubmit();
      }}
    >
      {children}
      {!legible && stumbles > 0 && <Notice tone="bad">Look at the marked fields first.</Notice>}
      {error && (
        <Notice tone="bad">
          {error.message}{' '}
          {error instanceof Refusal
            ? 'Nothing was changed.'
            : 'It may have gone through. Press the button again: it will not count twice.'}
        </Notice>
      )}
      <div className="actions">
        <button className="primary" aria-disabled={busy}>
          {busy ? 'Sending…' : action}
        </button>
        {beside}
      </div>
    </form>
  );
}

/** Takes the place of a form that is booked, and the focus with it. */
export function Booked({
  booking,
  what,
  children,
}: {
  booking: Booking;
  what: string;
  children?: ReactNode;
}): ReactNode {
  const { home, timeZone } = useShop();
  const { done, earlier } = booking;
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => panel.current?.focus(), []);
  return (
    <div ref={panel} tabIndex={-1}>
      <Notice tone="good">
        <strong>{what} is booked.</strong>{' '}
        {done === 'earlier' && 'Your earlier attempt had gone through. '}
        {earlier
          ? `${moment(earlier.at, timeZone)}: ${inWords(earlier, home.code)}`
          : done === 'earlier' && "The lane's entries show its figures."}
      </Notice>
      {children && <div className="actions">{children}</div>}
    </div>
  );
}

export function NoteField(props: {
  value: string;
  onChange: (note: string) => void;
  error: Error | null;
}): ReactNode {
  return (
    <Field
      label="Note"
      hint="Who, and why. Optional."
      maxLength={200}
      value={props.value}
      onChange={props.onChange}
      fault={refusalOf(props.error, 'note')}
    />
  );
}
