import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import { api, type Machine, type Pieces, type Schemas, unwrap } from '../api/client';
import { usePermissions } from '../auth/permissions';
import { BookingForm, BookingSuccess, type Proposal } from '../booking/booking-form';
import { useBooking } from '../booking/use-booking';
import { CountsTable, parseColumn } from '../forms/counts-table';
import { fieldError, FormCheck } from '../forms/field';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { describeOwed } from '../i18n/describe-entry';
import { formatMoney } from '../i18n/format';
import { Notice } from '../layout/primitives';
import type { TypedCounts } from '../numbers/parse';
import { isEmpty, mergeDenominations, recyclerOf, sum, totalValue } from '../numbers/pieces';
import { messages } from './messages';

interface Props {
  machine: Machine;
  difference: Schemas['DifferenceDto'];
  onBack: () => void;
}

/** Suggests pieces for an amount. Greedy is enough, since the clerk corrects the suggestion. */
function largestFirst(amount: number, available: Pieces): Pieces {
  const pieces: Pieces = {};
  for (const value of mergeDenominations([], available).reverse()) {
    const rest = sum([amount, -totalValue(pieces)]);
    const count = Math.min(
      available[value]!,
      Math.floor(Math.round(rest * 1000) / Math.round(value * 1000)),
    );
    if (count > 0) pieces[value] = count;
  }
  return pieces;
}

export function Settle({ machine, difference: { sequence, owed }, onBack }: Props): ReactNode {
  const { code, denominations } = useAppData().defaultCurrency;
  const { canManage } = usePermissions();
  const draftKey = `settle ${machine.id} ${sequence}`;
  const booking = useBooking(machine, draftKey, ({ refersTo }) => refersTo === sequence);
  const [draft, update] = useDraft<{ paying: boolean; typed?: TypedCounts }>(draftKey, {
    paying: owed > 0,
  });
  const recycler = Object.fromEntries(
    Object.entries(recyclerOf(machine, code)).filter(([value]) => Number(value) <= owed),
  );
  const proposed = largestFirst(owed, recycler);
  const { pieces, isValid } = draft.paying ? parseColumn(proposed, draft.typed) : parseColumn();
  const rest = sum([owed, -totalValue(pieces)]);
  const proposal: Proposal = {
    summary: draft.paying
      ? [
          [messages.paid, formatMoney(totalValue(pieces), code)],
          [messages.remains, formatMoney(rest, code)],
        ]
      : [[messages.writtenOff, formatMoney(Math.abs(owed), code)]],
    send: ({ header, note }) =>
      unwrap(
        api.POST('/api/v1/Differences/{sequence}/Settle', {
          params: { path: { sequence }, query: { machine: machine.id, note }, header },
          body: pieces,
        }),
      ),
  };
  const back = (
    <button type="button" onClick={onBack}>
      {messages.backToList}
    </button>
  );
  return (
    <section className="card medium">
      <h2>{messages.settleEntry(sequence)}</h2>
      {booking.result ? (
        <BookingSuccess result={booking.result}>{back}</BookingSuccess>
      ) : !draft.paying && !canManage ? (
        <>
          <Notice tone="plain">
            {describeOwed(owed, code)}. {messages.needsManager}
          </Notice>
          <div className="actions">{back}</div>
        </>
      ) : (
        <BookingForm
          booking={booking}
          proposal={proposal}
          action={draft.paying ? messages.bookPayment : messages.close}
          isValid={isValid && (!draft.paying || rest >= 0)}
          // Without pieces, the service would write the whole difference off.
          isEmpty={draft.paying && isEmpty(pieces)}
          extraButtons={back}
        >
          <p>
            <strong>{describeOwed(owed, code)}</strong>
          </p>
          {canManage && owed > 0 && (
            <fieldset>
              <legend className="sr-only">{messages.how}</legend>
              {[true, false].map((paying) => (
                <FormCheck
                  key={`${paying}`}
                  type="radio"
                  name="how"
                  checked={draft.paying === paying}
                  onChange={() => update({ paying })}
                >
                  {paying ? messages.iPay : messages.elsewhere}
                </FormCheck>
              ))}
            </fieldset>
          )}
          {draft.paying && (
            <>
              <CountsTable
                currency={code}
                denominations={mergeDenominations(
                  denominations.filter((value) => value <= owed),
                  pieces,
                )}
                readOnly={[{ title: common.recycler, pieces: recycler }]}
                inputs={[
                  {
                    title: messages.paid,
                    proposed,
                    typed: draft.typed,
                    onChange: (typed) => update({ typed }),
                    getError: (value) => fieldError(booking.error, value),
                  },
                ]}
              />
              {!isEmpty(pieces) && rest > 0 && (
                <Notice tone="plain">{messages.staysOpen(formatMoney(rest, code))}</Notice>
              )}
              {rest < 0 && (
                <Notice tone="warn">{messages.tooMuch(formatMoney(-rest, code))}</Notice>
              )}
            </>
          )}
        </BookingForm>
      )}
    </section>
  );
}
