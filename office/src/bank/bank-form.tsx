import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { fetchMachines } from '../api/queries';
import type { Machine, Pieces, Schemas } from '../api/types';
import { BookingCard } from '../booking/booking-card';
import { BookingForm, type Proposal } from '../booking/booking-form';
import { draftKeyOf } from '../booking/outcome';
import { Suggestion } from '../booking/suggestion';
import { type Booking, sendAdjustment, useBooking } from '../booking/use-booking';
import { loadWarnings } from '../booking/warnings';
import { AddCurrency, CountsTable, fillAllCells, parseColumn } from '../forms/counts-table';
import { pieceError } from '../forms/field';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { formatHoldings, formatTime } from '../i18n/format';
import type { TypedCounts } from '../numbers/parse';
import {
  addPieces,
  denominationsOf,
  firstFloat,
  isEmpty,
  mergeDenominations,
  toHoldings,
} from '../numbers/pieces';
import { useStandingMoves } from '../undo/standing-moves';
import { LeaveOrUndo } from '../undo/undo-links';
import { messages } from './messages';
import { OrderButtons } from './order-buttons';

const MAX_LANES = 200;

interface BagDraft {
  suggestion?: Pieces;
  /** The edited cells, by currency. */
  typed: Record<string, TypedCounts>;
}

export function Delivery({ machine }: { machine: Machine }): ReactNode {
  return <Bag safe={machine} isDelivery />;
}

export function Deposit({ machine }: { machine: Machine }): ReactNode {
  return <Bag safe={machine} isDelivery={false} />;
}

/** What the unused lanes need. */
async function fetchFirstFloats(safe: Machine, currency: Schemas['CurrencyDto']): Promise<Pieces> {
  const { machines } = await fetchMachines(safe.store!, MAX_LANES);
  const unused = machines.filter((lane) => !lane.safe && !lane.retired && lane.lastSequence === 0);
  return unused.reduce((all, lane) => addPieces(all, firstFloat(lane, currency)), {});
}

/** Books a delivery from the bank to the safe, or a deposit from the safe to the bank, in all its currencies. */
function Bag({ safe, isDelivery }: { safe: Machine; isDelivery: boolean }): ReactNode {
  const { defaultCurrency } = useAppData();
  const draftKey = draftKeyOf(isDelivery ? 'delivery' : 'deposit', safe.id);
  const [draft, update] = useDraft<BagDraft>(draftKey, { typed: {} });
  const booking = useBooking(safe, draftKey);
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
      isWide={Object.keys({ ...(!isDelivery && safe.stock), ...draft.typed }).length > 1}
      afterwards={afterwards}
      again={messages.nextBag}
    >
      <Suggestion
        // Only the first delivery is filled in.
        draft={isDelivery && safe.lastSequence === 0 ? draft : { suggestion: {}, ...draft }}
        update={update}
        suggest={() => fetchFirstFloats(safe, defaultCurrency)}
      >
        {(floats) => (
          <BagForm
            booking={booking}
            isDelivery={isDelivery}
            floats={floats}
            typed={draft.typed}
            setTyped={(code, typed) => update({ typed: { ...draft.typed, [code]: typed } })}
          />
        )}
      </Suggestion>
    </BookingCard>
  );
}

interface BagFormProps {
  booking: Booking;
  isDelivery: boolean;
  floats: Pieces;
  typed: BagDraft['typed'];
  setTyped: (code: string, typed: TypedCounts) => void;
}

function BagForm({ booking, isDelivery, floats, typed, setTyped }: BagFormProps): ReactNode {
  const { defaultCurrency, currencies, timeZone } = useAppData();
  const { code: defaultCode, denominations } = defaultCurrency;
  const safe = booking.machine;
  const codes = new Set([
    defaultCode,
    ...Object.keys({ ...(!isDelivery && safe.stock), ...typed }),
  ]);
  const columns = [...codes].map((currency) => {
    const proposed = currency === defaultCode ? floats : {};
    const held = safe.stock[currency] ?? {};
    return { currency, proposed, held, ...parseColumn(proposed, typed[currency]) };
  });
  const inBag = toHoldings(columns);
  const bag = booking.note.trim();
  const sameBag = useStandingMoves(safe).data?.find(
    ({ note }) => note?.toLowerCase() === bag.toLowerCase(),
  );
  const heading = isDelivery ? messages.arrived : messages.inBag;
  const proposal: Proposal = {
    summary: [[heading, formatHoldings(inBag, defaultCode)]],
    warnings: [
      ...(sameBag ? [messages.bagIsUsed(bag, formatTime(sameBag.at, timeZone))] : []),
      ...columns.flatMap(({ currency, pieces }) => loadWarnings(safe, currency, pieces)),
    ],
    send: sendAdjustment(isDelivery ? { load: inBag } : { withdraw: inBag }),
  };
  const fillIn = (pieces: Pieces): void =>
    setTyped(defaultCode, fillAllCells(mergeDenominations(denominations, pieces), pieces));
  return (
    <BookingForm
      booking={booking}
      proposal={proposal}
      action={isDelivery ? messages.bookDelivery : messages.bookDeposit}
      noteField={{ label: common.bag, hint: messages.bagHint }}
      isValid={columns.every(({ isValid }) => isValid)}
      isEmpty={isEmpty(inBag)}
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
      {!isEmpty(floats) && <p className="muted">{messages.forFirstFloats}</p>}
      <OrderButtons safe={safe} isDelivery={isDelivery} fillIn={fillIn} />
      <div className="places">
        {columns.map(({ currency, proposed, held }) => (
          <CountsTable
            key={currency}
            currency={currency}
            denominations={mergeDenominations(
              isDelivery ? denominationsOf(currencies, currency) : [],
              held,
            )}
            readOnly={[{ title: messages.inSafe, pieces: held }]}
            inputs={[
              {
                title: heading,
                proposed,
                typed: typed[currency],
                onChange: (cells) => setTyped(currency, cells),
                getError: (value) => pieceError(booking.request.error, currency, value),
              },
            ]}
          />
        ))}
      </div>
    </BookingForm>
  );
}
