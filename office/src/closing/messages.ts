import { t } from '../i18n/language';

export const messages = {
  countTitle: t('Count the cash', 'Pénzkészlet megszámolása'),
  toRefill: t('Go on to Refill', 'Tovább a feltöltéshez'),
  lanesBeforeSafe: t(
    'A wrong count or refill at a lane shows as a difference here. If there was one, put it right at that lane first: once the safe is counted, it cannot be undone.',
    'A kasszánál történt téves megszámolás vagy feltöltés itt eltérésként látszik. Ha volt ilyen, előbb a kasszánál javítsa, mert a széf megszámolása után már nem sztornózható.',
  ),
  toChangeOrder: t('See what to order from the bank.', 'Nézze meg, mit rendeljen a bankból.'),
  stopLane: t(
    'Take no payments at this lane until it is booked.',
    'A könyvelésig ne fogadjon el fizetést ennél a kasszánál.',
  ),
  stopSafe: t(
    'Move nothing in or out until it is booked.',
    'A könyvelésig ne tegyen be és ne vegyen ki semmit.',
  ),
  leaveBlank: t(
    'A blank row is 0. A table left wholly blank is not counted: for an empty place, write one 0.',
    'Az üres sor 0 darabot jelent. A teljesen üresen hagyott táblázat nem számít megszámoltnak: ha az a hely üres, írjon be egy nullát.',
  ),
  bookCount: t('Book the count', 'Megszámolás könyvelése'),
  stepCount: t('1. Count', '1. Megszámolás'),
  stepTakeOut: t('2. Take out, and load tomorrow’s float', '2. Kivét és a holnapi váltópénz'),
  stepCompare: t('2. Compare', '2. Egyeztetés'),
  compare: t('Compare with the books', 'Egyeztetés a nyilvántartással'),
  foundOther: (code: string) => t(`I found ${code} too`, `Valuta is van (${code})`),
  backToCount: t('Back to the count', 'Vissza a megszámoláshoz'),
  matches: t('matches the books', 'egyezik a nyilvántartással'),
  suggested: {
    plan: t(
      'The fields are filled in from the plan for tomorrow’s float. Correct them to what you really do.',
      'A mezőket a holnapi váltópénz terve alapján töltöttük ki. Javítsa arra, amit valóban kivesz és betölt.',
    ),
    cashbox: t(
      'The fields are filled in with what lies in the cashbox. Correct them to what you really do.',
      'A mezőket a kazetta tartalmával töltöttük ki. Javítsa arra, amit valóban kivesz és betölt.',
    ),
    none: t(
      'Nothing has to move. Enter only what you take out or load now.',
      'Nem kell pénzt mozgatnia. Csak azt írja be, amit most vesz ki vagy tölt be.',
    ),
  },
  inLane: t('In the lane', 'A kasszában'),
  closeDay: t('Close the day', 'Zárás könyvelése'),
  left: t('Left inside', 'Bent marad'),
  closedAlready: (count: number, when: string) =>
    t(
      `Closing ${count} (${when}) covers everything here. There is nothing new to close.`,
      `A legutóbbi zárás (${count}. zárás, ${when}) mindent tartalmaz. Azóta nem történt semmi.`,
    ),
  lanesFirst: (names: string) =>
    t(
      `Close the lanes first, since their takings come here: ${names}.`,
      `Előbb a kasszákat zárja le, mert a levett pénz ide kerül: ${names}.`,
    ),
  showReport: t('Show the sheet', 'Pénztárjelentés megnyitása'),
  viaSafe: t(
    'What you take out goes to the safe, and what you load comes from there.',
    'Amit kivesz, a széfbe kerül, és amit betölt, onnan jön.',
  ),
  shared: t(
    'The safe has too few of some pieces for all the open lanes, so this lane is offered its share.',
    'A széfben némelyik címletből nincs elég minden nyitott kasszának, ezért ez a kassza arányosan kap.',
  ),
  closedMeanwhile: (when: string) =>
    t(
      `This was closed elsewhere (${when}) after you had begun. Your figures were not booked.`,
      `Ezt időközben máshol lezárták (${when}). Az itt beírt számokat nem könyveltük.`,
    ),
  depositFirst: t(
    'Is cash going to the bank today? Book the deposit first.',
    'Megy ma pénz a bankba? Előbb könyvelje a befizetést.',
  ),
  countAgain: t('Count again', 'Új megszámolás'),
  closeAgain: t('Close once more', 'Újabb zárás'),
  unbooked: (pieces: string) =>
    t(
      `You took these out earlier, and the books lack them: ${pieces}. The page adds them to the cashbox and to the takings, so count the cashbox without them.`,
      `Ezt korábban kivette, de nem került a nyilvántartásba: ${pieces}. Az oldal hozzáadja a kazettához és a kivéthez, ezért a kazettát e nélkül számolja meg.`,
    ),
  countThis: t(
    'The repair needs this place counted. If it is empty, write 0.',
    'A javításhoz ezt is meg kell számolni. Ha üres, írjon nullát.',
  ),
  usedSince: t(
    'There are new entries since, which this closing does not cover.',
    'Azóta új tételek keletkeztek, amelyeket ez a zárás nem tartalmaz.',
  ),
};
