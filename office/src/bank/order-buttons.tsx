import type { ReactNode } from 'react';
import type { Machine, Pieces } from '../api/types';
import { formatDate } from '../i18n/format';
import { isEmpty } from '../numbers/pieces';
import { useStandingMoves } from '../undo/standing-moves';
import { DaysSelect, loadPrintedOrder, useChangeOrder } from './change-order';
import { messages } from './messages';

interface Props {
  safe: Machine;
  isDelivery: boolean;
  fillIn: (pieces: Pieces) => void;
}

/** A change order never fills itself in, since a clerk might book it unchecked. */
export function OrderButtons({ safe, isDelivery, fillIn }: Props): ReactNode {
  const { query, days, setDays } = useChangeOrder(safe);
  const bags = useStandingMoves(safe).data;
  const printed = isDelivery && loadPrintedOrder(safe);
  const isAwaited =
    printed &&
    bags?.every(({ kind, sequence }) => kind !== 'load' || sequence <= printed.lastSequence);
  const todays = query.data?.[isDelivery ? 'order' : 'deposit'] ?? {};
  return (
    <div className="actions">
      {isAwaited && (
        <button type="button" onClick={() => fillIn(printed.order)}>
          {messages.fillFromPrinted(formatDate(printed.date), printed.days)}
        </button>
      )}
      {query.data && <DaysSelect days={days} setDays={setDays} />}
      {!isEmpty(todays) && (
        <button type="button" onClick={() => fillIn(todays)}>
          {messages.fillFromOrder(days)}
        </button>
      )}
    </div>
  );
}
