import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useNames } from '../auth/use-staff';
import { answer, api, type Person, type Pieces, type Schemas } from '../api/client';
import { useShop } from '../api/app-context';
import { Loaded, Title } from '../layout/primitives';
import { common } from '../i18n/common';
import { moment, number } from '../i18n/format';
import { words } from './messages';

type StoredEvent = Schemas['EventDto'];

const PAGE_SIZE = 30;

const FIELDS: Record<string, string> = {
  name: common.name,
  rate: words.rateField,
  stored: words.stored,
  store: common.store,
  safe: common.safe,
  stores: words.stores,
  role: words.role,
  disabled: words.disabled,
  capacity: words.capacity,
  cashboxOnly: words.cashboxOnly,
  maxChangePieces: words.maxChangePieces,
  maxPayout: words.maxPayout,
  retired: words.retired,
  tolerance: words.tolerance,
};

function headline({ kind, subject, before, after }: StoredEvent): string {
  return {
    rate: words.rate,
    machine: before ? words.machine : after.safe ? words.newSafe : words.newMachine,
    store: before ? words.store : words.newStore,
    staff: before ? words.person : words.newPerson,
    key: words.key,
    password: after.state === 'chosen' ? () => words.chosePassword : words.gavePassword,
  }[kind](subject);
}

function valueInWords(field: string, value: unknown): string {
  if (field === 'role') return words[value as Person['role']];
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return number(value);
  if (typeof value === 'boolean') return value ? words.yes : words.no;
  if (!value) return field === 'stores' ? words.everyStore : words.none;
  const items = Array.isArray(value)
    ? value.map((item) => valueInWords('', item))
    : Object.entries(value as Pieces).map(([piece, most]) => `${piece}: ${most}`);
  return items.join(', ') || words.none;
}

function changesOf({ before, after }: StoredEvent): string[] {
  return Object.entries(FIELDS).flatMap(([field, label]) => {
    if (!(field in after)) return [];
    const now = valueInWords(field, after[field]);
    if (!before) return [words.none, words.no].includes(now) ? [] : `${label}: ${now}`;
    const then = valueInWords(field, before[field]);
    return then === now ? [] : `${label}: ${then} → ${now}`;
  });
}

export function Events(): ReactNode {
  const { timeZone } = useShop();
  const nameOfPerson = useNames();
  const [after, setAfter] = useState<number>();
  const query = useQuery({
    queryKey: ['events', after],
    queryFn: () =>
      answer(api.GET('/api/v1/Events', { params: { query: { after, limit: PAGE_SIZE } } })),
    placeholderData: keepPreviousData,
  });
  return (
    <section className="card">
      <Title>{words.events}</Title>
      <p className="muted">{words.eventsHint}</p>
      <Loaded query={query}>
        {({ events, next }) => (
          <>
            {events.length === 0 && <p>{words.noEvents}</p>}
            <ol className="entries">
              {events.map((event) => (
                <li key={event.id}>
                  <time className="muted" dateTime={event.at}>
                    {moment(event.at, timeZone)}
                  </time>
                  <div>
                    {headline(event)}
                    <p className="muted">{changesOf(event).join(' · ')}</p>
                  </div>
                  <span className="muted reference">{nameOfPerson(event.by)}</span>
                </li>
              ))}
            </ol>
            <div className="actions">
              {after && <button onClick={() => setAfter(undefined)}>{common.newest}</button>}
              {next !== null && <button onClick={() => setAfter(next)}>{common.older}</button>}
            </div>
          </>
        )}
      </Loaded>
    </section>
  );
}
