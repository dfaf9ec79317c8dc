import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useAppData } from '../api/app-context';
import { api, unwrap } from '../api/client';
import type { Person, Pieces, Schemas } from '../api/types';
import { usePersonName } from '../auth/use-staff';
import { common } from '../i18n/common';
import { formatNumber, formatTime } from '../i18n/format';
import { PageTitle, QueryResult } from '../layout/primitives';
import { messages as settings } from '../settings/messages';
import { messages } from './messages';

type StoredEvent = Schemas['EventDto'];

const PAGE_SIZE = 30;

/** Only a field with a label is shown, so the type asks for each of a machine's settings. */
const FIELD_LABELS: Record<keyof Schemas['MachineSettingsDto'], string> & Record<string, string> = {
  name: common.name,
  rate: messages.rateField,
  stored: messages.stored,
  store: common.store,
  safe: common.safe,
  stores: messages.stores,
  role: messages.role,
  disabled: messages.disabled,
  capacity: settings.capacity,
  cashboxOnly: settings.neverPaid,
  maxChangePieces: settings.maxPieces,
  maxPayout: messages.maxPayout,
  retired: messages.retired,
  tolerance: messages.tolerance,
  packs: common.packs,
};

function headline({ kind, subject, before, after }: StoredEvent): string {
  return {
    rate: messages.rate,
    machine: before ? messages.machine : after.safe ? messages.newSafe : messages.newMachine,
    store: before ? messages.store : messages.newStore,
    staff: before ? messages.person : messages.newPerson,
    key: messages.key,
    password: after.state === 'chosen' ? () => messages.chosePassword : messages.gavePassword,
  }[kind](subject);
}

function formatValue(field: string, value: unknown): string {
  if (field === 'role') return messages[value as Person['role']];
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return formatNumber(value);
  if (typeof value === 'boolean') return value ? messages.yes : messages.no;
  if (!value) return field === 'stores' ? messages.everyStore : messages.none;
  const items = Array.isArray(value)
    ? value.map((item) => formatValue('', item))
    : Object.entries(value as Pieces).map(([piece, limit]) => `${piece}: ${limit}`);
  return items.join(', ') || messages.none;
}

function describeChanges({ before, after }: StoredEvent): string[] {
  return Object.entries(FIELD_LABELS).flatMap(([field, label]) => {
    if (!(field in after)) return [];
    const now = formatValue(field, after[field]);
    if (!before) return [messages.none, messages.no].includes(now) ? [] : `${label}: ${now}`;
    const then = formatValue(field, before[field]);
    return then === now ? [] : `${label}: ${then} → ${now}`;
  });
}

export function Events(): ReactNode {
  const { timeZone } = useAppData();
  const personName = usePersonName();
  const [after, setAfter] = useState<number>();
  const query = useQuery({
    queryKey: ['events', after],
    queryFn: () =>
      unwrap(api.GET('/api/v1/Events', { params: { query: { after, limit: PAGE_SIZE } } })),
    placeholderData: keepPreviousData,
  });
  return (
    <section className="card">
      <PageTitle>{messages.events}</PageTitle>
      <p className="muted">{messages.eventsHint}</p>
      <QueryResult query={query}>
        {({ events, next }) => (
          <>
            {events.length === 0 && <p>{messages.noEvents}</p>}
            <ol className="entries">
              {events.map((event) => (
                <li key={event.id}>
                  <time className="muted" dateTime={event.at}>
                    {formatTime(event.at, timeZone)}
                  </time>
                  <div>
                    {headline(event)}
                    <p className="muted">{describeChanges(event).join(' · ')}</p>
                  </div>
                  <span className="muted reference">{personName(event.by)}</span>
                </li>
              ))}
            </ol>
            <div className="actions">
              {after && <button onClick={() => setAfter(undefined)}>{common.newest}</button>}
              {next !== null && <button onClick={() => setAfter(next)}>{common.older}</button>}
            </div>
          </>
        )}
      </QueryResult>
    </section>
  );
}
