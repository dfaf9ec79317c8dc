import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useRights } from '../auth/permissions';
import type { Closing } from '../api/client';
import { credential } from '../api/connection';
import { MAX_MACHINES } from '../api/queries';
import { useShop } from '../api/app-context';
import { Badge, Notice } from '../layout/primitives';
import { sum } from '../numbers/pieces';
import { addTotals } from '../cash-report/totals-tables';
import { reasonsOf } from '../cash-report/review';
import { common, machineName } from '../i18n/common';
import { longDate, money, nameOf } from '../i18n/format';
import type { Standing } from './day-status';
import { words } from './messages';

const sheetOf = ({ machine, number }: Closing): string => `/closings/${machine}/${number}`;
const isPending = ({ needsApproval, approval }: Closing): boolean => needsApproval && !approval;

export function Standings({
  day,
  standings,
  pending,
}: {
  day: string;
  standings: Standing[];
  pending: Closing[];
}): ReactNode {
  const { home } = useShop();
  const closings = standings.flatMap((standing) => standing.closings);
  const earlier = pending.filter((closing) => closing.day !== day);
  const revenue = money(addTotals(closings)[home.code]?.revenue ?? 0, home.code);
  return (
    <>
      <NextStep standings={standings} />
      <section className="card">
        <ul className="standings" aria-label={common.lanes}>
          {standings.map((standing) => (
            <Row key={standing.machine.id} day={day} {...standing} />
          ))}
        </ul>
        {closings.length > 0 && (
          <p className="muted">{words.soFar(sum(closings.map(({ sales }) => sales)), revenue)}</p>
        )}
      </section>
      {earlier.length > 0 && (
        <Notice tone="warn">
          {words.otherDays}
          <ul>
            {earlier.slice(0, MAX_MACHINES).map((closing) => (
              <li key={sheetOf(closing)}>
                <Link href={sheetOf(closing)}>
                  {longDate(closing.day)}, {closing.names.machine ?? closing.machine}
                </Link>
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}

function NextStep({ standings }: { standings: Standing[] }): ReactNode {
  const { book, manage } = useRights();
  const open = standings.find((standing) => standing.open)?.machine;
  const waiting = standings.flatMap(({ machine, closings }) =>
    closings.filter(isPending).map((closing) => ({ machine, closing })),
  );
  const approvable = manage
    ? waiting.find(({ closing }) => closing.by !== credential()?.person?.id)
    : undefined;
  const step = (href: string, label: string): ReactNode => (
    <p className="actions next">
      {words.next}{' '}
      <Link className="button primary" href={href}>
        {label}
      </Link>
    </p>
  );
  if (open)
    return (
      book &&
      step(`/lanes/${open.id}/close`, open.safe ? words.closeSafe : words.closeOne(nameOf(open)))
    );
  if (approvable)
    return step(sheetOf(approvable.closing), words.approveOne(machineName(approvable.machine)));
  if (waiting.length > 0)
    return <Notice tone="plain">{words.waitForManager(waiting.length)}</Notice>;
  const anyClosed = standings.some(({ closings }) => closings.length > 0);
  return (
    <Notice tone={anyClosed ? 'good' : 'plain'}>
      {anyClosed ? words.allClosed : words.nothingThatDay}
    </Notice>
  );
}

function Row({ day, machine, closings, open }: Standing & { day: string }): ReactNode {
  const { book } = useRights();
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
                ? words.waiting
                : closing.approval
                  ? words.approved
                  : words.closed}
            </Badge>
            <span className="muted">
              {[
                sales(closing.sales),
                closing.needsApproval
                  ? reasonsOf(closing, machine.safe)
                  : closing.discrepancy > 0 &&
                    words.off(money(closing.discrepancy, closing.currency)),
                closing.counts.length === 0 && common.notCounted,
              ]
                .filter(Boolean)
                .join(', ')}
            </span>
            <Link href={sheetOf(closing)} aria-label={`${name}, ${common.closing(closing.number)}`}>
              {common.closing(closing.number)}
            </Link>
          </p>
        ))}
        {open && (
          <p>
            <Badge tone="plain">
              {open.day < day && open.sales > 0 ? words.openSince(longDate(open.day)) : words.open}
            </Badge>
            <span className="muted">{sales(open.sales)}</span>
            {book && (
              <Link href={`/lanes/${machine.id}/close`} aria-label={`${name}, ${words.close}`}>
                {words.close}
              </Link>
            )}
          </p>
        )}
        {!open && closings.length === 0 && <p className="muted">{words.nothing}</p>}
      </div>
    </li>
  );
}
