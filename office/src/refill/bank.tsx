import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { api, type Machine, type Pieces, unwrap } from '../api/client';
import { FETCH_ONCE, fetchMachines } from '../api/queries';
import { BookingForm, BookingSuccess, type Proposal } from '../booking/booking-form';
import { useBooking } from '../booking/use-booking';
import { loadWarnings } from '../booking/warnings';
import { CountsTable, parseColumn } from '../forms/counts-table';
import { fieldError, Select } from '../forms/field';
import { useDraft } from '../forms/use-draft';
import { formatMoney } from '../i18n/format';
import { QueryResult } from '../layout/primitives';
import type { TypedCounts } from '../numbers/parse';
import {
  addPieces,
  denominationsOf,
  firstFloat,
  isEmpty,
  mergeDenominations,
  totalValue,
} from '../numbers/pieces';
import { messages } from './messages';

const MAX_LANES = 200;

export function Delivery({ machine: safe }: { machine: Machine }): ReactNode {
  const { defaultCurrency } = useAppData();
  const query = useQuery({
    queryKey: ['first floats', safe.id],
    queryFn: async () => {
      const { machines } = await fetchMachines(safe.store!, MAX_LANES);
      const unused = machines.filter(
        (lane) => !lane.safe && !lane.retired && lane.lastSequence === 0,
      );
      const floats = unused.map((lane) => firstFloat(lane, defaultCurrency));
      return floats.reduce((all, float) => addPieces(all, float), {});
    },
    ...FETCH_ONCE,
  });
  return (
    <QueryResult query={query}>
      {(needed) => <BankForm safe={safe} isDelivery needed={needed} />}
    </QueryResult>
  );
}

export function Deposit({ machine: safe }: { machine: Machine }): ReactNode {
  return <BankForm safe={safe} isDelivery={false} needed={{}} />;
}

type Draft = { currency: string; typed: Record<string, TypedCounts> };

interface BankFormProps {
  safe: Machine;
  isDelivery: boolean;
  needed: Pieces;
}

/** Books a delivery from the bank to the safe, or a deposit from the safe to the bank. */
function BankForm({ safe, isDelivery, needed }: BankFormProps): ReactNode {
  const { defaultCurrency, currencies } = useAppData();
  const draftKey = `${isDelivery ? 'delivery' : 'deposit'} ${safe.id}`;
  const booking = useBooking(safe, draftKey);
  const [draft, update] = useDraft<Draft>(draftKey, {
    currency: defaultCurrency.code,
    typed: {},
  });
  const { currency } = draft;
  const held = safe.stock[currency] ?? {};
  const codes = [
    ...new Set([
      defaultCurrency.code,
      currency,
      ...(isDelivery ? currencies.map(({ code }) => code) : Object.keys(safe.stock)),
    ]),
  ];
  // Prefill only the first delivery. Later, a clerk might book the suggestion unchecked.
  const proposed = currency === defaultCurrency.code && safe.lastSequence === 0 ? needed : {};
  const { pieces, isValid } = parseColumn(proposed, draft.typed[currency]);
  const title = isDelivery ? messages.arrived : messages.inBag;
  const proposal: Proposal = {
    summary: [[title, formatMoney(totalValue(pieces), currency)]],
    warnings: loadWarnings(safe, currency, pieces),
    send: ({ header, ...query }) =>
      unwrap(
        api.POST(isDelivery ? '/api/v1/Stock' : '/api/v1/Stock/Withdraw', {
          params: { query: { machine: safe.id, currency, ...query }, header },
          body: pieces,
        }),
      ),
  };
  return (
    <section className="card medium">
      <h2>{isDelivery ? messages.delivery : messages.deposit}</h2>
      {booking.result ? (
        <BookingSuccess result={booking.result}>
          <Link className="button" href="/">
            {messages.toSafe}
          </Link>
          <Link className="button" href="~/">
            {messages.allLanes}
          </Link>
        </BookingSuccess>
      ) : (
        <BookingForm
          booking={booking}
          proposal={proposal}
          action={isDelivery ? messages.bookDelivery : messages.bookDeposit}
          requiredNoteLabel={isDelivery ? undefined : messages.bag}
          isValid={isValid}
          isEmpty={isEmpty(pieces)}
        >
          {!isEmpty(proposed) && <p className="muted">{messages.forFirstFloats}</p>}
          {codes.length > 1 && (
            <Select
              label={messages.currency}
              value={currency}
              options={codes.map((code) => [code, code])}
              onChange={(code) => update({ currency: code })}
            />
          )}
          <CountsTable
            currency={currency}
            denominations={mergeDenominations(
              isDelivery ? denominationsOf(currencies, currency) : mergeDenominations([], pieces),
              held,
            )}
            readOnly={[{ title: messages.inSafe, pieces: held }]}
            inputs={[
              {
                title,
                proposed,
                typed: draft.typed[currency],
                onChange: (typed) => update({ typed: { ...draft.typed, [currency]: typed } }),
                getError: (value) => fieldError(booking.error, value),
              },
            ]}
          />
        </BookingForm>
      )}
    </section>
  );
}
