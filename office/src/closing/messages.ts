import { both } from '../i18n/language';

export const words = {
  countTitle: both('Count one place', 'Egy hely megszámolása'),
  whatToCount: both('What you count', 'Amit számol'),
  stopLane: both(
    'Take no payments at this lane until it is booked. The books’ figures come after yours.',
    'A könyvelésig ne fogadjon el fizetést ennél a kasszánál. A könyv szerinti adatokat a számolás után látja.',
  ),
  stopSafe: both(
    'Move nothing in or out until it is booked. The books’ figures come after yours.',
    'A könyvelésig ne tegyen be és ne vegyen ki semmit. A könyv szerinti adatokat a számolás után látja.',
  ),
  leaveBlank: both(
    'A blank row is 0. A table left wholly blank is not counted: for an empty place, write one 0.',
    'Az üres sor 0 darabot jelent. A teljesen üresen hagyott táblázat nem számít megszámoltnak: ha az a hely üres, írjon be egy nullát.',
  ),
  bookCount: both('Book the count', 'Számolás könyvelése'),
  stepCount: both('1. Count', '1. Számolás'),
  stepTakeOut: both('2. Take out, and load tomorrow’s float', '2. Kivét és a holnapi váltópénz'),
  stepCompare: both('2. Compare', '2. Egyeztetés'),
  compare: both('Compare with the books', 'Egyeztetés a könyvekkel'),
  foundOther: both(
    (code: string) => `I found ${code} too`,
    (code) => `Találtam ilyet is: ${code}`,
  ),
  backToCount: both('Back to the count', 'Vissza a számoláshoz'),
  matches: both('matches the books', 'egyezik a nyilvántartással'),
  surplus: both('Surplus', 'Többlet'),
  shortfall: both('Shortfall', 'Hiány'),
  proposedByPlan: both(
    'Filled in is the way to tomorrow’s float, by the plan. Correct it to what you really do.',
    'A mezőket a holnapi váltópénz terve alapján töltöttük ki. Javítsa arra, amit valóban kivesz és betölt.',
  ),
  proposedCashbox: both(
    'Filled in is what lies in the cashbox. Correct it to what you really do.',
    'A mezőket a kazetta tartalmával töltöttük ki. Javítsa arra, amit valóban kivesz és betölt.',
  ),
  inLane: both('In the lane', 'A kasszában'),
  closeDay: both('Close the day', 'Zárás könyvelése'),
  takings: both('Taken out', 'Kivét'),
  float: both('Float put in', 'Váltópénz bevitel'),
  left: both('Left inside', 'Bent marad'),
  closedAlready: both(
    (count: number, when: string) =>
      `Closing ${count} (${when}) covers everything here. There is nothing new to close.`,
    (count, when) =>
      `A legutóbbi zárás (${count}. zárás, ${when}) mindent tartalmaz. Azóta nem történt semmi.`,
  ),
  lanesFirst: both(
    (names: string) => `Close the lanes first, since their takings come here: ${names}.`,
    (names) => `Előbb a kasszákat zárja le, mert a levett pénz ide kerül: ${names}.`,
  ),
  toSheet: both('Show the sheet', 'Pénztárjelentés megnyitása'),
  viaSafe: both(
    'What you take out goes to the safe, and what you load comes from there.',
    'Amit kivesz, a széfbe kerül, és amit betölt, onnan jön.',
  ),
  shared: both(
    'The safe has too few of some pieces for all the open lanes, so this lane is offered its share. Order more from the bank.',
    'A széfben némelyik címletből nincs elég minden nyitott kasszának, ezért ez a kassza arányosan kap. Rendeljen a bankból.',
  ),
  businessDay: both('Business day', 'Üzleti nap'),
  closedMeanwhile: both(
    (when: string) =>
      `This was closed elsewhere (${when}) after you had begun. Your figures were not booked.`,
    (when) => `Ezt időközben máshol lezárták (${when}). Az itt beírt számokat nem könyveltük.`,
  ),
  startOver: both('Drop my figures', 'A számaim elvetése'),
  depositFirst: both(
    'Is cash going to the bank today? Book the deposit first.',
    'Megy ma pénz a bankba? Előbb könyvelje a befizetést.',
  ),
};
