import type { ReactNode } from 'react';
import type { Closing, Entry } from '../api/types';
import { correctedBy } from '../booking/keys';
import { Summary, type SummaryRow } from '../forms/confirm-dialog';
import { common } from '../i18n/common';
import { isCashMove, movedAt } from '../i18n/describe-entry';
import { formatDate, formatMoney, formatSignedAmounts, toIsoDate } from '../i18n/format';
import { netValues } from '../numbers/pieces';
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
  const bags = entries.filter((entry) => isCashMove(entry) && !entry.counterpart);
  if (bags.length === 0) return null;
  const signedValue = (some: Entry[]): string =>
    formatSignedAmounts(netValues(some)) || formatMoney(0, currency);
  const rows = bags.map((entry): SummaryRow => {
    const { sequence, kind, note, reverses } = entry;
    const way = reverses
      ? messages.undoes(reverses)
      : kind === 'load'
        ? messages.fromBank
        : messages.toBank;
    const date = formatDate(toIsoDate(movedAt(entry), timeZone));
    // A correction's note says what it corrects.
    return [
      `${sequence}. ${[!correctedBy(entry) && way, note].filter(Boolean).join(': ')} (${date})`,
      signedValue([entry]),
    ];
  });
  // A reversal or a correction belongs to the direction of the bag that it changes.
  const isDelivery = (entry: Entry): boolean => {
    const changed = entry.reverses ?? correctedBy(entry);
    const bag = bags.find(({ sequence }) => sequence === changed && sequence < entry.sequence);
    return bag ? isDelivery(bag) : (entry.kind === 'load') === !changed;
  };
  return (
    <section>
      <h2>{messages.bags}</h2>
      <Summary rows={rows} />
      <div className="total">
        <Summary
          rows={[
            [messages.fromBank, signedValue(bags.filter(isDelivery))],
            [messages.toBank, signedValue(bags.filter((entry) => !isDelivery(entry)))],
            [common.inAll, signedValue(bags)],
          ]}
        />
      </div>
    </section>
  );
}
