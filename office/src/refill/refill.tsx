import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useAppData, useStoreSafe } from '../api/app-context';
import { api, ApiError, type Machine, type Pieces, unwrap } from '../api/client';
import { FETCH_ONCE, fetchFloatPlan, type FloatPlan } from '../api/queries';
import { BookingForm, BookingSuccess, type Proposal, SafeShortage } from '../booking/booking-form';
import { type Booking, useBooking } from '../booking/use-booking';
import { loadWarnings } from '../booking/warnings';
import { CountsTable, parseColumn } from '../forms/counts-table';
import { fieldError } from '../forms/field';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { formatMoney } from '../i18n/format';
import { Notice, QueryResult } from '../layout/primitives';
import type { TypedCounts } from '../numbers/parse';
import {
  cashboxOf,
  firstFloat,
  isEmpty,
  mergeDenominations,
  missingInSafe,
  recyclerOf,
  subtractPieces,
  totalValue,
} from '../numbers/pieces';
import { messages } from './messages';

const SALES_TO_PLAN = [100, 200, 300, 500, 1000];

interface Draft {
  sales: number;
  /** `load` and `withdraw` hold only the cells that the user has edited. */
  load?: TypedCounts;
  withdraw?: TypedCounts;
}

export function Refill({ machine }: { machine: Machine }): ReactNode {
  const draftKey = `refill ${machine.id}`;
  const booking = useBooking(machine, draftKey);
  const [draft, update] = useDraft<Draft>(draftKey, { sales: 300 });
  const [round, setRound] = useState(0);
  // The plan is not polled, since the clerk may be fetching the pieces that are on the screen.
  const plan = useQuery({
    queryKey: ['refill', machine.id, draft.sales, round, booking.newEntries.lastSeen],
    queryFn: ({ signal }) => fetchFloatPlan(machine.id, draft.sales, signal),
    ...FETCH_ONCE,
  });
  const replan = (): void => {
    update({ load: {}, withdraw: {} });
    setRound(round + 1);
  };
  return (
    <section className="card medium">
      <h2>{messages.list}</h2>
      {booking.result ? (
        <BookingSuccess result={booking.result}>
          <Link className="button" href="~/">
            {messages.allLanes}
          </Link>
        </BookingSuccess>
      ) : (
        <QueryResult query={plan}>
          {(data) => (
            <>
              {data && (
                <div className="actions">
                  <label>
                    {messages.planFor}{' '}
                    <select
                      value={draft.sales}
                      onChange={(event) => update({ sales: Number(event.target.value) })}
                    >
                      {SALES_TO_PLAN.map((choice) => (
                        <option key={choice} value={choice}>
                          {common.sales(choice)}
                        </option>
                      ))}
                    </select>
                  </label>
                  <button onClick={replan}>{messages.freshPlan}</button>
                </div>
              )}
              <RefillForm
                machine={machine}
                plan={data}
                booking={booking}
                draft={draft}
                update={update}
              />
            </>
          )}
        </QueryResult>
      )}
    </section>
  );
}

interface Props {
  machine: Machine;
  plan: FloatPlan | null;
  booking: Booking;
  draft: Draft;
  update: (changed: Partial<Draft>) => void;
}

function RefillForm({ machine, plan, booking, draft, update }: Props): ReactNode {
  const { defaultCurrency } = useAppData();
  const { code } = defaultCurrency;
  const safe = useStoreSafe(machine);
  const [recycler, cashbox] = [recyclerOf(machine, code), cashboxOf(machine, code)];
  const proposed = plan ?? {
    load: isEmpty(recycler) ? firstFloat(machine, defaultCurrency) : {},
    withdraw: {},
  };
  const load = parseColumn(proposed.load, draft.load);
  const withdraw = parseColumn(proposed.withdraw, draft.withdraw);
  const missing = missingInSafe(safe, code, load.pieces, withdraw.pieces);
  const denominations = mergeDenominations(
    defaultCurrency.denominations,
    machine.stock[code] ?? {},
  );
  const fillAllCells = (pieces: Pieces): TypedCounts =>
    Object.fromEntries(denominations.map((value) => [value, `${pieces[value] ?? ''}`]));
  const { error } = booking;
  const isAboutWithdrawal =
    error instanceof ApiError &&
    error.problem.code === 'INSUFFICIENT_STOCK' &&
    error.problem.reason !== 'SAFE_LACKS_PIECES';
  const proposal: Proposal = {
    summary: [
      [common.load, formatMoney(totalValue(load.pieces), code)],
      [common.takeOut, formatMoney(totalValue(withdraw.pieces), code)],
    ],
    warnings: loadWarnings(
      machine,
      code,
      load.pieces,
      subtractPieces(recycler, subtractPieces(withdraw.pieces, cashbox)),
    ),
    send: ({ header, ...query }) =>
      unwrap(
        api.POST('/api/v1/Stock/Refill', {
          params: { query: { machine: machine.id, ...query }, header },
          body: { load: load.pieces, withdraw: withdraw.pieces },
        }),
      ),
  };
  const print = (): void => {
    // Save the printed figures in the draft, so that they match the paper when the clerk returns.
    update({
      load: { ...fillAllCells(proposed.load), ...draft.load },
      withdraw: { ...fillAllCells(proposed.withdraw), ...draft.withdraw },
    });
    window.print();
  };
  return (
    <BookingForm
      booking={booking}
      proposal={proposal}
      action={messages.book}
      isValid={load.isValid && withdraw.isValid}
      isEmpty={isEmpty({ ...load.pieces, ...withdraw.pieces })}
      extraButtons={
        <button type="button" onClick={print}>
          {messages.printList}
        </button>
      }
    >
      <p className="muted">
        {plan ? messages.fromPlan : isEmpty(proposed.load) ? messages.noPlan : messages.firstFloat}
      </p>
      {plan && plan.lasts < plan.sales && (
        <Notice tone="plain">{messages.tooSmall(plan.lasts)}</Notice>
      )}
      <SafeShortage missing={missing} currency={code}>
        <button
          type="button"
          onClick={() => update({ load: fillAllCells(subtractPieces(load.pieces, missing)) })}
        >
          {messages.onlyWhatSafeHas}
        </button>
      </SafeShortage>
      <CountsTable
        currency={code}
        denominations={denominations}
        readOnly={[
          { title: common.recycler, pieces: recycler },
          { title: common.cashbox, pieces: cashbox },
        ]}
        inputs={[
          {
            title: common.load,
            proposed: proposed.load,
            typed: draft.load,
            onChange: (typed) => update({ load: typed }),
            getError: (value) => (isAboutWithdrawal ? undefined : fieldError(error, value)),
          },
          {
            title: common.takeOut,
            proposed: proposed.withdraw,
            typed: draft.withdraw,
            onChange: (typed) => update({ withdraw: typed }),
            getError: (value) => (isAboutWithdrawal ? fieldError(error, value) : undefined),
          },
        ]}
      />
    </BookingForm>
  );
}
