import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Machine } from '../api/client';
import { fetchPlan, SELDOM } from '../api/queries';
import { useShop } from '../api/app-context';
import { CountsTable } from '../forms/counts-table';
import { isEmpty, recyclerOf, withHeld, worth } from '../numbers/pieces';
import { common } from '../i18n/common';
import { holdingsValue, longDate, money, number } from '../i18n/format';
import { Entries } from './entries';
import { SalesChart } from './sales-chart';
import { Tubes } from './tubes';
import { words } from './messages';

export function LaneToday({ machine }: { machine: Machine }): ReactNode {
  const { home } = useShop();
  const { data: plan } = useQuery({
    queryKey: ['plan', machine.id],
    queryFn: ({ signal }) => fetchPlan(machine.id, 300, signal),
    ...SELDOM,
  });
  return (
    <>
      <dl className="figures">
        <div className="card">
          <dt>{words.salesLeft}</dt>
          <dd>{plan ? number(plan.salesLeft) : '–'}</dd>
        </div>
        <div className="card">
          <dt>{words.inRecycler}</dt>
          <dd>{money(worth(recyclerOf(machine, home.code)), home.code)}</dd>
        </div>
        <div className="card">
          <dt>{words.inCashbox}</dt>
          <dd>{holdingsValue(machine.cashbox, home.code)}</dd>
        </div>
        <LastClosing machine={machine} />
      </dl>
      <div className="columns">
        <section className="card tall">
          <h2>{words.tubes}</h2>
          <p className="muted">
            {plan && words.planLine(plan.lasts)}
            {plan === null && words.noPlan}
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
  const { home } = useShop();
  return (
    <>
      <dl className="figures">
        <div className="card">
          <dt>{common.value}</dt>
          <dd>{holdingsValue(machine.stock, home.code)}</dd>
        </div>
        <LastClosing machine={machine} />
      </dl>
      <div className="columns wide-last">
        <section className="card">
          <h2>{words.holds}</h2>
          {isEmpty(machine.stock) && <p className="muted">{words.empty}</p>}
          {Object.entries(machine.stock).map(([code, pieces]) => (
            <CountsTable
              key={code}
              currency={code}
              denominations={withHeld([], pieces)}
              known={[{ title: words.pieces, pieces }]}
            />
          ))}
        </section>
        <Entries machine={machine} />
      </div>
    </>
  );
}

function LastClosing({ machine: { id, lastClosing } }: { machine: Machine }): ReactNode {
  return (
    <div className="card">
      <dt>{words.lastClosing}</dt>
      <dd className="date">
        {lastClosing ? (
          <Link href={`~/closings/${id}/${lastClosing.number}`}>{longDate(lastClosing.day)}</Link>
        ) : (
          '–'
        )}
      </dd>
    </div>
  );
}
