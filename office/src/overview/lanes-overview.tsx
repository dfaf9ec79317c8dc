import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { Link } from 'wouter';
import { useRights } from '../auth/permissions';
import { answer, api, type Machine } from '../api/client';
import { REFRESH_MS } from '../api/queries';
import { useShop } from '../api/app-context';
import { Loaded, Notice, Title } from '../layout/primitives';
import { common } from '../i18n/common';
import { LaneCard } from './lane-card';
import { words } from './messages';

const PAGE_SIZE = 20;
const TYPING_PAUSE_MS = 250;

export function AllLanes(): ReactNode {
  const { store } = useShop();
  const { manage } = useRights();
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
    queryKey: ['overview', store?.id, search, after],
    queryFn: ({ signal }) =>
      answer(
        api.GET('/api/v1/Overview', {
          params: {
            query: { store: store?.id, search: search || undefined, after, limit: PAGE_SIZE },
          },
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
          <Title>{common.lanes}</Title>
          <p className="muted">{words.urgentFirst}</p>
        </div>
        <div className="actions">
          <input
            type="search"
            aria-label={words.search}
            placeholder={words.search}
            maxLength={200}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          {manage && (
            <Link className="button" href="/new-lanes">
              {words.addLanes}
            </Link>
          )}
        </div>
      </div>
      <Loaded query={overview}>
        {({ lanes, total, pending, next }) => (
          <>
            {!search &&
              lanes.length > 0 &&
              lanes.every(({ lastSequence }) => lastSequence === 0) && (
                <Welcome first={lanes[0]!} />
              )}
            {total === 0 && <p role="status">{search ? words.noMatch(search) : words.noLanes}</p>}
            {pending > 0 && <Notice tone="plain">{words.pending(pending)}</Notice>}
            <ul className="lanes" aria-label={common.lanes}>
              {lanes.map((lane) => (
                <LaneCard key={lane.id} lane={lane} />
              ))}
            </ul>
            {total > PAGE_SIZE && (
              <nav className="pager" aria-label={words.pages}>
                <button disabled={after === 0} onClick={() => turnTo(after - PAGE_SIZE)}>
                  {words.previous}
                </button>
                <span>{words.range(after + 1, after + lanes.length, total)}</span>
                <button disabled={next === null} onClick={() => turnTo(next!)}>
                  {words.next}
                </button>
              </nav>
            )}
          </>
        )}
      </Loaded>
    </>
  );
}

function Welcome({ first: { id } }: { first: Machine }): ReactNode {
  const { store, stores } = useShop();
  const { book, manage, allStores } = useRights();
  if (!book) return null;
  return (
    <section className="card welcome">
      <h2>{words.nothingLoaded}</h2>
      {store?.safe ? (
        <ol>
          <li>
            <Link href={`/lanes/${store.safe}/delivery`}>{words.firstDelivery}</Link>
          </li>
          <li>{words.thenRefill}</li>
        </ol>
      ) : (
        <ol>
          {manage && (
            <li>
              <Link href={`/lanes/${id}/settings`}>{words.setUpLane}</Link>
            </li>
          )}
          <li>
            <Link href={`/lanes/${id}/refill`}>{words.loadFloat}</Link>
          </li>
          <li>
            <a href="../swagger/index.html">{words.connect}</a>
          </li>
        </ol>
      )}
      <p className="muted">{words.afterFifty}</p>
      {manage && allStores && stores.length === 0 && <Link href="/new-store">{words.orStore}</Link>}
    </section>
  );
}
