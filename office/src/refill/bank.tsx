import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { answer, api, type Machine, type Pieces } from '../api/client';
import { fetchMachines, ONCE } from '../api/queries';
import { useShop } from '../api/app-context';
import { Booked, BookingForm, type Proposal } from '../booking/booking-form';
import { doubtsAboutLoad } from '../booking/warnings';
import { useBooking } from '../booking/use-booking';
import { CountsTable, readColumn } from '../forms/counts-table';
import { refusalOf, Select } from '../forms/field';
import { useDraft } from '../forms/use-draft';
import { Loaded } from '../layout/primitives';
import { denominationsOf, firstFloat, isEmpty, plus, withHeld, worth } from '../numbers/pieces';
import type { TypedCounts } from '../numbers/parse';
import { money } from '../i18n/format';
import { words } from './messages';

const MAX_LANES = 200;

export function Delivery({ machine: safe }: { machine: Machine }): ReactNode {
  const { home } = useShop();
  const query = useQuery({
    queryKey: ['first floats', safe.id],
    queryFn: async () => {
      const { machines } = await fetchMachines(safe.store!, MAX_LANES);
      const unused = machines.filter(
        (lane) => !lane.safe && !lane.retired && lane.lastSequence === 0,
      );
      return unused.reduce<Pieces>((all, lane) => plus(all, firstFloat(lane, home)), {});
    },
    ...ONCE,
  });
  return (
    <Loaded query={query}>{(needed) => <BankForm safe={safe} isDelivery needed={needed} />}</Loaded>
  );
}

export function Deposit({ machine: safe }: { machine: Machine }): ReactNode {
  return <BankForm safe={safe} isDelivery={false} needed={{}} />;
}

/** Cash through the safe's door to the outside. */
function BankForm({
  safe,
  isDelivery,
  needed,
}: {
  safe: Machine;
  isDelivery: boolean;
  needed: Pieces;
}): ReactNode {
  const { home, currencies } = useShop();
  const name = `${isDelivery ? 'delivery' : 'deposit'} ${safe.id}`;
  const booking = useBooking(safe, name);
  const [draft, change] = useDraft<{ currency: string; typed: Record<string, TypedCounts> }>(name, {
    currency: home.code,
    typed: {},
  });
  const { currency } = draft;
  const held = safe.stock[currency] ?? {};
  const codes = [
    ...new Set([
      home.code,
      currency,
      ...(isDelivery ? currencies.map(({ code }) => code) : Object.keys(safe.stock)),
    ]),
  ];
  // Only for the very first: later, a clerk could book it for a bag that holds something else.
  const proposed = currency === home.code && safe.lastSequence === 0 ? needed : {};
  const { pieces, legible } = readColumn(proposed, draft.typed[currency]);
  const title = isDelivery ? words.arrived : words.inBag;
  const proposal: Proposal = {
    sums: [[title, money(worth(pieces), currency)]],
    doubts: doubtsAboutLoad(safe, currency, pieces),
    send: ({ header, ...query }) =>
      answer(
        api.POST(isDelivery ? '/api/v1/Stock' : '/api/v1/Stock/Withdraw', {
          params: { query: { machine: safe.id, currency, ...query }, header },
          body: pieces,
        }),
      ),
  };
  return (
    <section className="card sheet">
      <h2>{isDelivery ? words.delivery : words.deposit}</h2>
      {booking.done ? (
        <Booked done={booking.done}>
          <Link className="button" href="/">
            {words.toSafe}
          </Link>
          <Link className="button" href="~/">
            {words.allLanes}
          </Link>
        </Booked>
      ) : (
        <BookingForm
          booking={booking}
          proposal={proposal}
          action={isDelivery ? words.bookDelivery : words.bookDeposit}
          asks={isDelivery ? undefined : words.bag}
          legible={legible}
          isEmpty={isEmpty(pieces)}
        >
          {!isEmpty(proposed) && <p className="muted">{words.forFirstFloats}</p>}
          {codes.length > 1 && (
            <Select
              label={words.currency}
              value={currency}
              options={codes.map((code) => [code, code])}
              onChange={(code) => change({ currency: code })}
            />
          )}
          <CountsTable
            currency={currency}
            denominations={withHeld(
              isDelivery ? denominationsOf(currencies, currency) : withHeld([], pieces),
              held,
            )}
            known={[{ title: words.inSafe, pieces: held }]}
            inputs={[
              {
                title,
                proposed,
                typed: draft.typed[currency],
                onChange: (typed) => change({ typed: { ...draft.typed, [currency]: typed } }),
                faultOf: (value) => refusalOf(booking.error, value),
              },
            ]}
          />
        </BookingForm>
      )}
    </section>
  );
}
