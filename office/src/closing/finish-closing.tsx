import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
import { answer, api, type Machine } from '../api/client';
import { ONCE } from '../api/queries';
import { useSafeBehind, useShop } from '../api/app-context';
import { BookingForm, type Proposal, SafeLacks } from '../booking/booking-form';
import type { Booking } from '../booking/use-booking';
import { CountsTable } from '../forms/counts-table';
import { Loaded, Notice } from '../layout/primitives';
import { isEmpty, withHeld } from '../numbers/pieces';
import type { TypedCounts } from '../numbers/parse';
import { common } from '../i18n/common';
import type { ClosingDraft } from './close-day';
import { proposeClosing } from './closing-proposal';
import { Finding, type Section } from './count-sections';
import { fetchOutlook, type Outlook } from './closing-defaults';
import { words } from './messages';

interface Props {
  machine: Machine;
  sections: Section[];
  booking: Booking;
  draft: ClosingDraft;
  change: (changed: Partial<ClosingDraft>) => void;
}

/** The second half of a closing: what the count found, the takings and tomorrow's float. */
export function FinishClosing(props: Props): ReactNode {
  const { machine, booking } = props;
  const { home } = useShop();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const plan = useQuery({
    queryKey: ['target', machine.id, booking.moves.seen],
    queryFn: ({ signal }) => fetchOutlook(machine, home.code, signal),
    ...ONCE,
  });
  return (
    <section className="card sheet">
      <h2 ref={heading} tabIndex={-1}>
        {machine.safe ? words.stepCompare : words.stepTakeOut}
      </h2>
      <Loaded query={plan}>{(outlook) => <ClosingForm {...props} outlook={outlook} />}</Loaded>
    </section>
  );
}

function ClosingForm({
  machine,
  sections,
  booking,
  draft,
  change,
  outlook,
}: Props & { outlook: Outlook }): ReactNode {
  const { home } = useShop();
  const safe = useSafeBehind(machine);
  const { target, share } = outlook;
  const closing = proposeClosing(machine, safe, home.code, sections, draft, outlook);
  const proposal: Proposal = {
    sums: closing.sums,
    doubts: closing.doubts,
    send: ({ header, ...query }) =>
      answer(
        api.POST('/api/v1/Closings', {
          params: { query: { machine: machine.id, ...query }, header },
          body: closing.body,
        }),
      ),
  };
  const loadColumn = {
    title: common.load,
    proposed: closing.proposedLoad,
    typed: draft.load,
    onChange: (typed: TypedCounts) => change({ load: typed }),
  };

  return (
    <BookingForm
      booking={booking}
      proposal={proposal}
      action={words.closeDay}
      legible={closing.legible}
      beside={
        <button type="button" onClick={() => change({ isCompared: false })}>
          {words.backToCount}
        </button>
      }
    >
      {sections.map((section) => (
        <Finding key={section.key} section={section} />
      ))}
      {!machine.safe && (
        <>
          <p className="muted">
            {target ? words.proposedByPlan : words.proposedCashbox} {share && words.viaSafe}
          </p>
          {closing.isLoadRationed && <Notice tone="plain">{words.shared}</Notice>}
          <SafeLacks lacking={closing.missingInSafe} currency={home.code} />
          {closing.takings
            .filter(
              ({ code, held, pieces }) => code === home.code || !isEmpty({ ...held, ...pieces }),
            )
            .map(({ code, held, proposed, pieces }) => (
              <CountsTable
                key={code}
                currency={code}
                denominations={withHeld(code === home.code ? home.denominations : [], {
                  ...held,
                  ...pieces,
                })}
                known={[{ title: words.inLane, pieces: held }]}
                inputs={[
                  {
                    title: common.takeOut,
                    proposed,
                    typed: draft.takings[code],
                    onChange: (typed) => change({ takings: { ...draft.takings, [code]: typed } }),
                  },
                  ...(code === home.code ? [loadColumn] : []),
                ]}
              />
            ))}
        </>
      )}
    </BookingForm>
  );
}
