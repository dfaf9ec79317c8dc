import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { api } from '../api/client';
import { FETCH_ONCE, fetchMachines } from '../api/queries';
import type { Machine, Pieces, Schemas } from '../api/types';
import { BookingCard } from '../booking/booking-card';
import { BookingForm, type Proposal } from '../booking/booking-form';
import { useBooking } from '../booking/use-booking';
import { manualEntryRule } from '../booking/use-new-entries';
import { loadWarnings } from '../booking/warnings';
import { AddCurrency, CountsTable, fillAllCells, parseColumn } from '../forms/counts-table';
import { useDraft } from '../forms/use-draft';
import { formatDate, formatHoldings, formatMoney } from '../i18n/format';
import { QueryResult } from '../layout/primitives';
import type { TypedCounts } from '../numbers/parse';
import {
  addPieces,
  denominationsOf,
  firstFloat,
  isEmpty,
  mergeDenominations,
  subtractPieces,
  toHoldings,
} from '../numbers/pieces';
import { LeaveOrUndo } from '../undo/undo-links';
import { loadPrintedOrder, useChangeOrder } from './change-order';
import { messages } from './messages';

const MAX_LANES = 200;

/** Pieces that a button fills in. Nothing fills itself in, since a clerk might book it unchecked. */
type Offer = [label: string, pieces?: Pieces];

/** Only the first delivery is filled in, with what the unused lanes need. */
async function fetchFirstFloats(safe: Machine, currency: Schemas['CurrencyDto']): Promise<Pieces> {
  if (safe.lastSequence > 0) return {};
  const { machines } = await fetchMachines(safe.store!, MAX_LANES);
  const unused = machines.filter((lane) => !lane.safe && !lane.retired && lane.lastSequence === 0);
  return unused.reduce((all, lane) => addPieces(all, firstFloat(lane, currency)), {});
}

export function Delivery({ machine: safe }: { machine: Machine }): ReactNode {
  const { defaultCurrency } = useAppData();
  const order = useChangeOrder(safe).query.data?.order;
  const printed = loadPrintedOrder(safe);
  const query = useQuery({
    queryKey: ['first floats', safe.id],
    queryFn: () => fetchFirstFloats(safe, defaultCurrency),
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
  return <BankForm safe={safe} offers={[[messages.fillFromOrder, deposit]]} />;
}

interface BankFormProps {
  safe: Machine;
  isDelivery?: boolean;
  proposed?: Pieces;
  offers: Offer[];
}

/** Books a delivery from the bank to the safe, or a deposit from the safe to the bank, in all its currencies. */
function BankForm({ safe, isDelivery, proposed = {}, offers }: BankFormProps): ReactNode {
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
  // The page checks the stock itself, so that one currency is not booked before another is refused.
  const checksStock = !isDelivery && booking.pendingStatus === undefined;
  const columns = [...codes].map((currency) => {
    const prefilled = currency === defaultCode ? proposed : {};
    const held = safe.stock[currency] ?? {};
    const { pieces, isValid } = parseColumn(prefilled, draft.typed[currency]);
    const lacking: Pieces = checksStock ? subtractPieces(pieces, held) : {};
    return { currency, prefilled, held, pieces, isValid, lacking };
  });
  const filled = columns.filter(({ pieces }) => !isEmpty(pieces));
  const heading = isDelivery ? messages.arrived : messages.inBag;
  const path = isDelivery ? '/api/v1/Stock' : '/api/v1/Stock/Withdraw';
  const proposal: Proposal = {
    summary: [[heading, formatHoldings(toHoldings(filled), defaultCode)]],
    warnings: filled.flatMap(({ currency, pieces }) => loadWarnings(safe, currency, pieces)),
    steps: filled.map(({ currency, pieces }) => ({
      name: currency,
      send: ({ query, header }) =>
        api.POST(path, { params: { query: { ...query, currency }, header }, body: pieces }),
    })),
  };
  const fillIn = (pieces: Pieces): void =>
    setTyped(defaultCode, fillAllCells(mergeDenominations(denominations, pieces), pieces));
  const afterwards = (
    <>
      <Link className="button" href="/">
        {messages.toSafe}
      </Link>
      <LeaveOrUndo booking={booking} />
    </>
  );
  return (
    <BookingCard
      title={isDelivery ? messages.delivery : messages.deposit}
      booking={booking}
      isWide={columns.length > 1}
      afterwards={afterwards}
    >
      <BookingForm
        booking={booking}
        proposal={proposal}
        action={isDelivery ? messages.bookDelivery : messages.bookDeposit}
        requiredNoteLabel={isDelivery ? undefined : messages.bag}
        isValid={columns.every(({ isValid, lacking }) => isValid && isEmpty(lacking))}
        isEmpty={filled.length === 0}
        extraButtons={
          isDelivery && (
            <AddCurrency
              listed={columns}
              label={messages.alsoArrived}
              onAdd={(code) => setTyped(code, {})}
            />
          )
        }
      >
        {!isEmpty(proposed) && <p className="muted">{messages.forFirstFloats}</p>}
        <div className="actions">
          {offers.map(
            ([label, pieces = {}]) =>
              !isEmpty(pieces) && (
                <button key={label} type="button" onClick={() => fillIn(pieces)}>
                  {label}
                </button>
              ),
          )}
        </div>
        <div className="places">
          {columns.map(({ currency, prefilled, held, pieces, lacking }) => (
            <CountsTable
              key={currency}
              currency={currency}
              denominations={mergeDenominations(
                isDelivery ? denominationsOf(currencies, currency) : [],
                held,
                pieces,
              )}
              readOnly={[{ title: messages.inSafe, pieces: held }]}
              inputs={[
                {
                  title: heading,
                  proposed: prefilled,
                  typed: draft.typed[currency],
                  onChange: (typed) => setTyped(currency, typed),
                  getError: (value) =>
                    lacking[value]
                      ? messages.safeHasOnly(held[value] ?? 0, formatMoney(value, currency))
                      : undefined,
                },
              ]}
            />
          ))}
        </div>
      </BookingForm>
    </BookingCard>
  );
}
