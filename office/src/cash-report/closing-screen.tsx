import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { isSafeOf, useAppData } from '../api/app-context';
import { api, unwrap } from '../api/client';
import { getCredential } from '../api/connection';
import { queryClient, useMachine, useManualEntries } from '../api/queries';
import type { Closing, Entry } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { EntryLines } from '../booking/entry-line';
import { fetchClosing } from '../day/day-status';
import { TextField } from '../forms/field';
import { Form } from '../forms/form';
import { common } from '../i18n/common';
import { describeSurplus, isCount, movesCash } from '../i18n/describe-entry';
import { Notice, QueryResult } from '../layout/primitives';
import { valueDifference } from '../numbers/pieces';
import { CashReport } from './cash-report';
import { messages } from './messages';
import { approvalReasons, describeUncounted, isPending, netSurplus, reportPath } from './review';

export function ClosingScreen({ machine, number }: { machine: string; number: number }): ReactNode {
  const query = useQuery({
    queryKey: ['closing', machine, number],
    queryFn: () => fetchClosing(machine, number),
  });
  return <QueryResult query={query}>{(closing) => <ClosingView closing={closing} />}</QueryResult>;
}

function ClosingView({ closing }: { closing: Closing }): ReactNode {
  const { canBook } = usePermissions();
  const isSafe = isSafeOf(useAppData().stores, closing.machine);
  const isLast = useMachine(closing.machine).data?.lastClosing?.number === closing.number;
  const hasDiffered = closing.counts.some(
    ({ counted, expected }) => valueDifference(counted, expected) !== 0,
  );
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
              {canBook && isLast && hasDiffered && (
                <Link
                  className="button"
                  href={`/lanes/${closing.machine}/${isSafe ? 'count' : 'repair'}`}
                >
                  {common.repairCount}
                </Link>
              )}
            </div>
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

interface ApprovalProps {
  closing: Closing;
  isSafe: boolean;
  entries: Entry[];
}

function Approval({ closing, isSafe, entries }: ApprovalProps): ReactNode {
  const { machine, number, store } = closing;
  const { canManage } = usePermissions();
  const [note, setNote] = useState('');
  const approve = useMutation({
    mutationFn: () =>
      unwrap(
        api.POST('/api/v1/Closings/{number}/Approve', {
          params: { path: { number }, query: { machine, note: note.trim() } },
        }),
      ),
    onSettled: () => queryClient.invalidateQueries(),
  });
  const userId = getCredential()?.person?.id;
  const own = entries.filter(({ by }) => by === userId);
  const isBarred = closing.by === userId || own.some((entry) => entry.reverses ?? isCount(entry));
  const uncounted = describeUncounted(closing, isSafe);
  return (
    <section className="card medium no-print">
      <h2>{messages.needsApproval}</h2>
      <p>
        {messages.because(approvalReasons(closing, isSafe))} {uncounted && `${uncounted}.`}
      </p>
      <EntryLines
        entries={entries.filter(
          (entry) => movesCash(entry) || isCount(entry) || entry.writtenOff !== 0,
        )}
        machine={{ safe: isSafe, store }}
      />
      {canManage && isBarred && <Notice tone="plain">{common.notYourOwn}</Notice>}
      {canManage && !isBarred && (
        <Form action={messages.approve} request={approve} onSubmit={() => approve.mutate()}>
          {own.length > 0 && <Notice tone="warn">{messages.youBooked}</Notice>}
          <TextField label={messages.whatYouChecked} required value={note} onChange={setNote} />
        </Form>
      )}
    </section>
  );
}
