import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { answer, api } from '../api/client';
import { inWords } from '../words/entry-words';
import { moment } from '../words/format';
import { Loaded } from '../layout/notice';
import { useShop } from '../api/shop';

const PAGE_SIZE = 12;

export function Entries({ machine }: { machine: string }): ReactNode {
  const { home, timeZone } = useShop();
  const [typed, setTyped] = useState('');
  const [view, setView] = useState<{ idempotencyKey?: string; after?: number }>({});
  const query = useQuery({
    queryKey: ['entries', machine, view],
    queryFn: () =>
      answer(
        api.GET('/api/v1/Ledger', {
          params: { query: { machine, order: 'newest', limit: PAGE_SIZE, ...view } },
        }),
      ),
    placeholderData: keepPreviousData,
  });
  return (
    <section className="card">
      <div className="heading">
        <h2>
          {view.idempotencyKey
            ? 'Found by its key'
            : view.after
              ? 'Older entries'
              : 'Newest entries'}
        </h2>
        <form
          className="actions"
          role="search"
          onSubmit={(event) => {
            event.preventDefault();
            setView({ idempotencyKey: typed.trim() || undefined });
          }}
        >
          <input
            type="search"
            aria-label="Receipt key"
            placeholder="Receipt key"
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          <button>Find</button>
        </form>
      </div>
      <Loaded query={query}>
        {({ entries, next }) => (
          <>
            {entries.length === 0 && (
              <p role="status">
                {view.idempotencyKey
                  ? 'Nothing was booked with that key on this lane.'
                  : 'Nothing is booked yet.'}
              </p>
            )}
            <ol className="entries" aria-label="Entries">
              {entries.map((entry) => (
                <li key={entry.sequence}>
                  <time className="muted" dateTime={entry.at}>
                    {moment(entry.at, timeZone)}
                  </time>
                  <span>
                    {inWords(entry, home.code)}
                    {entry.note && <q>{entry.note}</q>}
                  </span>
                  <span className="muted reference">
                    No. {entry.sequence}
                    {entry.idempotencyKey && ` · ${entry.idempotencyKey}`}
                  </span>
                </li>
              ))}
            </ol>
            <div className="actions">
              {(view.after ?? view.idempotencyKey) && (
                <button onClick={() => setView({})}>Newest</button>
              )}
              {next !== null && <button onClick={() => setView({ after: next })}>Older</button>}
            </div>
          </>
        )}
      </Loaded>
    </section>
  );
}
