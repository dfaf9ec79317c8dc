import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Schemas } from '../api/client';
import { holdingsValue, laneName, number } from '../words/format';
import { Badge } from '../layout/notice';
import { useShop } from '../api/shop';
import { Tubes } from '../lane/tubes';

/** The overview does not count further. */
const MOST_SALES_LEFT = 1000;

export function LaneCard({ lane }: { lane: Schemas['LaneDto'] }): ReactNode {
  const { home } = useShop();
  const { id, salesLeft, runningLow, openDifferences } = lane;
  return (
    <li className={`card lane ${runningLow ? 'urgent' : ''}`}>
      <div className="heading">
        <div>
          <h2>
            <Link href={`/lanes/${id}`}>{laneName(lane)}</Link>
          </h2>
          <p className="muted">Cashbox {holdingsValue(lane.cashbox, home.code)}</p>
        </div>
        <p className="sales-left">
          {salesLeft === null ? (
            <span className="muted">Too few sales to tell</span>
          ) : (
            <>
              <strong>
                {number(salesLeft)}
                {salesLeft >= MOST_SALES_LEFT && '+'}
              </strong>{' '}
              <span className="muted">{salesLeft === 1 ? 'sale' : 'sales'} left</span>
            </>
          )}
        </p>
      </div>
      <Tubes machine={lane} />
      <div className="foot">
        <div className="badges">
          {runningLow && <Badge tone="bad">Running low</Badge>}
          {openDifferences > 0 && <Badge tone="warn">{number(openDifferences)} to settle</Badge>}
          {!runningLow && openDifferences === 0 && salesLeft !== null && (
            <Badge tone="good">In order</Badge>
          )}
        </div>
        <div className="actions">
          {openDifferences > 0 && (
            <Link className="button" href={`/lanes/${id}/owed`}>
              Settle
            </Link>
          )}
          <Link className={`button ${runningLow ? 'primary' : ''}`} href={`/lanes/${id}/refill`}>
            Refill
          </Link>
        </div>
      </div>
    </li>
  );
}
