import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import { api } from '../api/client';
import type { Machine, Pieces, Schemas } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { BookingCard } from '../booking/booking-card';
import { BookingForm, type Proposal } from '../booking/booking-form';
import { BehindNotice, useNeedsCount } from '../booking/notices';
import { useBooking } from '../booking/use-booking';
import { UNCOUNTED_WARNING } from '../booking/warnings';
import { CountsTable, parseColumn } from '../forms/counts-table';
import { fieldError, FormCheck } from '../forms/field';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { describeOwed } from '../i18n/describe-entry';
import { formatMoney } from '../i18n/format';
import { Notice } from '../layout/primitives';
import type { TypedCounts } from '../numbers/parse';
import {
  isEmpty,
  mergeDenominations,
  cashboxOf,
  recyclerOf,
  sum,
  totalValue,
} from '../numbers/pieces';
import { messages } from './messages';

interface Props {
  machine: Machine;
  difference: Schemas['DifferenceDto'];
  onBack: () => void;
}

const WAYS = ['fromLane', 'elsewhere', 'writtenOff'] as const;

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

export function Settle({ machine, difference, onBack }: Props): ReactNode {
  const { sequence, owed, currency: code } = difference;
  const { currencies, defaultCurrency } = useAppData();
  const { denominations = [] } = currencies.find((currency) => currency.code === code) ?? {};
  const { canManage } = usePermissions();
  const draftKey = `settle ${machine.id} ${sequence}`;
  const booking = useBooking(machine, draftKey, ({ refersTo }) => refersTo === sequence);
  const [draft, update] = useDraft<{ way: (typeof WAYS)[number]; typed?: TypedCounts }>(draftKey, {
    way: owed > 0 ? 'fromLane' : 'writtenOff',
  });
  const isPaying = draft.way === 'fromLane';
  const needsCount = useNeedsCount(machine) && isPaying;
  // The pieces of a former default currency are shown in the cashbox.
  const [place, held] =
    code === defaultCurrency.code
      ? [common.recycler, recyclerOf(machine, code)]
      : [common.cashbox, cashboxOf(machine, code)];
  const available = Object.fromEntries(
    Object.entries(held).filter(([value]) => Number(value) <= owed),
  );
  const proposed = largestFirst(owed, available);
  const { pieces, isValid } = isPaying ? parseColumn(proposed, draft.typed) : parseColumn();
  const rest = sum([owed, -totalValue(pieces)]);
  const proposal: Proposal = {
    summary: isPaying
      ? [
          [messages.paid, formatMoney(totalValue(pieces), code)],
          [messages.remains, formatMoney(rest, code)],
        ]
      : [[messages[draft.way], formatMoney(Math.abs(owed), code)]],
    warnings: needsCount ? [UNCOUNTED_WARNING] : [],
    steps: [
      {
        name: 'settlement',
        send: ({ query: { note }, header }) =>
          api.POST('/api/v1/Differences/{sequence}/Settle', {
            params: { path: { sequence }, query: { machine: machine.id, note }, header },
            body: pieces,
          }),
      },
    ],
  };
  const back = (
    <button type="button" onClick={onBack}>
      {common.backToList}
    </button>
  );
  return (
    <BookingCard title={messages.settleEntry(sequence)} booking={booking} afterwards={back}>
      <strong>{describeOwed(owed, code)}</strong>
      {canManage && owed > 0 && (
        <fieldset>
          <legend className="sr-only">{messages.how}</legend>
          {WAYS.map((way) => (
            <FormCheck
              key={way}
              type="radio"
              name="how"
              checked={draft.way === way}
              onChange={() => update({ way })}
            >
              {messages[way]}
            </FormCheck>
          ))}
        </fieldset>
      )}
      {!isPaying && !canManage ? (
        <>
          <Notice tone="plain">{messages.needsManager}</Notice>
          <div className="actions">{back}</div>
        </>
      ) : (
        <BookingForm
          booking={booking}
          proposal={proposal}
          action={isPaying ? messages.bookPayment : messages.close}
          isValid={isValid && (!isPaying || rest >= 0)}
          // Without pieces, the service would write the whole difference off.
          isEmpty={isPaying && isEmpty(pieces)}
          extraButtons={back}
          requiredNoteLabel={isPaying ? undefined : common.reason}
          // The books have one kind of entry for both ways without pieces, so the note tells them apart.
          notePrefix={isPaying ? undefined : `${messages[draft.way]}: `}
        >
          {needsCount && <BehindNotice machine={machine} offersCount />}
          {isPaying && (
            <>
              <CountsTable
                currency={code}
                denominations={mergeDenominations(
                  denominations.filter((value) => value <= owed),
                  pieces,
                )}
                readOnly={[{ title: place, pieces: available }]}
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
    </BookingCard>
  );
}
