import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import type { Machine } from '../api/types';
import type { Proposal } from '../booking/booking-form';
import { EntryLines } from '../booking/entry-line';
import { type Booking, keyPrefixOf } from '../booking/use-booking';
import { isLargeDifference } from '../booking/warnings';
import { common } from '../i18n/common';
import { describeSurplus } from '../i18n/describe-entry';
import { Notice } from '../layout/primitives';
import { messages } from './messages';
import { type Press, useRecentBookings } from './presses';

const PRESSES_AT_FIRST = 3;

function UndoLink({ press: { entries, obstacle } }: { press: Press }): ReactNode {
  // The oldest entry is undone last, so the link still holds after a failure halfway.
  const { sequence } = entries[0]!;
  return obstacle ? (
    <Link href={`/undo/${sequence}`}>{messages.wasItWrong}</Link>
  ) : (
    <Link className="button" href={`/undo/${sequence}`} aria-label={messages.undoEntry(sequence)}>
      {messages.undo}
    </Link>
  );
}

/** The last loads and withdrawals, which sales would soon push out of the newest entries. */
export function RecentPresses({ machine }: { machine: Machine }): ReactNode {
  const { presses = [] } = useRecentBookings(machine).data ?? {};
  const [shown, setShown] = useState(PRESSES_AT_FIRST);
  if (presses.length === 0) return null;
  return (
    <section className="card no-print">
      <h2>{machine.safe ? messages.lastBags : messages.lastRefills}</h2>
      <ul className="rows presses">
        {presses.slice(0, shown).map((press) => (
          <li key={press.entries[0]!.sequence}>
            <EntryLines entries={press.entries} machine={machine} />
            <UndoLink press={press} />
          </li>
        ))}
      </ul>
      {presses.length > shown && (
        <div className="actions">
          <button onClick={() => setShown(presses.length)}>{messages.showMore}</button>
        </div>
      )}
    </section>
  );
}

/** What is offered right after a load or a withdrawal. */
export function LeaveOrUndo({ booking: { machine, keyPrefix } }: { booking: Booking }): ReactNode {
  const press = useRecentBookings(machine).data?.presses.find(({ entries }) =>
    entries.some((entry) => keyPrefixOf(entry) === keyPrefix),
  );
  return (
    <>
      <Link className="button" href="~/">
        {common.allLanes}
      </Link>
      {press && !press.obstacle && <UndoLink press={press} />}
    </>
  );
}

/** A new count would bar the undo of takings that a wrong count has filled in. */
export function MiscountNotice({ machine }: { machine: Machine }): ReactNode {
  const { afterMiscount } = useRecentBookings(machine).data ?? {};
  if (!afterMiscount || afterMiscount.obstacle) return null;
  return (
    <Notice tone="warn">
      <p>{messages.undoBeforeCount}</p>
      <Link className="button" href="/repair">
        {common.repairCount}
      </Link>
    </Notice>
  );
}

/** The cashbox is empty after undone takings, so a clerk might count it as 0. */
export function RepairNotice({ machine }: { machine: Machine }): ReactNode {
  const isRepairing = useRecentBookings(machine).data?.isRepairing;
  return isRepairing && <Notice tone="warn">{messages.countAgainHint}</Notice>;
}

/** What the last count means for a new one, whose surplus in the default currency is `difference`. */
export function useLastCount(
  machine: Machine,
  difference: number,
): Required<Pick<Proposal, 'warnings' | 'remarks'>> {
  const { code, denominations } = useAppData().defaultCurrency;
  const { afterMiscount, lastDifference = 0 } = useRecentBookings(machine).data ?? {};
  const barsRepair =
    afterMiscount && !afterMiscount.obstacle && isLargeDifference(lastDifference, denominations);
  const cancels = difference !== 0 && difference === -lastDifference;
  return {
    warnings: barsRepair ? [messages.undoBeforeCount] : [],
    remarks: cancels ? [messages.cancels(describeSurplus(lastDifference, code))] : [],
  };
}
