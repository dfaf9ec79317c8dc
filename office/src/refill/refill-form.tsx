import type { ReactNode } from 'react';
import { useAppData, useStoreSafe } from '../api/app-context';
import { ApiError } from '../api/client';
import type { Pieces } from '../api/types';
import { BookingForm, type Proposal } from '../booking/booking-form';
import { BehindNotice, SafeShortage, useNeedsCount } from '../booking/notices';
import { type Booking, sendAdjustment } from '../booking/use-booking';
import { loadWarnings, UNCOUNTED_WARNING } from '../booking/warnings';
import { CountsTable, fillAllCells, parseColumn } from '../forms/counts-table';
import { pieceError } from '../forms/field';
import { common } from '../i18n/common';
import { formatHoldings, formatMoney, formatPieces } from '../i18n/format';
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
  toHoldings,
  totalValue,
} from '../numbers/pieces';
import { messages } from './messages';
import type { RefillList } from './refill-list';

export interface RefillDraft {
  sales: number;
  suggestion?: RefillList;
  /** These hold the cells that the user has edited. `foreign` is what is taken out of other currencies. */
  load?: TypedCounts;
  withdraw?: TypedCounts;
  foreign?: Record<string, TypedCounts>;
}

interface Props {
  list: RefillList;
  booking: Booking;
  draft: RefillDraft;
  update: (changed: Partial<RefillDraft>) => void;
}

export function RefillForm({ list, booking, draft, update }: Props): ReactNode {
  const { machine } = booking;
  const { error } = booking.request;
  const { plan, recycler, cashbox } = list;
  const { defaultCurrency } = useAppData();
  const { code } = defaultCurrency;
  const needsCount = useNeedsCount(machine);
  const load = parseColumn(list.load, draft.load);
  const withdraw = parseColumn(list.withdraw[code], draft.withdraw);
  const foreign = Object.keys({ ...machine.stock, ...list.withdraw, ...draft.foreign })
    .filter((currency) => currency !== code)
    .map((currency) => {
      const held = machine.stock[currency] ?? {};
      const column = parseColumn(list.withdraw[currency], draft.foreign?.[currency]);
      return { currency, held, rows: mergeDenominations([], held, column.pieces), ...column };
    });
  const missing = missingInSafe(useStoreSafe(machine), code, load.pieces, withdraw.pieces);
  const denominations = mergeDenominations(
    defaultCurrency.denominations,
    machine.stock[code] ?? {},
    withdraw.pieces,
  );
  const cells = (pieces: Pieces): TypedCounts => fillAllCells(denominations, pieces);
  const cashboxNow = cashboxOf(machine, code);
  const notTaken = subtractPieces(
    addPieces(cashboxNow, subtractPieces(list.withdraw[code] ?? {}, cashbox)),
    withdraw.pieces,
  );
  const cameIn = commonPieces(subtractPieces(cashboxNow, cashbox), notTaken);
  const remarks =
    isEmpty(cameIn) || isEmpty({ ...withdraw.pieces, ...plan?.target })
      ? []
      : [messages.cameIn(formatPieces(cameIn, code))];
  const isAboutWithdrawal =
    error instanceof ApiError &&
    error.problem.code === 'INSUFFICIENT_STOCK' &&
    error.problem.reason !== 'SAFE_LACKS_PIECES';
  const body = {
    withdraw: toHoldings([{ currency: code, pieces: withdraw.pieces }, ...foreign]),
    load: toHoldings([{ currency: code, pieces: load.pieces }]),
  };
  const proposal: Proposal = {
    summary: [
      [common.takeOut, formatHoldings(body.withdraw, code)],
      [common.load, formatMoney(totalValue(load.pieces), code)],
    ],
    warnings: [
      ...(needsCount && !isEmpty(body.withdraw) ? [UNCOUNTED_WARNING] : []),
      ...loadWarnings(
        machine,
        code,
        load.pieces,
        subtractPieces(recycler, subtractPieces(withdraw.pieces, cashbox)),
      ),
    ],
    remarks,
    send: sendAdjustment(body),
  };
  const clear = (): void =>
    update({
      load: cells({}),
      withdraw: cells({}),
      foreign: Object.fromEntries(
        foreign.map(({ currency, rows }) => [currency, fillAllCells(rows, {})]),
      ),
    });
  return (
    <BookingForm
      booking={booking}
      proposal={proposal}
      action={messages.book}
      isValid={[load, withdraw, ...foreign].every(({ isValid }) => isValid)}
      isEmpty={isEmpty({ ...body.load, ...body.withdraw })}
      extraButtons={
        <>
          <button type="button" onClick={() => window.print()}>
            {common.printList}
          </button>
          <button type="button" onClick={clear}>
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
            proposed: list.withdraw[code],
            typed: draft.withdraw,
            onChange: (typed) => update({ withdraw: typed }),
            getError: (value) => (isAboutWithdrawal ? pieceError(error, code, value) : undefined),
          },
          {
            title: common.load,
            proposed: list.load,
            typed: draft.load,
            onChange: (typed) => update({ load: typed }),
            getError: (value) => (isAboutWithdrawal ? undefined : pieceError(error, code, value)),
          },
        ]}
      />
      {foreign.map(({ currency, held, rows }) => (
        <CountsTable
          key={currency}
          currency={currency}
          denominations={rows}
          readOnly={[{ title: common.cashbox, pieces: held }]}
          inputs={[
            {
              title: common.takeOut,
              proposed: list.withdraw[currency],
              typed: draft.foreign?.[currency],
              onChange: (typed) => update({ foreign: { ...draft.foreign, [currency]: typed } }),
              getError: (value) => pieceError(error, currency, value),
            },
          ]}
        />
      ))}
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
