import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
import { useAppData, useStoreSafe } from '../api/app-context';
import { api, type Machine, unwrap } from '../api/client';
import { FETCH_ONCE } from '../api/queries';
import { BookingForm, type Proposal, SafeShortage } from '../booking/booking-form';
import type { Booking } from '../booking/use-booking';
import { CountsTable } from '../forms/counts-table';
import { common } from '../i18n/common';
import { Notice, QueryResult } from '../layout/primitives';
import type { TypedCounts } from '../numbers/parse';
import { isEmpty, mergeDenominations } from '../numbers/pieces';
import type { ClosingDraft } from './close-day';
import { type ClosingDefaults, fetchClosingDefaults } from './closing-defaults';
import { proposeClosing } from './closing-proposal';
import { CountResult, type CountSection } from './count-sections';
import { messages } from './messages';

interface Props {
  machine: Machine;
  sections: CountSection[];
  booking: Booking;
  draft: ClosingDraft;
  update: (changed: Partial<ClosingDraft>) => void;
}

/** Step 2 of a closing: the result of the count, the takings and tomorrow's float. */
export function FinishClosing(props: Props): ReactNode {
  const { machine, booking } = props;
  const { defaultCurrency } = useAppData();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const query = useQuery({
    queryKey: ['target', machine.id, booking.newEntries.lastSeen],
    queryFn: ({ signal }) => fetchClosingDefaults(machine, defaultCurrency.code, signal),
    ...FETCH_ONCE,
  });
  return (
    <section className="card medium">
      <h2 ref={heading} tabIndex={-1}>
        {machine.safe ? messages.stepCompare : messages.stepTakeOut}
      </h2>
      <QueryResult query={query}>
        {(defaults) => <ClosingForm {...props} defaults={defaults} />}
      </QueryResult>
    </section>
  );
}

function ClosingForm(props: Props & { defaults: ClosingDefaults }): ReactNode {
  const { machine, sections, booking, draft, update, defaults } = props;
  const { code: defaultCode, denominations } = useAppData().defaultCurrency;
  const safe = useStoreSafe(machine);
  const { target, safeShare } = defaults;
  const closing = proposeClosing(machine, safe, defaultCode, sections, draft, defaults);
  const proposal: Proposal = {
    summary: closing.summary,
    warnings: closing.warnings,
    send: ({ header, ...query }) =>
      unwrap(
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
    onChange: (typed: TypedCounts) => update({ load: typed }),
  };

  return (
    <BookingForm
      booking={booking}
      proposal={proposal}
      action={messages.closeDay}
      isValid={closing.isValid}
      extraButtons={
        <button type="button" onClick={() => update({ isCompared: false })}>
          {messages.backToCount}
        </button>
      }
    >
      {sections.map((section) => (
        <CountResult key={section.key} section={section} />
      ))}
      {!machine.safe && (
        <>
          <p className="muted">
            {target ? messages.proposedByPlan : messages.proposedCashbox}{' '}
            {safeShare && messages.viaSafe}
          </p>
          {closing.isLoadRationed && <Notice tone="plain">{messages.shared}</Notice>}
          <SafeShortage missing={closing.missingInSafe} currency={defaultCode} />
          {closing.takings
            .filter(
              ({ code, held, pieces }) => code === defaultCode || !isEmpty({ ...held, ...pieces }),
            )
            .map(({ code, held, proposed, pieces }) => (
              <CountsTable
                key={code}
                currency={code}
                denominations={mergeDenominations(
                  code === defaultCode ? denominations : [],
                  held,
                  pieces,
                )}
                readOnly={[{ title: messages.inLane, pieces: held }]}
                inputs={[
                  {
                    title: common.takeOut,
                    proposed,
                    typed: draft.takings[code],
                    onChange: (typed) => update({ takings: { ...draft.takings, [code]: typed } }),
                  },
                  ...(code === defaultCode ? [loadColumn] : []),
                ]}
              />
            ))}
        </>
      )}
    </BookingForm>
  );
}
