import { type InputHTMLAttributes, type ReactNode, useId } from 'react';
import { Refusal } from '../api/client';
import { readCount, type TypedCounts } from '../numbers/typed-numbers';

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

interface CountProps {
  label: string;
  denomination: number;
  counts: TypedCounts;
  onChange: (counts: TypedCounts) => void;
  fault?: string;
}

/** One cell of a table of counts. */
export function CountInput({
  label,
  denomination,
  counts,
  onChange,
  fault,
}: CountProps): ReactNode {
  return (
    <Input
      className="count"
      inputMode="numeric"
      aria-label={label}
      value={counts[denomination]}
      onChange={(text) => onChange({ ...counts, [denomination]: text })}
      fault={readCount(counts[denomination]).question ?? fault}
    />
  );
}

/** The service's refusal, if it names this field or denomination. */
export function refusalOf(error: Error | null, subject: string | number): string | undefined {
  if (!(error instanceof Refusal)) return undefined;
  const named =
    /denomination (\d+(?:\.\d+)?)/.exec(error.message)?.[1] ?? error.message.split(' ')[0];
  return named === String(subject) ? error.message : undefined;
}

/** Its form cannot be sent until it is ticked. */
export function Confirm({ children }: { children: string }): ReactNode {
  return (
    <label className="choice">
      <input type="checkbox" required /> {children}
    </label>
  );
}
