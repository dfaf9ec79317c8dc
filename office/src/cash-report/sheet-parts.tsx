import type { ReactNode } from 'react';
import type { Closing, Entry } from '../api/types';
import { Summary, type SummaryRow } from '../forms/confirm-dialog';
import { isCashMove, movedAt, movedBy } from '../i18n/describe-entry';
import { formatDate, formatHoldings, toIsoDate } from '../i18n/format';
import { messages } from './messages';

/** A browser repeats a table's head on each printed page, so the sheet is laid out as a table. */
export function PrintedSheet({
  runningHead,
  children,
}: {
  runningHead: string;
  children: ReactNode;
}): ReactNode {
  return (
    <article className="card medium paper paged">
      <header>
        <p>{runningHead}</p>
      </header>
      <div className="stack">{children}</div>
    </article>
  );
}

/** Lists those of a safe's entries that have cash from or to the bank. */
export function Bags({
  entries,
  closing: { currency, timeZone },
}: {
  entries: Entry[];
  closing: Closing;
}): ReactNode {
  const rows = entries
    .filter((entry) => isCashMove(entry) && !entry.counterpart)
    .map((entry): SummaryRow => {
      const { sequence, kind, note, reverses } = entry;
      const isIn = kind === 'load';
      const way = reverses ? messages.undoes(reverses) : isIn ? messages.fromBank : messages.toBank;
      const date = formatDate(toIsoDate(movedAt(entry), timeZone));
      return [
        `${sequence}. ${[way, note].filter(Boolean).join(': ')} (${date})`,
        formatHoldings(movedBy(entry), currency),
      ];
    });
  return (
    rows.length > 0 && (
      <section>
        <h2>{messages.bags}</h2>
        <Summary rows={rows} />
      </section>
    )
  );
}
