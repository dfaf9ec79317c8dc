import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { api, unwrap } from '../api/client';
import { POLL_MS } from '../api/queries';
import type { Machine } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { OverdueLanes } from '../day/overdue-lanes';
import { PendingApprovals } from '../day/pending-approvals';
import { common } from '../i18n/common';
import { Notice, PageTitle, QueryResult } from '../layout/primitives';
import { LaneCard } from './lane-card';
import { messages } from './messages';

const PAGE_SIZE = 20;
/** This many cards fit one screen, and need no search. */
const FEW_LANES = 6;
const DEBOUNCE_MS = 250;

export function LanesOverview(): ReactNode {
  const { store, stores } = useAppData();
  const { canManage } = usePermissions();
  const [typed, setTyped] = useState('');
  const [{ search, after }, setView] = useState({ search: '', after: 0 });
  useEffect(() => {
    if (typed.trim() === search) return;
    const timer = setTimeout(() => setView({ search: typed.trim(), after: 0 }), DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [typed, search]);
  const overview = useQuery({
    queryKey: ['overview', store?.id, search, after],
    queryFn: ({ signal }) => {
      const query = { store: store?.id, search: search || undefined, after, limit: PAGE_SIZE };
      return unwrap(api.GET('/api/v1/Overview', { params: { query }, signal }));
    },
    placeholderData: keepPreviousData,
    refetchInterval: 2 * POLL_MS,
  });
  const goToPage = (position: number): void => setView({ search, after: position });

  return (
    <>
      <div className="heading">
        <div>
          <PageTitle>{common.lanes}</PageTitle>
          <p className="muted">{messages.urgentFirst}</p>
        </div>
        <div className="actions">
          {(typed ||
            search ||
            (overview.data?.total ?? 0) > FEW_LANES ||
            overview.isPlaceholderData) && (
            <input
              type="search"
              aria-label={messages.search}
              placeholder={messages.search}
              maxLength={200}
              value={typed}
              onChange={(event) => setTyped(event.target.value)}
            />
          )}
          {canManage && (
            <Link className="button" href="/new-lanes">
              {messages.addLanes}
            </Link>
          )}
        </div>
      </div>
      {stores.length > 0 && <OverdueLanes />}
      {canManage && stores.length > 0 && <PendingApprovals />}
      <QueryResult query={overview}>
        {({ lanes, total, pending, next }) => (
          <>
            {!search &&
              total > 0 &&
              lanes.length === total &&
              lanes.every(({ lastSequence }) => lastSequence === 0) && (
                <Welcome first={lanes[0]!} />
              )}
            {total === 0 && (
              <p role="status">{search ? messages.noMatch(search) : messages.noLanes}</p>
            )}
            {pending > 0 && <Notice tone="plain">{messages.pending(pending)}</Notice>}
            <ul className="lanes" aria-label={common.lanes}>
              {lanes.map((lane) => (
                <LaneCard key={lane.id} lane={lane} />
              ))}
            </ul>
            {total > PAGE_SIZE && (
              <nav className="pager" aria-label={messages.pages}>
                <button disabled={after === 0} onClick={() => goToPage(after - PAGE_SIZE)}>
                  {messages.previous}
                </button>
                <span>{messages.range(after + 1, after + lanes.length, total)}</span>
                <button disabled={next === null} onClick={() => goToPage(next!)}>
                  {messages.next}
                </button>
              </nav>
            )}
          </>
        )}
      </QueryResult>
    </>
  );
}

function Welcome({ first: { id } }: { first: Machine }): ReactNode {
  const { store, stores } = useAppData();
  const { canBook, canManage, hasAllStores } = usePermissions();
  if (!canBook) return null;
  return (
    <section className="card welcome">
      <h2>{messages.nothingLoaded}</h2>
      {store?.safe ? (
        <ol>
          <li>
            <Link href={`/lanes/${store.safe}/delivery`}>{messages.firstDelivery}</Link>
          </li>
          <li>{messages.thenRefill}</li>
        </ol>
      ) : (
        <ol>
          {canManage && (
            <li>
              <Link href={`/lanes/${id}/settings`}>{messages.setUpLane}</Link>
            </li>
          )}
          <li>
            <Link href={`/lanes/${id}/refill`}>{messages.loadFloat}</Link>
          </li>
          <li>
            <a href="../swagger/index.html">{messages.connect}</a>
          </li>
        </ol>
      )}
      <p className="muted">{messages.afterFifty}</p>
      {canManage && hasAllStores && stores.length === 0 && (
        <Link href="/new-store">{messages.orStore}</Link>
      )}
    </section>
  );
}
