import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
import { answer, api, type Holdings, type Machine, type Pieces } from '../api/client';
import { ONCE } from '../api/queries';
import { useSafeBehind, useShop } from '../api/shop';
import { BookingForm, type Proposal, SafeLacks } from '../booking/booking-form';
import { doubtsAboutCount, doubtsAboutLoad } from '../booking/doubts';
import type { Booking } from '../booking/use-booking';
import type { Line } from '../forms/confirmation';
import { CountsTable, readColumn } from '../forms/counts-table';
import { Loaded, Notice } from '../layout/notice';
import { beyond, isEmpty, plus, withHeld } from '../numbers/pieces';
import { isBlank, readCounts, type TypedCounts } from '../numbers/typed-numbers';
import { common } from '../words/common';
import { holdingsValue, longDate } from '../words/format';
import type { ClosingDraft } from './close-day';
import { differenceInWords, Finding, type Section } from './counting';
import { fetchOutlook, type Outlook } from './outlook';
import { words } from './words';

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
      <Loaded query={plan}>{(outlook) => <ClosingForm {...props} {...outlook} />}</Loaded>
    </section>
  );
}

function ClosingForm({
  machine,
  sections,
  booking,
  draft,
  change,
  day,
  namedDay,
  target,
  share,
}: Props & Outlook): ReactNode {
  const { home } = useShop();
  const inSafe = useSafeBehind(machine)?.stock;
  const counts = sections.filter(({ typed }) => !isBlank(typed));
  const foundAt = (place: Section['place'], code: string): Pieces => {
    const section = sections.find(
      (candidate) => candidate.place === place && candidate.currency === code,
    );
    return section && !isBlank(section.typed)
      ? readCounts(section.typed).pieces
      : (section?.books ?? {});
  };
  const recycler = foundAt('recycler', home.code);
  const codes = [...new Set(sections.map(({ currency }) => currency))];
  const outgoing = codes.map((code) => {
    const cashbox = foundAt('cashbox', code);
    const held = code === home.code ? plus(cashbox, recycler) : cashbox;
    const proposed = machine.safe
      ? {}
      : code === home.code
        ? plus(cashbox, beyond(recycler, target ?? recycler))
        : cashbox;
    return { code, cashbox, held, proposed, ...readColumn(proposed, draft.takings[code]) };
  });
  const taken = outgoing[0]!;
  const lackedFor = (pieces: Pieces): Pieces =>
    inSafe ? beyond(pieces, plus(inSafe[home.code] ?? {}, taken.pieces)) : {};
  const wanted = beyond(target ?? {}, recycler);
  const unmet = share ? beyond(wanted, share) : {};
  const proposedLoad = beyond(wanted, unmet);
  const load = readColumn(proposedLoad, draft.load);

  const holdingsOf = (lists: [string, Pieces][]): Holdings =>
    Object.fromEntries(lists.filter(([, pieces]) => !isEmpty(pieces)));
  const countedAt = (place: Section['place']): Holdings =>
    Object.fromEntries(
      counts
        .filter((count) => count.place === place)
        .map(({ currency, typed }) => [currency, readCounts(typed).pieces]),
    );
  const body = {
    counted: { recycler: countedAt('recycler'), cashbox: countedAt('cashbox') },
    takings: holdingsOf(outgoing.map(({ code, pieces }) => [code, pieces])),
    load: holdingsOf([[home.code, load.pieces]]),
    day: namedDay,
  };
  const left = holdingsOf(
    outgoing.map(({ code, held, pieces }) => [
      code,
      plus(beyond(held, pieces), code === home.code ? load.pieces : {}),
    ]),
  );
  const moved: Line[] = [
    [words.takings, holdingsValue(body.takings, home.code)],
    [words.float, holdingsValue(body.load, home.code)],
  ];
  const proposal: Proposal = {
    sums: [
      [words.businessDay, longDate(day)],
      ...sections.map((section): Line => [section.title, differenceInWords(section)]),
      ...(machine.safe ? [] : moved),
      [words.left, holdingsValue(left, home.code)],
    ],
    doubts: [
      ...counts.flatMap((count) =>
        doubtsAboutCount(machine, count).map((doubt) => `${count.title}, ${doubt}`),
      ),
      ...doubtsAboutLoad(
        machine,
        home.code,
        load.pieces,
        beyond(recycler, beyond(taken.pieces, taken.cashbox)),
      ),
    ],
    send: ({ header, ...query }) =>
      answer(
        api.POST('/api/v1/Closings', {
          params: { query: { machine: machine.id, ...query }, header },
          body,
        }),
      ),
  };
  const loadColumn = {
    title: common.load,
    proposed: proposedLoad,
    typed: draft.load,
    onChange: (typed: TypedCounts) => change({ load: typed }),
  };

  return (
    <BookingForm
      booking={booking}
      proposal={proposal}
      action={words.closeDay}
      legible={load.legible && outgoing.every(({ legible }) => legible)}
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
          {!isEmpty(unmet) && <Notice tone="plain">{words.shared}</Notice>}
          <SafeLacks lacking={lackedFor(load.pieces)} currency={home.code} />
          {outgoing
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
