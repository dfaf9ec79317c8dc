import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, unwrap } from '../api/client';
import { getCredential } from '../api/connection';
import { queryClient } from '../api/queries';
import type { Closing, Entry } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { EntryLines } from '../booking/entry-line';
import { TextField } from '../forms/field';
import { Form } from '../forms/form';
import { common } from '../i18n/common';
import { isCount, movesCash } from '../i18n/describe-entry';
import { Notice, QueryResult } from '../layout/primitives';
import { messages } from './messages';
import { useEntriesBehind } from './reason-entries';
import { describeReason, describeReasons, describeUncounted, isOwnClosing } from './review';

const ENTRIES_SHOWN = 10;

interface Props {
  closing: Closing;
  isSafe: boolean;
  /** What people have booked in it, and the service's own recounts. */
  entries: Entry[];
}

export function Approval({ closing, isSafe, entries }: Props): ReactNode {
  const { machine, number } = closing;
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
  const isBarred = isOwnClosing(closing, entries);
  const hasBooked = entries.some(({ by }) => by === getCredential()?.person?.id);
  const uncounted = describeUncounted(closing, isSafe);
  return (
    <section className="card medium no-print">
      <h2>{messages.needsApproval}</h2>
      <Reasons closing={closing} isSafe={isSafe} entries={entries} />
      {uncounted && <p>{uncounted}.</p>}
      {canManage && isBarred && <Notice tone="plain">{common.notYourOwn}</Notice>}
      {canManage && !isBarred && (
        <Form action={messages.approve} request={approve} onSubmit={() => approve.mutate()}>
          {hasBooked && <Notice tone="warn">{messages.youBooked}</Notice>}
          <TextField label={messages.whatYouChecked} required value={note} onChange={setNote} />
        </Form>
      )}
    </section>
  );
}

/** Each of the service's reasons with the entries behind it, and then all else that people have booked. */
function Reasons({ closing, isSafe, entries }: Props): ReactNode {
  const place = { safe: isSafe, store: closing.store };
  return (
    <QueryResult query={useEntriesBehind(closing, entries)}>
      {(reasons) => {
        const shown = reasons.flatMap(({ behind }) => behind.slice(0, ENTRIES_SHOWN));
        const others = entries.filter(
          (entry) =>
            (movesCash(entry) || isCount(entry) || entry.writtenOff !== 0) &&
            !shown.some(({ sequence }) => sequence === entry.sequence),
        );
        return (
          <>
            {reasons.length === 0 && <p>{messages.because(describeReasons(closing))}</p>}
            {reasons.map(({ reason, behind }) => (
              <div key={reason} className="reason">
                <h3>{messages.because(describeReason(closing, reason))}</h3>
                {messages.whatToCheck[reason] && (
                  <p className="muted">{messages.whatToCheck[reason]}</p>
                )}
                <EntryLines entries={behind.slice(0, ENTRIES_SHOWN)} machine={place} />
                {behind.length > ENTRIES_SHOWN && (
                  <p className="muted">{messages.moreEntries(behind.length - ENTRIES_SHOWN)}</p>
                )}
              </div>
            ))}
            {others.length > 0 && (
              <details open={shown.length === 0 || !isSafe}>
                <summary>{messages.otherEntries}</summary>
                <EntryLines entries={others} machine={place} />
              </details>
            )}
          </>
        );
      }}
    </QueryResult>
  );
}
