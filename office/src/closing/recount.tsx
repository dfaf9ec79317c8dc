import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { api, type Machine, type Pieces, type Schemas, unwrap } from '../api/client';
import { isBehind } from '../api/queries';
import { BookingForm, BookingSuccess, type Proposal } from '../booking/booking-form';
import { BOTH_PLACES } from '../booking/notices';
import { type BookingStep, useBooking } from '../booking/use-booking';
import { useDraft } from '../forms/use-draft';
import { formatMoney } from '../i18n/format';
import { isBlank, parseCounts } from '../numbers/parse';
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
  const counts = sections.filter(({ typed }) => !isBlank(typed));
  const step = (
    currency: string,
    place: Schemas['Place'] | undefined,
    body: Pieces,
  ): BookingStep => ({
    name: `${currency}-${place ?? BOTH_PLACES}`,
    send: ({ header, ...query }) =>
      unwrap(
        api.POST('/api/v1/Stock/Recount', {
          params: { query: { machine: machine.id, currency, place, ...query }, header },
          body,
        }),
      ),
  });
  const piecesOf = ({ typed }: CountSection): Pieces => parseCounts(typed).pieces;
  const steps = counts.map((count) => step(count.currency, count.place, piecesOf(count)));
  // A late report may not say in which place its cash lies, so both places are then one count.
  if (isBehind(machine) && countsBothPlaces(sections))
    steps.splice(
      0,
      2,
      step(counts[0]!.currency, undefined, addPieces(piecesOf(counts[0]!), piecesOf(counts[1]!))),
    );
  const proposal: Proposal = {
    summary: counts.map((count) => [
      `${count.title}: ${formatMoney(totalValue(piecesOf(count)), count.currency)}`,
      describeDifference(count),
    ]),
    warnings: [...lastCount.warnings, ...sectionWarnings(machine, sections, true)],
    remarks: [...lastCount.remarks, ...(machine.safe ? safeRemarks(sections) : [])],
    steps,
  };
  return (
    <section className="card">
      <h2>{messages.countTitle}</h2>
      {booking.result ? (
        <BookingSuccess booking={booking}>
          {!machine.safe && (
            <Link className="button" href="/refill">
              {messages.toRefill}
            </Link>
          )}
        </BookingSuccess>
      ) : (
        <BookingForm
          booking={booking}
          proposal={proposal}
          action={messages.bookCount}
          isValid={sections.every(({ typed }) => parseCounts(typed).isValid)}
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
      )}
    </section>
  );
}
