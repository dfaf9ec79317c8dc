import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import { fetchLedger } from '../api/queries';
import type { Entry, Machine } from '../api/types';
import { usePersonName } from '../auth/use-staff';
import { EntryLine, useEntryDescriber } from '../booking/entry-line';
import { SettleLink } from '../differences/settle-link';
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

/** What the customer is still owed, which is negative if the lane paid too much. */
export function stillOwed({ entry, followUps }: Thread): number {
  const all = entry.refersTo ? [] : [entry, ...followUps];
  return sum(all.flatMap(({ owed, writtenOff }) => [owed, -writtenOff]));
}

interface EntryListProps {
  machine: Pick<Machine, 'id' | 'safe' | 'store'>;
  threads: Thread[];
}

export function EntryList({ machine, threads }: EntryListProps): ReactNode {
  const { defaultCurrency, timeZone } = useAppData();
  const personName = usePersonName();
  const describe = useEntryDescriber(machine);
  return (
    <ol className="entries" aria-label={common.entries}>
      {threads.map(({ entry, followUps }) => {
        const { sequence, idempotencyKey, receipt, note, by, at } = entry;
        const time = movedAt(entry);
        const isLate = Date.parse(at) - Date.parse(time) > LATE_MS;
        const open = stillOwed({ entry, followUps });
        const isSettled = open === 0 && followUps.some(({ kind }) => kind === 'settlement');
        const reference = [
          common.entry(sequence),
          by !== 'kiosk' && personName(by),
          isLate && messages.reportedAt(formatTime(at, timeZone)),
          receipt
            ? common.receipt(receipt)
            : !idempotencyKey?.startsWith('office-') && idempotencyKey,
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
                  </strong>{' '}
                  <SettleLink machine={machine.id} sequence={sequence} />
                </p>
              )}
              {isSettled && (
                <p className="follow-up">
                  <strong>{messages.isSettled}</strong>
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
