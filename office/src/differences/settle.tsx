import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { api } from '../api/client';
import type { Machine, Pieces, Schemas } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { BookingCard } from '../booking/booking-card';
import { BookingForm, type Proposal } from '../booking/booking-form';
import { BehindNotice, useNeedsCount } from '../booking/notices';
import { Suggestion } from '../booking/suggestion';
import { type Booking, useBooking } from '../booking/use-booking';
import { UNCOUNTED_WARNING } from '../booking/warnings';
import { CountsTable, parseColumn } from '../forms/counts-table';
import { fieldError, FormCheck } from '../forms/field';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { describeOwed } from '../i18n/describe-entry';
import { formatMoney, formatPieces } from '../i18n/format';
import { Notice, QueryResult } from '../layout/primitives';
import type { TypedCounts } from '../numbers/parse';
import {
  cashboxOf,
  denominationsOf,
  isEmpty,
  mergeDenominations,
  recyclerOf,
  subtractPieces,
  sum,
  totalValue,
} from '../numbers/pieces';
import { messages } from './messages';
import { useDifferences } from './use-differences';

const WAYS = ['fromLane', 'elsewhere', 'writtenOff'] as const;

interface SettleDraft {
  way?: (typeof WAYS)[number];
  suggestion?: Pieces;
  typed?: TypedCounts;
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

/** What a debt is paid from. The pieces of a former default currency are shown in the cashbox. */
function payableFrom(
  machine: Machine,
  code: string,
  defaultCode: string,
): [place: string, held: Pieces] {
  return code === defaultCode
    ? [common.recycler, recyclerOf(machine, code)]
    : [common.cashbox, cashboxOf(machine, code)];
}

export function Settle({ machine, sequence }: { machine: Machine; sequence: number }): ReactNode {
  const { defaultCurrency } = useAppData();
  const draftKey = `settle ${machine.id} ${sequence}`;
  const booking = useBooking(machine, draftKey, ({ refersTo }) => refersTo === sequence);
  const [draft, update] = useDraft<SettleDraft>(draftKey, {});
  const back = (
    <Link className="button" href="/owed">
      {common.backToList}
    </Link>
  );
  return (
    <BookingCard title={messages.settleEntry(sequence)} booking={booking} afterwards={back}>
      <QueryResult query={useDifferences(machine, sequence - 1, 1)}>
        {({ differences: [difference] }) => {
          if (difference?.sequence !== sequence)
            return (
              <>
                <Notice tone="good">{messages.notOpen}</Notice>
                <div className="actions">{back}</div>
              </>
            );
          const [, held] = payableFrom(machine, difference.currency, defaultCurrency.code);
          return (
            <Suggestion
              draft={draft}
              update={update}
              suggest={() => largestFirst(difference.owed, held)}
            >
              {() => <SettleForm {...{ booking, difference, draft, update, back }} />}
            </Suggestion>
          );
        }}
      </QueryResult>
    </BookingCard>
  );
}

interface SettleFormProps {
  booking: Booking;
  difference: Schemas['DifferenceDto'];
  draft: SettleDraft;
  update: (changed: SettleDraft) => void;
  back: ReactNode;
}

function SettleForm({ booking, difference, draft, update, back }: SettleFormProps): ReactNode {
  const { machine } = booking;
  const { sequence, owed, currency: code } = difference;
  const { currencies, defaultCurrency } = useAppData();
  const { canManage } = usePermissions();
  const { way = owed > 0 ? 'fromLane' : 'writtenOff' } = draft;
  const isPaying = way === 'fromLane';
  const needsCount = useNeedsCount(machine) && isPaying;
  const [place, held] = payableFrom(machine, code, defaultCurrency.code);
  const { pieces, isValid } = isPaying ? parseColumn(draft.suggestion, draft.typed) : parseColumn();
  const rest = sum([owed, -totalValue(pieces)]);
  const lacking = subtractPieces(pieces, held);
  const proposal: Proposal = {
    summary: isPaying
      ? [
          [messages.paid, formatMoney(totalValue(pieces), code)],
          [messages.remains, formatMoney(rest, code)],
        ]
      : [[messages[way], formatMoney(Math.abs(owed), code)]],
    warnings: [
      ...(needsCount ? [UNCOUNTED_WARNING] : []),
      ...(isEmpty(lacking) ? [] : [messages.laneLacks(formatPieces(lacking, code))]),
    ],
    send: ({ query: { note }, header }) =>
      api.POST('/api/v1/Differences/{sequence}/Settle', {
        params: { path: { sequence }, query: { machine: machine.id, note }, header },
        body: pieces,
      }),
  };
  return (
    <>
      <strong>{describeOwed(owed, code)}</strong>
      {canManage && owed > 0 && (
        <fieldset>
          <legend className="sr-only">{messages.how}</legend>
          {WAYS.map((choice) => (
            <FormCheck
              key={choice}
              type="radio"
              name="how"
              checked={way === choice}
              onChange={() => update({ way: choice })}
            >
              {messages[choice]}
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
          noteField={isPaying ? undefined : { label: common.reason }}
          // The books have one kind of entry for both ways without pieces, so the note tells them apart.
          notePrefix={isPaying ? undefined : `${messages[way]}: `}
        >
          {needsCount && <BehindNotice machine={machine} offersCount />}
          {isPaying && (
            <>
              <CountsTable
                currency={code}
                denominations={mergeDenominations(
                  denominationsOf(currencies, code).filter((value) => value <= owed),
                  pieces,
                )}
                readOnly={[{ title: place, pieces: held }]}
                inputs={[
                  {
                    title: messages.paid,
                    proposed: draft.suggestion,
                    typed: draft.typed,
                    onChange: (typed) => update({ typed }),
                    getError: (value) => fieldError(booking.request.error, value),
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
    </>
  );
}
