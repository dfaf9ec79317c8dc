import type { ReactNode } from 'react';
import { answer, api, type Machine } from '../api/client';
import { useShop } from '../api/app-context';
import { Booked, BookingForm, type Proposal } from '../booking/booking-form';
import { doubtsAboutCount } from '../booking/warnings';
import { useBooking } from '../booking/use-booking';
import { Select } from '../forms/field';
import { useDraft } from '../forms/use-draft';
import { worth } from '../numbers/pieces';
import { isBlank, readCounts } from '../numbers/parse';
import { common } from '../i18n/common';
import { money } from '../i18n/format';
import { BlindCount, type Counted, differenceInWords, sectionsOf } from './count-sections';
import { words } from './messages';

/** A count by itself, outside a closing. */
export function Count({ machine }: { machine: Machine }): ReactNode {
  const shop = useShop();
  const name = `count ${machine.id}`;
  const booking = useBooking(machine, name, 'any entry');
  const [draft, change] = useDraft<{ chosen?: string; counted: Counted }>(name, { counted: {} });
  const sections = sectionsOf(
    machine,
    shop,
    draft.counted,
    shop.currencies.map(({ code }) => code),
  );
  const section = sections.find(({ key }) => key === draft.chosen) ?? sections[0]!;
  const { place, currency, books, typed } = section;
  const { pieces, legible } = readCounts(typed);
  const proposal: Proposal = {
    sums: [
      [common.counted, money(worth(pieces), currency)],
      [common.expected, money(worth(books), currency)],
      [section.title, differenceInWords(section)],
    ],
    doubts: doubtsAboutCount(machine, section),
    send: ({ header, ...query }) =>
      answer(
        api.POST('/api/v1/Stock/Recount', {
          params: { query: { machine: machine.id, currency, place, ...query }, header },
          body: pieces,
        }),
      ),
  };
  return (
    <section className="card sheet">
      <h2>{words.countTitle}</h2>
      {booking.done ? (
        <Booked done={booking.done} />
      ) : (
        <BookingForm
          booking={booking}
          proposal={proposal}
          action={words.bookCount}
          legible={legible}
          isEmpty={isBlank(typed)}
        >
          <p className="muted">{machine.safe ? words.stopSafe : words.stopLane}</p>
          <Select
            label={words.whatToCount}
            value={section.key}
            options={sections.map(({ key, title }) => [key, title])}
            onChange={(chosen) => change({ chosen })}
          />
          <BlindCount
            section={section}
            onChange={(counts) => change({ counted: { ...draft.counted, [section.key]: counts } })}
          />
        </BookingForm>
      )}
    </section>
  );
}
