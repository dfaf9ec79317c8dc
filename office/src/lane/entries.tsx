import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { Machine } from '../api/client';
import { fetchLedger, ONCE } from '../api/queries';
import { Loaded } from '../layout/primitives';
import { common } from '../i18n/common';
import { couldBeKey, EntryList, fetchStories, KeySearch } from './entry-list';
import { words } from './messages';

const PAGE_SIZE = 12;

export function Entries({ machine }: { machine: Machine }): ReactNode {
  const { id, lastSequence } = machine;
  const [view, setView] = useState<{ idempotencyKey?: string; after?: number }>({});
  const query = useQuery({
    queryKey: ['entries', id, lastSequence, view],
    queryFn: async () => {
      if (view.idempotencyKey && !couldBeKey(view.idempotencyKey))
        return { stories: [], next: null };
      const { entries, next } = await fetchLedger({
        machine: id,
        order: 'newest',
        limit: PAGE_SIZE,
        ...view,
      });
      return { stories: await fetchStories(id, entries), next };
    },
    placeholderData: keepPreviousData,
    ...ONCE,
  });
  return (
    <section className="card">
      <div className="heading">
        <h2>
          {view.idempotencyKey
            ? words.foundByKey
            : view.after
              ? words.olderEntries
              : words.newestEntries}
        </h2>
        {!machine.safe && (
          <KeySearch onSearch={(key) => setView({ idempotencyKey: key || undefined })} />
        )}
      </div>
      <Loaded query={query}>
        {({ stories, next }) => (
          <>
            {stories.length === 0 && (
              <p role="status">{view.idempotencyKey ? words.notFound : words.nothingYet}</p>
            )}
            <EntryList machine={machine} stories={stories} />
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
      </Loaded>
    </section>
  );
}
