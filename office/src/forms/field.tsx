import { type InputHTMLAttributes, type ReactNode, useEffect, useId, useRef } from 'react';
import { ApiError } from '../api/client';
import { common } from '../i18n/common';
import { formatNumber } from '../i18n/format';
import { parseCount } from '../numbers/parse';
import { messages } from './messages';

interface InputProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  value: string | undefined;
  onChange: (text: string) => void;
  error?: string;
}

function Input({ value = '', onChange, error, ...rest }: InputProps): ReactNode {
  const errorId = useId();
  return (
    <>
      <input
        autoComplete="off"
        value={value}
        onChange={(event) => onChange(event.target.value)}
        aria-invalid={!!error}
        aria-describedby={error && errorId}
        {...rest}
      />
      {error && (
        <span className="error" id={errorId}>
          {error}
        </span>
      )}
    </>
  );
}

interface FieldProps extends InputProps {
  label: string;
  hint?: string;
}

export function Field({ label, hint, ...input }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {hint && <span className="hint">{hint}</span>}
      <Input id={id} {...input} />
    </div>
  );
}

export const MAX_TEXT_LENGTH = 200;

/** A name or a note. If it is required, spaces alone will not do. */
export function TextField(field: FieldProps): ReactNode {
  const pattern = field.required ? '.*\\S.*' : undefined;
  return <Field maxLength={MAX_TEXT_LENGTH} pattern={pattern} {...field} />;
}

/** Even a safe rarely holds this many pieces of one denomination. */
export const SUSPICIOUS_COUNT = 10_000;

interface CountProps {
  label: string;
  /** The column's index, so that Enter moves down a column before it starts the next. */
  column: number;
  text: string | undefined;
  onChange: (text: string) => void;
  error?: string;
}

export function CountInput({ label, column, text = '', onChange, error }: CountProps): ReactNode {
  const { value, error: parseError } = parseCount(text);
  const showsResult = value !== undefined && !/^[\d\s]*$/.test(text);
  return (
    <>
      <Input
        className="count"
        // The telephone keypad has * and +, which the numeric one lacks.
        inputMode="tel"
        aria-label={label}
        data-column={column}
        value={text}
        onChange={onChange}
        error={parseError ?? error}
      />
      {(value ?? 0) >= SUSPICIOUS_COUNT && <span className="error">{messages.tooMany}</span>}
      {showsResult && <output className="result">= {formatNumber(value)}</output>}
    </>
  );
}

/** The message of an API error, if the error is about this piece. */
export function pieceError(
  error: Error | null,
  currency: string,
  value: number,
): string | undefined {
  const named = error instanceof ApiError ? error.problem.values?.currency : undefined;
  return (named ?? currency) === currency ? fieldError(error, value) : undefined;
}

/** The message of an API error, if the error is about this field or denomination. */
export function fieldError(error: Error | null, subject: string | number): string | undefined {
  if (!(error instanceof ApiError)) return undefined;
  const { denomination, field } = error.problem.values ?? {};
  return String(denomination ?? field) === String(subject) ? error.message : undefined;
}

interface CheckProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  children: string;
  onChange?: (checked: boolean) => void;
}

export function FormCheck({ children, onChange, ...input }: CheckProps): ReactNode {
  return (
    <label className="choice">
      <input type="checkbox" onChange={(event) => onChange?.(event.target.checked)} {...input} />{' '}
      {children}
    </label>
  );
}

interface SelectProps {
  label: string;
  value: string;
  options: [value: string, label: string][];
  required?: boolean;
  onChange: (value: string) => void;
}

export function Select({ label, value, options, required, onChange }: SelectProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        value={value}
        required={required}
        onChange={(event) => onChange(event.target.value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface DatePickerProps {
  date: string;
  onChange: (date: string) => void;
}

export function DatePicker({ date, onChange }: DatePickerProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  // The input is uncontrolled, since a controlled one would reset a half-typed date.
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
