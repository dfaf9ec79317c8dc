import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import type { Entry } from '../api/client';
import { usePersonName } from '../auth/use-staff';
import { describeEntry } from '../i18n/describe-entry';
import { formatTime } from '../i18n/format';

export function EntryLine({ entry, isSafe }: { entry: Entry; isSafe: boolean }): ReactNode {
  const { defaultCurrency, timeZone } = useAppData();
  const who = usePersonName()(entry.by);
  return (
    <>
      <span className="muted">
        {[formatTime(entry.at, timeZone), who].filter(Boolean).join(', ')}:
      </span>{' '}
      {describeEntry(entry, defaultCurrency.code, { isSafe })}{' '}
      {entry.note && !entry.implied && <q>{entry.note}</q>}
    </>
  );
}
