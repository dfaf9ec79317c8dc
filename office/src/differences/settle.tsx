import type { ReactNode } from 'react';
import { useRights } from '../auth/permissions';
import { answer, api, type Machine, type Pieces, type Schemas } from '../api/client';
import { useShop } from '../api/app-context';
import { Booked, BookingForm, type Proposal } from '../booking/booking-form';
import { useBooking } from '../booking/use-booking';
import { CountsTable, readColumn } from '../forms/counts-table';
import { Choice, refusalOf } from '../forms/field';
import { useDraft } from '../forms/use-draft';
import { Notice } from '../layout/primitives';
import { isEmpty, recyclerOf, sum, withHeld, worth } from '../numbers/pieces';
import type { TypedCounts } from '../numbers/parse';
import { common } from '../i18n/common';
import { owedInWords } from '../i18n/describe-entry';
import { money } from '../i18n/format';
import { words } from './messages';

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
  const { code, denominations } = useShop().home;
  const { manage } = useRights();
  const name = `settle ${machine.id} ${sequence}`;
  const booking = useBooking(machine, name, ({ refersTo }) => refersTo === sequence);
  const [draft, change] = useDraft<{ paying: boolean; typed?: TypedCounts }>(name, {
    paying: owed > 0,
  });
  const recycler = Object.fromEntries(
    Object.entries(recyclerOf(machine, code)).filter(([value]) => Number(value) <= owed),
  );
  const proposed = largestFirst(owed, recycler);
  const { pieces, legible } = draft.paying ? readColumn(proposed, draft.typed) : readColumn();
  const rest = sum([owed, -worth(pieces)]);
  const proposal: Proposal = {
    sums: draft.paying
      ? [
          [words.paid, money(worth(pieces), code)],
          [words.remains, money(rest, code)],
        ]
      : [[words.writtenOff, money(Math.abs(owed), code)]],
    send: ({ header, note }) =>
      answer(
        api.POST('/api/v1/Differences/{sequence}/Settle', {
          params: { path: { sequence }, query: { machine: machine.id, note }, header },
          body: pieces,
        }),
      ),
  };
  const back = (
    <button type="button" onClick={onBack}>
      {words.backToList}
    </button>
  );
  return (
    <section className="card sheet">
      <h2>{words.settleEntry(sequence)}</h2>
      {booking.done ? (
        <Booked done={booking.done}>{back}</Booked>
      ) : !draft.paying && !manage ? (
        <>
          <Notice tone="plain">
            {owedInWords(owed, code)}. {words.needsManager}
          </Notice>
          <div className="actions">{back}</div>
        </>
      ) : (
        <BookingForm
          booking={booking}
          proposal={proposal}
          action={draft.paying ? words.bookPayment : words.close}
          legible={legible && (!draft.paying || rest >= 0)}
          // Without pieces, the service would write the whole difference off.
          isEmpty={draft.paying && isEmpty(pieces)}
          beside={back}
        >
          <p>
            <strong>{owedInWords(owed, code)}</strong>
          </p>
          {manage && owed > 0 && (
            <fieldset>
              <legend className="unseen">{words.how}</legend>
              {[true, false].map((paying) => (
                <Choice
                  key={`${paying}`}
                  type="radio"
                  name="how"
                  checked={draft.paying === paying}
                  onChange={() => change({ paying })}
                >
                  {paying ? words.iPay : words.elsewhere}
                </Choice>
              ))}
            </fieldset>
          )}
          {draft.paying && (
            <>
              <CountsTable
                currency={code}
                denominations={withHeld(
                  denominations.filter((value) => value <= owed),
                  pieces,
                )}
                known={[{ title: common.recycler, pieces: recycler }]}
                inputs={[
                  {
                    title: words.paid,
                    proposed,
                    typed: draft.typed,
                    onChange: (typed) => change({ typed }),
                    faultOf: (value) => refusalOf(booking.error, value),
                  },
                ]}
              />
              {!isEmpty(pieces) && rest > 0 && (
                <Notice tone="plain">{words.staysOpen(money(rest, code))}</Notice>
              )}
              {rest < 0 && <Notice tone="warn">{words.tooMuch(money(-rest, code))}</Notice>}
            </>
          )}
        </BookingForm>
      )}
    </section>
  );
}
