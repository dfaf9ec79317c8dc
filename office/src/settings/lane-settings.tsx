import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { answer, api, type Machine, type Pieces } from '../api/client';
import { queries } from '../api/queries';
import { CountInput, Field, refusalOf } from '../forms/field';
import { Form } from '../forms/form';
import { money } from '../words/format';
import { Notice } from '../layout/notice';
import { useShop } from '../api/shop';
import { asTyped, readAmount, readCount, readCounts } from '../numbers/typed-numbers';
import { dropDraft, useDraft } from '../forms/use-draft';

export function LaneSettings({ machine }: { machine: Machine }): ReactNode {
  const { home } = useShop();
  const name = `settings ${machine.id}`;
  const [draft, changeDraft] = useDraft(name, {
    name: machine.name ?? '',
    capacity: asTyped(machine.capacity),
    cashboxOnly: machine.cashboxOnly,
    maxChangePieces: String(machine.maxChangePieces ?? ''),
    maxPayout: String(machine.maxPayout ?? ''),
  });
  const [maxPieces, maxPayout] = [readCount(draft.maxChangePieces), readAmount(draft.maxPayout)];
  const save = useMutation({
    mutationFn: () => {
      // Unlike a count, a capacity of 0 is not the same as a blank.
      const limits = home.denominations.map((value) => [
        value,
        readCount(draft.capacity[value]).value,
      ]);
      const body = {
        name: draft.name.trim() || null,
        capacity: Object.fromEntries(limits.filter(([, most]) => most !== undefined)) as Pieces,
        cashboxOnly: home.denominations.filter((value) => draft.cashboxOnly.includes(value)),
        maxChangePieces: maxPieces.value ?? null,
        maxPayout: maxPayout.value ?? null,
      };
      return answer(
        api.PUT('/api/v1/Machines/{id}', { params: { path: { id: machine.id } }, body }),
      );
    },
    onSuccess: () => {
      dropDraft(name);
      void queries.invalidateQueries();
    },
  });
  const change: typeof changeDraft = (changed) => {
    save.reset();
    changeDraft(changed);
  };
  const toggle = (value: number, only: boolean): void =>
    change({
      cashboxOnly: [
        ...draft.cashboxOnly.filter((other) => other !== value),
        ...(only ? [value] : []),
      ],
    });
  const legible = readCounts(draft.capacity).legible && !maxPieces.question && !maxPayout.question;

  return (
    <section className="card">
      <h2>Settings of {machine.id}</h2>
      <Form
        action="Save"
        onSubmit={() => save.mutate()}
        legible={legible}
        busy={save.isPending}
        error={save.error}
      >
        <Field
          label="Name"
          maxLength={200}
          value={draft.name}
          onChange={(text) => change({ name: text })}
          fault={refusalOf(save.error, 'name')}
        />
        <table className="counts">
          <caption>How many pieces each tube holds. A blank is no limit.</caption>
          <thead>
            <tr>
              <th scope="col">Piece</th>
              <th scope="col">Capacity</th>
              <th scope="col">Never paid out</th>
            </tr>
          </thead>
          <tbody>
            {home.denominations.map((value) => (
              <tr key={value}>
                <th scope="row">{money(value, home.code)}</th>
                <td>
                  <CountInput
                    label={`Capacity ${money(value, home.code)}`}
                    denomination={value}
                    counts={draft.capacity}
                    onChange={(capacity) => change({ capacity })}
                    fault={refusalOf(save.error, value)}
                  />
                </td>
                <td>
                  <input
                    type="checkbox"
                    aria-label={`Never paid out ${money(value, home.code)}`}
                    checked={draft.cashboxOnly.includes(value)}
                    onChange={(event) => toggle(value, event.target.checked)}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        <Field
          label="Most pieces in one change"
          hint="A blank is no limit."
          inputMode="numeric"
          value={draft.maxChangePieces}
          onChange={(text) => change({ maxChangePieces: text })}
          fault={maxPieces.question ?? refusalOf(save.error, 'maxChangePieces')}
        />
        <Field
          label={`Largest payout by the kiosk, in ${home.code}`}
          hint="For refunds and deposits. A blank allows none."
          inputMode="decimal"
          value={draft.maxPayout}
          onChange={(text) => change({ maxPayout: text })}
          fault={maxPayout.question ?? refusalOf(save.error, 'maxPayout')}
        />
        {save.isSuccess && <Notice tone="good">The settings are saved.</Notice>}
      </Form>
    </section>
  );
}
