import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, Redirect } from 'wouter';
import { useAppData } from '../api/app-context';
import type { Closing, Machine } from '../api/client';
import { fetchMachines, hasUnclosedEntries, MAX_MACHINES } from '../api/queries';
import { BookingSuccess, NewEntriesNotice } from '../booking/booking-form';
import { useBooking } from '../booking/use-booking';
import { manualEntryRule } from '../booking/use-new-entries';
import { Form } from '../forms/form';
import { useDraft } from '../forms/use-draft';
import { displayName, formatTime, sortByName } from '../i18n/format';
import { Notice } from '../layout/primitives';
import { isBlank, parseCounts, type TypedCounts } from '../numbers/parse';
import { BlindCount, type CountsBySection, countSections } from './count-sections';
import { FinishClosing } from './finish-closing';
import { messages } from './messages';

export interface ClosingDraft {
  counted: CountsBySection;
  /** Currencies that the clerk found, although the books have none of them. */
  found: string[];
  isCompared: boolean;
  /** The edited "Take out" cells, by currency. */
  takings: Record<string, TypedCounts>;
  load?: TypedCounts;
}

/** A closing has two steps and one booking. The books are shown only after the count. */
export function CloseDay({ machine }: { machine: Machine }): ReactNode {
  const app = useAppData();
  const draftKey = `closing ${machine.id}`;
  const [draft, update, reset] = useDraft<ClosingDraft>(draftKey, {
    counted: {},
    found: [],
    isCompared: false,
    takings: {},
  });
  const typedCodes = Object.keys(draft.counted).map((key) => key.split(' ')[1]!);
  const sections = countSections(machine, app, draft.counted, [...draft.found, ...typedCodes]);
  const isUncounted = draft.isCompared && sections.every(({ typed }) => isBlank(typed));
  const rule = isUncounted ? manualEntryRule(machine) : 'any entry';
  const booking = useBooking(machine, draftKey, rule);
  const { result, newEntries } = booking;
  const { id, lastClosing } = machine;
  if (result && 'response' in result)
    return <Redirect to={`~/closings/${id}/${(result.response as Closing).number}`} replace />;
  const reportLink = lastClosing && (
    <Link className="button" href={`~/closings/${id}/${lastClosing.number}`}>
      {messages.showReport}
    </Link>
  );
  if (result)
    return (
      <section className="card medium">
        <BookingSuccess result={result}>{reportLink}</BookingSuccess>
      </section>
    );
  if (
    lastClosing &&
    lastClosing.lastSequence > newEntries.lastSeen &&
    !booking.busy &&
    booking.pendingStatus !== 'unknown'
  ) {
    const startOver = (): void => {
      reset();
      newEntries.acknowledge();
    };
    return (
      <section className="card medium">
        <Notice tone="warn">
          {messages.closedMeanwhile(formatTime(lastClosing.at, app.timeZone))}
        </Notice>
        <div className="actions">
          {reportLink}
          <button onClick={startOver}>{messages.startOver}</button>
        </div>
      </section>
    );
  }
  if (draft.isCompared)
    return (
      <FinishClosing
        machine={machine}
        sections={sections}
        booking={booking}
        draft={draft}
        update={update}
      />
    );

  const unlisted = app.currencies.filter(
    ({ code }) => !sections.some(({ currency }) => currency === code),
  );
  return (
    <section className="card medium">
      <h2>{messages.stepCount}</h2>
      {lastClosing?.lastSequence === machine.lastSequence && (
        <Notice tone="good">
          <p>
            {messages.closedAlready(lastClosing.number, formatTime(lastClosing.at, app.timeZone))}
          </p>
          {reportLink}
        </Notice>
      )}
      {machine.safe && <OpenLanes safe={machine} />}
      {machine.safe && <Link href="/deposit">{messages.depositFirst}</Link>}
      <Form
        action={messages.compare}
        isValid={sections.every(({ typed }) => parseCounts(typed).isValid)}
        onSubmit={() => update({ isCompared: true })}
        extraButtons={unlisted.map(({ code }) => (
          <button
            key={code}
            type="button"
            className="quiet"
            onClick={() => update({ found: [...draft.found, code] })}
          >
            {messages.foundOther(code)}
          </button>
        ))}
      >
        <p className="muted">
          {machine.safe ? messages.stopSafe : messages.stopLane} {messages.leaveBlank}
        </p>
        <div className="places">
          {sections.map((section) => (
            <div key={section.key}>
              <h3>{section.title}</h3>
              <BlindCount
                section={section}
                onChange={(typed) =>
                  update({ counted: { ...draft.counted, [section.key]: typed } })
                }
              />
            </div>
          ))}
        </div>
        <NewEntriesNotice newEntries={newEntries} />
      </Form>
    </section>
  );
}

function OpenLanes({ safe }: { safe: Machine }): ReactNode {
  const { data } = useQuery({
    queryKey: ['machines', safe.store],
    queryFn: () => fetchMachines(safe.store!, MAX_MACHINES),
  });
  const open = data?.machines.filter((lane) => !lane.safe && hasUnclosedEntries(lane)) ?? [];
  const names = sortByName(open).map(displayName).join(', ');
  return open.length > 0 && <Notice tone="plain">{messages.lanesFirst(names)}</Notice>;
}
