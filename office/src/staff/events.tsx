import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useAppData } from '../api/app-context';
import { api, unwrap } from '../api/client';
import { useMachinesOnce } from '../api/queries';
import type { Person, Pieces, Schemas } from '../api/types';
import { usePersonName } from '../auth/use-staff';
import { common } from '../i18n/common';
import { displayName, formatMoney, formatNumber, formatTime } from '../i18n/format';
import { PageTitle, QueryResult } from '../layout/primitives';
import { mergeDenominations } from '../numbers/pieces';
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
  retired: common.retired,
  tolerance: messages.tolerance,
  packs: common.packs,
};

/** Turns ids into names, and denominations into money. */
type Names = Record<'machine' | 'store' | 'person' | 'piece', (id: string) => string>;

function useNames(): Names {
  const { stores, defaultCurrency } = useAppData();
  const { data: lanes = [] } = useMachinesOnce(undefined);
  const store = (id: string): string =>
    displayName(stores.find((other) => other.id === id) ?? { id, name: null });
  return {
    store,
    machine: (id) => {
      const lane = lanes.find((other) => other.id === id);
      const ofStore = lane?.store ?? stores.find(({ safe }) => safe === id)?.id;
      if (!lane) return ofStore ? store(ofStore) : id;
      return ofStore ? `${displayName(lane)}, ${store(ofStore)}` : displayName(lane);
    },
    person: usePersonName(),
    piece: (value) => formatMoney(Number(value), defaultCurrency.code),
  };
}

function headline({ kind, subject, before, after }: StoredEvent, names: Names): string {
  // A key is a kiosk's or an auditor's.
  const ofKey = 'role' in after ? names.person : names.machine;
  const nameOf = {
    rate: String,
    machine: names.machine,
    store: names.store,
    staff: names.person,
    key: ofKey,
    password: names.person,
  };
  return {
    rate: messages.rate,
    machine: before ? messages.machine : after.safe ? messages.newSafe : messages.newMachine,
    store: before ? messages.store : messages.newStore,
    staff: before ? messages.person : messages.newPerson,
    key: messages.key,
    password: after.state === 'chosen' ? () => messages.chosePassword : messages.gavePassword,
  }[kind](nameOf[kind](subject));
}

function formatValue(field: string, value: unknown, names: Names): string {
  if (value === null || value === undefined)
    return field === 'stores' ? messages.everyStore : messages.none;
  if (Array.isArray(value))
    return value.map((item) => formatValue(field, item, names)).join(', ') || messages.none;
  if (typeof value === 'boolean') return value ? messages.yes : messages.no;
  if (typeof value === 'number')
    return field === 'cashboxOnly' ? names.piece(`${value}`) : formatNumber(value);
  if (field === 'role') return messages[value as Person['role']];
  return field.startsWith('store') ? names.store(value as string) : (value as string);
}

/** A setting with a figure for each denomination gives one line for each, so that only the changed ones show. */
function describeChanges({ before, after }: StoredEvent, names: Names): string[] {
  const describe = (label: string, field: string, old: unknown, value: unknown): string | [] => {
    const [then, now] = [formatValue(field, old, names), formatValue(field, value, names)];
    if (!before) return [messages.none, messages.no].includes(now) ? [] : `${label}: ${now}`;
    return then === now ? [] : `${label}: ${then} → ${now}`;
  };
  return Object.entries(FIELD_LABELS).flatMap(([field, label]) => {
    if (!(field in after)) return [];
    if (field !== 'capacity' && field !== 'packs')
      return describe(label, field, before?.[field], after[field]);
    const [old, pieces] = [(before?.[field] ?? {}) as Pieces, after[field] as Pieces];
    return mergeDenominations([], old, pieces).flatMap((value) =>
      describe(`${label} ${names.piece(`${value}`)}`, field, old[value], pieces[value]),
    );
  });
}

export function Events(): ReactNode {
  const { timeZone } = useAppData();
  const names = useNames();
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
                    {headline(event, names)}
                    <p className="muted">{describeChanges(event, names).join(' · ')}</p>
                  </div>
                  <span className="muted reference">{names.person(event.by ?? '')}</span>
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
