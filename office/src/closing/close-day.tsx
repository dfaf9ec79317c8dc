import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, Redirect } from 'wouter';
import type { Closing, Machine } from '../api/client';
import { fetchMachines, hasUnclosedEntries, MAX_MACHINES } from '../api/queries';
import { useShop } from '../api/app-context';
import { Booked, MovesNotice } from '../booking/booking-form';
import { useBooking } from '../booking/use-booking';
import { byPeople } from '../booking/use-new-entries';
import { Form } from '../forms/form';
import { useDraft } from '../forms/use-draft';
import { Notice } from '../layout/primitives';
import { isBlank, readCounts, type TypedCounts } from '../numbers/parse';
import { byName, moment, nameOf } from '../i18n/format';
import { BlindCount, type Counted, sectionsOf } from './count-sections';
import { FinishClosing } from './finish-closing';
import { words } from './messages';

export interface ClosingDraft {
  counted: Counted;
  /** Currencies that were found, though the books have none. */
  found: string[];
  isCompared: boolean;
  /** By currency, and only the cells that somebody has typed in. */
  takings: Record<string, TypedCounts>;
  load?: TypedCounts;
}

/** One form and one booking: the count comes first, and the books' figures only after it. */
export function CloseDay({ machine }: { machine: Machine }): ReactNode {
  const shop = useShop();
  const name = `closing ${machine.id}`;
  const [draft, change, reset] = useDraft<ClosingDraft>(name, {
    counted: {},
    found: [],
    isCompared: false,
    takings: {},
  });
  const typedIn = Object.keys(draft.counted).map((key) => key.split(' ')[1]!);
  const sections = sectionsOf(machine, shop, draft.counted, [...draft.found, ...typedIn]);
  const isUncounted = draft.isCompared && sections.every(({ typed }) => isBlank(typed));
  const booking = useBooking(machine, name, isUncounted ? byPeople(machine) : 'any entry');
  const { done, moves } = booking;
  const { id, lastClosing } = machine;
  if (done && 'reply' in done)
    return <Redirect to={`~/closings/${id}/${(done.reply as Closing).number}`} replace />;
  const toSheet = lastClosing && (
    <Link className="button" href={`~/closings/${id}/${lastClosing.number}`}>
      {words.toSheet}
    </Link>
  );
  if (done)
    return (
      <section className="card sheet">
        <Booked done={done}>{toSheet}</Booked>
      </section>
    );
  if (
    lastClosing &&
    lastClosing.lastSequence > moves.seen &&
    !booking.busy &&
    booking.doubt !== 'unknown'
  ) {
    const startOver = (): void => {
      reset();
      moves.acknowledge();
    };
    return (
      <section className="card sheet">
        <Notice tone="warn">{words.closedMeanwhile(moment(lastClosing.at, shop.timeZone))}</Notice>
        <div className="actions">
          {toSheet}
          <button onClick={startOver}>{words.startOver}</button>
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
        change={change}
      />
    );

  const unlisted = shop.currencies.filter(
    ({ code }) => !sections.some(({ currency }) => currency === code),
  );
  return (
    <section className="card sheet">
      <h2>{words.stepCount}</h2>
      {lastClosing?.lastSequence === machine.lastSequence && (
        <Notice tone="good">
          <p>{words.closedAlready(lastClosing.number, moment(lastClosing.at, shop.timeZone))}</p>
          {toSheet}
        </Notice>
      )}
      {machine.safe && <OpenLanes safe={machine} />}
      {machine.safe && <Link href="/deposit">{words.depositFirst}</Link>}
      <Form
        action={words.compare}
        legible={sections.every(({ typed }) => readCounts(typed).legible)}
        onSubmit={() => change({ isCompared: true })}
        beside={unlisted.map(({ code }) => (
          <button
            key={code}
            type="button"
            className="quiet"
            onClick={() => change({ found: [...draft.found, code] })}
          >
            {words.foundOther(code)}
          </button>
        ))}
      >
        <p className="muted">
          {machine.safe ? words.stopSafe : words.stopLane} {words.leaveBlank}
        </p>
        <div className="places">
          {sections.map((section) => (
            <div key={section.key}>
              <h3>{section.title}</h3>
              <BlindCount
                section={section}
                onChange={(typed) =>
                  change({ counted: { ...draft.counted, [section.key]: typed } })
                }
              />
            </div>
          ))}
        </div>
        <MovesNotice moves={moves} />
      </Form>
    </section>
  );
}

function OpenLanes({ safe }: { safe: Machine }): ReactNode {
  const { data } = useQuery({
    queryKey: ['machines', safe.store],
    queryFn: () => fetchMachines(safe.store!, MAX_MACHINES),
  });
  const open = byName(
    data?.machines.filter((lane) => !lane.safe && hasUnclosedEntries(lane)) ?? [],
  );
  return (
    open.length > 0 && <Notice tone="plain">{words.lanesFirst(open.map(nameOf).join(', '))}</Notice>
  );
}
