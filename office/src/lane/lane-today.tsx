import type { ReactNode } from 'react';
import type { Machine } from '../api/client';
import { usePlan } from '../api/queries';
import { counted, holdingsValue, money, number } from '../words/format';
import { recyclerOf, worth } from '../numbers/pieces';
import { useShop } from '../api/shop';
import { Tubes } from './tubes';
import { Entries } from './entries';
import { SalesChart } from './sales-chart';

export function LaneToday({ machine }: { machine: Machine }): ReactNode {
  const { home } = useShop();
  const { data: plan } = usePlan(machine.id);
  return (
    <>
      <dl className="figures">
        <div className="card">
          <dt>Sales left</dt>
          <dd>{plan ? number(plan.salesLeft) : '–'}</dd>
        </div>
        <div className="card">
          <dt>In the recycler</dt>
          <dd>{money(worth(recyclerOf(machine, home.code)), home.code)}</dd>
        </div>
        <div className="card">
          <dt>In the cashbox</dt>
          <dd>{holdingsValue(machine.cashbox, home.code)}</dd>
        </div>
        <div className="card">
          <dt>Open differences</dt>
          <dd>{number(machine.openDifferences)}</dd>
        </div>
      </dl>
      <div className="columns">
        <section className="card tall">
          <h2>Tubes</h2>
          <p className="muted">
            {plan &&
              `The line is the plan: enough for ${counted(plan.lasts, 'sale')} on 19 days of 20.`}
            {plan === null && 'After 50 sales, a line shows what each tube should hold.'}
          </p>
          <Tubes machine={machine} target={plan?.target} />
        </section>
        <SalesChart machine={machine.id} />
      </div>
      <Entries machine={machine.id} />
    </>
  );
}
