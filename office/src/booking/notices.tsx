import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { serviceNow } from '../api/clock';
import { getCredential } from '../api/connection';
import { FETCH_ONCE, fetchLedger, isBehind } from '../api/queries';
import type { Entry, Machine, Pieces } from '../api/types';
import { useStaff } from '../auth/use-staff';
import { common } from '../i18n/common';
import { formatPieces } from '../i18n/format';
import { Notice } from '../layout/primitives';
import { isEmpty } from '../numbers/pieces';
import { markOf } from './keys';
import { messages } from './messages';

// What a clerk should know before booking at a machine.

interface SafeShortageProps {
  missing: Pieces;
  currency: string;
  children?: ReactNode;
}

export function SafeShortage({ missing, currency, children }: SafeShortageProps): ReactNode {
  if (isEmpty(missing)) return null;
  return (
    <Notice tone="warn">
      <p>{messages.safeShortage(formatPieces(missing, currency))}</p>
      {children}
    </Notice>
  );
}

/** A count on a lane that is behind holds only until its next customer, whom the page cannot see. */
const FRESH_COUNT_MS = 15 * 60_000;

/** Marks the page's count of both places, since an entry does not say which place was counted. */
export const BOTH_PLACES = 'both';

/** Whether the lane is behind, and has to be counted before anything is taken from it. */
export function useNeedsCount(machine: Machine): boolean {
  const { id, lastSequence } = machine;
  const { data: newest } = useQuery({
    queryKey: ['newest count', id, lastSequence],
    queryFn: () => fetchLedger({ machine: id, order: 'newest', kind: 'recount', limit: 10 }),
    enabled: isBehind(machine),
    placeholderData: keepPreviousData,
    ...FETCH_ONCE,
  });
  const isFresh = (count: Entry): boolean =>
    markOf(count) === BOTH_PLACES && serviceNow() - Date.parse(count.at) < FRESH_COUNT_MS;
  return isBehind(machine) && !newest?.entries.some(isFresh);
}

export function BehindNotice({
  machine,
  offersCount,
}: {
  machine: Machine;
  offersCount?: boolean;
}): ReactNode {
  if (!isBehind(machine)) return null;
  return (
    <Notice tone="warn">
      <p>
        <strong>{messages.behind}</strong> {messages.countFirst}
      </p>
      {offersCount && (
        <Link className="button" href="/count">
          {messages.countBoth}
        </Link>
      )}
    </Notice>
  );
}

/** Nobody approves a closing that has their own count, closing or reversal. */
export function OwnApprovalNotice({ machine: { store } }: { machine: Machine }): ReactNode {
  const { data: staff } = useStaff();
  const user = getCredential()?.person;
  if (user?.role !== 'manager' || store === null || !staff) return null;
  const others = staff.filter(
    ({ id, role, disabled, stores }) =>
      id !== user.id && role === 'manager' && !disabled && (stores?.includes(store) ?? true),
  );
  return (
    <Notice tone={others.some(({ stores }) => stores !== null) ? 'plain' : 'warn'}>
      {messages.cannotApprove([...others.map(({ name }) => name), common.operator].join(', '))}
    </Notice>
  );
}
