import type { Holdings, Machine, Pieces, Schemas } from '../api/client';
import { doubtsAboutCount, doubtsAboutLoad } from '../booking/warnings';
import type { Line } from '../forms/confirm-dialog';
import { readColumn } from '../forms/counts-table';
import { beyond, isEmpty, plus } from '../numbers/pieces';
import { isBlank, readCounts } from '../numbers/parse';
import { holdingsValue, longDate } from '../i18n/format';
import type { ClosingDraft } from './close-day';
import { differenceInWords, type Section } from './count-sections';
import type { Outlook } from './closing-defaults';
import { words } from './messages';

/** The "Take out" column of one currency. `pieces` is `proposed` with the user's corrections. */
interface Takings {
  code: string;
  cashbox: Pieces;
  held: Pieces;
  proposed: Pieces;
  pieces: Pieces;
  legible: boolean;
}

interface ClosingProposal {
  body: Schemas['ClosingRequestDto'];
  sums: Line[];
  doubts: string[];
  legible: boolean;
  /** The default currency comes first. */
  takings: Takings[];
  proposedLoad: Pieces;
  /** The lane's share of the safe is less than its target float needs. */
  isLoadRationed: boolean;
  missingInSafe: Pieces;
}

/** Works out what a closing would book: the takings, tomorrow's float and the request body. */
export function proposeClosing(
  machine: Machine,
  safe: Machine | undefined,
  home: string,
  sections: Section[],
  draft: ClosingDraft,
  { day, namedDay, target, share }: Outlook,
): ClosingProposal {
  const counts = sections.filter(({ typed }) => !isBlank(typed));
  const foundAt = (place: Section['place'], code: string): Pieces => {
    const section = sections.find(
      (candidate) => candidate.place === place && candidate.currency === code,
    );
    return section && !isBlank(section.typed)
      ? readCounts(section.typed).pieces
      : (section?.books ?? {});
  };
  const recycler = foundAt('recycler', home);
  const codes = [...new Set(sections.map(({ currency }) => currency))];
  const takings = codes.map((code): Takings => {
    const cashbox = foundAt('cashbox', code);
    const held = code === home ? plus(cashbox, recycler) : cashbox;
    const proposed = machine.safe
      ? {}
      : code === home
        ? plus(cashbox, beyond(recycler, target ?? recycler))
        : cashbox;
    return { code, cashbox, held, proposed, ...readColumn(proposed, draft.takings[code]) };
  });
  const taken = takings[0]!;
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
    takings: holdingsOf(takings.map(({ code, pieces }) => [code, pieces])),
    load: holdingsOf([[home, load.pieces]]),
    day: namedDay,
  };
  const left = holdingsOf(
    takings.map(({ code, held, pieces }) => [
      code,
      plus(beyond(held, pieces), code === home ? load.pieces : {}),
    ]),
  );
  const moved: Line[] = [
    [words.takings, holdingsValue(body.takings, home)],
    [words.float, holdingsValue(body.load, home)],
  ];
  return {
    body,
    sums: [
      [words.businessDay, longDate(day)],
      ...sections.map((section): Line => [section.title, differenceInWords(section)]),
      ...(machine.safe ? [] : moved),
      [words.left, holdingsValue(left, home)],
    ],
    doubts: [
      ...counts.flatMap((count) =>
        doubtsAboutCount(machine, count).map((doubt) => `${count.title}, ${doubt}`),
      ),
      ...doubtsAboutLoad(
        machine,
        home,
        load.pieces,
        beyond(recycler, beyond(taken.pieces, taken.cashbox)),
      ),
    ],
    legible: load.legible && takings.every(({ legible }) => legible),
    takings,
    proposedLoad,
    isLoadRationed: !isEmpty(unmet),
    missingInSafe: safe ? beyond(load.pieces, plus(safe.stock[home] ?? {}, taken.pieces)) : {},
  };
}
