import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { isSafeOf, useAppData } from '../api/app-context';
import { MAX_MACHINES } from '../api/queries';
import { closedMachineName, describeReasons, reportPath } from '../cash-report/review';
import { formatDate } from '../i18n/format';
import { Notice } from '../layout/primitives';
import { fetchClosings } from './day-status';
import { messages } from './messages';

const MAX_SHOWN = 20;

/** The closings that wait for a manager, with their causes. */
export function PendingApprovals({ exceptDay }: { exceptDay?: string }): ReactNode {
  const { store, stores } = useAppData();
  const { data = [] } = useQuery({
    queryKey: ['pending', store?.id],
    queryFn: () => fetchClosings({ store: store?.id, pending: true, limit: MAX_MACHINES }),
  });
  const pending = data.filter(({ day }) => day !== exceptDay);
  if (pending.length === 0) return null;
  return (
    <Notice tone="warn">
      <strong>{exceptDay ? messages.otherDays : messages.waiting}</strong>
      <ul>
        {pending.slice(0, MAX_SHOWN).map((closing) => {
          const isSafe = isSafeOf(stores, closing.machine);
          const label = [
            !store && (closing.names.store ?? closing.store),
            closedMachineName(closing, isSafe),
            formatDate(closing.day),
          ];
          return (
            <li key={reportPath(closing)}>
              <Link href={reportPath(closing)}>{label.filter(Boolean).join(', ')}</Link>:{' '}
              {describeReasons(closing)}
            </li>
          );
        })}
      </ul>
      {pending.length > MAX_SHOWN && messages.andMore}
    </Notice>
  );
}
