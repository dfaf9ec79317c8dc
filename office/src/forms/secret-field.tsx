import { type ReactNode, useId, useRef, useState } from 'react';
import { messages } from './messages';

/** What surely fits one line on a phone. */
const SECRET_LINE_LENGTH = 24;

/** Shows a new key or password whole, and copies it. */
export function SecretField({ label, value }: { label: string; value: string }): ReactNode {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const [isCopied, setCopied] = useState(false);
  const copy = (): void => {
    field.current!.select();
    // `navigator.clipboard` is missing from pages served over plain HTTP.
    setCopied(document.execCommand('copy'));
  };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <textarea
        id={id}
        ref={field}
        className="secret"
        rows={Math.ceil(value.length / SECRET_LINE_LENGTH)}
        readOnly
        autoFocus
        value={value}
        onFocus={(event) => event.target.select()}
      />
      <div className="actions">
        <button type="button" onClick={copy}>
          {messages.copy}
        </button>
        <span role="status">{isCopied && messages.copied}</span>
      </div>
    </div>
  );
}
