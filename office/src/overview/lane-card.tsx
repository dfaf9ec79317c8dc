import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useRights } from '../auth/permissions';
import type { Schemas } from '../api/client';
import { useShop } from '../api/app-context';
import { Tubes } from '../lane/tubes';
import { Badge } from '../layout/primitives';
import { isEmpty } from '../numbers/pieces';
import { common } from '../i18n/common';
import { holdingsValue, nameOf, number } from '../i18n/format';
import { words } from './messages';

/** The overview does not count further. */
const MOST_SALES_LEFT = 1000;

export function LaneCard({ lane }: { lane: Schemas['LaneDto'] }): ReactNode {
  const { home } = useShop();
  const { book } = useRights();
  const { id, salesLeft, runningLow, openDifferences } = lane;
  return (
    <li className={`card lane ${runningLow ? 'urgent' : ''}`}>
      <div className="heading">
        <div>
          <h2>
            <Link href={`/lanes/${id}`}>{nameOf(lane)}</Link>
          </h2>
          <p className="muted">
            {common.cashbox} {holdingsValue(lane.cashbox, home.code)}
          </p>
        </div>
        <p className="sales-left">
          {salesLeft === null ? (
            <span className="muted">{words.tooFew}</span>
          ) : (
            <>
              <strong>
                {number(salesLeft)}
                {salesLeft >= MOST_SALES_LEFT && '+'}
              </strong>{' '}
              <span className="muted">{words.salesLeft(salesLeft)}</span>
            </>
          )}
        </p>
      </div>
      <Tubes machine={lane} />
      <div className="foot">
        <div className="badges">
          {runningLow && <Badge tone="bad">{words.runningLow}</Badge>}
          {!runningLow && isEmpty(lane.stock) && <Badge tone="warn">{words.isEmpty}</Badge>}
          {openDifferences > 0 && <Badge tone="warn">{words.toSettle(openDifferences)}</Badge>}
          {!runningLow && openDifferences === 0 && salesLeft !== null && (
            <Badge tone="good">{words.inOrder}</Badge>
          )}
        </div>
        {book && (
          <div className="actions">
            {openDifferences > 0 && (
              <Link className="button" href={`/lanes/${id}/owed`}>
                {words.settle}
              </Link>
            )}
            <Link className={`button ${runningLow ? 'primary' : ''}`} href={`/lanes/${id}/refill`}>
              {words.refill}
            </Link>
          </div>
        )}
      </div>
    </li>
  );
}
