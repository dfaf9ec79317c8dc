import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import { api, type Machine, unwrap } from '../api/client';
import { BookingForm, BookingSuccess, type Proposal } from '../booking/booking-form';
import { useBooking } from '../booking/use-booking';
import { countWarnings } from '../booking/warnings';
import { Select } from '../forms/field';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { formatMoney } from '../i18n/format';
import { isBlank, parseCounts } from '../numbers/parse';
import { totalValue } from '../numbers/pieces';
import {
  BlindCount,
  type CountsBySection,
  countSections,
  describeDifference,
} from './count-sections';
import { messages } from './messages';

/** A count of one place, outside a closing. */
export function Recount({ machine }: { machine: Machine }): ReactNode {
  const app = useAppData();
  const draftKey = `count ${machine.id}`;
  const booking = useBooking(machine, draftKey, 'any entry');
  const [draft, update] = useDraft<{ chosen?: string; counted: CountsBySection }>(draftKey, {
    counted: {},
  });
  const codes = app.currencies.map(({ code }) => code);
  const sections = countSections(machine, app, draft.counted, codes);
  const section = sections.find(({ key }) => key === draft.chosen) ?? sections[0]!;
  const { place, currency, expected, typed } = section;
  const { pieces, isValid } = parseCounts(typed);
  const proposal: Proposal = {
    summary: [
      [common.counted, formatMoney(totalValue(pieces), currency)],
      [common.expected, formatMoney(totalValue(expected), currency)],
      [section.title, describeDifference(section)],
    ],
    warnings: countWarnings(machine, section),
    send: ({ header, ...query }) =>
      unwrap(
        api.POST('/api/v1/Stock/Recount', {
          params: { query: { machine: machine.id, currency, place, ...query }, header },
          body: pieces,
        }),
      ),
  };
  return (
    <section className="card medium">
      <h2>{messages.countTitle}</h2>
      {booking.result ? (
        <BookingSuccess result={booking.result} />
      ) : (
        <BookingForm
          booking={booking}
          proposal={proposal}
          action={messages.bookCount}
          isValid={isValid}
          isEmpty={isBlank(typed)}
        >
          <p className="muted">{machine.safe ? messages.stopSafe : messages.stopLane}</p>
          <Select
            label={messages.whatToCount}
            value={section.key}
            options={sections.map(({ key, title }) => [key, title])}
            onChange={(chosen) => update({ chosen })}
          />
          <BlindCount
            section={section}
            onChange={(counts) => update({ counted: { ...draft.counted, [section.key]: counts } })}
          />
        </BookingForm>
      )}
    </section>
  );
}
