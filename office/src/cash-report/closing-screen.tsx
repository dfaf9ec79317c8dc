import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useRights } from '../auth/permissions';
import { answer, api, type Closing, type Entry, nullOn } from '../api/client';
import { credential } from '../api/connection';
import { fetchByHand, ONCE, queries } from '../api/queries';
import { useShop } from '../api/app-context';
import { EntryLine } from '../booking/entry-line';
import { Field } from '../forms/field';
import { Form } from '../forms/form';
import { Loaded, Notice } from '../layout/primitives';
import { common } from '../i18n/common';
import { movesCash } from '../i18n/describe-entry';
import { placesOf, reasonsOf } from './review';
import { Sheet } from './cash-report';
import { words } from './messages';

export function ClosingScreen({ machine, number }: { machine: string; number: number }): ReactNode {
  const { stores } = useShop();
  const query = useQuery({
    queryKey: ['closing', machine, number],
    queryFn: () =>
      answer(
        api.GET('/api/v1/Closings/{number}', { params: { path: { number }, query: { machine } } }),
      ),
  });
  const isSafe = stores.some(({ safe }) => safe === machine);
  return (
    <Loaded query={query}>
      {(closing) => (
        <>
          <div className="actions">
            <Link className="button primary" href={`/day/${closing.day}`}>
              {words.toDay}
            </Link>
            <button onClick={() => window.print()}>{common.print}</button>
          </div>
          {closing.needsApproval && !closing.approval && (
            <Approval closing={closing} isSafe={isSafe} />
          )}
          {closing.approval && (
            <div className="unprinted">
              <Notice tone="good">{words.isApproved}</Notice>
            </div>
          )}
          <Sheet closing={closing} isSafe={isSafe} />
        </>
      )}
    </Loaded>
  );
}

function Approval({ closing, isSafe }: { closing: Closing; isSafe: boolean }): ReactNode {
  const { machine, number, firstSequence, lastSequence } = closing;
  const { manage } = useRights();
  const [note, setNote] = useState('');
  const query = useQuery({
    queryKey: ['causes', machine, number],
    // The lane may have gone to a store that is not the reader's.
    queryFn: () => fetchByHand(machine, firstSequence - 1, lastSequence).catch(nullOn(403)),
    ...ONCE,
  });
  const approve = useMutation({
    mutationFn: () =>
      answer(
        api.POST('/api/v1/Closings/{number}/Approve', {
          params: { path: { number }, query: { machine, note: note.trim() } },
        }),
      ),
    onSettled: () => queries.invalidateQueries(),
  });
  const isCause = (entry: Entry): boolean =>
    entry.kind === 'recount' ||
    !!entry.reverses ||
    entry.writtenOff !== 0 ||
    (isSafe && entry.kind === 'withdrawal' && !entry.counterpart && movesCash(entry));
  const uncounted = placesOf(closing, isSafe).flatMap(({ title, count }) => (count ? [] : title));
  const me = credential()?.person?.id;
  return (
    <section className="card sheet unprinted">
      <h2>{words.needsApproval}</h2>
      <p>
        {words.because(reasonsOf(closing, isSafe))}{' '}
        {uncounted.length > 0 && words.uncounted(uncounted.join('; '))}
      </p>
      <Loaded query={query}>
        {(entries) => {
          const causes = entries?.filter(isCause) ?? [];
          const isOwn =
            closing.by === me ||
            causes.some(
              ({ by, kind, implied, reverses }) =>
                by === me && (reverses || (kind === 'recount' && !implied)),
            );
          return (
            <>
              <ul className="causes">
                {causes
                  .filter((entry) => movesCash(entry) || entry.writtenOff !== 0)
                  .map((entry) => (
                    <li key={entry.sequence}>
                      <EntryLine entry={entry} atSafe={isSafe} />
                    </li>
                  ))}
              </ul>
              {manage && isOwn && <Notice tone="plain">{words.notYourOwn}</Notice>}
              {manage && !isOwn && (
                <Form
                  action={words.approve}
                  busy={approve.isPending}
                  error={approve.error}
                  onSubmit={() => approve.mutate()}
                >
                  <Field
                    label={words.whatYouChecked}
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
      </Loaded>
    </section>
  );
}
