import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
import { answer, api, type Holdings, type Machine, type Pieces } from '../api/client';
import { fetchPlan, ONCE } from '../api/queries';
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
import { holdingsValue } from '../words/format';
import type { ClosingDraft } from './close-day';
import { Comparison, differenceInWords, type Section } from './counting';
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
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const plan = useQuery({
    queryKey: ['target', machine.id, booking.moves.seen],
    queryFn: async ({ signal }) =>
      machine.safe ? null : ((await fetchPlan(machine.id, 300, signal))?.target ?? null),
    ...ONCE,
  });
  return (
    <section className="card sheet">
      <h2 ref={heading} tabIndex={-1}>
        {machine.safe ? words.stepCompare : words.stepTakeOut}
      </h2>
      <Loaded query={plan}>{(target) => <ClosingForm {...props} target={target} />}</Loaded>
    </section>
  );
}

function ClosingForm({
  machine,
  sections,
  booking,
  draft,
  change,
  target,
}: Props & { target: Pieces | null }): ReactNode {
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
  const proposedLoad = beyond(wanted, lackedFor(wanted));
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
          <p className="muted">{target ? words.proposedByPlan : words.proposedCashbox}</p>
          <SafeLacks lacking={lackedFor(draft.load ? load.pieces : wanted)} currency={home.code} />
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

function Finding({ section }: { section: Section }): ReactNode {
  const { title, currency, books, typed } = section;
  const counted = readCounts(typed).pieces;
  const differs =
    !isBlank(typed) && !isEmpty({ ...beyond(counted, books), ...beyond(books, counted) });
  return (
    <Notice tone={isBlank(typed) ? 'plain' : differs ? 'warn' : 'good'}>
      <p>
        <strong>{title}:</strong> {differenceInWords(section)}
      </p>
      {differs && <Comparison currency={currency} expected={books} counted={counted} />}
    </Notice>
  );
}
