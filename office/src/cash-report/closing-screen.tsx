import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { api, type Closing, type Entry, nullOn, unwrap } from '../api/client';
import { getCredential } from '../api/connection';
import { FETCH_ONCE, fetchManualEntries, POLL_MS, queryClient } from '../api/queries';
import { usePermissions } from '../auth/permissions';
import { EntryLine } from '../booking/entry-line';
import { Field } from '../forms/field';
import { Form } from '../forms/form';
import { common } from '../i18n/common';
import { movesCash } from '../i18n/describe-entry';
import { Notice, QueryResult } from '../layout/primitives';
import { CashReport } from './cash-report';
import { messages } from './messages';
import { approvalReasons, placesWithCounts } from './review';

export function ClosingScreen({ machine, number }: { machine: string; number: number }): ReactNode {
  const { stores } = useAppData();
  const isSafe = stores.some(({ safe }) => safe === machine);
  const query = useQuery({
    queryKey: ['closing', machine, number],
    queryFn: async () => {
      const closing = await unwrap(
        api.GET('/api/v1/Closings/{number}', { params: { path: { number }, query: { machine } } }),
      );
      return { closing, bags: isSafe ? await fetchBags(closing) : [] };
    },
  });
  return (
    <QueryResult query={query}>
      {({ closing, bags }) => (
        <>
          <div className="actions">
            <Link className="button primary" href={`/day/${closing.day}`}>
              {messages.toDay}
            </Link>
            <button onClick={() => window.print()}>{common.print}</button>
          </div>
          {closing.needsApproval && !closing.approval && (
            <Approval closing={closing} isSafe={isSafe} />
          )}
          {closing.approval && (
            <div className="no-print">
              <Notice tone="good">{messages.isApproved}</Notice>
            </div>
          )}
          <CashReport closing={closing} bags={bags} isSafe={isSafe} />
        </>
      )}
    </QueryResult>
  );
}

/** A safe's cash from and to the bank. A closing's entries never change, so they are fetched once. */
async function fetchBags({
  machine,
  number,
  firstSequence,
  lastSequence,
}: Closing): Promise<Entry[]> {
  const entries = await queryClient.fetchQuery({
    queryKey: ['bags', machine, number],
    queryFn: () => fetchManualEntries(machine, firstSequence - 1, lastSequence),
    staleTime: Infinity,
    gcTime: 10 * POLL_MS,
  });
  return entries.filter(
    (entry) =>
      (entry.kind === 'load' || entry.kind === 'withdrawal') &&
      !entry.counterpart &&
      movesCash(entry),
  );
}

function Approval({ closing, isSafe }: { closing: Closing; isSafe: boolean }): ReactNode {
  const { machine, number, firstSequence, lastSequence } = closing;
  const { canManage } = usePermissions();
  const [note, setNote] = useState('');
  const query = useQuery({
    queryKey: ['causes', machine, number],
    // A 403 is expected if the lane has since moved to a store that the user cannot see.
    queryFn: () => fetchManualEntries(machine, firstSequence - 1, lastSequence).catch(nullOn(403)),
    ...FETCH_ONCE,
  });
  const approve = useMutation({
    mutationFn: () =>
      unwrap(
        api.POST('/api/v1/Closings/{number}/Approve', {
          params: { path: { number }, query: { machine, note: note.trim() } },
        }),
      ),
    onSettled: () => queryClient.invalidateQueries(),
  });
  const isCause = (entry: Entry): boolean =>
    entry.kind === 'recount' ||
    !!entry.reverses ||
    entry.writtenOff !== 0 ||
    (isSafe && entry.kind === 'withdrawal' && !entry.counterpart && movesCash(entry));
  const uncounted = placesWithCounts(closing, isSafe).flatMap(({ title, count }) =>
    count ? [] : title,
  );
  const currentUserId = getCredential()?.person?.id;
  return (
    <section className="card medium no-print">
      <h2>{messages.needsApproval}</h2>
      <p>
        {messages.because(approvalReasons(closing, isSafe))}{' '}
        {uncounted.length > 0 && messages.uncounted(uncounted.join('; '))}
      </p>
      <QueryResult query={query}>
        {(entries) => {
          const causes = entries?.filter(isCause) ?? [];
          const isOwn =
            closing.by === currentUserId ||
            causes.some(
              ({ by, kind, implied, reverses }) =>
                by === currentUserId && (reverses || (kind === 'recount' && !implied)),
            );
          return (
            <>
              <ul className="causes">
                {causes
                  .filter((entry) => movesCash(entry) || entry.writtenOff !== 0)
                  .map((entry) => (
                    <li key={entry.sequence}>
                      <EntryLine entry={entry} isSafe={isSafe} />
                    </li>
                  ))}
              </ul>
              {canManage && isOwn && <Notice tone="plain">{messages.notYourOwn}</Notice>}
              {canManage && !isOwn && (
                <Form
                  action={messages.approve}
                  busy={approve.isPending}
                  error={approve.error}
                  onSubmit={() => approve.mutate()}
                >
                  <Field
                    label={messages.whatYouChecked}
                    required
                    pattern=".*\S.*"
                    maxLength={200}
                    value={note}
                    onChange={setNote}
                  />
                </Form>
              )}
            </>
          );
        }}
      </QueryResult>
    </section>
  );
}
