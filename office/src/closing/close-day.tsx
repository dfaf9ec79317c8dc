import type { ReactNode } from 'react';
import { Link, Redirect } from 'wouter';
import { useAppData } from '../api/app-context';
import { hasUnclosedEntries, useMachines } from '../api/queries';
import type { Closing, Machine } from '../api/types';
import { BookingCard } from '../booking/booking-card';
import { NewEntriesNotice } from '../booking/booking-form';
import { draftKeyOf } from '../booking/outcome';
import { useBooking } from '../booking/use-booking';
import { manualEntryRule } from '../booking/use-new-entries';
import { Form } from '../forms/form';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { displayName, formatTime, sortByName } from '../i18n/format';
import { Notice, QueryResult } from '../layout/primitives';
import { useLastCount } from '../undo/last-count';
import { MiscountNotice, UnfinishedRepairNotice } from '../undo/miscount-notice';
import type { ClosingDraft } from './closing-draft';
import { countSections } from './count-sections';
import { CountTables } from './count-tables';
import { FinishClosing } from './finish-closing';
import { messages } from './messages';

/** A closing has two steps and one booking: the count, and then the takings and tomorrow's float. */
export function CloseDay({ machine }: { machine: Machine }): ReactNode {
  const app = useAppData();
  const draftKey = draftKeyOf('closing', machine.id);
  const [draft, update] = useDraft<ClosingDraft>(draftKey, {
    counted: {},
    isCompared: false,
    takings: {},
  });
  const countQuery = useLastCount(machine);
  const lastCount = countQuery.data;
  const sections = countSections(machine, app, draft.counted, lastCount?.repair);
  const isUncounted = draft.isCompared && sections.every(({ isCounted }) => !isCounted);
  const rule = isUncounted ? manualEntryRule(machine) : 'any entry';
  const booking = useBooking(machine, draftKey, rule);
  const { outcome, reply, newEntries } = booking;
  const { id, lastClosing } = machine;
  if (reply) return <Redirect to={`~/closings/${id}/${(reply as Closing).number}`} replace />;
  const reportLink = lastClosing && (
    <Link className="button" href={`~/closings/${id}/${lastClosing.number}`}>
      {messages.showReport}
    </Link>
  );
  if (outcome)
    return (
      <BookingCard
        title={messages.closeDay}
        booking={booking}
        afterwards={
          <>
            {hasUnclosedEntries(machine) && lastClosing?.lastSequence === outcome.sequence && (
              <Notice tone="warn">{messages.usedSince}</Notice>
            )}
            {reportLink}
          </>
        }
        again={messages.closeAgain}
      />
    );
  if (
    lastClosing &&
    lastClosing.lastSequence > newEntries.lastSeen &&
    !booking.request.isPending &&
    booking.pendingStatus !== 'unknown'
  ) {
    return (
      <section className="card medium">
        <Notice tone="warn">
          {messages.closedMeanwhile(formatTime(lastClosing.at, app.timeZone))}
        </Notice>
        <div className="actions">
          {reportLink}
          <button onClick={booking.restart}>{common.startOver}</button>
        </div>
      </section>
    );
  }
  // An unfinished repair changes what has to be counted and what is suggested.
  if (lastCount === undefined) return <QueryResult query={countQuery}>{() => null}</QueryResult>;
  if (draft.isCompared && sections.every(({ isValid }) => isValid))
    return (
      <FinishClosing
        isRepair={!!lastCount?.repair}
        sections={sections}
        booking={booking}
        draft={draft}
        update={update}
      />
    );

  return (
    <section className="card">
      <h2>{messages.stepCount}</h2>
      <UnfinishedRepairNotice machine={machine} />
      {lastClosing?.lastSequence === machine.lastSequence && !lastCount?.repair && (
        <Notice tone="plain">
          <p>
            {messages.closedAlready(lastClosing.number, formatTime(lastClosing.at, app.timeZone))}
          </p>
          {reportLink}
        </Notice>
      )}
      {(!hasUnclosedEntries(machine) || lastCount?.isLarge) && <MiscountNotice machine={machine} />}
      {machine.safe && <OpenLanes safe={machine} />}
      {machine.safe && <Link href="/deposit">{messages.depositFirst}</Link>}
      <Form
        action={messages.compare}
        isValid={sections.every(({ isValid }) => isValid)}
        onSubmit={() => update({ isCompared: true })}
      >
        <CountTables
          machine={machine}
          sections={sections}
          counted={draft.counted}
          onChange={(counted) => update({ counted, isCompared: false, suggestion: undefined })}
        />
        <NewEntriesNotice booking={booking} />
      </Form>
    </section>
  );
}

function OpenLanes({ safe }: { safe: Machine }): ReactNode {
  const { data } = useMachines(safe.store!);
  const open = data?.machines.filter((lane) => !lane.safe && hasUnclosedEntries(lane)) ?? [];
  const names = sortByName(open).map(displayName).join(', ');
  return open.length > 0 && <Notice tone="plain">{messages.lanesFirst(names)}</Notice>;
}
