import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { answer, api, type Machine, Refusal, type Schemas } from '../api/client';
import { fetchEntryByKey, queries } from '../api/queries';
import { CountsTable } from '../forms/counts-table';
import { refusalOf } from '../forms/field';
import { Booked, Form, NoteField } from '../forms/form';
import { counted, money } from '../words/format';
import { Loaded, Notice } from '../layout/notice';
import { cashboxOf, recyclerOf, sum, tubesOf, withHeld, worth } from '../numbers/pieces';
import { useShop } from '../api/shop';
import { asTyped, readCount, readCounts } from '../numbers/typed-numbers';
import { type Booking, useBooking } from '../booking/use-booking';
import { useDraft } from '../forms/use-draft';

interface Props {
  machine: Machine;
  place: Schemas['Place'];
  currency: string;
  next: ReactNode;
}

async function fetchLastSequence(machine: string): Promise<number> {
  const query = { machine, order: 'newest', limit: 1 } as const;
  return (await answer(api.GET('/api/v1/Ledger', { params: { query } }))).entries[0]?.sequence ?? 0;
}

export function Count(props: Props): ReactNode {
  const { machine, place, currency, next } = props;
  const name = `count ${machine.id} ${place} ${currency}`;
  const booking = useBooking(machine.id, name);
  const last = useQuery({
    queryKey: ['last entry', name],
    queryFn: () => fetchLastSequence(machine.id),
  });
  if (booking.done)
    return (
      <Booked booking={booking} what="The count">
        {next}
      </Booked>
    );
  return (
    <Loaded query={last}>
      {(sequence) => <CountForm {...props} name={name} booking={booking} lastSequence={sequence} />}
    </Loaded>
  );
}

function CountForm({
  machine,
  place,
  currency,
  name,
  booking,
  lastSequence,
}: Props & { name: string; booking: Booking; lastSequence: number }): ReactNode {
  const { home, currencies } = useShop();
  const [draft, change] = useDraft(name, {
    counts: asTyped({}),
    note: '',
    beganAfter: lastSequence,
  });
  const [tried, setTried] = useState(false);
  const books = (place === 'recycler' ? recyclerOf : cashboxOf)(machine, currency);
  const listed = currencies.find(({ code }) => code === currency)?.denominations ?? [];
  const denominations = place === 'recycler' ? tubesOf(machine, home) : withHeld(listed, books);
  const { pieces, legible } = readCounts(draft.counts);
  // A blank would be booked as none, so it is accepted only where the books agree.
  const isMissing = (value: number): boolean => !!books[value] && !draft.counts[value]?.trim();
  const complete = legible && !denominations.some(isMissing);
  const surplus = sum([worth(pieces), -worth(books)]);
  const moved = lastSequence - draft.beganAfter;

  const book = (): void => {
    const query = { machine: machine.id, currency, place, note: draft.note.trim() || undefined };
    booking.book(async (header) => {
      // The last look, since a sale may be newer than the page. This count's own entry is no reason to stop.
      const changed = (await fetchLastSequence(machine.id)) > draft.beganAfter;
      if (changed && !(await fetchEntryByKey(machine.id, header['Idempotency-Key']))) {
        await queries.invalidateQueries();
        throw new Refusal(409, 'Cash has moved since this count began.');
      }
      return answer(api.POST('/api/v1/Stock/Recount', { params: { query, header }, body: pieces }));
    });
  };

  return (
    <div onSubmit={() => setTried(true)}>
      <Form
        action="Book the count"
        onSubmit={book}
        legible={complete}
        busy={booking.busy}
        error={booking.error}
        beside={
          <button type="button" onClick={() => change({ counts: asTyped(books) })}>
            Fill in from the books
          </button>
        }
      >
        <p className="muted">Take no payments at this lane until the count is booked.</p>
        <CountsTable
          currency={currency}
          denominations={denominations}
          known={[{ title: 'Books', pieces: books }]}
          inputs={[
            {
              title: 'Counted',
              counts: draft.counts,
              onChange: (counts) => change({ counts }),
              faultOf: (value) =>
                tried && isMissing(value)
                  ? 'Enter a count, or 0.'
                  : refusalOf(booking.error, value),
            },
          ]}
          result={{
            title: 'Difference',
            cell: (value) => {
              const { value: count } = readCount(draft.counts[value]);
              const more = count === undefined ? 0 : count - (books[value] ?? 0);
              return (
                more !== 0 && (
                  <strong>{more.toLocaleString(undefined, { signDisplay: 'always' })}</strong>
                )
              );
            },
            total: complete && money(surplus, currency, true),
          }}
        />
        {moved > 0 && (
          <Notice tone="warn">
            <p>
              <strong>The lane has sold or moved cash since this count began</strong> (
              {counted(moved, 'time')}). Count the pieces that changed again.
            </p>
            <button type="button" onClick={() => change({ beganAfter: lastSequence })}>
              I have counted again
            </button>
          </Notice>
        )}
        {complete && (
          <Notice tone={surplus === 0 ? 'good' : 'warn'}>
            {surplus === 0
              ? 'The value counted matches the books.'
              : `This books a ${surplus > 0 ? 'surplus' : 'shortfall'} of ${money(Math.abs(surplus), currency)}.`}
          </Notice>
        )}
        <NoteField value={draft.note} onChange={(note) => change({ note })} error={booking.error} />
      </Form>
    </div>
  );
}
