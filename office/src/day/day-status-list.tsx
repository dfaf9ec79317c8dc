import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useLaneName } from '../api/app-context';
import { FETCH_ONCE, fetchClosedEntries } from '../api/queries';
import type { Closing, Machine } from '../api/types';
import { usePermissions } from '../auth/permissions';
import {
  describeFindings,
  describeReasons,
  describeUncounted,
  isOwnClosing,
  isPending,
  reportPath,
  uncountedPlaces,
} from '../cash-report/review';
import { common } from '../i18n/common';
import { formatDate } from '../i18n/format';
import { Badge, Notice, QueryResult } from '../layout/primitives';
import { type DayStatus, dayStatuses, salesOn, useClosingsOfDay } from './day-status';
import { ReceiptsDownload } from './downloads';
import { messages } from './messages';
import type { OpenPeriod } from './open-period';
import { PendingApprovals } from './pending-approvals';

interface DayStatusListProps {
  day: string;
  machines: Machine[];
  periods: Record<string, OpenPeriod>;
}

export function DayStatusList({ day, machines, periods }: DayStatusListProps): ReactNode {
  return (
    <QueryResult query={useClosingsOfDay(day, machines)}>
      {({ closings, around }) => {
        const statuses = dayStatuses(day, machines, closings, around, periods);
        return (
          <>
            <NextStep statuses={statuses} />
            <section className="card">
              <ul className="day-statuses" aria-label={common.lanes}>
                {statuses.map((status) => (
                  <Row key={status.machine.id} day={day} {...status} />
                ))}
              </ul>
              <div className="actions">
                <Link className="button" href={`/sheet/${day}`}>
                  {messages.daySheet}
                </Link>
                <Link className="button" href={`/sheet/${day.slice(0, 7)}`}>
                  {messages.monthSheet}
                </Link>
              </div>
              <div className="actions">
                <ReceiptsDownload day={day} />
              </div>
              <p className="hint">{messages.receiptsHint}</p>
            </section>
            <PendingApprovals exceptDay={day} />
          </>
        );
      }}
    </QueryResult>
  );
}

async function findApprovable<Item extends { closing: Closing }>(
  waiting: Item[],
): Promise<Item | null> {
  for (const item of waiting) {
    const entries = await fetchClosedEntries(item.closing);
    if (!isOwnClosing(item.closing, entries ?? [])) return item;
  }
  return null;
}

function NextStep({ statuses }: { statuses: DayStatus[] }): ReactNode {
  const { canBook, canManage } = usePermissions();
  const forgotten = statuses.find(
    ({ open, machine }) => open && !machine.safe && open.days.length > 1,
  );
  const open = (forgotten ?? statuses.find((status) => status.open))?.machine;
  const closed = statuses.flatMap(({ machine, closings }) =>
    closings.map((closing) => ({ machine, closing })),
  );
  const waiting = closed.filter(({ closing }) => isPending(closing));
  const { data: approvable, isLoading } = useQuery({
    queryKey: ['approvable', waiting.map(({ closing }) => reportPath(closing))],
    queryFn: () => findApprovable(waiting),
    enabled: canManage && !open,
    ...FETCH_ONCE,
  });
  const laneName = useLaneName();
  const step = (href: string, label: string): ReactNode => (
    <p className="actions next">
      {messages.next}{' '}
      <Link className="button primary" href={href}>
        {label}
      </Link>
    </p>
  );
  if (open) {
    const label = open.safe ? messages.closeSafe : messages.closeOne(laneName(open));
    return canBook && step(`/lanes/${open.id}/close`, label);
  }
  if (isLoading) return null;
  if (approvable) {
    const { closing, machine } = approvable;
    return step(reportPath(closing), messages.approveOne(laneName(machine)));
  }
  if (waiting.length > 0)
    return (
      <Notice tone="plain">
        {messages.waitForManager(waiting.length)} {canManage && common.notYourOwn}
      </Notice>
    );
  if (statuses.some(({ closings, elsewhere }) => closings.length === 0 && elsewhere.length > 0))
    return <Notice tone="plain">{messages.closedWithOtherDay}</Notice>;
  if (closed.length === 0) return <Notice tone="plain">{messages.nothingThatDay}</Notice>;
  if (closed.some(({ closing, machine }) => uncountedPlaces(closing, machine.safe).length > 0))
    return <Notice tone="plain">{messages.closedUncounted}</Notice>;
  return <Notice tone="good">{messages.allClosed}</Notice>;
}

function Row({
  day,
  machine,
  closings,
  elsewhere,
  open,
  laterSales,
}: DayStatus & { day: string }): ReactNode {
  const { canBook } = usePermissions();
  const name = useLaneName()(machine);
  const sales = (count: number): string | false => !machine.safe && common.sales(count);
  const linkTo = (closing: Closing): ReactNode => (
    <Link href={reportPath(closing)} aria-label={`${name}, ${common.closing(closing.number)}`}>
      {common.closing(closing.number)}
    </Link>
  );
  return (
    <li>
      <Link className="name" href={`/lanes/${machine.id}`}>
        {name}
      </Link>
      <div>
        {closings.map((closing) => {
          const uncounted = describeUncounted(closing, machine.safe);
          const found = closing.needsApproval
            ? describeReasons(closing)
            : describeFindings(closing);
          return (
            <p key={closing.number}>
              <Badge tone={isPending(closing) ? 'warn' : uncounted ? 'plain' : 'good'}>
                {isPending(closing)
                  ? messages.waiting
                  : closing.approval
                    ? messages.approved
                    : messages.closed}
              </Badge>
              <span className="muted">
                {[sales(closing.sales), found, uncounted].filter(Boolean).join(' · ')}
              </span>
              {linkTo(closing)}
            </p>
          );
        })}
        {elsewhere.map((closing) => (
          <p key={closing.number}>
            {describeElsewhere(day, closing)} {linkTo(closing)}
          </p>
        ))}
        {open && (
          <p>
            <Badge tone={open.since < open.day && open.sales > 0 ? 'warn' : 'plain'}>
              {open.since < day ? messages.openSince(formatDate(open.since)) : messages.open}
            </Badge>
            <span className="muted">{sales(open.sales)}</span>
            {canBook && (
              <Link href={`/lanes/${machine.id}/close`} aria-label={`${name}, ${messages.close}`}>
                {messages.close}
              </Link>
            )}
          </p>
        )}
        {laterSales > 0 && <p>{messages.inNextClosing(laterSales)}</p>}
        {!open && closings.length + elsewhere.length + laterSales === 0 && (
          <p className="muted">{messages.nothing}</p>
        )}
      </div>
    </li>
  );
}

export function describeElsewhere(day: string, closing: Closing): string {
  const sales = salesOn(day, closing);
  const otherDay = formatDate(closing.day);
  return sales > 0 ? messages.salesElsewhere(sales, otherDay) : messages.closedElsewhere(otherDay);
}
