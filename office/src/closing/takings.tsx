import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { answer, api, type Machine, type Pieces } from '../api/client';
import { fetchMachine, REFRESH_MS, usePlan } from '../api/queries';
import { CountsTable } from '../forms/counts-table';
import { refusalOf } from '../forms/field';
import { Booked, Form, NoteField } from '../forms/form';
import { Loaded } from '../layout/notice';
import { withHeld } from '../numbers/pieces';
import { useShop } from '../api/shop';
import { asTyped, readCounts } from '../numbers/typed-numbers';
import { useBooking } from '../booking/use-booking';
import { useDraft } from '../forms/use-draft';

export function Takings({ machine, next }: { machine: Machine; next: ReactNode }): ReactNode {
  const { home } = useShop();
  const plan = usePlan(machine.id);
  // Read afresh, since a count may have been booked a moment ago.
  const atStart = useQuery({
    queryKey: ['takings', machine.id],
    queryFn: () => fetchMachine(machine.id),
    staleTime: 'static',
    refetchInterval: ({ state }) => (state.data ? false : REFRESH_MS),
  });
  return (
    <Loaded query={atStart}>
      {({ stock, cashbox }) => (
        <Loaded query={plan}>
          {(planned) => (
            <>
              <p className="muted">
                {planned
                  ? "Filled in is all but tomorrow's float, by the plan."
                  : 'Filled in is what lies in the cashbox.'}{' '}
                Correct it to what you really take out.
              </p>
              {[...new Set([home.code, ...Object.keys(stock)])].map((code) => (
                <TakingsForm
                  key={code}
                  machine={machine}
                  currency={code}
                  proposed={
                    (code === home.code ? planned?.withdraw : undefined) ?? cashbox[code] ?? {}
                  }
                />
              ))}
              <div className="actions end">{next}</div>
            </>
          )}
        </Loaded>
      )}
    </Loaded>
  );
}

function TakingsForm({
  machine,
  currency,
  proposed,
}: {
  machine: Machine;
  currency: string;
  proposed: Pieces;
}): ReactNode {
  const name = `takings ${machine.id} ${currency}`;
  const booking = useBooking(machine.id, name);
  const [draft, change] = useDraft(name, { counts: asTyped(proposed), note: '' });
  const { pieces, legible } = readCounts(draft.counts);
  const held = machine.stock[currency] ?? {};
  const book = (): void => {
    change({});
    const query = { machine: machine.id, currency, note: draft.note.trim() || undefined };
    booking.book((header) =>
      answer(api.POST('/api/v1/Stock/Withdraw', { params: { query, header }, body: pieces })),
    );
  };
  if (booking.done) return <Booked booking={booking} what={`The withdrawal of ${currency}`} />;
  return (
    <Form
      action={`Book the takings in ${currency}`}
      onSubmit={book}
      legible={legible}
      busy={booking.busy}
      error={booking.error}
    >
      <CountsTable
        currency={currency}
        denominations={withHeld(Object.keys(draft.counts).map(Number), held)}
        known={[{ title: 'In the lane', pieces: held }]}
        inputs={[
          {
            title: 'Take out',
            counts: draft.counts,
            onChange: (counts) => change({ counts }),
            faultOf: (value) => refusalOf(booking.error, value),
          },
        ]}
      />
      <NoteField value={draft.note} onChange={(note) => change({ note })} error={booking.error} />
    </Form>
  );
}
