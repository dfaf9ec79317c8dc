import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import { useMachinesOnce } from '../api/queries';
import type { Entry, Machine } from '../api/types';
import { usePersonName } from '../auth/use-staff';
import { common } from '../i18n/common';
import { describeEntry, movedAt } from '../i18n/describe-entry';
import { formatTime } from '../i18n/format';

type Place = Pick<Machine, 'safe' | 'store'>;

/** Returns a function that describes a machine's entries. A safe's entries name the lanes. */
export function useEntryDescriber(machine: Place): (entry: Entry, jammed?: boolean) => string {
  const { safe: isSafe, store } = machine;
  const { code } = useAppData().defaultCurrency;
  const { data: machines } = useMachinesOnce(store ?? undefined, isSafe);
  return (entry, jammed) => {
    const lane = machines?.find(({ id }) => id === entry.counterpart?.machine);
    return describeEntry(entry, code, { isSafe, jammed, laneName: lane?.name });
  };
}

export function EntryLine({ entry, machine }: { entry: Entry; machine: Place }): ReactNode {
  const { timeZone } = useAppData();
  const who = usePersonName()(entry.by);
  const describe = useEntryDescriber(machine);
  return (
    <>
      <span className="muted">
        {[formatTime(movedAt(entry), timeZone), who].filter(Boolean).join(', ')}:
      </span>{' '}
      {describe(entry)} {entry.note && !entry.implied && <q>{entry.note}</q>}
      {entry.receipt && <span className="muted">{common.receipt(entry.receipt)}</span>}
    </>
  );
}

export function EntryLines({ entries, machine }: { entries: Entry[]; machine: Place }): ReactNode {
  return (
    <ul className="entry-lines">
      {entries.map((entry) => (
        <li key={entry.sequence}>
          <EntryLine entry={entry} machine={machine} />
        </li>
      ))}
    </ul>
  );
}
