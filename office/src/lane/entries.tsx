import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { FETCH_ONCE, fetchLedger } from '../api/queries';
import type { Machine } from '../api/types';
import { common } from '../i18n/common';
import { QueryResult } from '../layout/primitives';
import { EntryList, fetchThreads, isValidKey, KeySearch } from './entry-list';
import { messages } from './messages';

const PAGE_SIZE = 12;

export function Entries({ machine }: { machine: Machine }): ReactNode {
  const { id, lastSequence } = machine;
  const [view, setView] = useState<{ idempotencyKey?: string; after?: number }>({});
  const query = useQuery({
    queryKey: ['entries', id, lastSequence, view],
    queryFn: async () => {
      if (view.idempotencyKey && !isValidKey(view.idempotencyKey))
        return { threads: [], next: null };
      const { entries, next } = await fetchLedger({
        machine: id,
        order: 'newest',
        limit: PAGE_SIZE,
        ...view,
      });
      return { threads: await fetchThreads(id, entries), next };
    },
    placeholderData: keepPreviousData,
    ...FETCH_ONCE,
  });
  return (
    <section className="card">
      <div className="heading">
        <h2>
          {view.idempotencyKey
            ? messages.foundByKey
            : view.after
              ? messages.olderEntries
              : messages.newestEntries}
        </h2>
        {!machine.safe && (
          <KeySearch onSearch={(key) => setView({ idempotencyKey: key || undefined })} />
        )}
      </div>
      <QueryResult query={query}>
        {({ threads, next }) => (
          <>
            {threads.length === 0 && (
              <p role="status">{view.idempotencyKey ? messages.notFound : messages.nothingYet}</p>
            )}
            <EntryList machine={machine} threads={threads} />
            <div className="actions">
              {(view.after ?? view.idempotencyKey) && (
                <button onClick={() => setView({})}>{common.newest}</button>
              )}
              {next !== null && (
                <button onClick={() => setView({ after: next })}>{common.older}</button>
              )}
            </div>
          </>
        )}
      </QueryResult>
    </section>
  );
}
