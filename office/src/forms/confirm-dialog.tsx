import { type ReactNode, useEffect, useId, useRef } from 'react';
import { common } from '../i18n/common';
import { Form } from './form';

/** A row without a figure is left out. */
export type SummaryRow = [label: string, figure: string | false | null | undefined];

export function Summary({ rows }: { rows: SummaryRow[] }): ReactNode {
  const present = rows.filter(([, figure]) => figure);
  return (
    <dl className="sums">
      {present.map(([label, figure], index) => (
        <div key={index}>
          <dt>{label}</dt>
          <dd>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The second tap of a double tap would land on whatever takes the dialog's place. */
const DOUBLE_TAP_MS = 500;

interface Props {
  title: string;
  action: string;
  onConfirm: () => void;
  onBack: () => void;
  children: ReactNode;
}

/** The dialog focuses its title and ignores double clicks, so that nobody confirms by accident. */
export function ConfirmDialog({ title, action, onConfirm, onBack, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    dialog.current!.showModal();
    dialog.current!.querySelector('h2')!.focus();
  }, []);
  return (
    <dialog
      ref={dialog}
      className="card"
      aria-labelledby={titleId}
      onClose={onBack}
      onClickCapture={(event) => {
        if (event.detail < 2 || !(event.target instanceof HTMLButtonElement)) return;
        event.preventDefault();
        event.stopPropagation();
      }}
    >
      <h2 id={titleId} tabIndex={-1}>
        {title}
      </h2>
      <Form
        action={action}
        onSubmit={() => {
          document.body.animate({ pointerEvents: ['none', 'none'] }, DOUBLE_TAP_MS);
          onConfirm();
        }}
        extraButtons={
          <button type="button" onClick={() => dialog.current!.close()}>
            {common.back}
          </button>
        }
      >
        {children}
      </Form>
    </dialog>
  );
}
