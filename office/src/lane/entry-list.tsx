import { type ReactNode, useState } from 'react';
import { useAppData } from '../api/app-context';
import { fetchLedger } from '../api/queries';
import type { Entry, Machine } from '../api/types';
import { usePersonName } from '../auth/use-staff';
import { EntryLine, useEntryDescriber } from '../booking/entry-line';
import { common } from '../i18n/common';
import { changeCurrencyOf, isCashMove, movedAt } from '../i18n/describe-entry';
import { formatMoney, formatTime } from '../i18n/format';
import { sum } from '../numbers/pieces';
import { messages } from './messages';

/** A lane that picks its own change reports each sale a moment afterwards, and that is not late. */
const LATE_MS = 60_000;

/** An entry with the later entries that refer to it: its jam and settlements, or its reversal. */
export interface Thread {
  entry: Entry;
  followUps: Entry[];
}

/** To save requests, fetches follow-ups only for the entries that can have some. */
export async function fetchThreads(machine: string, entries: Entry[]): Promise<Thread[]> {
  if (entries.length === 0) return [];
  const after = Math.min(...entries.map(({ sequence }) => sequence));
  const jams = await fetchLedger({ machine, kind: 'correction', after });
  const mayHaveFollowUps = (entry: Entry): boolean =>
    entry.owed !== 0 ||
    isCashMove(entry) ||
    jams.next !== null ||
    jams.entries.some(({ refersTo }) => refersTo === entry.sequence);
  const threads = await Promise.all(
    entries.map(async (entry) => ({
      entry,
      followUps: mayHaveFollowUps(entry)
        ? (await fetchLedger({ machine, refersTo: entry.sequence })).entries
        : [],
    })),
  );
  const inThread = new Set(
    threads.flatMap(({ followUps }) => followUps.map(({ sequence }) => sequence)),
  );
  return threads.filter(({ entry }) => !inThread.has(entry.sequence));
}

interface EntryListProps {
  machine: Machine;
  threads: Thread[];
}

export function EntryList({ machine, threads }: EntryListProps): ReactNode {
  const { defaultCurrency, timeZone } = useAppData();
  const personName = usePersonName();
  const describe = useEntryDescriber(machine);
  return (
    <ol className="entries" aria-label={common.entries}>
      {threads.map(({ entry, followUps }) => {
        const { sequence, idempotencyKey, note, by, at } = entry;
        const time = movedAt(entry);
        const isLate = Date.parse(at) - Date.parse(time) > LATE_MS;
        const open = entry.refersTo
          ? 0
          : sum([entry, ...followUps].flatMap(({ owed, writtenOff }) => [owed, -writtenOff]));
        const reference = [
          common.entry(sequence),
          by !== 'kiosk' && personName(by),
          isLate && messages.reportedAt(formatTime(at, timeZone)),
          !idempotencyKey?.startsWith('office-') && idempotencyKey,
        ];
        return (
          <li key={sequence}>
            <time className="muted" dateTime={time}>
              {formatTime(time, timeZone)}
            </time>
            <div>
              {describe(
                entry,
                followUps.some(({ kind }) => kind === 'correction'),
              )}{' '}
              {note && !entry.implied && <q>{note}</q>}
              {followUps.map((followUp) => (
                <p key={followUp.sequence} className="follow-up">
                  <EntryLine entry={followUp} machine={machine} />
                </p>
              ))}
              {open !== 0 && (
                <p className="follow-up">
                  <strong>
                    {messages.stillOwed(
                      formatMoney(Math.abs(open), changeCurrencyOf(entry) ?? defaultCurrency.code),
                    )}
                  </strong>
                </p>
              )}
            </div>
            <span className="muted reference">{reference.filter(Boolean).join(' · ')}</span>
          </li>
        );
      })}
    </ol>
  );
}

export function KeySearch({ onSearch }: { onSearch: (key: string) => void }): ReactNode {
  const [typed, setTyped] = useState('');
  return (
    <form
      className="actions"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        onSearch(typed.trim());
      }}
    >
      <input
        type="search"
        aria-label={messages.receiptKey}
        placeholder={messages.receiptKey}
        maxLength={255}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <button>{messages.find}</button>
    </form>
  );
}

/** An idempotency key is printable ASCII, and the service rejects a search for other text. */
export function isValidKey(text: string): boolean {
  return /^[ -~]+$/.test(text);
}
