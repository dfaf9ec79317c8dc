import { type InputHTMLAttributes, type ReactNode, useEffect, useId, useRef } from 'react';
import { ApiError } from '../api/client';
import { readCount } from '../numbers/parse';
import { common } from '../i18n/common';
import { number } from '../i18n/format';
import { words } from './messages';

interface InputProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  value: string | undefined;
  onChange: (text: string) => void;
  fault?: string;
}

function Input({ value = '', onChange, fault, ...rest }: InputProps): ReactNode {
  const faultId = useId();
  return (
    <>
      <input
        autoComplete="off"
        value={value}
        onChange={(event) => onChange(event.target.value)}
        aria-invalid={!!fault}
        aria-describedby={fault && faultId}
        {...rest}
      />
      {fault && (
        <span className="fault" id={faultId}>
          {fault}
        </span>
      )}
    </>
  );
}

export function Field({
  label,
  hint,
  ...input
}: InputProps & { label: string; hint?: string }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {hint && <span className="hint">{hint}</span>}
      <Input id={id} {...input} />
    </div>
  );
}

/** Hardly even a safe holds so many of one piece. */
export const TOO_MANY = 10_000;

interface CountProps {
  label: string;
  /** Enter goes down a column before it begins the next. */
  column: number;
  text: string | undefined;
  onChange: (text: string) => void;
  fault?: string;
}

/** One cell of a table of counts. */
export function CountInput({ label, column, text = '', onChange, fault }: CountProps): ReactNode {
  const { value, question } = readCount(text);
  const isRespelled = value !== undefined && !/^[\d\s]*$/.test(text);
  return (
    <>
      <Input
        className="count"
        // Unlike the numeric keypad, this one has * and +.
        inputMode="tel"
        aria-label={label}
        data-column={column}
        value={text}
        onChange={onChange}
        fault={question ?? fault}
      />
      {(value ?? 0) >= TOO_MANY && <span className="fault">{words.tooMany}</span>}
      {isRespelled && <output className="result">= {number(value)}</output>}
    </>
  );
}

/** The service's refusal, if it names this field or denomination. */
export function refusalOf(error: Error | null, subject: string | number): string | undefined {
  if (!(error instanceof ApiError)) return undefined;
  const { denomination, field } = error.problem.values ?? {};
  return String(denomination ?? field) === String(subject) ? error.message : undefined;
}

export function Choice({
  children,
  onChange,
  ...input
}: Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> & {
  children: string;
  onChange?: (checked: boolean) => void;
}): ReactNode {
  return (
    <label className="choice">
      <input type="checkbox" onChange={(event) => onChange?.(event.target.checked)} {...input} />{' '}
      {children}
    </label>
  );
}

export function Select({
  label,
  value,
  options,
  onChange,
}: {
  label: string;
  value: string;
  options: [value: string, label: string][];
  onChange: (value: string) => void;
}): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function DateChoice({
  date,
  onChange,
}: {
  date: string;
  onChange: (date: string) => void;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  // Not bound to the date, which would undo a half-typed one.
  useEffect(() => {
    if (input.current!.value !== date) input.current!.value = date;
  }, [date]);
  return (
    <input
      ref={input}
      type="date"
      aria-label={common.date}
      required
      min="2000-01-01"
      max="9999-12-31"
      onChange={({ target }) => target.validity.valid && onChange(target.value)}
    />
  );
}

/** What is shown once, ready to be copied. */
export function Secret({ label, value }: { label: string; value: string }): ReactNode {
  return (
    <Field
      label={label}
      className="secret"
      readOnly
      autoFocus
      value={value}
      onChange={() => undefined}
      onFocus={(event) => event.target.select()}
    />
  );
}
