import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import type { Closing } from '../api/client';
import { getCredential } from '../api/connection';
import { MAX_MACHINES } from '../api/queries';
import { usePermissions } from '../auth/permissions';
import { approvalReasons } from '../cash-report/review';
import { addTotals } from '../cash-report/totals-tables';
import { common, machineName } from '../i18n/common';
import { displayName, formatDate, formatMoney } from '../i18n/format';
import { Badge, Notice } from '../layout/primitives';
import { sum } from '../numbers/pieces';
import type { DayStatus } from './day-status';
import { messages } from './messages';

const reportPath = ({ machine, number }: Closing): string => `/closings/${machine}/${number}`;
const isPending = ({ needsApproval, approval }: Closing): boolean => needsApproval && !approval;

interface DayStatusListProps {
  day: string;
  statuses: DayStatus[];
  pending: Closing[];
}

export function DayStatusList({ day, statuses, pending }: DayStatusListProps): ReactNode {
  const { code } = useAppData().defaultCurrency;
  const closings = statuses.flatMap((status) => status.closings);
  const earlier = pending.filter((closing) => closing.day !== day);
  const revenue = formatMoney(addTotals(closings)[code]?.revenue ?? 0, code);
  return (
    <>
      <NextStep statuses={statuses} />
      <section className="card">
        <ul className="day-statuses" aria-label={common.lanes}>
          {statuses.map((status) => (
            <Row key={status.machine.id} day={day} {...status} />
          ))}
        </ul>
        {closings.length > 0 && (
          <p className="muted">
            {messages.soFar(sum(closings.map(({ sales }) => sales)), revenue)}
          </p>
        )}
      </section>
      {earlier.length > 0 && (
        <Notice tone="warn">
          {messages.otherDays}
          <ul>
            {earlier.slice(0, MAX_MACHINES).map((closing) => (
              <li key={reportPath(closing)}>
                <Link href={reportPath(closing)}>
                  {formatDate(closing.day)}, {closing.names.machine ?? closing.machine}
                </Link>
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}

function NextStep({ statuses }: { statuses: DayStatus[] }): ReactNode {
  const { canBook, canManage } = usePermissions();
  const open = statuses.find((status) => status.open)?.machine;
  const waiting = statuses.flatMap(({ machine, closings }) =>
    closings.filter(isPending).map((closing) => ({ machine, closing })),
  );
  const approvable = canManage
    ? waiting.find(({ closing }) => closing.by !== getCredential()?.person?.id)
    : undefined;
  const step = (href: string, label: string): ReactNode => (
    <p className="actions next">
      {messages.next}{' '}
      <Link className="button primary" href={href}>
        {label}
      </Link>
    </p>
  );
  if (open) {
    const label = open.safe ? messages.closeSafe : messages.closeOne(displayName(open));
    return canBook && step(`/lanes/${open.id}/close`, label);
  }
  if (approvable) {
    const { closing, machine } = approvable;
    return step(reportPath(closing), messages.approveOne(machineName(machine)));
  }
  if (waiting.length > 0)
    return <Notice tone="plain">{messages.waitForManager(waiting.length)}</Notice>;
  const anyClosed = statuses.some(({ closings }) => closings.length > 0);
  return (
    <Notice tone={anyClosed ? 'good' : 'plain'}>
      {anyClosed ? messages.allClosed : messages.nothingThatDay}
    </Notice>
  );
}

function Row({ day, machine, closings, open }: DayStatus & { day: string }): ReactNode {
  const { canBook } = usePermissions();
  const name = machineName(machine);
  const sales = (count: number): string | false => !machine.safe && common.sales(count);
  return (
    <li>
      <Link className="name" href={`/lanes/${machine.id}`}>
        {name}
      </Link>
      <div>
        {closings.map((closing) => (
          <p key={closing.number}>
            <Badge tone={isPending(closing) ? 'warn' : 'good'}>
              {isPending(closing)
                ? messages.waiting
                : closing.approval
                  ? messages.approved
                  : messages.closed}
            </Badge>
            <span className="muted">
              {[
                sales(closing.sales),
                closing.needsApproval
                  ? approvalReasons(closing, machine.safe)
                  : closing.discrepancy > 0 &&
                    messages.discrepancy(formatMoney(closing.discrepancy, closing.currency)),
                closing.counts.length === 0 && common.notCounted,
              ]
                .filter(Boolean)
                .join(', ')}
            </span>
            <Link
              href={reportPath(closing)}
              aria-label={`${name}, ${common.closing(closing.number)}`}
            >
              {common.closing(closing.number)}
            </Link>
          </p>
        ))}
        {open && (
          <p>
            <Badge tone="plain">
              {open.day < day && open.sales > 0
                ? messages.openSince(formatDate(open.day))
                : messages.open}
            </Badge>
            <span className="muted">{sales(open.sales)}</span>
            {canBook && (
              <Link href={`/lanes/${machine.id}/close`} aria-label={`${name}, ${messages.close}`}>
                {messages.close}
              </Link>
            )}
          </p>
        )}
        {!open && closings.length === 0 && <p className="muted">{messages.nothing}</p>}
      </div>
    </li>
  );
}
