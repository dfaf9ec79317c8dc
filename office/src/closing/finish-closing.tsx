import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
import { Link } from 'wouter';
import { useAppData, useStoreSafe } from '../api/app-context';
import { FETCH_ONCE } from '../api/queries';
import { BookingForm } from '../booking/booking-form';
import { BehindNotice, SafeShortage } from '../booking/notices';
import type { Booking } from '../booking/use-booking';
import { CountsTable, fillAllCells } from '../forms/counts-table';
import { common } from '../i18n/common';
import { formatDate } from '../i18n/format';
import { Notice, QueryResult } from '../layout/primitives';
import type { TypedCounts } from '../numbers/parse';
import { isEmpty, mergeDenominations } from '../numbers/pieces';
import { useLastCount } from '../undo/undo-links';
import { type ClosingDefaults, fetchClosingDefaults } from './closing-defaults';
import type { ClosingDraft } from './closing-draft';
import { proposeClosing } from './closing-proposal';
import { CountResult } from './count-result';
import { type CountSection, netDifference } from './count-sections';
import { messages } from './messages';

interface Props {
  sections: CountSection[];
  booking: Booking;
  draft: ClosingDraft;
  update: (changed: Partial<ClosingDraft>) => void;
}

/** Step 2 of a closing: the result of the count, the takings and tomorrow's float. */
export function FinishClosing(props: Props): ReactNode {
  const { machine, newEntries } = props.booking;
  const app = useAppData();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const query = useQuery({
    queryKey: ['target', machine.id, newEntries.lastSeen],
    queryFn: ({ signal }) => fetchClosingDefaults(machine, app, signal),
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
  const { sections, booking, draft, update, defaults } = props;
  const { machine } = booking;
  const { code: defaultCode, denominations } = useAppData().defaultCurrency;
  const safe = useStoreSafe(machine);
  const { target, safeShare } = defaults;
  const closing = proposeClosing(machine, safe, defaultCode, sections, draft, defaults);
  const lastCount = useLastCount(machine, netDifference(sections, defaultCode));
  const remarks = [...lastCount.remarks, ...closing.remarks];
  const hasCount = sections.some(({ isCounted }) => isCounted);
  const warnings = [...(hasCount ? lastCount.warnings : []), ...closing.warnings];
  const clear = (): void =>
    update({
      load: fillAllCells(denominations, {}),
      takings: Object.fromEntries(
        closing.takings.map(({ currency, held }) => [
          currency,
          fillAllCells(mergeDenominations([], held), {}),
        ]),
      ),
    });
  const shownTakings = closing.takings.filter(
    ({ currency, held, pieces }) => currency === defaultCode || !isEmpty({ ...held, ...pieces }),
  );
  const loadColumn = {
    title: common.load,
    proposed: closing.proposedLoad,
    typed: draft.load,
    onChange: (typed: TypedCounts) => update({ load: typed }),
  };

  return (
    <BookingForm
      booking={booking}
      proposal={{ ...closing, warnings, remarks }}
      action={messages.closeDay}
      isValid={closing.isValid}
      extraButtons={
        <>
          <button type="button" onClick={() => update({ isCompared: false })}>
            {messages.backToCount}
          </button>
          {!machine.safe && (
            <>
              <button type="button" onClick={() => window.print()}>
                {common.printList}
              </button>
              <button type="button" onClick={clear}>
                {common.clear}
              </button>
            </>
          )}
        </>
      }
    >
      <div className="stack no-print">
        <p>
          {common.businessDay}: <strong>{formatDate(defaults.period.day)}</strong>
        </p>
        {remarks.map((text) => (
          <Notice key={text} tone="plain">
            {text}
          </Notice>
        ))}
        <BehindNotice machine={machine} />
        {sections.map((section) => (
          <CountResult key={section.key} section={section} />
        ))}
      </div>
      {!machine.safe && (
        <>
          <p className="muted">
            {target ? messages.proposedByPlan : messages.proposedCashbox}{' '}
            {safeShare && messages.viaSafe}
          </p>
          {closing.isLoadRationed && (
            <Notice tone="plain">
              {messages.shared} <Link href={`~/lanes/${safe?.id}`}>{messages.toChangeOrder}</Link>
            </Notice>
          )}
          <SafeShortage missing={closing.missingInSafe} currency={defaultCode} />
          {shownTakings.map(({ currency, held, proposed, pieces }) => (
            <CountsTable
              key={currency}
              currency={currency}
              denominations={mergeDenominations(
                currency === defaultCode ? denominations : [],
                held,
                pieces,
              )}
              readOnly={[{ title: messages.inLane, pieces: held }]}
              inputs={[
                {
                  title: common.takeOut,
                  proposed,
                  typed: draft.takings[currency],
                  onChange: (typed) => update({ takings: { ...draft.takings, [currency]: typed } }),
                },
                ...(currency === defaultCode ? [loadColumn] : []),
              ]}
            />
          ))}
        </>
      )}
    </BookingForm>
  );
}
