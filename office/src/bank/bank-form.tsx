import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { api, type Machine, type Pieces, unwrap } from '../api/client';
import { FETCH_ONCE, fetchMachines } from '../api/queries';
import { BookingForm, BookingSuccess, type Proposal } from '../booking/booking-form';
import { useBooking } from '../booking/use-booking';
import { manualEntryRule } from '../booking/use-new-entries';
import { loadWarnings } from '../booking/warnings';
import { CountsTable, fillAllCells, parseColumn } from '../forms/counts-table';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { formatDate, formatHoldings, formatMoney } from '../i18n/format';
import { QueryResult } from '../layout/primitives';
import type { TypedCounts } from '../numbers/parse';
import {
  addPieces,
  denominationsOf,
  firstFloat,
  isEmpty,
  mergeDenominations,
} from '../numbers/pieces';
import { UndoBooking } from '../undo/undo-links';
import { loadPrintedOrder, useChangeOrder } from './change-order';
import { messages } from './messages';

const MAX_LANES = 200;

/** Pieces that a button fills in. Nothing fills itself in, since a clerk might book it unchecked. */
type Offer = [label: string, pieces: Pieces | undefined];

export function Delivery({ machine: safe }: { machine: Machine }): ReactNode {
  const { defaultCurrency } = useAppData();
  const order = useChangeOrder(safe).query.data?.order;
  const printed = loadPrintedOrder(safe);
  const query = useQuery({
    queryKey: ['first floats', safe.id],
    queryFn: async () => {
      // Only the first delivery is filled in.
      if (safe.lastSequence > 0) return {};
      const { machines } = await fetchMachines(safe.store!, MAX_LANES);
      const unused = machines.filter(
        (lane) => !lane.safe && !lane.retired && lane.lastSequence === 0,
      );
      const floats = unused.map((lane) => firstFloat(lane, defaultCurrency));
      return floats.reduce((all, float) => addPieces(all, float), {});
    },
    ...FETCH_ONCE,
  });
  const offers: Offer[] = [[messages.fillFromOrder, order]];
  if (printed) offers.unshift([messages.fillFromPrinted(formatDate(printed.date)), printed.order]);
  return (
    <QueryResult query={query}>
      {(floats) => <BankForm safe={safe} isDelivery proposed={floats} offers={offers} />}
    </QueryResult>
  );
}

export function Deposit({ machine: safe }: { machine: Machine }): ReactNode {
  const deposit = useChangeOrder(safe).query.data?.deposit;
  return (
    <BankForm
      safe={safe}
      isDelivery={false}
      proposed={{}}
      offers={[[messages.fillFromOrder, deposit]]}
    />
  );
}

interface BankFormProps {
  safe: Machine;
  isDelivery: boolean;
  proposed: Pieces;
  offers: Offer[];
}

/** Books a delivery from the bank to the safe, or a deposit from the safe to the bank, in all its currencies. */
function BankForm({ safe, isDelivery, proposed, offers }: BankFormProps): ReactNode {
  const { defaultCurrency, currencies } = useAppData();
  const { code: defaultCode, denominations } = defaultCurrency;
  const draftKey = `${isDelivery ? 'delivery' : 'deposit'} ${safe.id}`;
  const [draft, update] = useDraft<{ typed: Record<string, TypedCounts> }>(draftKey, { typed: {} });
  const booking = useBooking(safe, draftKey, manualEntryRule(safe), (booked) => {
    const blanks = booked.map((code): [string, TypedCounts] => [
      code,
      fillAllCells(denominationsOf(currencies, code), {}),
    ]);
    update({ typed: { ...draft.typed, ...Object.fromEntries(blanks) } });
  });
  const setTyped = (code: string, typed: TypedCounts): void =>
    update({ typed: { ...draft.typed, [code]: typed } });
  const codes = new Set([
    defaultCode,
    ...(isDelivery ? [] : Object.keys(safe.stock)),
    ...Object.keys(draft.typed),
  ]);
  const columns = [...codes].map((currency) => {
    const prefilled = currency === defaultCode ? proposed : {};
    return {
      currency,
      prefilled,
      held: safe.stock[currency] ?? {},
      ...parseColumn(prefilled, draft.typed[currency]),
    };
  });
  const filled = columns.filter(({ pieces }) => !isEmpty(pieces));
  const title = isDelivery ? messages.arrived : messages.inBag;
  const proposal: Proposal = {
    summary: [
      [
        title,
        formatHoldings(
          Object.fromEntries(filled.map(({ currency, pieces }) => [currency, pieces])),
          defaultCode,
        ),
      ],
    ],
    warnings: filled.flatMap(({ currency, pieces }) => loadWarnings(safe, currency, pieces)),
    steps: filled.map(({ currency, pieces }) => ({
      name: currency,
      send: ({ header, ...query }) =>
        unwrap(
          api.POST(isDelivery ? '/api/v1/Stock' : '/api/v1/Stock/Withdraw', {
            params: { query: { machine: safe.id, currency, ...query }, header },
            body: pieces,
          }),
        ),
    })),
  };
  // The page checks the stock itself, so that one currency is not booked before another is refused.
  const lackOf = (
    { currency, pieces, held }: (typeof columns)[number],
    value: number,
  ): string | undefined =>
    !isDelivery && booking.pendingStatus === undefined && (pieces[value] ?? 0) > (held[value] ?? 0)
      ? messages.safeHasOnly(held[value] ?? 0, formatMoney(value, currency))
      : undefined;
  const isValid = columns.every(
    (column) =>
      column.isValid && !Object.keys(column.pieces).some((value) => lackOf(column, Number(value))),
  );
  return (
    <section className={`card ${columns.length > 1 ? '' : 'medium'}`}>
      <h2>{isDelivery ? messages.delivery : messages.deposit}</h2>
      {booking.result ? (
        <BookingSuccess booking={booking}>
          <Link className="button" href="/">
            {messages.toSafe}
          </Link>
          <Link className="button" href="~/">
            {common.allLanes}
          </Link>
          <UndoBooking booking={booking} />
        </BookingSuccess>
      ) : (
        <BookingForm
          booking={booking}
          proposal={proposal}
          action={isDelivery ? messages.bookDelivery : messages.bookDeposit}
          requiredNoteLabel={isDelivery ? undefined : messages.bag}
          isValid={isValid}
          isEmpty={filled.length === 0}
          extraButtons={currencies.map(
            ({ code }) =>
              isDelivery &&
              !codes.has(code) && (
                <button
                  key={code}
                  type="button"
                  className="quiet"
                  onClick={() => setTyped(code, {})}
                >
                  {messages.alsoArrived(code)}
                </button>
              ),
          )}
        >
          {!isEmpty(proposed) && <p className="muted">{messages.forFirstFloats}</p>}
          <div className="actions">
            {offers.map(
              ([label, pieces = {}]) =>
                !isEmpty(pieces) && (
                  <button
                    key={label}
                    type="button"
                    onClick={() =>
                      setTyped(
                        defaultCode,
                        fillAllCells(mergeDenominations(denominations, pieces), pieces),
                      )
                    }
                  >
                    {label}
                  </button>
                ),
            )}
          </div>
          <div className="places">
            {columns.map((column) => {
              const { currency, prefilled, held, pieces } = column;
              return (
                <CountsTable
                  key={currency}
                  currency={currency}
                  denominations={mergeDenominations(
                    isDelivery ? denominationsOf(currencies, currency) : [],
                    held,
                    pieces,
                  )}
                  readOnly={[{ title: common.inSafe, pieces: held }]}
                  inputs={[
                    {
                      title,
                      proposed: prefilled,
                      typed: draft.typed[currency],
                      onChange: (typed) => setTyped(currency, typed),
                      getError: (value) => lackOf(column, value),
                    },
                  ]}
                />
              );
            })}
          </div>
        </BookingForm>
      )}
    </section>
  );
}
