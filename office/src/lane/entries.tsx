import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { FETCH_ONCE, fetchLedger } from '../api/queries';
import type { Machine } from '../api/types';
import { common } from '../i18n/common';
import { QueryResult } from '../layout/primitives';
import { EntryList, fetchThreads } from './entry-list';
import { messages } from './messages';
import { findInLane, ReceiptSearch } from './receipt-search';

const PAGE_SIZE = 12;

export function Entries({ machine }: { machine: Machine }): ReactNode {
  const { id, lastSequence } = machine;
  const [view, setView] = useState<{ text?: string; after?: number }>({});
  const query = useQuery({
    queryKey: ['entries', id, lastSequence, view],
    queryFn: async () => {
      const { entries, next } = view.text
        ? { entries: await findInLane(id, view.text), next: null }
        : await fetchLedger({ machine: id, order: 'newest', limit: PAGE_SIZE, after: view.after });
      return { threads: await fetchThreads(id, entries), next };
    },
    placeholderData: keepPreviousData,
    ...FETCH_ONCE,
  });
  return (
    <section className="card">
      <div className="heading">
        <h2>
          {view.text ? messages.found : view.after ? messages.olderEntries : messages.newestEntries}
        </h2>
        {!machine.safe && (
          <ReceiptSearch onSearch={(text) => setView({ text: text || undefined })} />
        )}
      </div>
      <QueryResult query={query}>
        {({ threads, next }) => (
          <>
            {threads.length === 0 && (
              <p role="status">{view.text ? messages.notFound : messages.nothingYet}</p>
            )}
            <EntryList machine={machine} threads={threads} />
            <div className="actions">
              {(view.after ?? view.text) && (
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
