import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
import { Link } from 'wouter';
import { useAppData, useStoreSafe } from '../api/app-context';
import { FETCH_ONCE, fetchMachines, MAX_MACHINES } from '../api/queries';
import { BookingForm } from '../booking/booking-form';
import { BehindNotice, SafeShortage } from '../booking/notices';
import { Suggestion } from '../booking/suggestion';
import type { Booking } from '../booking/use-booking';
import { fetchOpenPeriod, type OpenPeriod } from '../day/open-period';
import { CountsTable, fillAllCells } from '../forms/counts-table';
import { common } from '../i18n/common';
import { formatDate } from '../i18n/format';
import { Notice, QueryResult } from '../layout/primitives';
import type { TypedCounts } from '../numbers/parse';
import { isEmpty, mergeDenominations } from '../numbers/pieces';
import { useCountAdvice } from '../undo/miscount-notice';
import type { ClosingDraft, ClosingSuggestion } from './closing-draft';
import { proposeClosing } from './closing-proposal';
import { NO_MOVES, suggestClosing } from './closing-suggestion';
import { CountResult } from './count-result';
import { type CountSection, netDifference, sectionWarnings } from './count-sections';
import { UnbookedNotice } from './count-tables';
import { messages } from './messages';

interface Props {
  /** The closing finishes the repair of a wrong count. */
  isRepair: boolean;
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
    queryKey: ['open period', machine.id, newEntries.lastSeen],
    queryFn: async ({ signal }) => {
      const page = machine.store && (await fetchMachines(machine.store, MAX_MACHINES));
      return fetchOpenPeriod(machine, page ? page.machines : [], app.timeZone, signal);
    },
    ...FETCH_ONCE,
  });
  return (
    <section className="card medium">
      <h2 ref={heading} tabIndex={-1}>
        {machine.safe ? messages.stepCompare : messages.stepTakeOut}
      </h2>
      <QueryResult query={query}>
        {(period) => (
          <Suggestion
            draft={props.draft}
            update={props.update}
            suggest={(signal) =>
              // Without a sale since, the closing before has done the day's takings and float.
              machine.safe || (props.isRepair && period.sales === 0)
                ? NO_MOVES
                : suggestClosing(machine, app.defaultCurrency.code, props.sections, signal)
            }
          >
            {(suggestion) => <ClosingForm {...props} suggestion={suggestion} period={period} />}
          </Suggestion>
        )}
      </QueryResult>
    </section>
  );
}

function ClosingForm(
  props: Props & { suggestion: ClosingSuggestion; period: OpenPeriod },
): ReactNode {
  const { sections, booking, draft, update, suggestion, period } = props;
  const { machine } = booking;
  const { code: defaultCode, denominations } = useAppData().defaultCurrency;
  const safe = useStoreSafe(machine);
  const advice = useCountAdvice(machine, netDifference(sections, defaultCode));
  const closing = proposeClosing(machine, safe, defaultCode, sections, draft, suggestion, period);
  const remarks = [...advice.remarks, ...closing.remarks];
  const hasCount = sections.some(({ isCounted }) => isCounted);
  const warnings = [
    ...(hasCount ? advice.warnings : []),
    ...sectionWarnings(machine, sections, closing.takesCash, advice.cancels),
    ...closing.warnings,
  ];
  const clear = (): void =>
    update({
      load: fillAllCells(denominations, {}),
      takings: Object.fromEntries(
        closing.takings.map(({ currency, proposed }) => [
          currency,
          fillAllCells(mergeDenominations([], proposed), {}),
        ]),
      ),
    });
  const shownTakings = closing.takings.filter(
    ({ currency, held, pieces }) => currency === defaultCode || !isEmpty({ ...held, ...pieces }),
  );
  const loadColumn = {
    title: common.load,
    proposed: suggestion.load,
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
              <button
                type="button"
                onClick={() => update({ suggestion: undefined, takings: {}, load: {} })}
              >
                {common.suggestAgain}
              </button>
            </>
          )}
        </>
      }
    >
      <div className="stack no-print">
        <p>
          {common.businessDay}: <strong>{formatDate(period.day)}</strong>
        </p>
        {remarks.map((text) => (
          <Notice key={text} tone="plain">
            {text}
          </Notice>
        ))}
        <BehindNotice machine={machine} />
        <UnbookedNotice sections={sections} />
        {sections.map((section) => (
          <CountResult key={section.key} section={section} />
        ))}
      </div>
      {!machine.safe && (
        <>
          <p className="muted">
            {messages.suggested[suggestion.basis]} {safe && messages.viaSafe}
          </p>
          {suggestion.isLoadRationed && (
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
