import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import type { Machine } from '../api/types';
import { EntryLines } from '../booking/entry-line';
import type { Booking } from '../booking/use-booking';
import { common } from '../i18n/common';
import { messages } from './messages';
import { type Reversal, useRecentReversals, useReversal } from './reversal';

const SHOWN = { atFirst: 3, atMost: 20 };

function UndoLink({ reversal: { booked, remedy } }: { reversal: Reversal }): ReactNode {
  const { sequence } = booked[0]!;
  if (remedy === 'corrected') return <span className="muted">{messages.isCorrected}</span>;
  return remedy === 'undo' ? (
    <Link className="button" href={`/undo/${sequence}`} aria-label={messages.undoEntry(sequence)}>
      {messages.undo}
    </Link>
  ) : (
    <Link href={`/undo/${sequence}`}>{messages.wasItWrong}</Link>
  );
}

/** The last loads and withdrawals, which sales would soon push out of the newest entries. */
export function RecentMoves({ machine }: { machine: Machine }): ReactNode {
  const [limit, setLimit] = useState(SHOWN.atFirst);
  const { reversals = [], hasMore } = useRecentReversals(machine, limit).data ?? {};
  if (reversals.length === 0) return null;
  return (
    <section className="card no-print">
      <h2>{machine.safe ? messages.lastBags : messages.lastRefills}</h2>
      <ul className="rows moves">
        {reversals.map((reversal) => (
          <li key={reversal.booked[0]!.sequence}>
            <EntryLines entries={reversal.standing} machine={machine} />
            <UndoLink reversal={reversal} />
          </li>
        ))}
      </ul>
      {hasMore && limit < SHOWN.atMost && (
        <div className="actions">
          <button onClick={() => setLimit(SHOWN.atMost)}>{messages.showMore}</button>
        </div>
      )}
    </section>
  );
}

/** What is offered right after a load or a withdrawal. */
export function LeaveOrUndo({ booking: { machine, outcome } }: { booking: Booking }): ReactNode {
  const { data: reversal } = useReversal(machine, outcome!.sequence);
  return (
    <>
      <Link className="button" href="~/">
        {common.allLanes}
      </Link>
      {reversal && reversal.standing.length > 0 && <UndoLink reversal={reversal} />}
    </>
  );
}
