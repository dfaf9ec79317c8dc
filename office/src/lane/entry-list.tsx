import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useRights } from '../auth/permissions';
import { useNames } from '../auth/use-staff';
import type { Entry, Machine } from '../api/client';
import { fetchLedger } from '../api/queries';
import { useShop } from '../api/app-context';
import { EntryLine } from '../booking/entry-line';
import { sum } from '../numbers/pieces';
import { common } from '../i18n/common';
import { inWords, movesCash } from '../i18n/describe-entry';
import { moment, money } from '../i18n/format';
import { words } from './messages';

/** An entry with what became of it: its jam and settlements, or its reversal. */
export interface Story {
  entry: Entry;
  sequel: Entry[];
}

/** Takes entries of one machine. Only those that can have a sequel are asked about. */
export async function fetchStories(machine: string, entries: Entry[]): Promise<Story[]> {
  if (entries.length === 0) return [];
  const after = Math.min(...entries.map(({ sequence }) => sequence));
  const jams = await fetchLedger({ machine, kind: 'correction', after });
  const mayHaveSequel = (entry: Entry): boolean =>
    entry.owed !== 0 ||
    isHandling(entry) ||
    jams.next !== null ||
    jams.entries.some(({ refersTo }) => refersTo === entry.sequence);
  return Promise.all(
    entries.map(async (entry) => ({
      entry,
      sequel: mayHaveSequel(entry)
        ? (await fetchLedger({ machine, refersTo: entry.sequence })).entries
        : [],
    })),
  );
}

function isHandling(entry: Entry): boolean {
  return (
    (entry.kind === 'load' || entry.kind === 'withdrawal') && movesCash(entry) && !entry.reverses
  );
}

export function EntryList({ machine, stories }: { machine: Machine; stories: Story[] }): ReactNode {
  const { home, timeZone } = useShop();
  const nameOfPerson = useNames();
  const { book } = useRights();
  return (
    <ol className="entries" aria-label={words.entries}>
      {stories.map(({ entry, sequel }) => {
        const { sequence, idempotencyKey, note, by } = entry;
        const open = entry.refersTo
          ? 0
          : sum([entry, ...sequel].flatMap(({ owed, writtenOff }) => [owed, -writtenOff]));
        const canUndo =
          book && isHandling(entry) && sequel.length === 0 && !(machine.safe && entry.counterpart);
        const reference = [
          common.entry(sequence),
          by !== 'kiosk' && nameOfPerson(by),
          !idempotencyKey?.startsWith('office-') && idempotencyKey,
        ];
        return (
          <li key={sequence}>
            <time className="muted" dateTime={entry.at}>
              {moment(entry.at, timeZone)}
            </time>
            <div>
              {inWords(entry, home.code, {
                jammed: sequel.some(({ kind }) => kind === 'correction'),
                atSafe: machine.safe,
              })}{' '}
              {note && !entry.implied && <q>{note}</q>}
              {sequel.map((later) => (
                <p key={later.sequence} className="sequel">
                  <EntryLine entry={later} atSafe={machine.safe} />
                </p>
              ))}
              {open !== 0 && (
                <p className="sequel">
                  <strong>{words.stillOwed(money(Math.abs(open), home.code))}</strong>
                </p>
              )}
            </div>
            <span className="muted reference">
              {reference.filter(Boolean).join(' · ')}{' '}
              {canUndo && (
                <Link
                  href={`~/lanes/${machine.id}/undo/${sequence}`}
                  aria-label={words.undoEntry(sequence)}
                >
                  {words.undo}
                </Link>
              )}
            </span>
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
        aria-label={words.receiptKey}
        placeholder={words.receiptKey}
        maxLength={255}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <button>{words.find}</button>
    </form>
  );
}

/** No other text can be a key, and the service would refuse to look for it. */
export function couldBeKey(text: string): boolean {
  return /^[ -~]+$/.test(text);
}
