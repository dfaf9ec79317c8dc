import type { ReactNode } from 'react';
import { answer, api, type Machine, type Pieces, type Schemas } from '../api/client';
import { CountsTable } from '../forms/counts-table';
import { refusalOf } from '../forms/field';
import { Booked, Form, NoteField } from '../forms/form';
import { money, owedInWords } from '../words/format';
import { Notice } from '../layout/notice';
import { recyclerOf, sum, withHeld, worth } from '../numbers/pieces';
import { useShop } from '../api/shop';
import { asTyped, readCounts } from '../numbers/typed-numbers';
import { useBooking } from '../booking/use-booking';
import { useDraft } from '../forms/use-draft';

interface Props {
  machine: Machine;
  difference: Schemas['DifferenceDto'];
  onBack: () => void;
}

/** Only a proposal: the clerk says what was really handed over. */
function largestFirst(amount: number, available: Pieces): Pieces {
  const pieces: Pieces = {};
  for (const value of withHeld([], available).reverse()) {
    const rest = sum([amount, -worth(pieces)]);
    const count = Math.min(
      available[value]!,
      Math.floor(Math.round(rest * 1000) / Math.round(value * 1000)),
    );
    if (count > 0) pieces[value] = count;
  }
  return pieces;
}

export function Settle({ machine, difference: { sequence, owed }, onBack }: Props): ReactNode {
  const { home } = useShop();
  const name = `settle ${machine.id} ${sequence}`;
  const booking = useBooking(machine.id, name);
  const held = Object.entries(recyclerOf(machine, home.code));
  const recycler = Object.fromEntries(held.filter(([value]) => Number(value) <= owed));
  const [draft, change] = useDraft(name, {
    counts: asTyped(largestFirst(owed, recycler)),
    note: '',
    paying: owed > 0,
  });
  const { pieces, legible } = readCounts(draft.paying ? draft.counts : {});
  const rest = sum([owed, -worth(pieces)]);
  // Without pieces, the service would write the whole difference off.
  const paysNothing = draft.paying && worth(pieces) === 0;
  const book = (): void => {
    const params = {
      path: { sequence },
      query: { machine: machine.id, note: draft.note.trim() || undefined },
    };
    booking.book((header) =>
      answer(
        api.POST('/api/v1/Differences/{sequence}/Settle', {
          params: { ...params, header },
          body: pieces,
        }),
      ),
    );
  };
  const back = (
    <button type="button" onClick={onBack}>
      Back to the list
    </button>
  );

  return (
    <section className="card sheet">
      <h2>
        {owedInWords(owed, home.code)} for No. {sequence}
      </h2>
      {booking.done ? (
        <Booked booking={booking} what="The settlement">
          {back}
        </Booked>
      ) : (
        <Form
          action={draft.paying ? 'Book the payment' : 'Close the difference'}
          onSubmit={book}
          legible={legible && !paysNothing}
          busy={booking.busy}
          error={booking.error}
          beside={back}
        >
          <fieldset>
            <legend className="unseen">How it is settled</legend>
            {owed > 0 && (
              <label>
                <input
                  type="radio"
                  name="how"
                  autoFocus
                  checked={draft.paying}
                  onChange={() => change({ paying: true })}
                />{' '}
                I pay from this lane
              </label>
            )}
            <label>
              <input
                type="radio"
                name="how"
                autoFocus={owed < 0}
                checked={!draft.paying}
                onChange={() => change({ paying: false })}
              />{' '}
              It was settled elsewhere, or is written off
            </label>
          </fieldset>
          {draft.paying && (
            <>
              <CountsTable
                currency={home.code}
                denominations={home.denominations.filter((value) => value <= owed)}
                known={[{ title: 'Recycler', pieces: recycler }]}
                inputs={[
                  {
                    title: 'Paid',
                    counts: draft.counts,
                    onChange: (counts) => change({ counts }),
                    faultOf: (value) => refusalOf(booking.error, value),
                  },
                ]}
              />
              {paysNothing && <Notice tone="warn">Enter the pieces that you paid.</Notice>}
              {!paysNothing && rest > 0 && (
                <Notice tone="plain">{money(rest, home.code)} stays open.</Notice>
              )}
              {rest < 0 && (
                <Notice tone="warn">That is {money(-rest, home.code)} more than is owed.</Notice>
              )}
            </>
          )}
          <NoteField
            value={draft.note}
            onChange={(note) => change({ note })}
            error={booking.error}
          />
        </Form>
      )}
    </section>
  );
}
