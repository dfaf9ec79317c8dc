import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import type { Machine } from '../api/types';
import { BookingCard } from '../booking/booking-card';
import { BookingForm, type Proposal } from '../booking/booking-form';
import { BOTH_PLACES } from '../booking/notices';
import { sendAdjustment, useBooking } from '../booking/use-booking';
import type { SummaryRow } from '../forms/confirm-dialog';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { formatHoldings, formatMoney } from '../i18n/format';
import { isEmpty, totalValue } from '../numbers/pieces';
import { useLastCount } from '../undo/last-count';
import { MiscountNotice, useCountAdvice } from '../undo/miscount-notice';
import {
  countsBothPlaces,
  type CountsBySection,
  countSections,
  describeDifference,
  netDifference,
  safeRemarks,
  sectionWarnings,
  toCounted,
  unbookedIn,
} from './count-sections';
import { CountTables } from './count-tables';
import { messages } from './messages';

/** A count outside a closing. Each place that has figures is booked. */
export function Recount({ machine }: { machine: Machine }): ReactNode {
  const draftKey = `count ${machine.id}`;
  const [draft, update] = useDraft<{ counted: CountsBySection }>(draftKey, { counted: {} });
  const app = useAppData();
  const { code } = app.defaultCurrency;
  const sections = countSections(machine, app, draft.counted, useLastCount(machine).data?.repair);
  const booking = useBooking(machine, draftKey, 'any entry');
  const advice = useCountAdvice(machine, netDifference(sections, code));
  const counts = sections.filter(({ isCounted }) => isCounted);
  const withdraw = unbookedIn(sections);
  const proposal: Proposal = {
    summary: [
      ...counts.map((count): SummaryRow => [
        `${count.title}: ${formatMoney(totalValue(count.pieces), count.currency)}`,
        describeDifference(count),
      ]),
      [common.takenOut, !isEmpty(withdraw) && formatHoldings(withdraw, code)],
    ],
    warnings: [...advice.warnings, ...sectionWarnings(machine, sections, true, advice.cancels)],
    remarks: [...advice.remarks, ...(machine.safe ? safeRemarks(sections) : [])],
    send: sendAdjustment({ counted: toCounted(sections), withdraw }),
    mark: countsBothPlaces(sections) ? BOTH_PLACES : undefined,
  };
  const toRefill = !machine.safe && (
    <Link className="button" href="/refill">
      {messages.toRefill}
    </Link>
  );
  return (
    <BookingCard
      title={messages.countTitle}
      booking={booking}
      isWide
      afterwards={toRefill}
      again={messages.countAgain}
    >
      <BookingForm
        booking={booking}
        proposal={proposal}
        action={messages.bookCount}
        isValid={sections.every(({ isValid }) => isValid)}
        isEmpty={counts.length === 0}
      >
        <MiscountNotice machine={machine} />
        <CountTables
          machine={machine}
          sections={sections}
          counted={draft.counted}
          onChange={(counted) => update({ counted })}
        />
      </BookingForm>
    </BookingCard>
  );
}
