import { type ReactNode, useState } from 'react';
import { ConfirmDialog } from './confirm-dialog';
import { Form, type FormProps } from './form';

interface Props extends FormProps {
  /** What follows for the cash or for somebody's rights. Without any, the form is sent at once. */
  consequences: (string | false | null | undefined)[];
  confirmLabel: string;
}

/** A form for a change that is more than a name. It first says what will happen. */
export function ConfirmedForm({ consequences, confirmLabel, onSubmit, ...form }: Props): ReactNode {
  const [isConfirming, setConfirming] = useState(false);
  const texts = consequences.filter((text): text is string => !!text);
  return (
    <>
      <Form {...form} onSubmit={texts.length > 0 ? () => setConfirming(true) : onSubmit} />
      {isConfirming && (
        <ConfirmDialog
          title={form.action}
          action={confirmLabel}
          onBack={() => setConfirming(false)}
          onConfirm={() => {
            setConfirming(false);
            onSubmit();
          }}
        >
          <ul className="entry-lines">
            {texts.map((text) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
        </ConfirmDialog>
      )}
    </>
  );
}
