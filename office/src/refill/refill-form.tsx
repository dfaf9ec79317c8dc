import type { ReactNode } from 'react';
import { useAppData, useStoreSafe } from '../api/app-context';
import { api, ApiError } from '../api/client';
import type { Pieces } from '../api/types';
import { BookingForm, type Proposal } from '../booking/booking-form';
import { BehindNotice, SafeShortage, useNeedsCount } from '../booking/notices';
import type { Booking } from '../booking/use-booking';
import { loadWarnings, UNCOUNTED_WARNING } from '../booking/warnings';
import { CountsTable, fillAllCells, parseColumn } from '../forms/counts-table';
import { fieldError } from '../forms/field';
import { common } from '../i18n/common';
import { formatMoney, formatPieces } from '../i18n/format';
import { Notice } from '../layout/primitives';
import type { TypedCounts } from '../numbers/parse';
import {
  addPieces,
  cashboxOf,
  commonPieces,
  isEmpty,
  mergeDenominations,
  missingInSafe,
  subtractPieces,
  totalValue,
} from '../numbers/pieces';
import { messages } from './messages';
import type { RefillList } from './refill-list';

export interface RefillDraft {
  sales: number;
  /** `load` and `withdraw` hold only the cells that the user has edited. */
  load?: TypedCounts;
  withdraw?: TypedCounts;
  /** The cashbox when the list was printed. */
  cashbox?: Pieces;
}

interface Props {
  list: RefillList;
  booking: Booking;
  draft: RefillDraft;
  update: (changed: Partial<RefillDraft>) => void;
}

export function RefillForm({ list, booking, draft, update }: Props): ReactNode {
  const { machine, error } = booking;
  const { plan, recycler, cashbox } = list;
  const { defaultCurrency } = useAppData();
  const { code } = defaultCurrency;
  const needsCount = useNeedsCount(machine);
  const load = parseColumn(list.load, draft.load);
  const withdraw = parseColumn(list.withdraw, draft.withdraw);
  const missing = missingInSafe(useStoreSafe(machine), code, load.pieces, withdraw.pieces);
  const denominations = mergeDenominations(
    defaultCurrency.denominations,
    machine.stock[code] ?? {},
  );
  const cells = (pieces: Pieces): TypedCounts => fillAllCells(denominations, pieces);
  const cashboxNow = cashboxOf(machine, code);
  const notTaken = subtractPieces(
    addPieces(cashboxNow, subtractPieces(list.withdraw, cashbox)),
    withdraw.pieces,
  );
  const cameIn = commonPieces(subtractPieces(cashboxNow, draft.cashbox ?? cashbox), notTaken);
  const remarks =
    isEmpty(cameIn) || isEmpty({ ...withdraw.pieces, ...plan?.target })
      ? []
      : [messages.cameIn(formatPieces(cameIn, code))];
  const isAboutWithdrawal =
    error instanceof ApiError &&
    error.problem.code === 'INSUFFICIENT_STOCK' &&
    error.problem.reason !== 'SAFE_LACKS_PIECES';
  const body = { load: load.pieces, withdraw: withdraw.pieces };
  const proposal: Proposal = {
    summary: [
      [common.takeOut, formatMoney(totalValue(withdraw.pieces), code)],
      [common.load, formatMoney(totalValue(load.pieces), code)],
    ],
    warnings: [
      ...(needsCount && !isEmpty(withdraw.pieces) ? [UNCOUNTED_WARNING] : []),
      ...loadWarnings(
        machine,
        code,
        load.pieces,
        subtractPieces(recycler, subtractPieces(withdraw.pieces, cashbox)),
      ),
    ],
    remarks,
    steps: [
      { name: 'refill', send: (params) => api.POST('/api/v1/Stock/Refill', { params, body }) },
    ],
  };
  const print = (): void => {
    // Save the printed figures in the draft, so that they match the paper when the clerk returns.
    update({
      load: { ...cells(list.load), ...draft.load },
      withdraw: { ...cells(list.withdraw), ...draft.withdraw },
      cashbox: draft.cashbox ?? cashbox,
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
        <>
          <button type="button" onClick={print}>
            {common.printList}
          </button>
          <button type="button" onClick={() => update({ load: cells({}), withdraw: cells({}) })}>
            {common.clear}
          </button>
        </>
      }
    >
      {needsCount && <BehindNotice machine={machine} offersCount />}
      <p className="muted">
        {plan ? messages.fromPlan : isEmpty(list.load) ? messages.noPlan : messages.firstFloat}
      </p>
      {plan && plan.lasts < plan.sales && (
        <Notice tone="plain">{messages.tooSmall(plan.lasts)}</Notice>
      )}
      <SafeShortage missing={missing} currency={code}>
        <button
          type="button"
          onClick={() => update({ load: cells(subtractPieces(load.pieces, missing)) })}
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
            title: common.takeOut,
            proposed: list.withdraw,
            typed: draft.withdraw,
            onChange: (typed) => update({ withdraw: typed }),
            getError: (value) => (isAboutWithdrawal ? fieldError(error, value) : undefined),
          },
          {
            title: common.load,
            proposed: list.load,
            typed: draft.load,
            onChange: (typed) => update({ load: typed }),
            getError: (value) => (isAboutWithdrawal ? undefined : fieldError(error, value)),
          },
        ]}
      />
      {remarks.length > 0 && (
        <Notice tone="warn">
          <p>{remarks}</p>
          <button
            type="button"
            onClick={() => update({ withdraw: cells(addPieces(withdraw.pieces, cameIn)) })}
          >
            {messages.takeThoseToo}
          </button>
        </Notice>
      )}
    </BookingForm>
  );
}
