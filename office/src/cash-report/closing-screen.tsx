import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { isSafeOf, useAppData } from '../api/app-context';
import { isBehind, useMachine, useManualEntries } from '../api/queries';
import type { Closing, Machine } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { fetchClosing } from '../day/day-status';
import { common } from '../i18n/common';
import { describeSurplus, isCount, isOffset, movesCash } from '../i18n/describe-entry';
import { Notice, QueryResult } from '../layout/primitives';
import { netValues } from '../numbers/pieces';
import { useLastCount } from '../undo/last-count';
import { Approval } from './approval';
import { CashReport } from './cash-report';
import { messages } from './messages';
import { isPending, netSurplus, reportPath } from './review';

export function ClosingScreen({ machine, number }: { machine: string; number: number }): ReactNode {
  const query = useQuery({
    queryKey: ['closing', machine, number],
    queryFn: () => fetchClosing(machine, number),
  });
  return <QueryResult query={query}>{(closing) => <ClosingView closing={closing} />}</QueryResult>;
}

function ClosingView({ closing }: { closing: Closing }): ReactNode {
  const isSafe = isSafeOf(useAppData().stores, closing.machine);
  const { data: machine } = useMachine(closing.machine);
  return (
    <QueryResult query={useManualEntries(closing)}>
      {(all) => {
        const entries =
          all?.filter(
            (entry) => !entry.implied && (entry.kind !== 'withdrawal' || movesCash(entry)),
          ) ?? [];
        return (
          <>
            <div className="actions">
              <Link className="button primary" href={`/day/${closing.day}`}>
                {messages.toDay}
              </Link>
              <button onClick={() => window.print()}>{common.print}</button>
            </div>
            {machine && <LastCountNotice closing={closing} machine={machine} />}
            {[-1, 1].map((step) => (
              <OppositeFinding key={step} closing={closing} step={step} />
            ))}
            {isPending(closing) && (
              <Approval closing={closing} isSafe={isSafe} entries={all ?? []} />
            )}
            {closing.approval && (
              <div className="no-print">
                <Notice tone="good">{messages.isApproved}</Notice>
              </div>
            )}
            <CashReport closing={closing} entries={entries} isSafe={isSafe} />
          </>
        );
      }}
    </QueryResult>
  );
}

/** What has become of the closing's count, as long as that is the machine's last one. */
function LastCountNotice({ closing, machine }: { closing: Closing; machine: Machine }): ReactNode {
  const { canBook } = usePermissions();
  const { data: count } = useLastCount(machine);
  if (!count || count.sequence < closing.firstSequence || count.sequence > closing.lastSequence)
    return null;
  if (netValues(count.entries.filter(isCount)).length === 0) return null;
  const rest = count.differences.map(([code, amount]) => describeSurplus(amount, code)).join(', ');
  const explanation = !rest
    ? messages.lateSalesExplain
    : isBehind(machine)
      ? messages.salesMayExplain
      : count.entries.some(isOffset) && messages.lateSalesExplainPart(rest);
  return (
    <>
      {explanation && (
        <div className="no-print">
          <Notice tone={rest ? 'plain' : 'good'}>{explanation}</Notice>
        </div>
      )}
      {canBook && count.isSuspect && (
        <div className="actions">
          <Link
            className="button"
            href={`/lanes/${machine.id}/${machine.safe ? 'count' : 'repair'}`}
          >
            {common.repairCount}
          </Link>
        </div>
      )}
    </>
  );
}

/** A surplus and a shortfall in neighbouring closings are mostly one miscount and its repair. */
function OppositeFinding({ closing, step }: { closing: Closing; step: number }): ReactNode {
  const { machine, number, currency } = closing;
  const netOf = ({ currencies }: Closing): number => netSurplus(currencies[currency]);
  const { data: other } = useQuery({
    queryKey: ['closing', machine, number + step],
    queryFn: () => fetchClosing(machine, number + step),
    enabled: netOf(closing) !== 0 && number + step > 0,
    refetchInterval: false,
  });
  if (!other || netOf(other) !== -netOf(closing)) return null;
  return (
    <div className="no-print">
      <Notice tone="plain">
        <Link href={reportPath(other)}>{common.closing(other.number)}</Link>{' '}
        {messages.foundOpposite(describeSurplus(netOf(other), currency))}{' '}
        {other.note && <q>{other.note}</q>}
      </Notice>
    </div>
  );
}
