import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { answer, api, type Machine, type Pieces, ApiError } from '../api/client';
import { fetchPlan, ONCE, type Plan } from '../api/queries';
import { useSafeBehind, useShop } from '../api/app-context';
import { Booked, BookingForm, type Proposal, SafeLacks } from '../booking/booking-form';
import { doubtsAboutLoad } from '../booking/warnings';
import { type Booking, useBooking } from '../booking/use-booking';
import { CountsTable, readColumn } from '../forms/counts-table';
import { refusalOf } from '../forms/field';
import { useDraft } from '../forms/use-draft';
import { Loaded, Notice } from '../layout/primitives';
import {
  beyond,
  cashboxOf,
  firstFloat,
  isEmpty,
  plus,
  recyclerOf,
  withHeld,
  worth,
} from '../numbers/pieces';
import type { TypedCounts } from '../numbers/parse';
import { common } from '../i18n/common';
import { money } from '../i18n/format';
import { words } from './messages';

const SALES_TO_PLAN = [100, 200, 300, 500, 1000];

interface Draft {
  sales: number;
  /** Only the cells that somebody has typed in. */
  load?: TypedCounts;
  withdraw?: TypedCounts;
}

export function Refill({ machine }: { machine: Machine }): ReactNode {
  const name = `refill ${machine.id}`;
  const booking = useBooking(machine, name);
  const [draft, change] = useDraft<Draft>(name, { sales: 300 });
  const [round, setRound] = useState(0);
  // The figures stay while they are on the screen, since the clerk may be fetching those very pieces.
  const plan = useQuery({
    queryKey: ['refill', machine.id, draft.sales, round, booking.moves.seen],
    queryFn: ({ signal }) => fetchPlan(machine.id, draft.sales, signal),
    ...ONCE,
  });
  const replan = (): void => {
    change({ load: {}, withdraw: {} });
    setRound(round + 1);
  };
  return (
    <section className="card sheet">
      <h2>{words.list}</h2>
      {booking.done ? (
        <Booked done={booking.done}>
          <Link className="button" href="~/">
            {words.allLanes}
          </Link>
        </Booked>
      ) : (
        <Loaded query={plan}>
          {(data) => (
            <>
              {data && (
                <div className="actions">
                  <label>
                    {words.planFor}{' '}
                    <select
                      value={draft.sales}
                      onChange={(event) => change({ sales: Number(event.target.value) })}
                    >
                      {SALES_TO_PLAN.map((choice) => (
                        <option key={choice} value={choice}>
                          {common.sales(choice)}
                        </option>
                      ))}
                    </select>
                  </label>
                  <button onClick={replan}>{words.freshPlan}</button>
                </div>
              )}
              <RefillForm
                machine={machine}
                plan={data}
                booking={booking}
                draft={draft}
                change={change}
              />
            </>
          )}
        </Loaded>
      )}
    </section>
  );
}

interface Props {
  machine: Machine;
  plan: Plan | null;
  booking: Booking;
  draft: Draft;
  change: (changed: Partial<Draft>) => void;
}

function RefillForm({ machine, plan, booking, draft, change }: Props): ReactNode {
  const { home } = useShop();
  const { code } = home;
  const safe = useSafeBehind(machine);
  const [recycler, cashbox] = [recyclerOf(machine, code), cashboxOf(machine, code)];
  const proposed = plan ?? {
    load: isEmpty(recycler) ? firstFloat(machine, home) : {},
    withdraw: {},
  };
  const [load, withdraw] = [
    readColumn(proposed.load, draft.load),
    readColumn(proposed.withdraw, draft.withdraw),
  ];
  const lacking = safe ? beyond(load.pieces, plus(safe.stock[code] ?? {}, withdraw.pieces)) : {};
  const denominations = withHeld(home.denominations, machine.stock[code] ?? {});
  const inEveryCell = (pieces: Pieces): TypedCounts =>
    Object.fromEntries(denominations.map((value) => [value, `${pieces[value] ?? ''}`]));
  const { error } = booking;
  const isAboutWithdrawal =
    error instanceof ApiError &&
    error.problem.code === 'INSUFFICIENT_STOCK' &&
    error.problem.reason !== 'SAFE_LACKS_PIECES';
  const proposal: Proposal = {
    sums: [
      [common.load, money(worth(load.pieces), code)],
      [common.takeOut, money(worth(withdraw.pieces), code)],
    ],
    doubts: doubtsAboutLoad(
      machine,
      code,
      load.pieces,
      beyond(recycler, beyond(withdraw.pieces, cashbox)),
    ),
    send: ({ header, ...query }) =>
      answer(
        api.POST('/api/v1/Stock/Refill', {
          params: { query: { machine: machine.id, ...query }, header },
          body: { load: load.pieces, withdraw: withdraw.pieces },
        }),
      ),
  };
  const print = (): void => {
    // The clerk works from the paper, so its figures must be there on their return.
    change({
      load: { ...inEveryCell(proposed.load), ...draft.load },
      withdraw: { ...inEveryCell(proposed.withdraw), ...draft.withdraw },
    });
    window.print();
  };
  return (
    <BookingForm
      booking={booking}
      proposal={proposal}
      action={words.book}
      legible={load.legible && withdraw.legible}
      isEmpty={isEmpty({ ...load.pieces, ...withdraw.pieces })}
      beside={
        <button type="button" onClick={print}>
          {words.printList}
        </button>
      }
    >
      <p className="muted">
        {plan ? words.fromPlan : isEmpty(proposed.load) ? words.noPlan : words.firstFloat}
      </p>
      {plan && plan.lasts < plan.sales && (
        <Notice tone="plain">{words.tooSmall(plan.lasts)}</Notice>
      )}
      <SafeLacks lacking={lacking} currency={code}>
        <button
          type="button"
          onClick={() => change({ load: inEveryCell(beyond(load.pieces, lacking)) })}
        >
          {words.onlyWhatSafeHas}
        </button>
      </SafeLacks>
      <CountsTable
        currency={code}
        denominations={denominations}
        known={[
          { title: common.recycler, pieces: recycler },
          { title: common.cashbox, pieces: cashbox },
        ]}
        inputs={[
          {
            title: common.load,
            proposed: proposed.load,
            typed: draft.load,
            onChange: (typed) => change({ load: typed }),
            faultOf: (value) => (isAboutWithdrawal ? undefined : refusalOf(error, value)),
          },
          {
            title: common.takeOut,
            proposed: proposed.withdraw,
            typed: draft.withdraw,
            onChange: (typed) => change({ withdraw: typed }),
            faultOf: (value) => (isAboutWithdrawal ? refusalOf(error, value) : undefined),
          },
        ]}
      />
    </BookingForm>
  );
}
