import type { ReactNode } from 'react';
import { useNames } from '../auth/use-staff';
import type { Entry } from '../api/client';
import { useShop } from '../api/app-context';
import { inWords } from '../i18n/describe-entry';
import { moment } from '../i18n/format';

/** When, who and what, in a sentence. */
export function EntryLine({ entry, atSafe }: { entry: Entry; atSafe: boolean }): ReactNode {
  const { home, timeZone } = useShop();
  const who = useNames()(entry.by);
  return (
    <>
      <span className="muted">{[moment(entry.at, timeZone), who].filter(Boolean).join(', ')}:</span>{' '}
      {inWords(entry, home.code, { atSafe })} {entry.note && !entry.implied && <q>{entry.note}</q>}
    </>
  );
}
