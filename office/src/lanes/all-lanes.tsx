import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { Link } from 'wouter';
import { answer, api } from '../api/client';
import { REFRESH_MS } from '../api/queries';
import { counted, number } from '../words/format';
import { Loaded, Notice, Title } from '../layout/notice';
import { LaneCard } from './lane-card';

const PAGE_SIZE = 20;
const TYPING_PAUSE_MS = 250;

export function AllLanes(): ReactNode {
  const [typed, setTyped] = useState('');
  const [{ search, after }, setView] = useState({ search: '', after: 0 });
  useEffect(() => {
    const timer = setTimeout(
      () =>
        setView((view) =>
          view.search === typed.trim() ? view : { search: typed.trim(), after: 0 },
        ),
      TYPING_PAUSE_MS,
    );
    return () => clearTimeout(timer);
  }, [typed]);
  const overview = useQuery({
    queryKey: ['overview', search, after],
    queryFn: ({ signal }) =>
      answer(
        api.GET('/api/v1/Overview', {
          params: { query: { search: search || undefined, after, limit: PAGE_SIZE } },
          signal,
        }),
      ),
    placeholderData: keepPreviousData,
    refetchInterval: 2 * REFRESH_MS,
  });
  const turnTo = (position: number): void => setView({ search, after: position });

  return (
    <>
      <div className="heading">
        <div>
          <Title>Lanes</Title>
          <p className="muted">The most urgent first. This list refreshes by itself.</p>
        </div>
        <div className="actions">
          <input
            type="search"
            aria-label="Search lanes"
            placeholder="Search lanes"
            maxLength={200}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          <Link className="button" href="/new-lane">
            Add a lane
          </Link>
        </div>
      </div>
      <Loaded query={overview}>
        {({ lanes, total, pending, next }) => (
          <>
            {!search && total === 1 && Object.keys(lanes[0]?.stock ?? {}).length === 0 && (
              <Welcome />
            )}
            {total === 0 && <p role="status">No lane matches “{search}”.</p>}
            {pending > 0 && (
              <Notice tone="plain">
                Still working out the sales left of {counted(pending, 'lane')}, the emptiest first.
              </Notice>
            )}
            <ul className="lanes" aria-label="Lanes">
              {lanes.map((lane) => (
                <LaneCard key={lane.id} lane={lane} />
              ))}
            </ul>
            {total > PAGE_SIZE && (
              <nav className="pager" aria-label="Pages">
                <button disabled={after === 0} onClick={() => turnTo(after - PAGE_SIZE)}>
                  Previous
                </button>
                <span>
                  {number(after + 1)} to {number(after + lanes.length)} of {number(total)}
                </span>
                <button disabled={next === null} onClick={() => turnTo(next!)}>
                  Next
                </button>
              </nav>
            )}
          </>
        )}
      </Loaded>
    </>
  );
}

function Welcome(): ReactNode {
  return (
    <section className="card welcome">
      <h2>Nothing is loaded yet</h2>
      <ol>
        <li>
          <Link href="/lanes/default/settings">Set up the first lane</Link>: its name, and how many
          pieces its tubes hold.
        </li>
        <li>
          <Link href="/lanes/default/refill">Load its float</Link> of notes and coins.
        </li>
        <li>
          Connect its kiosk to the <a href="../swagger/index.html">API</a>. After 50 sales, this
          page says how long the change will last, and what to load.
        </li>
      </ol>
    </section>
  );
}
