import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData, useLaneName } from '../api/app-context';
import type { Schemas } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { common } from '../i18n/common';
import { formatHoldings, formatNumber } from '../i18n/format';
import { hasStatusAlert, StatusBadges } from '../lane/status-badges';
import { Tubes } from '../lane/tubes';
import { Badge } from '../layout/primitives';
import { isEmpty } from '../numbers/pieces';
import { messages } from './messages';

/** The API caps `salesLeft` at this value. */
const MAX_SALES_LEFT = 1000;

export function LaneCard({ lane }: { lane: Schemas['LaneDto'] }): ReactNode {
  const { defaultCurrency } = useAppData();
  const laneName = useLaneName();
  const { canBook } = usePermissions();
  const { id, salesLeft, runningLow, openDifferences } = lane;
  const hasAlert = hasStatusAlert(lane);
  const isInOrder = !runningLow && !hasAlert && openDifferences === 0 && salesLeft !== null;
  return (
    <li className={`card lane ${runningLow || hasAlert ? 'urgent' : ''}`}>
      <div className="heading">
        <div>
          <h2>
            <Link href={`/lanes/${id}`}>{laneName(lane)}</Link>
          </h2>
          <p className="muted">
            {common.cashbox} {formatHoldings(lane.cashbox, defaultCurrency.code)}
          </p>
        </div>
        <p className={`sales-left ${runningLow ? 'low' : ''}`}>
          {salesLeft === null ? (
            <span className="muted">{messages.tooFew}</span>
          ) : (
            <>
              <strong>
                {formatNumber(salesLeft)}
                {salesLeft >= MAX_SALES_LEFT && '+'}
              </strong>{' '}
              <span className="muted">{messages.salesLeft(salesLeft)}</span>
            </>
          )}
        </p>
      </div>
      <Tubes machine={lane} marksNothing={isInOrder} />
      <div className="foot">
        <div className="badges">
          <StatusBadges machine={lane} />
          {runningLow && <Badge tone="bad">{messages.runningLow}</Badge>}
          {!runningLow && isEmpty(lane.stock) && <Badge tone="warn">{messages.isEmpty}</Badge>}
          {openDifferences > 0 && <Badge tone="warn">{messages.toSettle(openDifferences)}</Badge>}
          {isInOrder && <Badge tone="good">{messages.inOrder}</Badge>}
        </div>
        {canBook && (
          <div className="actions">
            {openDifferences > 0 && (
              <Link className="button" href={`/lanes/${id}/owed`}>
                {messages.settle}
              </Link>
            )}
            <Link className={`button ${runningLow ? 'primary' : ''}`} href={`/lanes/${id}/refill`}>
              {messages.refill}
            </Link>
          </div>
        )}
      </div>
    </li>
  );
}
