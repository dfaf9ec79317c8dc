import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { fetchFloatPlan, POLL_SLOWLY } from '../api/queries';
import type { Machine } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { ChangeOrder } from '../bank/change-order';
import { CountsTable } from '../forms/counts-table';
import { common } from '../i18n/common';
import { formatDate, formatHoldings, formatMoney, formatNumber } from '../i18n/format';
import { isEmpty, mergeDenominations, recyclerOf, totalValue } from '../numbers/pieces';
import { UnfinishedRepairNotice } from '../undo/miscount-notice';
import { RecentMoves } from '../undo/undo-links';
import { Entries } from './entries';
import { messages } from './messages';
import { SalesChart } from './sales-chart';
import { Tubes } from './tubes';

export function LaneToday({ machine }: { machine: Machine }): ReactNode {
  const { code } = useAppData().defaultCurrency;
  const { canBook } = usePermissions();
  const { data: plan } = useQuery({
    queryKey: ['plan', machine.id],
    queryFn: ({ signal }) => fetchFloatPlan(machine.id, 300, signal),
    ...POLL_SLOWLY,
  });
  return (
    <>
      {canBook && <UnfinishedRepairNotice machine={machine} offersCount />}
      <dl className="figures">
        <Figure label={messages.salesLeft}>{plan ? formatNumber(plan.salesLeft) : '–'}</Figure>
        <Figure label={messages.inRecycler}>
          {formatMoney(totalValue(recyclerOf(machine, code)), code)}
        </Figure>
        <Figure label={messages.inCashbox}>{formatHoldings(machine.cashbox, code)}</Figure>
        <LastClosing machine={machine} />
      </dl>
      {canBook && <RecentMoves machine={machine} />}
      <div className="columns">
        <section className="card tall">
          <h2>{messages.tubes}</h2>
          <p className="muted">
            {plan && messages.planLine(plan.lasts)}
            {plan === null && messages.noPlan}
          </p>
          <Tubes machine={machine} target={plan?.target} />
        </section>
        <SalesChart machine={machine.id} />
      </div>
      <Entries machine={machine} />
    </>
  );
}

export function SafeContents({ machine }: { machine: Machine }): ReactNode {
  const { code } = useAppData().defaultCurrency;
  const { canBook } = usePermissions();
  return (
    <>
      <dl className="figures no-print">
        <Figure label={common.value}>{formatHoldings(machine.stock, code)}</Figure>
        <LastClosing machine={machine} />
      </dl>
      <ChangeOrder safe={machine} />
      {canBook && <RecentMoves machine={machine} />}
      <div className="columns wide-last no-print">
        <section className="card">
          <h2>{messages.holds}</h2>
          {isEmpty(machine.stock) && <p className="muted">{messages.empty}</p>}
          {Object.entries(machine.stock).map(([currency, pieces]) => (
            <CountsTable
              key={currency}
              currency={currency}
              denominations={mergeDenominations([], pieces)}
              readOnly={[{ title: messages.pieces, pieces }]}
            />
          ))}
        </section>
        <Entries machine={machine} />
      </div>
    </>
  );
}

function Figure({ label, children }: { label: string; children: string }): ReactNode {
  return (
    <div className="card">
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

function LastClosing({ machine: { id, lastClosing } }: { machine: Machine }): ReactNode {
  return (
    <div className="card">
      <dt>{messages.lastClosing}</dt>
      <dd className="date">
        {lastClosing ? (
          <Link href={`~/closings/${id}/${lastClosing.number}`}>{formatDate(lastClosing.day)}</Link>
        ) : (
          '–'
        )}
      </dd>
    </div>
  );
}
