import type { ReactNode } from 'react';
import type { Closing } from '../api/client';
import { Comparison } from '../closing/count-sections';
import { type Line, Sums } from '../forms/confirm-dialog';
import { Title } from '../layout/primitives';
import { common } from '../i18n/common';
import { fullMoment, longDate, money, number } from '../i18n/format';
import { Ladders } from './totals-tables';
import { placesOf } from './review';
import { words } from './messages';

/** All of it comes from the closing, so a reprint is the same. */
export function Sheet({ closing, isSafe }: { closing: Closing; isSafe: boolean }): ReactNode {
  const { names, store, timeZone, currency, tolerance, approval, exchanges } = closing;
  const named = (name: string | null, id: string): string => (name ? `${name} (${id})` : id);
  const person = (id: string | null, name: string | null = null): string | undefined =>
    id === 'operator' ? common.operator : id ? named(name, id) : undefined;
  const approved =
    approval &&
    [person(approval.by), fullMoment(approval.at, timeZone), approval.note]
      .filter(Boolean)
      .join(', ');
  return (
    <article className="card sheet paper">
      <Title>{words.title}</Title>
      <Sums
        lines={given([
          [common.store, store && named(names.store, store)],
          [isSafe ? common.safe : common.lane, named(names.machine, closing.machine)],
          [words.number, String(closing.number)],
          [words.businessDay, longDate(closing.day)],
          [words.closedAt, fullMoment(closing.at, timeZone)],
          [words.closedBy, person(closing.by, names.by)],
          [words.entries, `${closing.firstSequence}–${closing.lastSequence}`],
          [words.sales, !isSafe && number(closing.sales)],
          [common.note, closing.note],
        ])}
      />
      <div className="flow">
        {placesOf(closing, isSafe).map(({ title, count }) => (
          <section key={title}>
            <h2>{count ? title : `${title}: ${common.notCounted}`}</h2>
            {count && <Comparison {...count} />}
          </section>
        ))}
        <Ladders currencies={closing.currencies} isSafe={isSafe} />
        {exchanges.length > 0 && (
          <section>
            <h2>{words.foreign}</h2>
            <Sums
              lines={exchanges.map(({ lowestRate, highestRate, ...taken }) => [
                words.atRate(
                  money(taken.inserted, taken.currency),
                  [...new Set([lowestRate, highestRate])].map(number).join('–'),
                ),
                money(taken.paid, taken.paidCurrency),
              ])}
            />
          </section>
        )}
        <section>
          <h2>{words.review}</h2>
          <Sums
            lines={given([
              [words.discrepancy, money(closing.discrepancy, currency)],
              [words.tolerance, tolerance !== null && money(tolerance, currency)],
              ...Object.entries(closing.currencies).map(([code, { writtenOff }]): Given => [
                words.writtenOff(code),
                writtenOff !== 0 && money(writtenOff, code),
              ]),
              [words.reversals, closing.reversals > 0 && number(closing.reversals)],
              [
                words.openDifferences,
                closing.openDifferences > 0 && number(closing.openDifferences),
              ],
              [
                words.approval,
                store && (approved ?? (closing.needsApproval ? words.waiting : words.notNeeded)),
              ],
            ])}
          />
        </section>
      </div>
      <p className="seal">
        {words.seal} <code>{closing.seal.replace(/.{8}(?!$)/g, '$& ')}</code>
      </p>
      <p className="signatures">
        <span>{words.countedBy}</span>
        <span>{words.checkedBy}</span>
      </p>
    </article>
  );
}

type Given = [label: string, figure: string | false | null | undefined];

function given(lines: Given[]): Line[] {
  return lines.filter((line): line is Line => !!line[1]);
}
