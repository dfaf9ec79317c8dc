import type { ReactNode } from 'react';
import { useNames } from '../access/use-names';
import type { Entry } from '../api/client';
import { useShop } from '../api/shop';
import { inWords } from '../words/entry-words';
import { moment } from '../words/format';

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
