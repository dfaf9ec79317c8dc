import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { api } from '../api/client';
import { isBehind } from '../api/queries';
import type { Machine, Schemas } from '../api/types';
import { BookingCard } from '../booking/booking-card';
import { BookingForm, type Proposal } from '../booking/booking-form';
import { BOTH_PLACES } from '../booking/notices';
import { useBooking } from '../booking/use-booking';
import { useDraft } from '../forms/use-draft';
import { formatMoney } from '../i18n/format';
import { addPieces, totalValue } from '../numbers/pieces';
import { MiscountNotice, useLastCount } from '../undo/undo-links';
import {
  countsBothPlaces,
  type CountsBySection,
  type CountSection,
  countSections,
  describeDifference,
  netDifference,
  safeRemarks,
  sectionWarnings,
} from './count-sections';
import { CountTables } from './count-tables';
import { messages } from './messages';

/** A count without a place is of the whole lane. */
type Count = Pick<CountSection, 'currency' | 'pieces'> & { place?: Schemas['Place'] };

function joinPlaces([recycler, cashbox, ...foreign]: Count[]): Count[] {
  const pieces = addPieces(recycler!.pieces, cashbox!.pieces);
  return [{ currency: recycler!.currency, pieces }, ...foreign];
}

/** A count outside a closing. Each place that has figures is booked. */
export function Recount({ machine }: { machine: Machine }): ReactNode {
  const draftKey = `count ${machine.id}`;
  const [draft, update] = useDraft<{ counted: CountsBySection }>(draftKey, { counted: {} });
  const app = useAppData();
  const sections = countSections(machine, app, draft.counted);
  const booking = useBooking(machine, draftKey, 'any entry', (booked) => {
    const isBooked = ({ currency, place }: CountSection): boolean =>
      [place, BOTH_PLACES].some((counted) => booked.includes(`${currency}-${counted}`));
    const rest = sections.filter((section) => !isBooked(section));
    update({ counted: Object.fromEntries(rest.map(({ key, typed }) => [key, typed])) });
  });

  const lastCount = useLastCount(machine, netDifference(sections, app.defaultCurrency.code));
  const counts = sections.filter(({ isCounted }) => isCounted);
  // A late report may not say in which place its cash lies, so both places are then one count.
  const toBook = isBehind(machine) && countsBothPlaces(sections) ? joinPlaces(counts) : counts;
  const proposal: Proposal = {
    summary: counts.map((count) => [
      `${count.title}: ${formatMoney(totalValue(count.pieces), count.currency)}`,
      describeDifference(count),
    ]),
    warnings: [...lastCount.warnings, ...sectionWarnings(machine, sections, true)],
    remarks: [...lastCount.remarks, ...(machine.safe ? safeRemarks(sections) : [])],
    steps: toBook.map(({ currency, place, pieces }) => ({
      name: `${currency}-${place ?? BOTH_PLACES}`,
      send: ({ query, header }) =>
        api.POST('/api/v1/Stock/Recount', {
          params: { query: { ...query, currency, place }, header },
          body: pieces,
        }),
    })),
  };
  const toRefill = !machine.safe && (
    <Link className="button" href="/refill">
      {messages.toRefill}
    </Link>
  );
  return (
    <BookingCard title={messages.countTitle} booking={booking} isWide afterwards={toRefill}>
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
